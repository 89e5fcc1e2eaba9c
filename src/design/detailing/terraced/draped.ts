// Top bars that follow the slope or the steps of a footing.
import { grow, intersection } from '../../../geometry/clipping.js';
import type { Frame } from '../../../geometry/frame.js';
import { chords, type Polygon } from '../../../geometry/polygon.js';
import { sliceAt } from '../../../geometry/slicing.js';
import { inFrame, type Surface } from '../../../geometry/solid.js';
import { addScaled2, cross2, distance2, subtract2, unit2, type Vec2, ZERO } from '../../../geometry/vector.js';
import type { PlateAxis } from '../mats.js';
import { roundedDown } from '../shapes.js';

/** m. */
const [HAIR, FIT] = [1e-3, 0.005];
/** The sine of a turn that is none. */
const STRAIGHT = 0.005;

/** Looking across the bars, with their way to the right and the footing's z up. */
const SEEN: readonly Frame[] = [
  {
    origin: ZERO,
    axes: [
      [1, 0, 0],
      [0, 0, 1],
      [0, -1, 0],
    ],
  },
  {
    origin: ZERO,
    axes: [
      [0, 1, 0],
      [0, 0, 1],
      [1, 0, 0],
    ],
  },
];

/** Where the centre of a bar has `clearance` all round, in the upright plane of each line. */
export function sectionsOf(surface: Surface, axis: PlateAxis, clearance: number) {
  const seen = inFrame(surface, SEEN[axis]);
  const cutAt = (across: number): Polygon[] => sliceAt(seen, axis === 0 ? -across : across);
  return (across: number): Polygon[] =>
    grow(intersection(cutAt(across - clearance + HAIR), cutAt(across + clearance - HAIR)), -clearance);
}

const turnAt = (a: Vec2, b: Vec2, c: Vec2): number => cross2(unit2(subtract2(b, a)), unit2(subtract2(c, b)));

/** Over the top, from one end of the underside to the other. */
function skyline({ outline }: Polygon): Vec2[] {
  const ring = outline.filter(
    (at, i) => Math.abs(turnAt(outline.at(i - 1) ?? at, at, outline[(i + 1) % outline.length])) > STRAIGHT,
  );
  const floor = Math.min(...ring.map(([, z]) => z));
  const isLow = (at: Vec2): boolean => at[1] < floor + HAIR;
  const start = ring.findIndex((at, i) => isLow(at) && !isLow(ring[(i + 1) % ring.length]));
  const turned = [...ring.slice(start), ...ring.slice(0, start)];
  return turned.slice(0, turned.findIndex((at, i) => i > 0 && isLow(at)) + 1);
}

interface Draping {
  readonly anchorage: number;
  readonly radius: number;
  readonly shortestLeg: number;
}

/**
 * Along the line and in level. None bends round an inner corner, whose cover it would burst: there two bars cross, and
 * each runs on straight. At the footing's edge a bar turns down, if it has the room.
 */
export function drapedOver(section: Polygon, { anchorage, radius, shortestLeg }: Draping): Vec2[][] {
  const line = skyline(section);
  const inner = line.flatMap((at, i) =>
    i > 0 && i < line.length - 1 && turnAt(line[i - 1], at, line[i + 1]) < 0 ? i : [],
  );
  const stops = [0, ...inner, line.length - 1];
  const [loose] = grow([section], HAIR);
  /** The last point goes as far as an anchorage, past an inner corner or from the bend before it. */
  const ended = (points: readonly Vec2[], runsOn: boolean): Vec2[] => {
    const [before, last] = points.slice(-2);
    const way = unit2(subtract2(last, before));
    const room = chords(loose, before, way).find(([from, to]) => from < HAIR && to > HAIR)?.[1] ?? 0;
    const isLeg = !runsOn && points.length > 2;
    const wanted = isLeg ? anchorage : distance2(before, last) + (runsOn ? anchorage : 0);
    const length = roundedDown(Math.min(wanted, room - HAIR), FIT);
    return [...points.slice(0, -1), ...(isLeg && length < shortestLeg ? [] : [addScaled2(before, way, length)])];
  };
  return stops.slice(1).flatMap((to, i) => {
    const half = ended(line.slice(stops[i], to + 1), to < line.length - 1);
    const bar = ended(half.reverse(), i > 0);
    const setBacks = bar.map((at, k) => {
      if (k === 0 || k === bar.length - 1) return 0;
      const [a, b] = [unit2(subtract2(at, bar[k - 1])), unit2(subtract2(bar[k + 1], at))];
      return radius * Math.tan(Math.acos(Math.min(1, a[0] * b[0] + a[1] * b[1])) / 2);
    });
    const bends = bar.slice(1).every((at, k) => distance2(bar[k], at) > setBacks[k] + setBacks[k + 1]);
    return bends && bar.length > 1 ? [bar] : [];
  });
}
