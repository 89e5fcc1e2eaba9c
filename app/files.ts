import { readFile, stat } from 'node:fs/promises';
import { decodeText } from '../src/model/decode-text.js';
import { InputError } from '../src/model/input-error.js';
import { requireSize, type Sized } from '../src/model/limits.js';
import { decodeInput } from '../src/model/text-encoding.js';

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder, not a file',
  ENOTDIR: 'a part of the path is a file, not a folder',
  EEXIST: 'a file of that name exists',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied, or another program has it open',
  EBUSY: 'another program has it open',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'a file would be larger than the system allows',
  ENAMETOOLONG: 'the name is too long',
};

/** Turns a refusal by the file system into an `InputError`, and passes any other error on. */
export function fileError(error: unknown, path: string, action: string): unknown {
  if (!(error instanceof Error && 'code' in error && typeof error.code === 'string')) return error;
  return new InputError(`${path}: cannot ${action}: ${CAUSES[error.code] ?? error.message}.`);
}

/** A refusal to write into a folder of our own, without its path, which is no affair of the user's. */
export function withoutFolder(error: unknown, folder: string): unknown {
  if (!(error instanceof InputError && error.message.startsWith(folder))) return error;
  return new InputError(`The outputs cannot be stored: ${error.message.split(': ').at(-1)}`);
}

export async function readBytes(path: string, what: Sized): Promise<Uint8Array> {
  try {
    requireSize(what, (await stat(path)).size, path);
    return await readFile(path);
  } catch (error) {
    throw fileError(error, path, 'be read');
  }
}

export async function readText(path: string, what: Sized = 'file'): Promise<string> {
  return decodeText(await readBytes(path, what));
}

/** YAML or JSON that a person wrote. */
export const readInput = async (path: string): Promise<string> => decodeInput(await readBytes(path, 'input'));
