// Reads a run's settings and its annex from files. Settings given as data never name a file, so a server reads none.
import { basename, dirname, isAbsolute, join } from 'node:path';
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

/** Adds to `doubts` those of the file. They name it without its folder, since results are passed on. */
async function readDocument(path: string, doubts: Finding[]): Promise<InputDocument> {
  const document = parseInputDocument(await readInput(path), path);
  for (const doubt of document.doubts?.() ?? [])
    doubts.push({ ...doubt, message: doubt.message.replace(path, () => basename(path)) });
  return document;
}

const readAnnex = async (path: string, doubts: Finding[]): Promise<OwnAnnex> =>
  validateInput(ownAnnexSchema(), await readDocument(path, doubts));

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
  const doubts: Finding[] = [];
  const read = isFile ? await readDocument(settings, doubts) : { value: settings ?? null, place: () => 'settings' };
  const document = code === undefined ? read : withCode(read, code);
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
