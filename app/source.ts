import { basename } from 'node:path';
import { type IfcModel, pullIfc } from '../connector/ifc/pull.js';
import { InputError } from '../src/model/input-error.js';
import { readBytes } from './files.js';
import type { ModelSource } from './types.js';

/** A file that is given twice is read once. */
export async function readSources(sources: readonly ModelSource[]): Promise<IfcModel[]> {
  if (sources.length === 0) throw new InputError('The list of sources is empty.');
  const files = new Map<string, IfcModel>();
  for (const source of sources) {
    const file = await readSource(source);
    const [{ name, sha256 }] = file.building.sources;
    const key = `${sha256} ${name.toLowerCase()}`;
    if (!files.has(key)) files.set(key, file);
  }
  return [...files.values()];
}

async function readSource(source: ModelSource): Promise<IfcModel> {
  if (typeof source === 'string') return readPath(source);
  if (typeof source?.name !== 'string' || !(source.bytes instanceof Uint8Array)) {
    throw new InputError('A source is the path of an IFC file, or { name, bytes } with the bytes in a Uint8Array.');
  }
  return pullIfc(source.bytes, basename(source.name));
}

async function readPath(path: string): Promise<IfcModel> {
  if (/^[a-z][a-z\d+.-]+:\/\//i.test(path)) {
    // The address is not repeated, since it may hold a token.
    throw new InputError('A source cannot be a URL. Give the path of an .ifc or .ifczip file.');
  }
  return pullIfc(await readBytes(path), basename(path));
}
