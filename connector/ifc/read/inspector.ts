// Follows the references under a piece of geometry, before any reader trusts them.
import { Unreadable } from '../../../src/model/unreadable.js';
import type { Entity, StepFile } from '../step/file.js';
import { isLayout, referencesIn, tokenize } from '../step/values.js';

/** What an entity becomes once all that it repeats is written out. */
interface Unfolded {
  /** Copies, cuts and pieces of curves. */
  readonly copies: number;
  /** Swept solids. */
  readonly solids: number;
  /** Mostly fewer than meshing gives. */
  readonly triangles: number;
}

export type Inspect = (id: number) => Unfolded;

const MAX_DEPTH = 1000;
/** A few lines that each repeat the last ten times would make more solids than any memory holds. */
const MOST_COPIES = 100_000;
const REPEATS = /^IFC(MAPPEDITEM|BOOLEAN|COMPOSITE|.*SEGMENT$)/;
const SWEPT = /^IFC(SWEPTDISK|EXTRUDED)/;
const NEEDS_CLEANING = /[^A-Z0-9#$.,()_+-]/;
const BAD_NUMBER = /[(,][+-]?(?:NAN|INF|\d\.#|[\d.]+E\+?(?:30[89]|3[1-9]\d|[4-9]\d\d))/;
const NOTHING: Unfolded = { copies: 0, solids: 0, triangles: 0 };

/** One spelling for web-ifc, which reads a stray `*` wrongly and has no use for names. */
function cleaned(text: string): string {
  if (!NEEDS_CLEANING.test(text)) return text;
  return tokenize(text)
    .filter((token) => !isLayout(token))
    .map((token) => (token === '*' ? '$' : token[0] === "'" ? token.replace(/(?!^)\W(?!$)/g, '') : token.toUpperCase()))
    .join('');
}

function countOf(mark: string, text: string): number {
  let count = 0;
  for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  return count;
}

/** A prism has about four triangles for each corner of its profile. */
const TRIANGLES: Readonly<Record<string, ((text: string) => number) | undefined>> = {
  IFCTRIANGULATEDFACESET: (text) => text.match(/\(\d+,\d+,\d+\)/g)?.length ?? 0,
  IFCPOLYLOOP: (text) => countOf(',', text) - 1,
  IFCINDEXEDPOLYGONALFACE: (text) => countOf(',', text) - 1,
  IFCPOLYLINE: (text) => 4 * (countOf(',', text) - 1),
  IFCCARTESIANPOINTLIST2D: (text) => 4 * (countOf('),', text) - 2),
  IFCRECTANGLEPROFILEDEF: () => 12,
  IFCISHAPEPROFILEDEF: () => 44,
  IFCCIRCLEPROFILEDEF: () => 124,
  IFCCIRCLEHOLLOWPROFILEDEF: () => 256,
};

export function existing(file: StepFile, id: number): Entity {
  const entity = file.entities.get(id);
  if (!entity) throw new Unreadable(`it refers to #${id}, which is not in the file`);
  return entity;
}

/**
 * Its function throws `Unreadable` at a missing or circular reference, a number that is not finite, or a flood of copies.
 * `onSound` gets each entity once, after those that it refers to, with its attributes in one spelling.
 */
export function inspector(file: StepFile, onSound?: (entity: Entity, text: string) => void): Inspect {
  const known = new Map<number, Unfolded>();
  const inspect = (id: number, path: number[]): Unfolded => {
    const earlier = known.get(id);
    if (earlier) return earlier;
    const entity = existing(file, id);
    if (path.includes(id)) throw new Unreadable(`#${id} is defined in terms of itself`);
    if (path.length > MAX_DEPTH) throw new Unreadable(`#${id} is nested more than ${MAX_DEPTH} deep`);
    const text = cleaned(entity.text);
    if (BAD_NUMBER.test(text)) throw new Unreadable(`#${id} holds a number that is not finite`);
    path.push(id);
    let copies = REPEATS.test(entity.type) ? 1 : 0;
    let solids = SWEPT.test(entity.type) ? 1 : 0;
    let triangles = Math.max(TRIANGLES[entity.type]?.(text) ?? 0, 0);
    for (const reference of referencesIn(text)) {
      const part = inspect(reference, path);
      copies += part.copies;
      solids += part.solids;
      // What a solid is cut with is not drawn.
      if (triangles === 0 || !entity.type.startsWith('IFCBOOLEAN')) triangles += part.triangles;
    }
    path.pop();
    if (copies > MOST_COPIES) throw new Unreadable(`#${id} unfolds into more than ${MOST_COPIES} copies or cuts`);
    onSound?.(entity, text);
    const unfolded = copies + solids + triangles > 0 ? { copies, solids, triangles } : NOTHING;
    known.set(id, unfolded);
    return unfolded;
  };
  return (id) => inspect(id, []);
}
