// How much of each model in a folder is understood. Usage: npm run bench:models -- FOLDER [--limit SECONDS]
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { details, heading, type Outcome, row } from './table.js';

const RUN_ONE = fileURLToPath(new URL('run-one.ts', import.meta.url));

/** In a process of its own, so that a crash or a hang costs one row. */
function outcomeOf(model: string, seconds: number): Outcome {
  const scratch = mkdtempSync(join(tmpdir(), 'loadpath-bench-'));
  try {
    const output = join(scratch, 'outcome.json');
    const parameters = ['--import', import.meta.resolve('tsx'), RUN_ONE, model, output];
    const limits = { timeout: Math.ceil(1000 * seconds), killSignal: 'SIGKILL', stdio: 'ignore' } as const;
    const { error, signal, status } = spawnSync(process.execPath, parameters, limits);
    if (Object(error).code === 'ETIMEDOUT') return { failure: `stopped: it overran ${seconds} s` };
    if (!existsSync(output)) return { failure: `crashed: ${error?.message ?? signal ?? `exit status ${status}`}` };
    return JSON.parse(readFileSync(output, 'utf8'));
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

const command = new Command('npm run bench:models --')
  .argument('<folder>', 'a folder of .ifc and .ifczip files')
  .option('--limit <seconds>', 'the longest that one file may take', Number, 300)
  .parse();
const { limit } = command.opts<{ limit: number }>();
// npm runs a script in the package's folder, not in the one where the path was typed.
const folder = resolve(process.env.INIT_CWD ?? '.', command.args[0]);
if (!(limit > 0 && Number.isFinite(limit))) command.error('The limit must be a number of seconds.', { exitCode: 2 });
const isFolder = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
const names = (isFolder ? readdirSync(folder) : []).filter((name) => /\.ifc(zip)?$/i.test(name)).sort();
if (names.length === 0) command.error(`${folder} is not a folder with IFC files in it.`, { exitCode: 2 });

const width = Math.max(...names.map((name) => name.length));
console.log(heading(width));
const outcomes = names.map((name) => {
  const outcome = outcomeOf(join(folder, name), limit);
  console.log(row(name, width, outcome));
  return outcome;
});
for (const line of names.flatMap((name, index) => details(name, outcomes[index]))) console.log(line);
if (outcomes.some((outcome) => 'failure' in outcome)) process.exitCode = 1;
