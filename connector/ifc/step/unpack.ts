import { unzipSync } from 'fflate';
import { InputError } from '../../../src/model/input-error.js';
import { requireSize } from '../../../src/model/limits.js';
import { skipLayout } from './file.js';
import { escapeNonAscii } from './strings.js';

const isModelEntry = (path: string): boolean => /\.ifc$/i.test(path) && !/(^|\/)(__MACOSX\/|\._)/.test(path);

function unzip(bytes: Uint8Array, name: string): Uint8Array {
  try {
    const paths: string[] = [];
    const files = unzipSync(bytes, {
      filter: (entry) => {
        if (!isModelEntry(entry.name)) return false;
        // fflate never writes past the size that an entry declares.
        requireSize('model', entry.originalSize, name);
        return paths.push(entry.name) === 1;
      },
    });
    if (paths.length === 1) return files[paths[0]];
    const held = paths.length === 0 ? 'no .ifc file' : `${paths.length} .ifc files (${paths.join(', ')})`;
    throw new InputError(`${name}: the zip archive holds ${held}; it must hold one.`);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const cause = error instanceof Error ? error.message : String(error);
    throw new InputError(`${name}: the zip archive is damaged, cut off or encrypted (${cause}).`);
  }
}

function decode(bytes: Uint8Array): string {
  const [first, second, third] = bytes;
  if ((first === 0xff && second === 0xfe) || (first > 0 && second === 0)) {
    return escapeNonAscii(new TextDecoder('utf-16le').decode(bytes));
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second > 0)) {
    return escapeNonAscii(new TextDecoder('utf-16be').decode(bytes));
  }
  const mark = first === 0xef && second === 0xbb && third === 0xbf ? 3 : 0;
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1', mark);
}

/** The STEP text of an IFC or ifcZIP file, one character a byte, without a byte order mark. */
export function unpack(bytes: Uint8Array, name: string): string {
  const zipped = bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] < 8;
  const content = zipped ? unzip(bytes, name) : bytes;
  requireSize('model', content.length, name);
  const text = decode(content);
  const start = skipLayout(text, 0);
  const opening = text.slice(start, start + 400);
  if (opening === '') throw new InputError(`${name}: the file is empty.`);
  if (/^ISO-10303-21\s*;/i.test(opening)) return text;
  throw new InputError(`${name}: this is not an IFC file: ${whatItIs(opening)}.`);
}

function whatItIs(opening: string): string {
  if (opening.startsWith('version https://git-lfs')) return 'it is a Git LFS pointer; run "git lfs pull"';
  if (/^<.*ifc/is.test(opening)) return 'it looks like ifcXML; export the model as .ifc';
  return 'it does not start with ISO-10303-21;';
}
