import { execFileSync, spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** One solution of the benchmark's matrix in a fresh process. Times are in seconds. */
export interface Timing {
  readonly name: string;
  readonly order: number;
  readonly factor: number;
  readonly solve: number;
  readonly total: number;
  readonly peakBytes: number;
  readonly residual: number;
  readonly work: string;
}

const here = (path: string): string => fileURLToPath(new URL(path, import.meta.url));
export const python = process.env.LOADPATH_PEER_PYTHON || here('../.peers/bin/python');
export const program = here('../dist/app/cli/loadpath.cjs');
export const openSees = join(dirname(python), 'OpenSees');

/** Settings of Node's own, such as extra certificates, can double its start-up, which would flatter the ratios. */
export const PLAIN_ENVIRONMENT = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')),
);

const PEERS = {
  CHOLMOD: () => spawnSync(python, ['-c', 'import sksparse.cholmod']).status === 0,
  OpenSees: () => existsSync(openSees),
};
export type Peer = keyof typeof PEERS;

/** Why the benchmark cannot run, if it cannot. */
export function missingTool(peers: readonly Peer[]): string | undefined {
  const absent = peers.find((peer) => !PEERS[peer]());
  if (absent) {
    const verb = existsSync(here('../.peers')) ? 'install' : 'create';
    return [
      `The benchmark needs ${absent}, which is not in ${dirname(python)}. Install it with`,
      `  micromamba ${verb} --prefix "${here('../.peers')}" --channel conda-forge scikit-sparse=0.4 opensees "libblas=*=*openblas"`,
      'or set LOADPATH_PEER_PYTHON to the Python of an environment that has it.',
    ].join('\n');
  }
  return existsSync(program) ? undefined : `${program} is missing. Run npm run build first.`;
}

function output(command: string, parameters: readonly string[], env = process.env): string {
  return execFileSync(command, parameters, { env, encoding: 'utf8', stdio: 'pipe' });
}

export function runScript(script: string, ...parameters: string[]): string {
  return output(process.execPath, ['--import', import.meta.resolve('tsx'), here(script), ...parameters]);
}

/** In a process of its own, since a child's peak memory starts from its parent's size. */
export function assembleProblem(folder: string, orientation: string): { equations: number; entries: number } {
  return JSON.parse(runScript('write-problem.ts', folder, orientation));
}

export function timeSolver(folder: string, threads: number): Timing {
  return JSON.parse(runScript('time-solver.ts', folder, String(threads)));
}

export function timeCholmod(folder: string, ordering: string): Timing {
  // Settings that pin OpenBLAS to an older kernel would slow CHOLMOD down.
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('OPENBLAS_'));
  const env = {
    ...Object.fromEntries(inherited),
    OPENBLAS_NUM_THREADS: '1',
    OMP_NUM_THREADS: '1',
    OMP_THREAD_LIMIT: '1',
  };
  return JSON.parse(output(python, [here('time_cholmod.py'), folder, ordering], env));
}

/** A whole process, from its start to its exit. What it prints goes to the file `printed`, if one is named. */
export function timeProcess(command: string, parameters: readonly string[], printed?: string): { total: number } {
  const stdout = printed === undefined ? 'pipe' : openSync(printed, 'w');
  const started = performance.now();
  execFileSync(command, parameters, { env: PLAIN_ENVIRONMENT, stdio: ['ignore', stdout, 'pipe'] });
  const total = (performance.now() - started) / 1000;
  if (stdout !== 'pipe') closeSync(stdout);
  return { total };
}
