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
import { ownerIsDead, randomKey, THIS_PROCESS } from './owner.js';

/** It is named after its owner. */
const STAGING = /^\.loadpath-([\da-f]{16}-\d+-[\da-f]{16})-[\da-f]{16}$/;
/** Far longer than any writing takes. */
const STAGING_LIFE_MS = 3600_000;

/** Refuses a folder that could not take these files, and leaves no trace of having asked. */
export function requireWritable(folder: string, names: readonly string[]): void {
  if (folder.trim() === '') throw new InputError('The output folder has an empty name.');
  withStaging(folder, () => {
    const blocked = names.map((name) => join(folder, name)).find(isFolder);
    if (blocked) throw new InputError(`${blocked}: cannot be written: it is a folder, not a file.`);
  });
}

/** A file too long for one string comes in pieces. */
export type Content = string | Uint8Array | Generator<Uint8Array>;

function write(path: string, content: Content): void {
  const isWhole = typeof content === 'string' || content instanceof Uint8Array;
  writeFileSync(path, isWhole ? content : '');
  if (!isWhole) for (const piece of content) appendFileSync(path, piece);
}

/** Replaces no file until all are written in full. They then take their names in the order given. */
export function writeTogether(folder: string, files: ReadonlyMap<string, Content>): void {
  withStaging(folder, (staging) => {
    for (const inner of new Set([...files.keys()].map(dirname)))
      for (const outer of [folder, staging]) mkdirSync(join(outer, inner), { recursive: true });
    for (const [name, content] of files) write(join(staging, name), content);
    for (const name of files.keys()) {
      try {
        renameSync(join(staging, name), join(folder, name));
      } catch (error) {
        throw fileError(error, join(folder, name), 'be replaced');
      }
    }
  });
}

function isFolder(path: string): boolean {
  return lstatSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

/** The staging folder is inside the output folder, since a rename is atomic only within one file system. */
function withStaging(folder: string, work: (staging: string) => void): void {
  let firstMade: string | undefined;
  let staging: string | undefined;
  try {
    firstMade = mkdirSync(resolve(folder), { recursive: true });
    clearStaleStaging(folder);
    staging = join(folder, `.loadpath-${THIS_PROCESS}-${randomKey()}`);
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
    rmSync(staging, { recursive: true, force: true });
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
