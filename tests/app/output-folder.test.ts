import { mkdirSync, readdirSync, readFileSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { requireWritable, writeTogether } from '../../app/output-folder.js';
import { THIS_PROCESS } from '../../app/owner.js';
import { InputError } from '../../src/model/input-error.js';
import { scratchFolder } from './program.js';

test('files replace earlier ones, and other files stay', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'a'), 'old');
  writeFileSync(join(folder, 'notes'), 'mine');
  writeTogether(
    folder,
    new Map([
      ['a', 'new'],
      ['b', Uint8Array.of(66)],
    ]),
  );

  expect(readdirSync(folder).map((name) => readFileSync(join(folder, name), 'utf8'))).toEqual(['new', 'B', 'mine']);
});

test('when one file cannot be written, none is replaced and nothing is left behind', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'a'), 'old');

  expect(() =>
    writeTogether(
      folder,
      new Map([
        ['a', 'new'],
        ['b'.repeat(300), ''],
      ]),
    ),
  ).toThrow(InputError);
  expect(readdirSync(folder)).toEqual(['a']);
  expect(readFileSync(join(folder, 'a'), 'utf8')).toBe('old');
});

test('trying a folder removes what it made, and only that', () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'mine'));
  requireWritable(join(folder, 'mine/new/deeper/'), ['a']);
  requireWritable(join(folder, 'mine'), ['a']);

  expect(readdirSync(folder, { recursive: true })).toEqual(['mine']);
});

test('a file in place of the folder, or a folder in place of a file, is refused', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'file'), '');
  mkdirSync(join(folder, 'a'));

  expect(() => requireWritable(join(folder, 'file'), [])).toThrow('a file of that name exists');
  expect(() => requireWritable(join(folder, 'file/out'), [])).toThrow(InputError);
  expect(() => requireWritable(folder, ['a'])).toThrow('it is a folder');
  expect(() => requireWritable('', [])).toThrow(InputError);
});

test('the staging folder of a run that has died, or is hours old, is cleared, and no other', () => {
  const folder = scratchFolder();
  const [machine, , key] = THIS_PROCESS.split('-');
  const stagingOf = (host: string, pid: number) => `.loadpath-${host}-${pid}-${'0'.repeat(16)}-${key}`;
  // No system gives out so high a process id.
  const [dead, alive] = [stagingOf(machine, 2 ** 30), stagingOf(machine, process.ppid)];
  const [old, elsewhere] = [stagingOf(key, 1), stagingOf(key, 2)];
  for (const name of [dead, alive, old, elsewhere, '.loadpath-backup']) {
    mkdirSync(join(folder, name));
    writeFileSync(join(folder, name, 'half'), '');
  }
  utimesSync(join(folder, old), 0, 0);
  requireWritable(folder, []);

  expect(readdirSync(folder).sort()).toEqual([alive, elsewhere, '.loadpath-backup'].sort());
});
