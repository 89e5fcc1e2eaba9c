// The bars that are drawn across the joints between a beam's web and its flanges.
import type { Interval } from '../../geometry/intervals.js';
import { boundsOf, centroid, type Polygon } from '../../geometry/polygon.js';
import { barArea, steelIfAny } from '../bars.js';
import { outlineOf } from '../beam/outline.js';
import { slabOutstands } from '../beam/outstands.js';
import type { DesignContext } from '../context.js';
import type { BeamSpan } from '../demands.js';
import type { Spaced } from '../member-bars.js';
import { bondOf, crossingsOf, distinct, type LocalBar, OFF_ROUND, runsAlong } from './crossings.js';

/** A cut along the beam, between two levels. */
interface Joint {
  readonly across: number;
  readonly levels: Interval;
}

/** m. Bars nearer than the first are at one place, and those further apart than the second tie nothing between them. */
const [TOGETHER, WIDEST_PITCH] = [0.02, 0.45];

/** All of the first must be tied, and `slabSides` of the second. */
function jointsOf(section: Polygon, { flange }: BeamSpan): { own: Joint[]; slab: Joint[]; slabSides: number } {
  const { min, max } = boundsOf(section.outline);
  const [outline, [centre]] = [outlineOf(section), centroid(section)];
  const own = outline.outstands.flatMap(({ face, thickness, joint = 0 }): Joint => {
    const levels: Interval = face === 'top' ? [max[1] - thickness, max[1]] : [min[1], min[1] + thickness];
    return { across: centre + joint, levels };
  });
  if (!flange || slabOutstands(outline, flange).length === 0) return { own, slab: [], slabSides: 0 };
  const levels: Interval = [max[1] - flange.belowTop - flange.thickness, max[1] - flange.belowTop];
  // A nib that is no wider than it is thick is a part of the web.
  const isOneSided = flange.width - outline.width - (flange.widerOutstand ?? -Infinity) < flange.thickness;
  return { own, slab: [min[0], max[0]].map((across) => ({ across, levels })), slabSides: isOneSided ? 1 : 2 };
}

const strongestFirst = (all: (Spaced | undefined)[]) => all.sort((a, b) => steelIfAny(b) - steelIfAny(a));

/** At a station of a span: the anchored steel of its weakest joint, as bars at a pitch. */
export function drawnFlangeBars(
  bars: readonly LocalBar[],
  section: Polygon,
  span: BeamSpan,
  range: Interval,
  context: DesignContext,
): (station: number) => Spaced | undefined {
  const { own, slab, slabSides } = jointsOf(section, span);
  if (own.length + slab.length === 0) return () => undefined;
  const runs = runsAlong(bars, 1);
  const steelAlong = ({ across, levels }: Joint): ((station: number) => Spaced | undefined) => {
    const bond = bondOf(context, levels[1] - levels[0], (at) => at[2] - levels[0]);
    const crossings = distinct(crossingsOf(runs, 1, across))
      .filter(({ at }) => at[2] > levels[0] && at[2] < levels[1] && at[0] > range[0] && at[0] < range[1])
      .sort((a, b) => a.at[0] - b.at[0]);
    const ties: { station: number; diameter: number; area: number }[] = [];
    for (const crossing of crossings) {
      const { least, anchorage } = bond(crossing);
      const [length, last] = [Math.min(crossing.behind, crossing.ahead), ties.at(-1)];
      if (length < least) continue;
      const area = crossing.area * Math.min(1, length / anchorage);
      if (last && crossing.at[0] - last.station < TOGETHER) last.area += area;
      else ties.push({ station: crossing.at[0], diameter: crossing.diameter, area });
    }
    type Tie = (typeof ties)[number];
    const between = (first?: Tie, last?: Tie): Spaced | undefined => {
      const pair = [first, last].flatMap((tie) => tie ?? []);
      const gap = ((last?.station ?? range[1]) - (first?.station ?? range[0])) * (pair.length === 2 ? 1 : 2);
      if (pair.length === 0 || gap > WIDEST_PITCH) return undefined;
      const area = Math.min(...pair.map((tie) => tie.area));
      const { diameter } = pair[0];
      return { diameter, spacing: Math.ceil((1000 * gap * barArea(diameter)) / area - 0.1) / 1000 };
    };
    // A slight bar between two strong ones, such as a column's tie, takes nothing from them.
    const at = (station: number): Spaced | undefined => {
      const near = ties.filter((tie) => Math.abs(tie.station - station) <= WIDEST_PITCH);
      const [before, after] = [
        near.filter((tie) => tie.station <= station),
        near.filter((tie) => tie.station > station),
      ];
      return strongestFirst(
        [undefined, ...before].flatMap((first) => [undefined, ...after].map((last) => between(first, last))),
      )[0];
    };
    // At a bar itself, the weaker side counts, whichever way the beam runs.
    return (station) => strongestFirst([at(station - OFF_ROUND), at(station + OFF_ROUND)])[1];
  };
  const [ofOwn, ofSlab] = [own.map(steelAlong), slab.map(steelAlong)];
  return (station) => {
    const inSlab = strongestFirst(ofSlab.map((at) => at(station))).slice(0, slabSides);
    return strongestFirst([...ofOwn.map((at) => at(station)), ...inSlab]).at(-1);
  };
}
