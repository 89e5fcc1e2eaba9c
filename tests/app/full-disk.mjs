// Preloaded, it refuses whatever would take room on a disk, for as long as a file says so. That file holds `all`, or a
// number of bytes that no file may pass. Renaming, deleting and writing in place take no room.
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';

const { existsSync, readFileSync } = fs;
const flag = process.env.LOADPATH_TEST_FULL;

function requireRoom(path, bytes) {
  const most = existsSync(flag) ? readFileSync(flag, 'utf8') : Infinity;
  if (path.startsWith?.(process.env.LOADPATH_TEST_HOLD) || bytes <= Number(most)) return;
  throw Object.assign(new Error(`ENOSPC: no space left on device, '${path}'`), { code: 'ENOSPC' });
}

/** Undefined where a call needs no room at all. */
const NEEDS = {
  mkdir: (path) => (existsSync(path) ? undefined : 0),
  mkdtemp: () => 0,
  open: (_, mode) => (/[wa]/.test(mode) ? 0 : undefined),
  writeFile: (path, content) => (typeof path === 'string' ? content.length : undefined),
  appendFile: (_, content) => content.length,
};

for (const [name, need] of Object.entries(NEEDS)) {
  const guarded =
    (real) =>
    (path, ...rest) => {
      const bytes = need(path, ...rest);
      if (bytes !== undefined) requireRoom(path, bytes);
      return real(path, ...rest);
    };
  const later = guarded(fs.promises[name]);
  fs.promises[name] = async (...given) => later(...given);
  fs[`${name}Sync`] = guarded(fs[`${name}Sync`]);
}
syncBuiltinESMExports();
