// The links that are drawn through a slab or a wall, as upright legs, and the grid that some of them make.
import Flatbush from 'flatbush';
import { groupBy } from '../../geometry/groups.js';
import type { Interval } from '../../geometry/intervals.js';
import { contains, depthIn } from '../../geometry/polygon.js';
import { add2, distance, dot, subtract, subtract2, unit, type Vec2, type Vec3 } from '../../geometry/vector.js';
import type { DesignContext } from '../context.js';
import type { SlabBars, Spaced } from '../member-bars.js';
import type { LocalBar } from './crossings.js';
import type { Plate } from './drawn-mats.js';

export interface Leg {
  readonly at: Vec2;
  readonly diameter: number;
}

export interface Legs {
  readonly all: readonly Leg[];
  /** Those in a square about a place, or in a rectangle. */
  near(at: Vec2, halfSide: number, halfAlongY?: number): Leg[];
  /** Whether some bars stand in the plate as links do, but cannot be counted. */
  readonly someUnread: boolean;
}

const cosine = (degrees: number): number => Math.cos((degrees * Math.PI) / 180);
/** A leg stands within the first angle of the plate's normal. The others are a right-angled bend and a hook. */
const [UPRIGHT, BENT, HOOKED] = [cosine(10), cosine(75), cosine(120)];
/** A bar may be meant as a link, such as a stud, when this share of it crosses the plate, within 45° of its normal. */
const [STEM, SLOPING] = [0.5, cosine(46)];
/** A bend is drawn as chords, which are shorter. */
const AS_CHORDS = 0.97;
/** m. Legs this near to their place in a grid are in it. */
const SLACK = 0.012;
/** Diameters. No link has so long a tail. */
const LAPPING = 25;
/** m. No leg can stand nearer to the plate's edge. */
const EDGE = 0.1;

/** Whether what follows a leg's straight, `tail`, reaches `level` and is a hook or a bend of EN 1992-1-1 Figure 8.5. */
function isAnchored(tail: readonly Vec3[], way: Vec3, level: number, diameter: number, { code }: DesignContext) {
  const steps = tail.slice(1).map((point, i) => subtract(point, tail[i]));
  const turn = Math.min(1, ...steps.map((step) => dot(unit(step), way)));
  const length = tail.slice(1).reduce((sum, point, i) => sum + distance(point, tail[i]), 0);
  const [radius, hook] = [(code.anchorage.mandrel(diameter) + diameter) / 2, code.anchorage.linkHook(diameter)];
  const needed = turn < HOOKED ? 0.75 * Math.PI * radius + hook : 0.5 * Math.PI * radius + 2 * hook;
  const sense = Math.sign(way[2]);
  return turn < BENT && length >= AS_CHORDS * needed && tail.some(([, , z]) => sense * (z - level) >= diameter / 2);
}

/** A U-bar turns once from one face to the other, and its legs lap with the mesh. */
const isEdgeBar = (points: readonly Vec3[], reached: readonly number[], diameter: number): boolean =>
  points[0][2] * points[points.length - 1][2] < 0 &&
  Math.min(reached[1], reached[points.length - 1] - reached[points.length - 2]) > LAPPING * diameter;

/** m. */
const WIDEST_LINK = 0.6;

/** A short line of a mesh is one bar with a hook at each end. A closed link would have two such straights. */
const isMainBar = (points: readonly Vec3[], reached: readonly number[], thickness: number): boolean =>
  points.filter((_, i) => i > 0 && reached[i] - reached[i - 1] > Math.max(WIDEST_LINK, 2 * thickness)).length === 1;

