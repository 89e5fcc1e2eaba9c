// The program that the tests start: the compiled copy, bundled as the build does it, once for each state of the source
// and only if a test asks for it.
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { bundleCommand, COMMAND } from '../../scripts/bundle-command.mjs';
import { COMPILED, compiledAt } from './compiled.js';

const BUNDLES = join(COMPILED, '../.bundled');
/** ms. Another test run may still use a younger bundle. */
const KEPT = 2 * 3600_000;

/** The folder arrives whole by a rename. Of two that are built at once, the first stands. */
async function bundleInto(folder: string) {
  mkdirSync(BUNDLES, { recursive: true });
  for (const path of readdirSync(BUNDLES).map((name) => join(BUNDLES, name))) {
    const made = statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
    if (Date.now() - made > KEPT) rmSync(path, { recursive: true, force: true });
  }
  const outdir = `${folder}.${process.pid}.part`;
  await bundleCommand(COMPILED, outdir);
  try {
    renameSync(outdir, folder);
  } catch (error) {
    rmSync(outdir, { recursive: true, force: true });
    if (!existsSync(folder)) throw error;
  }
}

const folder = join(BUNDLES, String(Math.round(compiledAt())));
if (!existsSync(folder)) await bundleInto(folder);

export const PROGRAM = join(folder, COMMAND);
