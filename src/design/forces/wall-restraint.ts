import { elasticity } from '../../analysis/stiffness.js';
import type { WallMethods } from '../../codes/wall-rules.js';
import { fromPlane, inPlane } from '../../geometry/frame.js';
import {
  common,
  extentOf,
  type Interval,
  lengthOf,
  mergeIntervals,
  middleOf,
  midpoints,
  overlap,
} from '../../geometry/intervals.js';
import { boundsOf, chords, mapPolygon } from '../../geometry/polygon.js';
import type { Vec2 } from '../../geometry/vector.js';
import { normalOf } from '../../model/member.js';
import { remembered } from '../../model/remembered.js';
import type { MeshedPlate } from '../../model/structure.js';
import type { Restraint } from '../demands.js';
import type { Analysed } from './analysed.js';
import { type Bracing, swayOf } from './bracing.js';
import { type WallHold, wallHolds } from './wall-holds.js';
import { betweenColumns, FREE_EDGE_SHARE, isFixedOnFrame, PINNED } from './wall-props.js';

export interface WallRestraints {
  /** The floors, footings and cross walls that meet the wall, or come close to it. */
  readonly holds: readonly WallHold[];
  /** Of a strip that carries at most `compression` a metre. Undefined where it cannot buckle. */
  at(point: Vec2, compression: number): Restraint | undefined;
  /** Whether some of it stands only because the columns beside it do. */
  leansOnColumns(): boolean;
}

/** m. A floor holds a wall this far beyond its own edge. */
const SPREAD = 1;
/** m. Pieces of wall this close act as one. */
const GAP = 0.1;
/** Within this share of its height from a floor, a braced wall has not deflected. */
const HELD_SHARE = 0.1;
/** In thicknesses. Past a stair or a shaft this wide, a wall spans sideways to the floor on either side. */
const WIDEST_GAP = 30;

export function wallRestraints(wall: MeshedPlate, analysed: Analysed, bracing: Bracing): WallRestraints {
  const { pieces, holds } = wallHolds(wall, analysed);
  const outlines = pieces.map(({ polygon, frame }) =>
    mapPolygon(polygon, (point) => inPlane(wall.frame, fromPlane(frame, point))),
  );
  const stretchesOn = (origin: Vec2, direction: Vec2): Interval[] =>
    mergeIntervals(
      outlines.flatMap((outline) => chords(outline, origin, direction)),
      GAP,
    );
  const stretchesAt = remembered((y: number) => stretchesOn([0, y], [1, 0]));
  const heightsAt = remembered((x: number) => stretchesOn([x, 0], [0, 1]));
  const height = extentOf(outlines.flatMap(({ outline }) => outline.map(([, y]) => y)));
  const rigidity = (elasticity(wall.material, analysed.code).E * wall.thickness ** 3) / 12;
  const returns = holds.filter(({ upright }) => upright);
  const floors = withGapsBridged(
    holds.filter(({ upright }) => !upright),
    WIDEST_GAP * wall.thickness,
  );

  const { min, max } = boundsOf(wall.polygon.outline);
  const factorUnder = remembered(({ by, up }: WallHold) =>
    Math.min(...[min[0], max[0]].map((x) => bracing(by, fromPlane(wall.frame, [x, up[0]]), normalOf(wall)))),
  );
  const nearTo = remembered((x: number) =>
    floors.filter(({ along }) => x > along[0] - SPREAD && x < along[1] + SPREAD),
  );

  const { wallMethods } = analysed.code.compression;
  const byFloors = ([x, y]: Vec2, compression: number): Restraint | undefined => {
    const [below, above] = [nearestFloor(nearTo(x), y, -1), nearestFloor(nearTo(x), y, 1)];
    const head = above?.face ?? (heightsAt(x).find(([low, high]) => y >= low && y <= high) ?? height)[1];
    const clear: Interval = [below?.face ?? height[0], head];
    const clearLength = lengthOf(clear);
    const held = below !== undefined && above !== undefined;
    const factor = held ? factorUnder(above.hold) : 0;
    const sway = swayOf(factor, compression, analysed);
    const toFloor = Math.min(y - (below?.face ?? -Infinity), (above?.face ?? Infinity) - y);
    if (toFloor < (sway.braced ? HELD_SHARE * clearLength : 0)) return undefined;

    const cap = lengthBetweenReturns([x, y], clear, returns, stretchesAt, held, wallMethods);
    if (cap < clearLength * (sway.braced ? 0.7 : held ? 1 : 2))
      return { clearLength: cap, flexibility: PINNED, braced: true, ...(wallMethods && { twoWay: true }) };
    // A wall with a free head is held against turning by its own storey below, too.
    const lower = below && !above ? nearestFloor(nearTo(x), below.hold.up[0] - SPREAD, -1) : undefined;
    if (below && lower) {
      const stiffness = below.rotationalStiffness + (2 * rigidity) / (below.face - lower.face);
      return { clearLength, flexibility: [rigidity / clearLength / stiffness, Infinity], ...sway };
    }
    const flexibility = (floor: Floor | undefined): number => {
      // In sway the next storey buckles too, and leans on the same floor.
      const shared = !sway.braced && floor && floor.face > height[0] + SPREAD && floor.face < height[1] - SPREAD;
      return ((shared ? 2 : 1) * rigidity) / clearLength / (floor?.rotationalStiffness ?? 0);
    };
    const critical = held && !sway.braced ? analysed.critical : undefined;
    return {
      clearLength,
      flexibility: [flexibility(below), flexibility(above)],
      ...sway,
      ...(critical && { critical }),
    };
  };
  const isLoose = (restraint: Restraint | undefined): boolean =>
    restraint !== undefined && analysed.code.compression.mechanism(restraint) !== undefined;
  const onFrame = ([x]: Vec2): Restraint | undefined => {
    if (!isFixedOnFrame(wall, analysed)) return undefined;
    return { clearLength: (heightsAt(x).at(-1) ?? height)[1] - min[1], flexibility: [0, Infinity], braced: false };
  };
  const at = (point: Vec2, compression: number): Restraint | undefined => {
    const restraint = byFloors(point, compression);
    return isLoose(restraint) ? (betweenColumns(wall, point[0], analysed) ?? onFrame(point) ?? restraint) : restraint;
  };
  const leansOnColumns = (): boolean =>
    midpoints([min[0], max[0]], 7).some(
      (x) =>
        betweenColumns(wall, x, analysed) && midpoints([min[1], max[1]], 3).some((y) => isLoose(byFloors([x, y], 1))),
    );
  const isClose = ({ up }: WallHold): boolean => up[1] > min[1] - SPREAD && up[0] < max[1] + SPREAD;
  return { holds: holds.filter(isClose), at, leansOnColumns };
}

