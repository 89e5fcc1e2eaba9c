import type { IncomingMessage } from 'node:http';
import { pipeline } from 'node:stream/promises';
import busboy from 'busboy';
import { InputError } from '../../src/model/input-error.js';
import { MEASUREMENT_ROLES, type MeasurementFile } from '../../src/model/server-api.js';
import { decodeInput } from '../../src/model/text-encoding.js';
import { fileName, gather, SMALL_BODY_BYTES, smallBodyRefusal, storeFile, uploadChunks } from './bodies.js';
import { HttpError } from './http-error.js';
import { codeOf } from './store/records.js';
import { inputPath, measurementPath } from './store/runs.js';

const MOST_FILES = 50;

interface Form {
  /** Of the design model's files. */
  readonly names: string[];
  readonly measurements: MeasurementFile[];
  readonly fields: Record<string, string>;
}

/** Spelt in any way, since an as-built model that was taken for a part of the design would double the building. */
const roleOf = (field: string): MeasurementFile['role'] | undefined =>
  MEASUREMENT_ROLES.find((role) =>
    field
      .toLowerCase()
      .replace(/[^a-z]/g, '')
      .startsWith(role.toLowerCase()),
  );

function formParser(request: IncomingMessage): busboy.Busboy {
  if (!/^multipart\/form-data;.*boundary=/i.test(request.headers['content-type'] ?? '')) {
    throw new HttpError(415, 'Send the files as multipart/form-data, as "curl -F file=@a.ifc -F file=@b.ifc" does.');
  }
  const limits = { files: MOST_FILES, fields: 10, fieldSize: SMALL_BODY_BYTES };
  return busboy({ headers: request.headers, defParamCharset: 'utf8', limits });
}

/** Streams a form's files into a run's folder. A file in the field `settings` is read as that field's text. */
export async function receiveForm(request: IncomingMessage, folder: string, mostBytes: number): Promise<Form> {
  const form: Form = { names: [], measurements: [], fields: {} };
  const writes: Promise<void>[] = [];
  let refusal: unknown;
  const refuse = (error: unknown): void => {
    refusal ??= error;
    parser.destroy(new Error('refused'));
  };
  const take = async (field: string, chunks: AsyncIterable<Buffer>, given = ''): Promise<void> => {
    if (field === 'settings') {
      form.fields.settings = decodeInput(await gather(chunks));
      return;
    }
    const name = fileName(given);
    const role = roleOf(field);
    const path = role
      ? measurementPath(folder, form.measurements.push({ role, name }) - 1)
      : inputPath(folder, form.names.push(name) - 1);
    await storeFile(chunks, path, name);
  };
  const parser = formParser(request)
    .on('file', (field, stream, { filename }) => {
      stream.on('error', () => {});
      writes.push(take(field, stream, filename).catch(refuse));
    })
    .on('field', (field, value, { valueTruncated }) => {
      if (roleOf(field)) refuse(new InputError(`Send "${field}" as a file, as "curl -F ${field}=@FILE" does.`));
      if (valueTruncated) refuse(smallBodyRefusal());
      form.fields[field] = value;
    })
    .on('filesLimit', () => refuse(new InputError(`A run takes at most ${MOST_FILES} files.`)));

  await pipeline(uploadChunks(request, mostBytes), parser).catch((error) => {
    refusal ??= error;
  });
  await Promise.all(writes);
  if (refusal === undefined) return form;
  if (refusal instanceof HttpError || refusal instanceof InputError || codeOf(refusal)) throw refusal;
  throw new InputError('The form is damaged or cut short.');
}
