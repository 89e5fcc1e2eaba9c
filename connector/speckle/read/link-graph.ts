import { InputError } from '../../../src/model/input-error.js';
import { requireSize } from '../../../src/model/limits.js';
import type { ObjectGraph, SpeckleObject } from '../version.js';
import { isA, isList, isObject, textAt } from './values.js';

const DEEPEST = 400;
/** A longer list stays in its chunks, and so cannot be read. */
const LONGEST_LIST = 20_000_000;
/** Large, and of no use to an analysis. */
const UNUSED = new Set(['__closure', 'vertexNormals', 'textureCoordinates', 'colors', 'bbox', 'analysisResults']);
/** A sender may put the length of its chunks before a key, as in `@(31250)vertices`. */
const CHUNK_LENGTH = /^@\(\d*\)/;

const isChunk = (value: unknown): value is SpeckleObject => isObject(value) && isA(value, 'DataChunk');

export function missingParts(name: string, count: number, what: string): InputError {
  return new InputError(
    `${name}: the version is incomplete: it lacks ${count} of its ${what}, so nothing was analysed. Save or download all of it again.`,
  );
}

const lengthOf = (chunk: unknown): number => (isChunk(chunk) && isList(chunk.data) ? chunk.data.length : 0);

/** Of all the lists that stored objects keep in chunks. One chunk may be listed any number of times. */
function chunkedLength(objects: ObjectGraph['objects']): number {
  let length = 0;
  for (const object of objects.values()) {
    for (const [key, list] of Object.entries(object)) {
      if (UNUSED.has(key) || !isList(list) || !isObject(list[0])) continue;
      for (const item of list) length += lengthOf(objects.get(textAt(item, 'referencedId') ?? ''));
    }
  }
  return length;
}

const joined = (chunks: readonly SpeckleObject[]): readonly unknown[] =>
  chunks.reduce((sum, chunk) => sum + lengthOf(chunk), 0) > LONGEST_LIST ? chunks : chunks.flatMap(({ data }) => data);

/** The root, with every reference replaced by its object and every chunked list joined. */
export function linkGraph({ rootId, objects }: ObjectGraph, name: string): SpeckleObject {
  const listed = Object.keys(objects.get(rootId)?.__closure ?? {});
  const missing = new Set([rootId, ...listed].filter((id) => !objects.has(id) && !id.startsWith('blob:')));
  const linked = new Map<string, SpeckleObject>();

  requireSize('version', Float64Array.BYTES_PER_ELEMENT * chunkedLength(objects), name);

  const stored = (id: string, depth: number): SpeckleObject => {
    const object = objects.get(id);
    if (!object) missing.add(id);
    const whole = linked.get(id) ?? linkObject({ ...object, id }, depth);
    linked.set(id, whole);
    return whole;
  };
  const linkObject = (object: SpeckleObject, depth: number): SpeckleObject => {
    const kept = Object.entries(object).filter(([key]) => !UNUSED.has(key));
    return Object.fromEntries(kept.map(([key, value]) => [key.replace(CHUNK_LENGTH, ''), link(value, depth + 1)]));
  };
  const link = (value: unknown, depth: number): unknown => {
    if (depth > DEEPEST) {
      throw new InputError(
        `${name}: the version is damaged: its objects hold one another without end. Publish it again.`,
      );
    }
    if (isList(value)) {
      if (value.every((item) => typeof item !== 'object')) return value;
      const items = value.map((item) => link(item, depth + 1));
      return items.every(isChunk) ? joined(items) : items;
    }
    if (!isObject(value)) return value;
    return typeof value.referencedId === 'string' ? stored(value.referencedId, depth) : linkObject(value, depth);
  };

  const root = stored(rootId, 0);
  if (missing.size > 0)
    throw missingParts(name, missing.size, `objects, such as ${JSON.stringify([...missing][0].slice(0, 40))}`);
  return root;
}
