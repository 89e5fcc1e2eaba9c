import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { openSees, program, timeProcess } from '../processes.js';
import { atLeast, type Bench, inSeconds, onTerms, type Row, race } from './row.js';

/** The two have different plate elements, on a mesh of 0.9 m. */
const SAME_DISPLACEMENTS = 0.03;

/** The largest distance between a node's two places, over the largest displacement. */
function difference(ours: string, theirs: string): number {
  const { displacements } = JSON.parse(readFileSync(ours, 'utf8')).cases.load;
  let [apart, largest] = [0, 0];
  for (const line of readFileSync(theirs, 'utf8').trim().split('\n')) {
    const [node, x, y, z] = line.trim().split(/\s+/).map(Number);
    const { ux, uy, uz } = displacements[node];
    apart = Math.max(apart, Math.hypot(ux - x, uy - y, uz - z));
    largest = Math.max(largest, Math.hypot(x, y, z));
  }
  return apart / largest;
}

export async function openSeesRows({ folder, rounds }: Bench): Promise<Row[]> {
  const [model, script, ours, theirs] = ['slabs.json', 'slabs.tcl', 'solved.json', 'solved.txt'].map((name) =>
    join(folder, name),
  );
  const { modelFile, openSeesScript } = await import('./solve-inputs.js');
  writeFileSync(model, modelFile());
  writeFileSync(script, openSeesScript(theirs));
  const [peer, own] = await race(rounds, [
    () => timeProcess(openSees, [script]),
    () => timeProcess(process.execPath, [program, 'solve', model], ours),
  ]);
  const apart = difference(ours, theirs);
  const figures = `${inSeconds(peer.total)} over ${inSeconds(own.total)}; displacements within ${(100 * apart).toFixed(1)}%`;
  const row = atLeast('OpenSees over loadpath solve', peer.total / own.total, 3, figures);
  return [onTerms(row, !(apart <= SAME_DISPLACEMENTS) && 'the answers differ')];
}
