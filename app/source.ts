import { basename } from 'node:path';
import { type IfcModel, pullIfc } from '../connector/ifc/pull.js';
import { InputError } from '../src/model/input-error.js';
import { readBytes } from './files.js';
import type { ModelSource } from './types.js';

export async function readSource(source: ModelSource): Promise<IfcModel> {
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
