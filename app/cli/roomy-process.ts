// Node fixes its heap when it starts, and its defaults suit a building badly, so long commands go on in a child process.
import { spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { getHeapStatistics } from 'node:v8';
import { ENDING_SIGNALS } from '../held-signals.js';
import { ALLOCATOR_SETTINGS, heapFlags, thisMachine } from '../memory.js';
import { startWatchdog } from '../watchdog.js';
import { EXIT } from './exit-status.js';

const PARENT = 'LOADPATH_PARENT';
const LONG_COMMANDS = ['check', 'size'];
const SHARE_OF_MEMORY = 0.85;
/** Whoever set these has chosen the heap, or wants to watch this very process. */
const CHOSEN = /--(max[-_](old|semi)[-_]space|inspect|cpu-prof|heap-prof)/;
/** Where V8's own account of a full heap begins. */
const HEAP_DUMP = /^<--- Last few GCs|heap out of memory|^# Fatal JavaScript invalid size/;

const NEEDS_LESS = 'A larger analysis.meshSize, or detailing.bars: chosen, needs less.';
export const OUT_OF_MEMORY = `the run ran out of memory. ${NEEDS_LESS}`;
/** A process cannot tell who killed its child. */
const KILLED = `the run was killed (SIGKILL). If nobody stopped it, the system did, for want of memory. ${NEEDS_LESS}`;

/** Memory outside the heap runs out with an error, and not with the end of the process. */
export const lacksMemory = (error: unknown): boolean =>
  error instanceof RangeError && /allocation failed|could not allocate memory|out of memory/i.test(error.message);

export function needsRoom(
  [command, ...rest]: readonly string[],
  nodeFlags = [...process.execArgv, process.env.NODE_OPTIONS].join(' '),
): boolean {
  if (!LONG_COMMANDS.includes(command) || rest.includes('--help') || rest.includes('-h')) return false;
  return !CHOSEN.test(nodeFlags);
}

/** In the child: a parent that is killed outright takes the run with it. */
export function followParent(): void {
  const parent = Number(process.env[PARENT]);
  delete process.env[PARENT];
  if (parent) startWatchdog(parent, Number.POSITIVE_INFINITY);
}

/** Runs this command again with a larger heap, and ends as that does. */
export function runWithRoom(): void {
  const megabytes = Math.max(SHARE_OF_MEMORY * thisMachine().megabytes, getHeapStatistics().heap_size_limit / 2 ** 20);
  const child = spawn(process.execPath, [...process.execArgv, ...heapFlags(megabytes), ...process.argv.slice(1)], {
    env: { ...ALLOCATOR_SETTINGS, ...process.env, [PARENT]: String(process.pid) },
    stdio: ['inherit', 'inherit', 'pipe'],
  });
  let isFull = false;
  createInterface(child.stderr).on('line', (line) => {
    isFull ||= HEAP_DUMP.test(line);
    if (!isFull) console.error(line);
  });
  for (const signal of ENDING_SIGNALS) process.on(signal, () => child.kill(signal));
  child.on('close', (status, signal) => {
    for (const own of ENDING_SIGNALS) process.removeAllListeners(own);
    if (isFull || signal === 'SIGKILL') {
      console.error(`loadpath: ${isFull ? OUT_OF_MEMORY : KILLED}`);
      process.exitCode = EXIT.refused;
    } else if (signal) process.kill(process.pid, signal);
    else process.exitCode = status ?? EXIT.bug;
  });
}
