import { spawnSync } from 'node:child_process';
import fs, { cpSync, mkdirSync, readdirSync, renameSync, utimesSync, writeFileSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { join, relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test } from 'vitest';
import { finishCutShort, requireWritable, writeTogether } from '../../app/output-folder.js';
import { THIS_PROCESS } from '../../app/owner.js';
import { COMPILED } from '../support/compiled.js';
import { filesIn, scratchFolder } from './program.js';

const OLD = { notes: 'mine', report: 'old', results: 'old', 'sheets/a': 'old', 'sheets/b': 'old' };
const NEW = { notes: 'mine', report: 'new', results: 'new', 'sheets/a': 'new' };
/** One that begins the swap, four files out, three in, and one that ends it. */
const RENAMES = 9;

function earlierOutputs() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'sheets'));
  for (const [name, text] of Object.entries(OLD)) writeFileSync(join(folder, name), text);
  return folder;
}

const everything = (folder) =>
  Object.fromEntries(
    Object.entries(filesIn(folder)).map(([path, text]) => [relative(folder, path).replace('\\', '/'), text]),
  );
const shown = (folder) => Object.fromEntries(Object.entries(everything(folder)).filter(([name]) => name[0] !== '.'));

/** Has `act` done before each rename, which it may forbid by throwing. */
function beforeRenames(act: (count: number) => void) {
  const real = fs.renameSync;
  let count = 0;
  const restore = () => {
    fs.renameSync = real;
    syncBuiltinESMExports();
  };
  fs.renameSync = (from, to) => {
    act(count++);
    real(from, to);
  };
  syncBuiltinESMExports();
  onTestFinished(restore);
  return restore;
}

const writeNew = (folder) =>
  writeTogether(folder, new Map(['report', 'sheets/a', 'results'].map((name) => [name, 'new'])), ['sheets/b']);

/** Copies of the folder as a kill before each rename would leave it. */
function killedAtEachRename() {
  const [folder, copies] = [earlierOutputs(), []];
  const restore = beforeRenames(() => {
    copies.push(scratchFolder());
    cpSync(folder, copies.at(-1), { recursive: true, preserveTimestamps: true });
  });
  writeNew(folder);
  restore();
  // No system gives out so high a process id.
  const dead = `${THIS_PROCESS.split('-')[0]}-${2 ** 30}-${'0'.repeat(16)}`;
  for (const copy of copies) {
    const staging = readdirSync(copy).find((name) => name.includes(THIS_PROCESS));
    renameSync(join(copy, staging), join(copy, staging.replace(THIS_PROCESS, dead)));
  }
  return copies;
}

test('a kill at any moment leaves files of one run alone, and the next command makes them complete', () => {
  const copies = killedAtEachRename();
  expect(copies).toHaveLength(RENAMES);
  for (const [count, folder] of copies.entries()) {
    const { notes, ...outputs } = shown(folder);
    expect(notes).toBe('mine');
    expect(new Set(Object.values(outputs)).size).toBeLessThan(2);
    if (outputs.results) expect([OLD, NEW]).toContainEqual(shown(folder));

    requireWritable(folder, []);
    expect(everything(folder)).toEqual(count === 0 ? OLD : NEW);
  }
});

test('a file that is saved after the kill stays', () => {
  const folder = killedAtEachRename()[5];
  writeFileSync(join(folder, 'report'), 'mine');
  utimesSync(join(folder, 'report'), new Date(), new Date(Date.now() + 60_000));
  finishCutShort(folder);

  expect(everything(folder)).toEqual({ ...NEW, report: 'mine' });
});

test.each([1, 2, 3, 5, 6, 7])('when rename %i is refused, the earlier outputs are put back', (refused) => {
  const folder = earlierOutputs();
  beforeRenames((count) => {
    if (count === refused) throw Object.assign(new Error('busy'), { code: 'EBUSY' });
  });

  expect(() => writeNew(folder)).toThrow('cannot be replaced: another program has it open');
  expect(everything(folder)).toEqual(OLD);
});

test("a folder that has taken an output's name stays, with all else", () => {
  const folder = earlierOutputs();

  expect(() => writeTogether(folder, new Map(['sheets', 'results'].map((name) => [name, 'new'])))).toThrow('a folder');
  expect(everything(folder)).toEqual(OLD);
});

describe.skipIf(process.platform === 'win32')('a process that is signalled amid the renames', () => {
  const script = fileURLToPath(new URL('./cut-short.mjs', import.meta.url));
  const module = pathToFileURL(join(COMPILED, 'app/output-folder.js')).href;

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGKILL'])('ends by %s', (signal) => {
    const folder = earlierOutputs();
    expect(spawnSync(process.execPath, [script, module, folder, signal, '6']).signal).toBe(signal);
    if (signal === 'SIGKILL') {
      expect(shown(folder)).toEqual({ notes: 'mine', report: 'new' });
      finishCutShort(folder);
    }
    expect(everything(folder)).toEqual(NEW);
  });
});
