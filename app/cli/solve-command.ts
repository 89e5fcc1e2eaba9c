import { ModelFileError, solveModelFile } from '../../src/engine/model-file.js';
import { MatrixTooLarge } from '../../src/engine/solver/workspace.js';
import { decodeLegacy, decodeUnicode } from '../../src/model/decode-text.js';
import { InputError } from '../../src/model/input-error.js';
import { withCure } from '../../src/model/notes.js';
import { guessedEncoding, SAVE_AS_UTF8 } from '../../src/model/text-encoding.js';
import { readBytes } from '../files.js';
import { printJson, requireFinite } from './print-json.js';

export async function solveCommand(path: string, { threads }: { readonly threads?: number }): Promise<void> {
  try {
    // No name holds the text or its JSON, so that the collector need not go through them again and again.
    const results = await readModel(path).then((text) => solveModelFile(parseJson(text, path), { threads }));
    requireFinite(results, path);
    printJson(results);
  } catch (error) {
    const isRefusal = error instanceof ModelFileError || error instanceof MatrixTooLarge;
    throw isRefusal ? new InputError(`${path}: ${error.message}`) : error;
  }
}

async function readModel(path: string): Promise<string> {
  const bytes = await readBytes(path, 'file');
  const unicode = decodeUnicode(bytes);
  if (unicode !== undefined) return unicode;
  const text = decodeLegacy(bytes);
  for (const doubt of guessedEncoding(path, text, SAVE_AS_UTF8)) console.error(`loadpath: warning: ${withCure(doubt)}`);
  return text;
}

function parseJson(text: string, path: string): unknown {
  if (text.trim() === '') throw new InputError(`${path}: the file is empty.`);
  try {
    return JSON.parse(text);
  } catch (error) {
    const cause = error instanceof Error ? error.message.replace(/\s+/g, ' ') : '';
    const position = /at position (\d+)/.exec(cause)?.[1];
    const line = position === undefined ? '' : `, line ${text.slice(0, Number(position)).split('\n').length}`;
    throw new InputError(`${path}${line}: this is not valid JSON. ${cause}.`);
  }
}
