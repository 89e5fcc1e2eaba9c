import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { program, timeProcess } from '../processes.js';
import { atMost, type Bench, type Row, race } from './row.js';

/** One that needs no design code, and one that reads a concrete member's settings. */
const CALCULATORS = ['earth-pressure', 'anchorage'];
/** A start is short, and easily disturbed. */
const STARTS_PER_ROUND = 5;

export async function startUpRows({ folder, rounds }: Bench): Promise<Row[]> {
  const calculations = CALCULATORS.map((name) => {
    const input = join(folder, `${name}.json`);
    writeFileSync(input, execFileSync(process.execPath, [program, 'calc', name, '--example']));
    return ['calc', name, input];
  });
  const commands = [['--help'], ...calculations];
  const starts = [['--eval', '0'], ...commands.map((command) => [program, ...command])];
  const [node, ...ours] = await race(
    STARTS_PER_ROUND * rounds,
    starts.map((parameters) => () => timeProcess(process.execPath, parameters)),
  );
  const inMs = ({ total }: typeof node): string => `${(1000 * total).toFixed(0)} ms`;
  return ours.map((own, index) => {
    const measure = `loadpath ${commands[index].slice(0, 2).join(' ')} over Node's start-up`;
    return atMost(measure, own.total / node.total, 3, `${inMs(own)} over ${inMs(node)}`);
  });
}
