// Balconies and canopies stand out from a building, and enclose nothing.
import { difference, grow, intersection, regionArea, wideParts } from '../../../geometry/clipping.js';
import { lengthOf } from '../../../geometry/intervals.js';
import { area, type Polygon } from '../../../geometry/polygon.js';
import type { Vec2 } from '../../../geometry/vector.js';
import { leftOf } from '../../../geometry/vector.js';
import { hullOf, spanAlong } from '../plan.js';
import { heightsOf, type Piece, type Roof } from './types.js';

/** m. */
const LEAST_REACH = 0.77;

/**
 * Splits off what lies outside all the columns and walls at its level, along less than half of a side. A longer
 * overhang may be a cantilevered floor whose facade is not drawn, and stays enclosed.
 */
export function splitProjections(
  cover: Roof,
  uprights: readonly Piece[],
  axis: Vec2,
): { inner: Roof[]; outer: Roof[]; overhangs: Roof[] } {
  const [low, high] = heightsOf(cover);
  const holding = uprights.filter(({ range }) => range[0] < high - 0.53 && range[1] > low - 1.53);
  const body = hullOf(holding.flatMap(({ plan }) => plan.outline));
  if (cover.supposed || body.outline.length < 3) return { inner: [cover], outer: [], overhangs: [] };
  const isShort = ({ outline }: Polygon): boolean =>
    [axis, leftOf(axis)].every(
      (direction) => lengthOf(spanAlong(outline, direction)) < 0.53 * lengthOf(spanAlong(body.outline, direction)),
    );
  const asRoof = (polygon: Polygon): Roof => ({ ...cover, polygon });
  const beyond = wideParts(difference([cover.polygon], [body]), LEAST_REACH);
  const [outer, overhangs] = [beyond.filter(isShort), beyond.filter((part) => !isShort(part)).map(asRoof)];
  if (outer.length === 0) return { inner: [cover], outer: [], overhangs };
  const inner = wideParts(difference([cover.polygon], outer), 0.1).filter(
    (part) => regionArea(intersection([part], grow(outer, LEAST_REACH))) < 0.99 * area(part),
  );
  return { inner: inner.map(asRoof), outer: outer.map(asRoof), overhangs };
}
