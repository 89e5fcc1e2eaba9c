import {
  appendFileSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../src/model/input-error.js';
import { fileError } from './files.js';
import { finishSwap, isUnderWay, requireNoFolderAt, swapIn, WRITING } from './output-swap.js';
import { ownerIsDead, randomKey, THIS_PROCESS } from './owner.js';
import { orElse } from './stale-outputs.js';

/** It is named after its owner. */
const STAGING = /^\.loadpath-([\da-f]{16}-\d+-[\da-f]{16})-[\da-f]{16}$/;
/** Far longer than any writing takes. */
const STAGING_LIFE_MS = 3600_000;
/** Far longer than any swap takes. */
const SWAP_MS = 3000;

/** Refuses a folder that could not take these files, and leaves no trace of having asked. */
export function requireWritable(folder: string, names: readonly string[]): void {
  if (folder.trim() === '') throw new InputError('The output folder has an empty name.');
  withStaging(folder, () => {
    for (const name of names) requireNoFolderAt(join(folder, name));
  });
}

/** A file too long for one string comes in pieces. */
export type Content = string | Uint8Array | Generator<Uint8Array>;

function write(path: string, content: Content): void {
  const isWhole = typeof content === 'string' || content instanceof Uint8Array;
  writeFileSync(path, isWhole ? content : '');
  if (!isWhole) for (const piece of content) appendFileSync(path, piece);
}

/**
 * Replaces no file until all are written in full. The last one stands in the folder only together with all the others.
 * The `outdated` ones leave with those that are replaced, where they can.
 */
export function writeTogether(
  folder: string,
  files: ReadonlyMap<string, Content>,
  outdated: readonly string[] = [],
): void {
  withStaging(folder, (staging) => {
    const coming = [...files.keys()];
    for (const inner of new Set(['.', ...coming.map(dirname)]))
      mkdirSync(join(staging, WRITING, inner), { recursive: true });
    for (const [name, content] of files) write(join(staging, WRITING, name), content);
    finishCutShort(folder);
    swapIn({ folder, staging, coming, outdated });
  });
}

const newStaging = (folder: string): string => join(folder, `.loadpath-${THIS_PROCESS}-${randomKey()}`);

/** Completes the outputs of a run that was killed as they took their names. */
export function finishCutShort(folder: string): void {
  for (const name of orElse(() => readdirSync(folder), [])) {
    const [owner, staging] = [STAGING.exec(name)?.[1], join(folder, name)];
    if (!owner) continue;
    // There is no telling whether a run in another container has died, but one that lives is soon done.
    const until = Date.now() + SWAP_MS;
    while (isUnderWay(staging) && !ownerIsDead(owner) && Date.now() < until)
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    if (!isUnderWay(staging)) continue;
    const taken = newStaging(folder);
    try {
      renameSync(staging, taken);
      finishSwap(folder, taken);
      discard(taken);
    } catch (error) {
      if (!isUnderWay(staging) && !isUnderWay(taken)) continue;
      throw fileError(error, folder, 'be given the rest of the outputs of a run that was killed');
    }
  }
}

/** The staging folder is inside the output folder, since a rename is atomic only within one file system. */
function withStaging(folder: string, work: (staging: string) => void): void {
  let firstMade: string | undefined;
  let staging: string | undefined;
  try {
    firstMade = mkdirSync(resolve(folder), { recursive: true });
    finishCutShort(folder);
    clearStaleStaging(folder);
    staging = newStaging(folder);
    mkdirSync(staging);
    work(staging);
  } catch (error) {
    throw fileError(error, folder, 'be used as the output folder');
  } finally {
    if (staging) discard(staging);
    if (firstMade) removeWhileEmpty(resolve(folder), firstMade);
  }
}

function discard(staging: string): void {
  try {
    if (!isUnderWay(staging)) rmSync(staging, { recursive: true, force: true });
  } catch {
    // Tidying must not fail a run. A later one tries again.
  }
}

/** A run that is killed as it writes leaves its staging folder. That of a run at work is spared. */
function clearStaleStaging(folder: string): void {
  for (const name of readdirSync(folder)) {
    const owner = STAGING.exec(name)?.[1];
    if (!owner) continue;
    const changed = lstatSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
    if (ownerIsDead(owner) || Date.now() - changed > STAGING_LIFE_MS) discard(join(folder, name));
  }
}

function removeWhileEmpty(folder: string, outermost: string): void {
  try {
    for (let path = folder; path.length >= outermost.length; path = dirname(path)) rmdirSync(path);
  } catch {
    // The folder holds files, so it stays.
  }
}
