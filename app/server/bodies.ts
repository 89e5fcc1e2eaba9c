import { open } from 'node:fs/promises';
import type { IncomingMessage } from 'node:http';
import type { z } from 'zod';
import { decodeText } from '../../src/model/decode-text.js';
import { InputError } from '../../src/model/input-error.js';
import { validateInput } from '../../src/model/input-validation.js';
import { MEGABYTE } from '../memory.js';
import { HttpError } from './http-error.js';

/** For everything but models: such a body is held in memory, and parsed on the request thread. */
export const SMALL_BODY_BYTES = MEGABYTE;

const LONGEST_NAME_BYTES = 200;

/** The last part of a name, as text that any output can show. */
export function fileName(given: string): string {
  const name = given
    .replace(/^.*[/\\]/s, '')
    .replace(/\p{Cc}/gu, ' ')
    .normalize('NFC')
    .trim();
  if (name === '') throw new InputError('The file has an empty name.');
  if (Buffer.byteLength(name) <= LONGEST_NAME_BYTES) return name;
  throw new InputError(`The file's name is longer than ${LONGEST_NAME_BYTES} bytes.`);
}

/** Leaves the request open when it is given up, so that the sender can still be told why. */
const chunksOf = (request: IncomingMessage): AsyncIterable<Buffer> => request.iterator({ destroyOnReturn: false });

export async function* uploadChunks(request: IncomingMessage, mostBytes: number): AsyncGenerator<Buffer> {
  const cure = 'Send it as .ifczip, or raise the limit with the option --upload-limit.';
  const tooLarge = new HttpError(413, `The upload is larger than the limit of ${mostBytes / MEGABYTE} MB. ${cure}`);
  if (Number(request.headers['content-length']) > mostBytes) throw tooLarge;
  let bytes = 0;
  for await (const chunk of chunksOf(request)) {
    bytes += chunk.length;
    if (bytes > mostBytes) throw tooLarge;
    yield chunk;
  }
}

export async function storeFile(chunks: AsyncIterable<Buffer>, path: string, name: string): Promise<void> {
  const file = await open(path, 'wx');
  try {
    for await (const chunk of chunks) await file.appendFile(chunk);
    if ((await file.stat()).size === 0) throw new InputError(`${name}: the file is empty.`);
    await file.sync();
  } finally {
    await file.close();
  }
}

export const smallBodyRefusal = (): HttpError =>
  new HttpError(413, `Anything but a model may be at most ${SMALL_BODY_BYTES / MEGABYTE} MB.`);

export async function gather(chunks: AsyncIterable<Buffer>): Promise<Buffer> {
  const parts: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of chunks) {
    bytes += chunk.length;
    if (bytes > SMALL_BODY_BYTES) throw smallBodyRefusal();
    parts.push(chunk);
  }
  return Buffer.concat(parts);
}

export const bodyBytes = (request: IncomingMessage): Promise<Buffer> => gather(chunksOf(request));
export const bodyText = async (request: IncomingMessage): Promise<string> => decodeText(await bodyBytes(request));

/** No body is read as an empty object. */
export async function bodyJson<Value>(request: IncomingMessage, schema: z.ZodType<Value>): Promise<Value> {
  const text = await bodyText(request);
  let value: unknown;
  try {
    value = text.trim() === '' ? {} : JSON.parse(text);
  } catch {
    // The parser's own message quotes the text, which may be a token.
    throw new InputError('The request: its body is not valid JSON.');
  }
  return validateInput(schema, { value, place: () => 'The request' });
}
