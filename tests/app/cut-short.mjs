// Writes new outputs into a folder, and signals itself just before the given rename.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const [module, folder, signal, count] = process.argv.slice(2);
const { renameSync } = fs;
let left = Number(count);
fs.renameSync = (from, to) => {
  if (left-- === 0) process.kill(process.pid, signal);
  renameSync(from, to);
};
syncBuiltinESMExports();

const { writeTogether } = await import(module);
writeTogether(folder, new Map(['report', 'sheets/a', 'results'].map((name) => [name, 'new'])), ['sheets/b']);
