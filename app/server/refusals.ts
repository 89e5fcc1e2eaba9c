import type { ErrorRequestHandler } from 'express';
import type { Logger } from 'pino';
import { InputError } from '../../src/model/input-error.js';
import { HttpError } from './http-error.js';
import { DISK_FULL, isDiskFull, RecordError } from './store/records.js';

/** How long a refused body is still read and dropped. A sender that is cut off at once never sees the answer. */
const DRAIN_MS = 30_000;

/** Undefined for a bug. */
function refusalOf(error: unknown): HttpError | undefined {
  if (error instanceof HttpError) return error;
  if (error instanceof InputError) return new HttpError(400, error.message);
  if (error instanceof RecordError) return new HttpError(409, error.message);
  if (error instanceof URIError) return new HttpError(400, 'The address has a "%" that is not followed by UTF-8.');
  if (isDiskFull(error)) return new HttpError(507, `${DISK_FULL} Deleting runs or projects makes room.`);
  return undefined;
}

export function refusalHandler(log: Logger): ErrorRequestHandler {
  return (err, request, response, _next) => {
    if (request.socket.destroyed) return;
    const refusal = refusalOf(err);
    if (!refusal || refusal.status >= 500) log.error({ err }, 'the request failed');
    if (response.headersSent) return void response.destroy();

    const { status, message, headers } = refusal ?? new HttpError(500, "Internal error. The server's log says more.");
    for (const name of ['Content-Encoding', 'Content-Disposition']) response.removeHeader(name);
    response.status(status).set(headers).type('json').json({ error: message });
    if (request.complete) return;
    request.resume();
    setTimeout(() => request.complete || request.socket.destroy(), DRAIN_MS).unref();
  };
}