function withGapsBridged(floors: readonly WallHold[], widest: number): WallHold[] {
  const bridges = floors.flatMap((floor) => {
    const starts = floors
      .filter(({ up, along }) => overlap(up, floor.up) > -GAP && along[1] > floor.along[1])
      .map(({ along }) => along[0]);
    const along: Interval = [floor.along[1], Math.min(...starts)];
    return lengthOf(along) > 2 * SPREAD && lengthOf(along) <= widest
      ? [{ ...floor, along, rotationalStiffness: 0 }]
      : [];
  });
  return [...floors, ...bridges];
}

interface Floor {
  readonly hold: WallHold;
  readonly rotationalStiffness: number;
  /** The level of the face towards the strip. */
  readonly face: number;
}

/** The first floor below (−1) or above (1) a level. Of a beam and its slab, the stiffer counts. */
function nearestFloor(holds: readonly WallHold[], y: number, sense: 1 | -1): Floor | undefined {
  const side = sense > 0 ? 0 : 1;
  let first: WallHold | undefined;
  for (const hold of holds) {
    if (middleOf(hold.up) > y === sense > 0 && !(first && sense * (hold.up[side] - first.up[side]) >= 0)) first = hold;
  }
  if (!first) return undefined;
  let rotationalStiffness = 0;
  for (const hold of holds) {
    if (overlap(hold.up, first.up) > -GAP)
      rotationalStiffness = Math.max(rotationalStiffness, hold.rotationalStiffness);
  }
  return { hold: first, face: first.up[side], rotationalStiffness };
}

/**
 * A tall plate held along its upright edges buckles over a length set by its width (EN 1992-1-1 Table 12.1).
 * An opening in the middle third of the storey is a free edge for the whole of it.
 */
function lengthBetweenReturns(
  [x, y]: Vec2,
  clear: Interval,
  returns: readonly WallHold[],
  stretchesAt: (y: number) => readonly Interval[],
  heldAtHead: boolean,
  methods: WallMethods | undefined,
): number {
  const levels = [y, ...[1 / 3, 1 / 2, 2 / 3].map((share) => clear[0] + share * lengthOf(clear))];
  const stretches = levels.flatMap((level) => stretchesAt(level).filter(([low, high]) => x >= low && x <= high));
  const [from, to] = stretches.reduce(common, [-Infinity, Infinity]);
  const isWhole = heldAtHead && stretches.length === levels.length;
  const middle = middleOf(clear);
  const edges = returns
    .filter(({ up }) => up[0] - GAP <= Math.min(y, middle) && up[1] + GAP >= Math.max(y, middle))
    .filter(({ along }) => along[1] > from - GAP && along[0] < to + GAP)
    .map(({ along }) => middleOf(along));
  const [left, right] = [Math.max(...edges.filter((at) => at <= x)), Math.min(...edges.filter((at) => at > x))];
  if (Number.isFinite(right - left)) return (right - left) * (isWhole ? 0.5 : FREE_EDGE_SHARE);
  const length = Math.min(to - left, right - from);
  // A code's own rule for three sides may put a floor under that of a narrow wall.
  const wall = { height: lengthOf(clear), restrained: false, returns: { count: 1, length } } as const;
  return Math.max(1.5 * length, methods && wall.height > 0 ? methods.effectiveHeight(wall).value : 0);
}
