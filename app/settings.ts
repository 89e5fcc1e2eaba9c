// Reads a run's settings and its annex from files. Settings given as data never name a file, so a server reads none.
import { dirname, isAbsolute, join } from 'node:path';
import { ANNEX_NAMES, type AnnexName } from '../src/model/design-codes.js';
import { type InputDocument, parseInputDocument } from '../src/model/input-document.js';
import { InputError } from '../src/model/input-error.js';
import { validateInput } from '../src/model/input-validation.js';
import type { Finding } from '../src/model/notes.js';
import { type OwnAnnex, ownAnnexSchema } from '../src/model/own-annex.js';
import { isRecord } from '../src/model/records.js';
import type { Settings } from '../src/model/settings.js';
import { readSettings } from '../src/model/settings-file.js';
import { readInput } from './files.js';
import type { RunOptions } from './types.js';

const isFileName = (text: unknown): text is string => typeof text === 'string' && /\.(ya?ml|json)$/i.test(text);
const readDocument = async (path: string): Promise<InputDocument> => parseInputDocument(await readInput(path), path);

/** Adds to `doubts` those of its file. */
async function readAnnex(path: string, doubts: Finding[]): Promise<OwnAnnex> {
  const document = await readDocument(path);
  doubts.push(...(document.doubts?.() ?? []));
  return validateInput(ownAnnexSchema(), document);
}

async function chosenAnnex(text: string, doubts: Finding[]): Promise<AnnexName | OwnAnnex> {
  if (isFileName(text)) return readAnnex(text, doubts);
  const name = ANNEX_NAMES.find((known) => known === String(text).toLowerCase());
  if (name) return name;
  throw new InputError(`The annex cannot be "${text}". It takes ${ANNEX_NAMES.join(', ')}, or a .yaml or .json file.`);
}

function withCode(document: InputDocument, code: string): InputDocument {
  const given = document.value ?? {};
  return isRecord(given) ? { ...document, value: { ...given, code } } : document;
}

/** `annex` and `code` take the place of the settings' own. A path in a settings file starts from that file's folder. */
export async function settingsOf(
  settings: RunOptions['settings'],
  annex: string | undefined,
  code?: RunOptions['code'],
): Promise<Settings> {
  const isFile = typeof settings === 'string';
  const read: InputDocument = isFile
    ? await readDocument(settings)
    : { value: settings ?? null, place: () => 'settings' };
  const document = code === undefined ? read : withCode(read, code);
  const doubts = [...(read.doubts?.() ?? [])];
  const given = document.value ?? {};
  const withAnnex = async (): Promise<InputDocument> => {
    if (!isRecord(given)) return document;
    if (annex !== undefined) return { ...document, value: { ...given, annex: await chosenAnnex(annex, doubts) } };
    if (!isFile || !isFileName(given.annex)) return document;
    const path = isAbsolute(given.annex) ? given.annex : join(dirname(settings), given.annex);
    return { ...document, value: { ...given, annex: await readAnnex(path, doubts) } };
  };
  const resolved = readSettings(await withAnnex());
  return doubts.length > 0 ? { ...resolved, doubts } : resolved;
}
