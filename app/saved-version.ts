// Loaded only when a source is a saved Speckle version.
import { readdir } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import { readVersion } from '../connector/speckle/read/read-version.js';
import { parseSavedGraph } from '../connector/speckle/read/saved-graph.js';
import type { SpeckleModel } from '../connector/speckle/version.js';
import { InputError } from '../src/model/input-error.js';
import { fileError, readBytes } from './files.js';

export async function readSavedGraph(bytes: Uint8Array, name: string): Promise<SpeckleModel> {
  return readVersion(parseSavedGraph(bytes, name), { name });
}

export async function readSavedBundle(folder: string): Promise<SpeckleModel> {
  const listed = await readdir(folder).catch((error) => Promise.reject(fileError(error, folder, 'be read')));
  // macOS leaves a "._" twin beside each file that it copies to a foreign disk.
  const names = listed.filter((name) => /\.parquet$/i.test(name) && !name.startsWith('._')).sort();
  if (names.length === 0) {
    throw new InputError(`${folder}: cannot be read: it is a folder, and holds no .parquet files of a Speckle bundle.`);
  }
  const files = new Map<string, Uint8Array>();
  for (const name of names) files.set(name, await readBytes(join(folder, name), 'version'));
  return readVersion({ form: 'bundle', files }, { name: basename(resolve(folder)) });
}
