// Puts a run's files in the place of the last one's. No file system does that in one step, so all the old ones leave
// before a new one comes: a folder may lack files for a moment, but never holds some of each run.
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../src/model/input-error.js';
import { fileError } from './files.js';
import { holdSignals } from './held-signals.js';
import { orElse } from './stale-outputs.js';

// The parts of a staging folder.
/** The files as they are written. */
export const WRITING = 'writing';
/** The same folder while the swap is under way. Whoever finds it can finish the swap. */
const READY = 'ready';
/** An empty file for each one that leaves without a successor. */
const OUTDATED = 'outdated';
const LEFT = 'left';
/** Holds the name of the file that comes last. */
const LAST = 'last';

/** The coarsest clock of any file system. */
const TICK_MS = 2000;

type Move = readonly [from: string, to: string];

interface Swap {
  readonly folder: string;
  readonly staging: string;
  /** In the order in which they come. The last is the first to leave, so it stands only in a complete folder. */
  readonly coming: readonly string[];
  readonly outdated: readonly string[];
}

const entryAt = (path: string) => lstatSync(path, { throwIfNoEntry: false });

export const isUnderWay = (staging: string): boolean => existsSync(join(staging, READY));

export function requireNoFolderAt(path: string): void {
  if (entryAt(path)?.isDirectory()) throw new InputError(`${path}: cannot be written: it is a folder, not a file.`);
}

/** Adds each move to `made`. */
function swap({ folder, staging, coming, outdated }: Swap, made: Move[]): void {
  for (const inner of new Set([...coming, ...outdated].map(dirname)))
    mkdirSync(join(staging, LEFT, inner), { recursive: true });
  for (const inner of new Set(coming.map(dirname))) mkdirSync(join(folder, inner), { recursive: true });
  for (const name of coming) requireNoFolderAt(join(folder, name));
  const move = (name: string, from: string, to: string): void => {
    try {
      renameSync(join(from, name), join(to, name));
      made.push([join(from, name), join(to, name)]);
    } catch (error) {
      throw fileError(error, join(folder, name), 'be replaced');
    }
  };
  const isThere = (name: string): boolean => entryAt(join(folder, name))?.isDirectory() === false;
  const [replaced, dropped] = [coming.filter(isThere).reverse(), outdated.filter(isThere)];

  for (const name of replaced) move(name, folder, join(staging, LEFT));
  for (const name of dropped) orElse(() => move(name, folder, join(staging, LEFT)), undefined);
  for (const name of coming) move(name, join(staging, READY), folder);
}

/** If a file cannot be replaced, as when another program holds it open, all are put back. */
export function swapIn(whole: Swap): void {
  const { staging, coming, outdated } = whole;
  writeFileSync(join(staging, LAST), coming.at(-1) ?? '');
  for (const name of outdated) {
    mkdirSync(dirname(join(staging, OUTDATED, name)), { recursive: true });
    writeFileSync(join(staging, OUTDATED, name), '');
  }
  holdSignals();
  const made: Move[] = [];
  const end = (): void => renameSync(join(staging, READY), join(staging, WRITING));
  renameSync(join(staging, WRITING), join(staging, READY));
  try {
    swap(whole, made);
  } catch (error) {
    for (const [from, to] of made.reverse()) renameSync(to, from);
    end();
    throw error;
  }
  end();
}

/** Of a run that was killed as it swapped. A file that someone has saved since then stays. */
export function finishSwap(folder: string, staging: string): void {
  const changedAt = (path: string): number => entryAt(path)?.mtimeMs ?? 0;
  const namesIn = (part: string): string[] =>
    orElse(() => readdirSync(join(staging, part), { recursive: true, encoding: 'utf8' }), []).filter((name) => {
      const staged = join(staging, part, name);
      return entryAt(staged)?.isFile() && changedAt(join(folder, name)) < changedAt(staged) + TICK_MS;
    });
  const last = readFileSync(join(staging, LAST), 'utf8');
  const coming = namesIn(READY).sort((a, b) => Number(a === last) - Number(b === last));
  holdSignals();
  swap({ folder, staging, coming, outdated: namesIn(OUTDATED) }, []);
  renameSync(join(staging, READY), join(staging, WRITING));
}
