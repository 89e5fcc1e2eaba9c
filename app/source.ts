import { existsSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { type IfcModel, pullIfc } from '../connector/ifc/pull.js';
import type { SourceVersion } from '../connector/speckle/client/resolve.js';
import type { SpeckleModel } from '../connector/speckle/version.js';
import { InputError } from '../src/model/input-error.js';
import { readBytes } from './files.js';
import type { ModelSource, PullOptions } from './types.js';

/** One file or version, as its connector read it. */
export type ReadSource = IfcModel | (SpeckleModel & { readonly version?: SourceVersion });

export interface ReadOptions extends PullOptions {
  /** Refuse at once what could not be pushed afterwards. */
  readonly push?: boolean;
}

export const NOTHING_TO_PUSH_TO =
  'Results are pushed beside a model on a Speckle server, and no source is a Speckle URL. Upload the file to Speckle and check its URL, or do not push.';

export const isUrl = (source: string): boolean => /^[a-z][a-z\d+.-]+:\/\//i.test(source);

/** A file or a version that is given twice is read once. */
export async function readSources(sources: readonly ModelSource[], options: ReadOptions): Promise<ReadSource[]> {
  if (sources.length === 0) throw new InputError('The list of sources is empty.');
  const urls = sources.filter((source) => typeof source === 'string').filter(isUrl);
  if (options.push && urls.length === 0) throw new InputError(NOTHING_TO_PUSH_TO);
  const speckle = urls.length > 0 ? await import('./speckle-sources.js') : undefined;
  const versions = await speckle?.resolveUrls(urls, options);

  const read = new Map<string, ReadSource>();
  const keep = (model: ReadSource): void => {
    const [{ name, sha256 }] = model.building.sources;
    const key = `${sha256} ${name.toLowerCase()}`;
    if (!read.has(key)) read.set(key, model);
  };
  for (const source of new Set(sources)) {
    if (!speckle || typeof source !== 'string' || !isUrl(source)) keep(await readLocal(source));
    else for (const version of versions?.get(source) ?? []) keep({ ...(await speckle.pullVersion(version)), version });
  }
  return [...read.values()];
}

async function readLocal(source: ModelSource): Promise<ReadSource> {
  if (typeof source === 'string') return readPath(source);
  if (typeof source?.name !== 'string' || !(source.bytes instanceof Uint8Array)) {
    throw new InputError('A source is a path, a Speckle URL, or { name, bytes } with the bytes in a Uint8Array.');
  }
  return readFile(source.bytes, basename(source.name));
}

async function readFile(bytes: Uint8Array, name: string): Promise<ReadSource> {
  return /\.json$/i.test(name)
    ? (await import('./saved-version.js')).readSavedGraph(bytes, name)
    : pullIfc(bytes, name);
}

async function readPath(path: string): Promise<ReadSource> {
  const exists = existsSync(path);
  if (!exists && /^[^/]*\w[.:]\w[^/]*\/(projects|streams)\/(?!.*\.(ifc|ifczip|json)$)/i.test(path)) {
    // The address is not repeated, since it may hold a token.
    throw new InputError('A source reads like the address of a Speckle model. Begin it with https://.');
  }
  if (exists && statSync(path).isDirectory()) return (await import('./saved-version.js')).readSavedBundle(path);
  return readFile(await readBytes(path, 'model'), basename(path));
}
