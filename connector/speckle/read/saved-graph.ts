import { createHash } from 'node:crypto';
import { gunzipSync } from 'node:zlib';
import { decodeText } from '../../../src/model/decode-text.js';
import { InputError } from '../../../src/model/input-error.js';
import { MEGABYTES, requireSize } from '../../../src/model/limits.js';
import type { ObjectGraph, SpeckleObject } from '../version.js';
import { at, isA, isList, isObject, textAt } from './values.js';

/** About the longest text that Node can hold. */
const MOST_BYTES = MEGABYTES.model * 1e6;
const CURE = 'A saved version is what GET /objects/PROJECT/OBJECT answers.';
/** No Speckle id looks like this. */
const MADE_ROOT = 'saved objects';

const isSpeckleObject = (value: unknown): value is SpeckleObject =>
  isObject(value) && typeof value.speckle_type === 'string';

function textOf(bytes: Uint8Array, name: string): string {
  requireSize('model', bytes.length, name);
  const isGzip = bytes[0] === 0x1f && bytes[1] === 0x8b;
  try {
    return decodeText(isGzip ? gunzipSync(bytes, { maxOutputLength: MOST_BYTES }) : bytes).trim();
  } catch {
    throw new InputError(
      `${name}: it is damaged, or holds over ${MEGABYTES.model} MB of text. Check the version by its URL.`,
    );
  }
}

/** One JSON value, or an object on each line, after its id and a tab or alone. */
function parsed(text: string, name: string): unknown {
  if (text === '') throw new InputError(`${name}: the file is empty.`);
  const parse = (json: string, place: string): unknown => {
    try {
      return JSON.parse(json);
    } catch (error) {
      const position = /position (\d+)/.exec(String(error))?.[1];
      const fault =
        position && Number(position) < json.length ? `fails at character ${position}` : 'is cut short or damaged';
      throw new InputError(`${place}: this is not a saved Speckle version: its JSON ${fault}. ${CURE}`);
    }
  };
  if (!/^(\w+\t\{|\{[^\n]*\}\s*\n\s*\{)/.test(text)) return parse(text, name);
  return text.split('\n').flatMap((line, i) => {
    const [idAndTab = ''] = /^\w+\t/.exec(line) ?? [];
    if (line.trim() === '') return [];
    const object = parse(line.slice(idAndTab.length), `${name}, line ${i + 1}`);
    return [idAndTab && isObject(object) ? { ...object, id: idAndTab.trim() } : object];
  });
}

/** From a list, from one object that holds its children, or from objects under their ids. */
function objectsIn(value: unknown): readonly unknown[] {
  if (isList(value)) return value;
  if (!isObject(value) || typeof value.speckle_type === 'string') return [value];
  const held = at(value, 'objects');
  if (isList(held) || isObject(held)) return [value.root, ...(isList(held) ? held : underIds(held))];
  return underIds(value);
}

const underIds = (table: SpeckleObject): SpeckleObject[] =>
  Object.entries(table).flatMap(([id, object]) => (isSpeckleObject(object) ? [{ id, ...object }] : []));

function referencedIds(objects: readonly SpeckleObject[]): Set<unknown> {
  const ids = new Set<unknown>();
  const pending: object[] = [...objects];
  for (let next = pending.pop(); next; next = pending.pop()) {
    if ('referencedId' in next) ids.add(next.referencedId);
    for (const value of Object.values(next)) if (typeof value === 'object' && value !== null) pending.push(value);
  }
  return ids;
}

/** Reads a version that was saved as JSON. Its root is the object that no other holds, wherever it stands. */
export function parseSavedGraph(bytes: Uint8Array, name: string): ObjectGraph {
  const value = parsed(textOf(bytes, name), name);
  const found = objectsIn(value).filter(isSpeckleObject);
  if (found.length === 0) throw new InputError(`${name}: it is JSON, but holds no Speckle object. ${CURE}`);

  const objects = new Map(found.map((object, i) => [textAt(object, 'id') ?? `object-${i + 1}`, object]));
  const held = referencedIds(found.filter((object) => !isA(object, 'DataChunk')));
  const closed = new Set(found.flatMap(({ __closure }) => Object.keys(__closure ?? {})));
  const roots = [...objects.keys()].filter((id) => !held.has(id) && !closed.has(id));
  const sha256 = createHash('sha256').update(bytes).digest('hex');
  if (roots.length < 2) return { form: 'graph', rootId: roots[0] ?? [...objects.keys()][0], objects, sha256 };
  // Elements that each hold all of their parts were saved as a list on purpose.
  if (held.size > 0 || roots.some((id) => isA(objects.get(id) ?? {}, 'DataChunk', 'Collection'))) {
    throw new InputError(
      `${name}: it holds ${roots.length} objects that nothing refers to, so its root is missing or it mixes versions. ${CURE}`,
    );
  }
  objects.set(MADE_ROOT, { elements: roots.map((referencedId) => ({ referencedId })) });
  return { form: 'graph', rootId: MADE_ROOT, objects, sha256 };
}
