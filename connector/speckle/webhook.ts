import { createHmac, timingSafeEqual } from 'node:crypto';
import { z } from 'zod';
import { viewPath } from './client/address.js';
import { parsedJson } from './client/server.js';
import { isResultsModel, SOURCE_APPLICATION } from './names.js';

export const SIGNATURE_HEADER = 'x-webhook-signature';

/** A new version that is to be checked. */
export interface NewVersion {
  /** The same for every delivery about this version, and for no other. */
  readonly key: string;
  readonly origin: string;
  readonly projectId: string;
  readonly modelId: string;
  readonly modelName: string;
  readonly versionId: string;
  /** Of exactly this version. */
  readonly url: string;
}

interface WebhookOptions {
  readonly secret: string;
  /** The origins of the Speckle servers that may be fetched from. */
  readonly servers: readonly string[];
  /** Stores a run, unless one with that key is stored. Speckle never retries, so it must be quick and durable. */
  readonly enqueue: (version: NewVersion) => Promise<{ readonly id: string; readonly isNew: boolean }>;
}

interface WebhookAnswer {
  readonly status: 200 | 202 | 400 | 401 | 403;
  readonly message: string;
  /** The run's. */
  readonly id?: string;
}

const id = z.string().regex(/^[\w-]+$/);

const anyEvent = z.object({ payload: z.object({ event: z.object({ event_name: z.string() }) }) });

const versionEvent = z.object({
  payload: z.object({
    server: z.object({ canonicalUrl: z.url() }),
    event: z.object({
      data: z.object({
        commit: z.object({
          projectId: id,
          modelId: id,
          versionId: id,
          branchName: z.string().nullish(),
          sourceApplication: z.string().nullish(),
        }),
      }),
    }),
  }),
});

function isSigned(body: Buffer, signature: string | undefined, secret: string): boolean {
  // Anyone can sign with an empty secret.
  if (secret === '' || !signature || !/^[\da-f]{64}$/i.test(signature)) return false;
  return timingSafeEqual(createHmac('sha256', secret).update(body).digest(), Buffer.from(signature, 'hex'));
}

/** Answers Speckle's deliveries. `body` is the request's bytes as they came, since those are what is signed. */
export function webhookHandler({
  secret,
  servers,
  enqueue,
}: WebhookOptions): (body: Buffer, signature: string | undefined) => Promise<WebhookAnswer> {
  return async (body, signature) => {
    if (!isSigned(body, signature, secret)) {
      return { status: 401, message: 'The signature is wrong. Give the webhook the same secret as Loadpath has.' };
    }
    const delivery = parsedJson(body);
    const event = anyEvent.safeParse(delivery).data?.payload.event.event_name;
    if (event !== undefined && event !== 'commit_create') return { status: 200, message: 'Ignored: no new version.' };
    const payload = event && versionEvent.safeParse(delivery).data?.payload;
    if (!payload) return { status: 400, message: 'The body does not describe a new version as Speckle does.' };

    const { projectId, modelId, versionId, branchName, sourceApplication } = payload.event.data.commit;
    if (sourceApplication === SOURCE_APPLICATION || isResultsModel(branchName ?? '')) {
      return { status: 200, message: "Ignored: it is a version of Loadpath's own results." };
    }
    const { origin } = new URL(payload.server.canonicalUrl);
    if (!servers.includes(origin)) {
      return { status: 403, message: `${origin} is not among the Speckle servers that Loadpath may fetch from.` };
    }
    const url = `${origin}${viewPath(projectId, [`${modelId}@${versionId}`])}`;
    const modelName = branchName ?? modelId;
    const { id, isNew } = await enqueue({ key: url, origin, projectId, modelId, modelName, versionId, url });
    return isNew ? { status: 202, message: 'Queued.', id } : { status: 200, message: 'It was queued before.', id };
  };
}