/** `layers` are the levels of the inner bars of the two faces, round which a leg must be hooked. */
export function legsIn(bars: readonly LocalBar[], plate: Plate, layers: Interval, context: DesignContext): Legs {
  const { polygon, thickness } = plate;
  const all: Leg[] = [];
  let someUnread = false;
  for (const { points, reached, diameter } of bars) {
    for (let i = 1; i < points.length; i++) {
      const [from, to] = [points[i - 1], points[i]];
      if (from[2] > 0 === to[2] > 0 || points.some(([, , z]) => Math.abs(z) > thickness / 2)) continue;
      if (isEdgeBar(points, reached, diameter) || isMainBar(points, reached, thickness)) continue;
      const way = unit(subtract(to, from));
      const at: Vec2 = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
      if (plate.ribbed?.some((part) => contains(part, at))) continue;
      const [behind, ahead] = way[2] > 0 ? layers : [layers[1], layers[0]];
      const isLeg =
        Math.abs(way[2]) > UPRIGHT &&
        isAnchored(points.slice(i), way, ahead, diameter, context) &&
        isAnchored(points.slice(0, i).reverse(), unit(subtract(from, to)), behind, diameter, context);
      if (isLeg) all.push({ at, diameter });
      else
        someUnread ||=
          Math.abs(way[2]) > SLOPING && distance(from, to) > STEM * reached[points.length - 1] && contains(polygon, at);
    }
  }
  if (all.length === 0) return { all, near: () => [], someUnread };
  const index = new Flatbush(all.length);
  for (const { at } of all) index.add(at[0], at[1]);
  index.finish();
  const within = ([x, y]: Vec2, half: number, alongY = half): number[] =>
    index.search(x - half, y - alongY, x + half, y + alongY);
  // Legs that are drawn through one another are one.
  const isFirst = all.map(({ at, diameter }, i) => within(at, diameter / 2).every((other) => other >= i));
  return {
    all: all.filter((_, i) => isFirst[i]),
    near: (at, half, alongY) =>
      within(at, half, alongY)
        .filter((i) => isFirst[i])
        .map((i) => all[i]),
    someUnread,
  };
}

/** The longer side of the rectangle of legs that has this one for its first corner; 0 where there is none. */
function pitchAt({ at, diameter }: Leg, legs: Legs, reach: number): number {
  // Only its row, its column and the far corner are searched: a thick raft has thousands of legs within reach.
  const offsetsOf = (near: readonly Leg[]): Vec2[] =>
    near.filter((other) => other.diameter >= diameter).map((other) => subtract2(other.at, at));
  const [x, y] = [legs.near(at, reach, 2 * SLACK), legs.near(at, 2 * SLACK, reach)].map((near, axis) =>
    Math.min(
      ...offsetsOf(near).flatMap((by) => (Math.abs(by[1 - axis]) < SLACK && by[axis] > 4 * SLACK ? by[axis] : [])),
    ),
  );
  if (x + y === Infinity) return 0;
  const corner = legs.near(add2(at, [x, y]), 2 * SLACK).filter((leg) => leg.at.every((own, k) => own <= at[k] + reach));
  const isClosed = offsetsOf(corner).some((by) => Math.abs(by[0] - x) < SLACK && Math.abs(by[1] - y) < SLACK);
  return isClosed ? Math.ceil(1000 * Math.max(x, y) - 0.5) / 1000 : 0;
}

/**
 * Of the grids along the plate's axes, the one that covers most of the `places`. It covers a place when no leg is
 * missing within the plate's thickness of it. The gaps between patches of one grid look like a coarser one, so one
 * that `isAllowed` comes first.
 */
export function gridOf(
  legs: Legs,
  { polygon, thickness }: Plate,
  places: readonly Vec2[],
  isAllowed = (_: Spaced): boolean => true,
): SlabBars['links'] {
  const cells = legs.all.map((leg) => ({ diameter: leg.diameter, spacing: pitchAt(leg, legs, 2 * thickness) }));
  const kinds = groupBy(
    cells.filter(({ spacing }) => spacing > 0),
    ({ diameter, spacing }) => `${diameter} ${spacing}`,
  );
  const grids = [...kinds.values()].map(([{ diameter, spacing }]) => {
    const steps = Math.max(1, Math.floor(thickness / spacing));
    const offsets = Array.from({ length: 2 * steps + 1 }, (_, i) => (i - steps) * spacing);
    const hasLeg = (at: Vec2, half: number): boolean => legs.near(at, half).some((leg) => leg.diameter >= diameter);
    const isServed = (at: Vec2): boolean => hasLeg(at, spacing / 2 + 1e-3) || depthIn(polygon, at) < EDGE + spacing / 2;
    const covers = (place: Vec2): boolean =>
      hasLeg(place, spacing) && offsets.every((x) => offsets.every((y) => isServed(add2(place, [x, y]))));
    return { grid: { diameter, spacing, covers }, covered: places.filter(covers).length };
  });
  return grids
    .filter(({ covered }) => covered > 0)
    .sort((a, b) => Number(isAllowed(b.grid)) - Number(isAllowed(a.grid)) || b.covered - a.covered)[0]?.grid;
}
