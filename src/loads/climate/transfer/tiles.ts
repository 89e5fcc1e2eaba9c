import { divisions, type Interval, lengthOf, partsOf } from '../../../geometry/intervals.js';
import { area, centroid, mapPolygon, type Polygon, type Ring } from '../../../geometry/polygon.js';
import { dot2, leftOf, lerp2, type Vec2 } from '../../../geometry/vector.js';
import { spanAlong } from '../plan.js';

interface Tile {
  readonly middle: Vec2;
  readonly area: number;
}

/** m². */
const CRUMB = 1e-9;

/** The polygon cut by an even grid along `grain`. A quarter turn of the grain gives the same tiles. */
export function tilesOf(polygon: Polygon, grain: Vec2, size: number): Tile[] {
  const across = leftOf(grain);
  const [columns, rows] = [grain, across].map((direction) => {
    const span = spanAlong(polygon.outline, direction);
    const ends = divisions(span, partsOf(lengthOf(span), size));
    return ends.slice(1).map((end, i): Interval => [ends[i], end]);
  });
  const local = mapPolygon(polygon, (point) => [dot2(point, grain), dot2(point, across)]);
  return rows.flatMap((row) => {
    const strip = between(local, 1, row);
    return columns.flatMap((column): Tile[] => {
      // Measured from its own corner, or a sliver far from the origin would have no digits left.
      const tile = mapPolygon(between(strip, 0, column), ([u, v]) => [u - column[0], v - row[0]]);
      if (area(tile) < CRUMB) return [];
      const [u, v] = [centroid(tile)[0] + column[0], centroid(tile)[1] + row[0]];
      return [{ middle: [u * grain[0] + v * across[0], u * grain[1] + v * across[1]], area: area(tile) }];
    });
  });
}

/** Sutherland and Hodgman's clipping. Edges that double back along a cut add nothing to an area or a centroid. */
function between({ outline, holes }: Polygon, axis: 0 | 1, [low, high]: Interval): Polygon {
  const cut = (ring: Ring, limit: number, sense: number): Vec2[] => {
    const kept: Vec2[] = [];
    for (let i = 0, j = ring.length - 1; i < ring.length; j = i++) {
      const [before, here] = [sense * (ring[j][axis] - limit), sense * (ring[i][axis] - limit)];
      if (before > 0 !== here > 0) kept.push(lerp2(ring[j], ring[i], before / (before - here)));
      if (here > 0) kept.push(ring[i]);
    }
    return kept;
  };
  const clipped = (ring: Ring): Ring => cut(cut(ring, low, 1), high, -1);
  return { outline: clipped(outline), holes: holes.map(clipped).filter((hole) => hole.length > 2) };
}
