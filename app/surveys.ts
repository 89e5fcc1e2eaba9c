import { basename } from 'node:path';
import { InputError } from '../src/model/input-error.js';
import type { Survey } from '../src/model/survey.js';
import { readBytes } from './files.js';
import type { RunOptions, SurveySource } from './types.js';

export const surveySourcesOf = (given: RunOptions['surveys']): SurveySource[] => [...new Set([given ?? []].flat())];

async function contentOf(source: SurveySource): Promise<Exclude<SurveySource, string>> {
  if (typeof source === 'string') return { name: source, bytes: await readBytes(source, 'survey') };
  if (typeof source?.name === 'string' && source.bytes instanceof Uint8Array) return source;
  throw new InputError(
    'A survey is the path of a CSV or xlsx file, or { name, bytes } with the bytes in a Uint8Array.',
  );
}

/** Files of one name, from different folders, are numbered. */
export async function readSurveys(given: RunOptions['surveys']): Promise<Survey[]> {
  const surveys: Survey[] = [];
  const names: string[] = [];
  for (const source of surveySourcesOf(given)) {
    const { name: path, bytes } = await contentOf(source);
    const { readSurvey } = await import('../connector/survey/read-survey.js');
    const name = basename(path);
    const count = names.push(name) - names.filter((other) => other !== name).length;
    surveys.push({ ...(await readSurvey({ name: path, bytes })), name: count > 1 ? `${name} (${count})` : name });
  }
  return surveys;
}
