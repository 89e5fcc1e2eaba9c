// Which project a Speckle model belongs to, so that its next version finds its settings and its earlier runs.
import { z } from 'zod';
import { keyOf } from '../../owner.js';
import type { DataFolder } from './data-folder.js';
import { readRecord } from './records.js';

const linkRecord = z.object({
  project: z.string(),
  /** The addresses of all the models that were checked together with it, its own among them. */
  models: z.array(z.string()).min(1),
});

type SpeckleLink = z.infer<typeof linkRecord>;

const linkPath = (data: DataFolder, model: string): string => data.path('speckle', `${keyOf(model)}.json`);

/** `model` is an address without a version. */
export const readLink = (data: DataFolder, model: string): Promise<SpeckleLink | undefined> =>
  readRecord(linkPath(data, model), linkRecord, `the project of ${model}`);

export async function keepLink(data: DataFolder, link: SpeckleLink): Promise<void> {
  for (const model of link.models) await data.replaceRecord(linkPath(data, model), link);
}
