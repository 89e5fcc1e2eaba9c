// The laps and the cranks of the bars that are drawn in one lift of a column.
import type { Interval } from '../../geometry/intervals.js';
import { contains, type Polygon } from '../../geometry/polygon.js';
import type { Check } from '../../model/check.js';
import { limitsCheck } from '../beam/limits.js';
import type { DesignContext } from '../context.js';
import type { SectionBar } from './beam-faces.js';
import { crossingsIn } from './column-sections.js';
import { anchored, bondOf, HAIR, type LocalBar, type Run, totalArea, weakPlaces } from './crossings.js';
import { AT_END, type OpenEnds } from './open-ends.js';

interface DrawnLift {
  readonly place: string;
  readonly range: Interval;
  /** Its usual bars. */
  readonly bars: readonly SectionBar[];
}

/** Of the distance to the outermost bar. Those further out than this belong to that face. */
const ON_FACE = 0.5;
/** m. How far into the floor over a lift its cranks are looked for. */
const IN_FLOOR = 1;
/** A piece that leans less is upright, and one that leans more is a leg. */
const [UPRIGHT, LEG] = [0.02, 2];

/** A splice is where a straight bar begins, other than at a foot with nothing cast beyond it. */
function heldAtSplices(
  runs: readonly Run[],
  lift: DrawnLift,
  ends: OpenEnds,
  section: Polygon,
  context: DesignContext,
) {
  const { range, bars } = lift;
  const bond = bondOf(context);
  const near = runs.filter(({ from, to }) => to[0] > range[0] && from[0] < range[1]);
  const [foot = Number.NEGATIVE_INFINITY] = ends;
  const laps = near
    .filter(({ from, before }) => before < HAIR && from[0] > foot + AT_END && contains(section, [from[1], from[2]]))
    .map(({ from, bar }): Interval => [from[0] - 2 * HAIR, from[0] + bond({ diameter: bar.diameter, at: from }).lap]);
  const stations = weakPlaces(near, bond).filter(
    (at) => at > range[0] && at < range[1] - AT_END && laps.some(([from, to]) => from <= at && at <= to),
  );
  const faces = [0, 1].flatMap((axis) =>
    [-1, 1].map((side) => {
      const outermost = Math.max(...bars.map(({ at }) => side * at[axis]));
      return (own: Pick<SectionBar, 'at'>): boolean => side * own.at[axis] >= ON_FACE * outermost;
    }),
  );
  const shares = [...new Set(stations)].flatMap((station) => {
    const held = anchored(crossingsIn(near, section, station), bond, context).map(({ at: [, y, z], area }) => ({
      at: [y, z] as const,
      area,
    }));
    return faces.map((isOn) => totalArea(held.filter(isOn)) / totalArea(bars.filter(isOn)));
  });
  return shares.some(Number.isFinite) ? Math.min(...shares.filter(Number.isFinite)) : undefined;
}

/** The leaning stretches of a bar that lie between two upright pieces, however many pieces round their bends. */
function cranksOf({ points, diameter }: LocalBar, [from, to]: Interval, section: Polygon) {
  const slopes = points.slice(1).map(([x, y, z], i) => {
    const [a, b, c] = points[i];
    return Math.hypot(y - b, z - c) / Math.abs(x - a);
  });
  const upright = slopes.flatMap((slope, i) => (slope < UPRIGHT ? i : []));
  return upright.slice(1).flatMap((next, k) => {
    const between = slopes.slice(upright[k] + 1, next);
    const [a, b] = [points[upright[k] + 1], points[next]];
    const isOwn = [a, b].some(([x, y, z]) => x > from && x < to && contains(section, [y, z]));
    if (!isOwn || between.length === 0 || between.some((slope) => !(slope < LEG))) return [];
    return { slope: Math.max(...between), offset: Math.max(Math.abs(b[1] - a[1]), Math.abs(b[2] - a[2])) - diameter };
  });
}

export function spliceChecks(
  runs: readonly Run[],
  lift: DrawnLift,
  ends: OpenEnds,
  section: Polygon,
  context: DesignContext,
): Check[] {
  const rules = context.code.compression.column.splices;
  if (!rules) return [];
  const reach: Interval = [lift.range[0], lift.range[1] + IN_FLOOR];
  const cranks = [...new Set(runs.map(({ bar }) => bar))].flatMap((bar) => cranksOf(bar, reach, section));
  const [slope, offset] = (['slope', 'offset'] as const).map((key) =>
    cranks.length > 0 ? Math.max(0, ...cranks.map((crank) => crank[key])) : undefined,
  );
  const limits = rules.limits({ held: heldAtSplices(runs, lift, ends, section, context), slope, offset });
  return limits.length > 0 ? [limitsCheck('splices', rules.clause, lift.place, limits, [])] : [];
}
