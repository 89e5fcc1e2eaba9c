// Zones F to I in plan (EN 1991-1-4 Figure 7.6), along windward eaves that may be skew or set back.

import type { FlatRoofZone } from '../../../codes/en1991/wind/flat-roof.js';
import { closeGaps, intersection, type Region, union } from '../../../geometry/clipping.js';
import { middleOf } from '../../../geometry/intervals.js';
import { edgesOf, type Polygon } from '../../../geometry/polygon.js';
import { addScaled2, cross2, distance2, dot2, leftOf, subtract2, unit2, type Vec2 } from '../../../geometry/vector.js';
import { remembered } from '../../../model/remembered.js';
import type { Block } from '../envelope/blocks.js';
import type { Facade } from '../envelope/types.js';
import { filled, rectangleIn, within, without } from '../plan.js';
import type { Bulk } from './exposure.js';

export interface Place {
  readonly name: FlatRoofZone;
  readonly partOf: (roof: Polygon) => Region;
}

type Edge = readonly [Vec2, Vec2];

/** m. A shorter edge is a notch, and one that is set back by less lies on the front. */
const [SHORTEST, LEAST_SETBACK] = [0.53, 0.07];
/** The sine of the least angle of an edge to the wind, and of the least turn at a corner. */
const LEAST_TURN = 0.53;

const headingOf = ([from, to]: Edge): Vec2 => unit2(subtract2(to, from));
const faces = (edge: Edge, wind: Vec2): boolean => cross2(headingOf(edge), wind) > LEAST_TURN;

/** Anticlockwise round each part of the block. */
const outlinesOf = remembered(
  ({ roofs }: Block): Edge[][] =>
    closeGaps(union(roofs.map(({ polygon }) => polygon)), 0.37).map(({ outline }) =>
      edgesOf(outline).filter(([from, to]) => distance2(from, to) > SHORTEST),
    ),
  new WeakMap(),
);

/** The outer corners at which windward eaves end. */
const windwardCorners = (block: Block, wind: Vec2): Vec2[] =>
  outlinesOf(block).flatMap((ring) =>
    ring.flatMap((edge, i) => {
      const next = ring[(i + 1) % ring.length];
      if (cross2(headingOf(edge), headingOf(next)) < LEAST_TURN) return [];
      return faces(edge, wind) ? [edge[1]] : faces(next, wind) ? [next[0]] : [];
    }),
  );

/** Where zone A of a side wall starts, along the wind: at its own windward corner, or else at the block's front. */
export function startOfSide({ from, to }: Facade, block: Block, wind: Vec2, front: number): number {
  const heading = headingOf([from, to]);
  if (Math.abs(cross2(heading, wind)) > LEAST_TURN) return front;
  const first = Math.min(dot2(from, wind), dot2(to, wind));
  const starts = windwardCorners(block, wind)
    .filter((corner) => Math.abs(cross2(heading, subtract2(corner, from))) < SHORTEST)
    .map((corner) => dot2(corner, wind));
  return Math.max(front, ...starts.filter((start) => start > front + LEAST_SETBACK && start < first + SHORTEST));
}

/** The right-hand corners, looking downwind, come first. H is `depthOfH` deep, from the eaves. */
export function placesOn(block: Block, bulk: Bulk, wind: Vec2, depthOfH = bulk.e / 2): Place[] {
  const { along, across, e } = bulk;
  const [[front], [right, left]] = [along, across];
  const eaves = outlinesOf(block)
    .flat()
    .filter((edge) => faces(edge, wind));
  const [endOfG, endOfH] = [front + e / 10, front + depthOfH];
  const ofBox: Place[] = [
    { name: 'F', partOf: (roof) => within([roof], wind, [-Infinity, endOfG], [-Infinity, right + e / 4]) },
    { name: 'F', partOf: (roof) => within([roof], wind, [-Infinity, endOfG], [left - e / 4, Infinity]) },
    { name: 'G', partOf: (roof) => within([roof], wind, [-Infinity, endOfG], [right + e / 4, left - e / 4]) },
    { name: 'H', partOf: (roof) => within([roof], wind, [endOfG, endOfH]) },
    { name: 'I', partOf: (roof) => within([roof], wind, [endOfH, Infinity]) },
  ];
  if (eaves.flat().every((end) => dot2(end, wind) < front + LEAST_SETBACK)) return ofBox;

  const behind = (depth: number): Region =>
    union(
      eaves.map(([from, to]) =>
        filled([from, to, to, from].map((end, i) => addScaled2(end, wind, i < 2 ? -LEAST_SETBACK : depth))),
      ),
    );
  const strip = behind(e / 10);
  const atCorners = (isRight: boolean): Region =>
    windwardCorners(block, wind).flatMap((corner) => {
      const [u, v] = [dot2(corner, wind), dot2(corner, leftOf(wind))];
      const near = rectangleIn(wind, [u - e / 2, u + e / 2], [v - e / 4, v + e / 4]);
      return v < middleOf(across) === isRight ? intersection(strip, [near]) : [];
    });
  const added = [atCorners(true), atCorners(false), strip, behind(Math.min(depthOfH, bulk.d)), []];
  // The first to claim a place keeps it.
  const parts = remembered((roof: Polygon): Region[] => {
    const claims = ofBox.map(({ partOf }, i) => union([...partOf(roof), ...intersection(union(added[i]), [roof])]));
    return claims.map((claim, i) => without(claim, union(claims.slice(0, i).flat())));
  });
  return ofBox.map(({ name }, i) => ({ name, partOf: (roof) => parts(roof)[i] }));
}
