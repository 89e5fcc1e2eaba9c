import { z } from 'zod';
import { InputError } from '../../../src/model/input-error.js';
import { type Answer, exchange, type Outgoing, PATIENCE, type Patience } from './http.js';
import { graphqlRefusal, httpRefusal, NOT_SPECKLE } from './refusals.js';
import { SpeckleError, UNANSWERED } from './speckle-error.js';
import { storable } from './storable.js';

interface ServerOptions {
  /** Such as `https://app.speckle.systems`. A path or a trailing slash is dropped. */
  readonly origin: string;
  readonly token?: string | null;
  readonly patience?: Partial<Patience>;
}

interface RestOptions extends Partial<Omit<Outgoing, 'headers' | 'redirect' | 'method'>> {
  /** With this or `body`, the request is a POST. */
  readonly json?: unknown;
  readonly accept?: string;
}

const LONGEST_QUOTE = 200;
const BLOB_STORED = 1;

const graphqlAnswer = z.object({
  data: z.unknown().optional(),
  errors: z
    .array(z.object({ message: z.string(), extensions: z.object({ code: z.string().optional() }).optional() }))
    .optional(),
});
const blobAnswer = z.object({
  uploadResults: z.array(z.object({ blobId: z.string(), uploadStatus: z.number(), uploadError: z.string().nullish() })),
});

export function parsedJson(body: Buffer): unknown {
  try {
    return JSON.parse(body.toString());
  } catch {
    return undefined;
  }
}

/** One Speckle server, and the only holder of the token. Every failure is a `SpeckleError`. */
export class SpeckleServer {
  readonly origin: string;
  readonly patience: Patience;
  readonly #token: string | undefined;

  constructor({ origin, token, patience }: ServerOptions) {
    if (!/^https?:\/\//i.test(origin) || !URL.canParse(origin)) {
      throw new InputError("The Speckle server's address is not a valid http or https URL.");
    }
    this.origin = new URL(origin).origin;
    this.patience = { ...PATIENCE, ...patience };
    this.#token = token?.trim() || undefined;
    if (this.#token && !/^[!-~]+$/.test(this.#token)) {
      throw new InputError('The Speckle token holds a space, a line break or another stray character. Copy it again.');
    }
  }

  get hasToken(): boolean {
    return this.#token !== undefined;
  }

  /** The answer's `data`. Give `retry: false` for a mutation that must not take effect twice. */
  async graphql(query: string, variables: object = {}, { retry = true } = {}): Promise<unknown> {
    const { body } = await this.rest('/graphql', { json: { query, variables }, retry });
    const { data, errors } = this.shaped(graphqlAnswer, parsedJson(body));
    const error = errors?.at(0);
    if (!error) return data;
    const code = this.quoted(error.extensions?.code ?? 'ERROR');
    throw this.failure(graphqlRefusal(code, this.quoted(error.message), this.hasToken), code);
  }

  /** Stores a file in a project, and gives the blob's id. */
  async uploadBlob(projectId: string, fileName: string, content: string | Uint8Array): Promise<string> {
    const file = new Blob([Buffer.from(content)]);
    const body = new FormData();
    body.append(fileName, file, fileName);
    const answer = await this.rest(`/api/stream/${encodeURIComponent(projectId)}/blob`, { body, size: file.size });
    const result = this.shaped(blobAnswer, parsedJson(answer.body)).uploadResults.at(0);
    if (result?.uploadStatus === BLOB_STORED) return result.blobId;
    throw this.failure(
      `${fileName} was not stored (${this.quoted(result?.uploadError ?? 'no reason given')}).`,
      'BLOB',
    );
  }

  /** A successful answer from a path of this server. A redirect is never followed, since it would take the token along. */
  async rest(path: string, { json, accept, retry = true, ...options }: RestOptions = {}): Promise<Answer> {
    const headers = new Headers();
    if (this.#token) headers.set('authorization', `Bearer ${this.#token}`);
    if (accept) headers.set('accept', accept);
    if (json !== undefined) headers.set('content-type', 'application/json');
    const body = json === undefined ? options.body : JSON.stringify(json, storable);
    const request = { ...options, method: body ? 'POST' : 'GET', headers, body, retry, redirect: 'manual' } as const;
    const answer = await exchange(`${this.origin}${path}`, request, this.patience);
    if (answer.status < 300) return answer;
    throw this.failure(this.refusalIn(answer, path), `HTTP_${answer.status}`);
  }

  /** An answer, checked to have the form that Speckle gives it. */
  shaped<Shape>(schema: z.ZodType<Shape>, answer: unknown): Shape {
    const { success, data } = schema.safeParse(answer);
    if (!success) throw this.failure(NOT_SPECKLE, UNANSWERED);
    return data;
  }

  /** A server's text as one short line, without the token. */
  quoted(text: string): string {
    const token = this.#token;
    const spellings = token ? [token, encodeURIComponent(token), JSON.stringify(token).slice(1, -1)] : [];
    const safe = spellings.reduce((rest, spelling) => rest.replaceAll(spelling, '[token]'), text);
    return safe
      .replace(/[\p{Cc}\s]+/gu, ' ')
      .trim()
      .slice(0, LONGEST_QUOTE)
      .replace(/\.$/, '');
  }

  private failure(message: string, code: string): SpeckleError {
    return new SpeckleError(`${this.origin}: ${message}`, code);
  }

  private refusalIn({ status, headers, body }: Answer, path: string): string {
    if (status < 400) {
      const location = headers.get('location') ?? '';
      const target = URL.canParse(location, this.origin) ? new URL(location, this.origin).origin : this.origin;
      const cure =
        target === this.origin
          ? 'Check for a sign-in page before it'
          : `If it has moved to ${this.quoted(target)}, use that address`;
      return `the server redirects the request (HTTP ${status}), and no redirect is followed. ${cure}.`;
    }
    if (path === '/graphql' && [404, 405].includes(status)) return NOT_SPECKLE;
    const text = body.toString();
    return httpRefusal(status, /^\s*</.test(text) ? '' : this.quoted(text), this.hasToken);
  }
}
