import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';
import { z } from 'zod';
import { InputError } from '../../../src/model/input-error.js';
import { keyOf } from '../../owner.js';
import type { DataFolder } from './data-folder.js';
import { orRecordError, RecordError, readRecord } from './records.js';

const LONGEST_NAME = 200;

const projectRecord = z.object({ name: z.string() });
const settingsRecord = z.object({ text: z.string() });

/** The name as it is stored. It must be able to stand as one segment of a URL. */
export function projectName(given: string): string {
  const name = given.normalize('NFC').trim();
  if (/^\.{0,2}$/.test(name)) throw new InputError(`A project cannot be named "${name}".`);
  if (/[\p{Cc}\p{Cs}]/u.test(name)) throw new InputError("A project's name cannot hold control characters.");
  if (name.length > LONGEST_NAME) throw new InputError(`A project's name has at most ${LONGEST_NAME} characters.`);
  return name;
}

/** Named by a hash, so that no name ever becomes a path. */
export const projectFolder = (data: DataFolder, name: string): string => data.path('projects', keyOf(name));

export async function readProjectName(folder: string, subject: string): Promise<string | undefined> {
  return (await readRecord(join(folder, 'project.json'), projectRecord, subject))?.name;
}

/** Makes the project if it is not there, and mends its record if that is damaged. */
export async function ensureProject(data: DataFolder, name: string): Promise<void> {
  const folder = projectFolder(data, name);
  const stored = await orRecordError(readProjectName(folder, `the project "${name}"`));
  if (stored instanceof RecordError && stored.isLater) throw stored;
  await mkdir(join(folder, 'runs'), { recursive: true });
  if (stored !== name) await data.replaceRecord(join(folder, 'project.json'), { name });
}

/** The text of its settings file, if it has one. */
export async function readProjectSettings(data: DataFolder, name: string): Promise<string | undefined> {
  const path = join(projectFolder(data, name), 'settings.json');
  return (await readRecord(path, settingsRecord, `the settings of "${name}"`))?.text;
}

export async function keepProjectSettings(data: DataFolder, name: string, text: string): Promise<void> {
  const stored = await orRecordError(readProjectSettings(data, name));
  if (stored instanceof RecordError && stored.isLater) throw stored;
  await ensureProject(data, name);
  await data.replaceRecord(join(projectFolder(data, name), 'settings.json'), { text });
}
