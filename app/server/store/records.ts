import { open, readdir, readFile, stat } from 'node:fs/promises';
import { z } from 'zod';

const RECORD_FORMAT = 1;

/** A stored record that is damaged, or that a later version wrote. */
export class RecordError extends Error {
  constructor(
    message: string,
    readonly isLater: boolean,
  ) {
    super(message);
  }
}

export const codeOf = (error: unknown): unknown => (error instanceof Error ? Reflect.get(error, 'code') : undefined);

export const DISK_FULL = "The server's disk is full.";

export const isDiskFull = (error: unknown): boolean => ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(String(codeOf(error)));

/** Undefined if the file or a folder above it is not there: any run may be deleted at any moment. */
export async function unlessMissing<Value>(work: Promise<Value>): Promise<Value | undefined> {
  try {
    return await work;
  } catch (error) {
    if (codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR') return undefined;
    throw error;
  }
}

/** Gives the refusal in place of a record that cannot be read. */
export async function orRecordError<Value>(work: Promise<Value>): Promise<Value | RecordError> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof RecordError) return error;
    throw error;
  }
}

export const exists = async (path: string): Promise<boolean> => (await unlessMissing(stat(path))) !== undefined;
export const namesIn = async (folder: string): Promise<string[]> => (await unlessMissing(readdir(folder))) ?? [];

/** Not atomic: write into a scratch place, and then move. */
export async function writeRecord(path: string, record: object, mode: 'wx' | 'r+' = 'wx'): Promise<void> {
  const file = await open(path, mode);
  try {
    await file.writeFile(`${JSON.stringify({ format: RECORD_FORMAT, ...record }, null, 2)}\n`);
    await file.sync();
  } finally {
    await file.close();
  }
}

/** Has the file reach the disk, so that a power cut cannot leave a record that names an empty file. */
export async function flush(path: string): Promise<void> {
  const file = await open(path, 'r+');
  await file.sync().finally(() => file.close());
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** `subject` names the record in a refusal, which users see. */
export async function readRecord<Value>(
  path: string,
  schema: z.ZodType<Value>,
  subject: string,
): Promise<Value | undefined> {
  const text = await unlessMissing(readFile(path, 'utf8'));
  if (text === undefined) return undefined;
  const content = parsed(text);
  const format = versioned.safeParse(content).data?.format;
  if (format !== undefined && format > RECORD_FORMAT) {
    const cause = `is in format ${format}, and this version of Loadpath reads format ${RECORD_FORMAT}`;
    throw new RecordError(`The record of ${subject} ${cause}. Update Loadpath.`, true);
  }
  const record = schema.safeParse(content);
  if (format !== RECORD_FORMAT || !record.success) throw new RecordError(`The record of ${subject} is damaged.`, false);
  return record.data;
}

const versioned = z.object({ format: z.number() });
