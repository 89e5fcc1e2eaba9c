// Objects that each hold the last ten times are small to store, and endless to place. They are counted first.
import type { SpeckleObject } from '../version.js';
import { type Contents, definitionOf } from './contents.js';
import { at, isA, isList, objectsAt, textAt } from './values.js';

/** What an object's geometry becomes once all that it repeats is written out. */
export interface Unfolded {
  readonly pieces: number;
  readonly triangles: number;
  readonly levels: number;
}

const DEEPEST = 32;
const ENDLESS: Unfolded = { pieces: Number.POSITIVE_INFINITY, triangles: 0, levels: 0 };

export const shownBy = (object: SpeckleObject): SpeckleObject[] =>
  objectsAt(object, 'displayValue').concat(objectsAt(object, 'displayMesh'));

function trianglesIn(faces: unknown): number {
  if (!isList(faces) && !(faces instanceof Int32Array)) return 0;
  let triangles = 0;
  for (let i = 0; i < faces.length; ) {
    const given = Number(faces[i]);
    const corners = given < 3 ? given + 3 : given;
    if (!(corners >= 3 && i + corners < faces.length)) break;
    triangles += corners - 2;
    i += corners + 1;
  }
  return triangles;
}

export function unfolder({ definitions }: Contents): (object: SpeckleObject) => Unfolded {
  const partsOf = (object: SpeckleObject): SpeckleObject[] => {
    const [shown, definition] = [shownBy(object), definitionOf(object)];
    const ofCurve = ['segments', 'start', 'end'].flatMap((key) => objectsAt(object, key));
    if (shown.length > 0) return [...shown, ...ofCurve];
    if (definition) return [definition, ...objectsAt(definition, 'geometry'), ...ofCurve];
    const members = definitions.get(textAt(object, 'definitionId') ?? '') ?? [];
    return [...members.flatMap((member) => (member ? [member.object] : [])), ...ofCurve];
  };
  const known = new Map<SpeckleObject, Unfolded>();
  const unfold = (object: SpeckleObject, depth: number): Unfolded => {
    const earlier = known.get(object);
    if (earlier) return earlier;
    if (depth > DEEPEST) return ENDLESS;
    // Met again before it is counted, it holds itself.
    known.set(object, ENDLESS);
    const isMesh = isA(object, 'Mesh');
    const whole = { pieces: 1, triangles: isMesh ? trianglesIn(at(object, 'faces')) : 0, levels: 0 };
    for (const part of isMesh ? [] : partsOf(object)) {
      const { pieces, triangles, levels } = unfold(part, depth + 1);
      whole.pieces += pieces;
      whole.triangles += triangles;
      whole.levels = Math.max(whole.levels, levels + 1);
    }
    if (whole.levels > DEEPEST) return ENDLESS;
    known.set(object, whole);
    return whole;
  };
  return (object) => unfold(object, 0);
}
