// A column with the bars that are drawn in it: each lift is checked with its usual section, and its weakest.
import { type Interval, lengthOf, midpoints } from '../../geometry/intervals.js';
import {
  area,
  boundsOf,
  contains,
  convexHull,
  edgesOf,
  nearestOnSegment,
  type Polygon,
  signedArea,
} from '../../geometry/polygon.js';
import { distance2 } from '../../geometry/vector.js';
import { capitalised } from '../../model/capitalised.js';
import type { SectionDrawing } from '../../model/drawing.js';
import { barArea, spacingLabel } from '../bars.js';
import { AXIAL_BENDING } from '../column/bending-check.js';
import type { DesignContext } from '../context.js';
import type { ColumnDemand, ColumnLift, ColumnMoment } from '../demands.js';
import type { ColumnBars, LiftBars, Spaced } from '../member-bars.js';
import type { SectionBar } from './beam-faces.js';
import { crossingsIn, liftSections, NOTHING } from './column-sections.js';
import { spliceChecks } from './column-splices.js';
import { firstTie, tieChecks, tiesThrough } from './column-ties.js';
import { distinct, type LocalBar, runsAlong, totalArea } from './crossings.js';
import { type LinkSet, linkedLength, linkRuns, linkSets, linksAlong, ONE_SET, weakestLinks } from './drawn-links.js';
import { barsLabel, type Given, isDetailing, type Lacking } from './given.js';
import type { OpenEnds } from './open-ends.js';

/** A cage has three bars or more, and ties, over this share of the length. */
const CAGED = 0.7;
/** Of the section's size: steel that lies further off its middle makes one sense of bending the weaker. */
const LOPSIDED = 0.01;

export function liftBars(section: Polygon, bars: readonly SectionBar[], ties: Spaced, crossTies: number): LiftBars {
  const inset = ({ at, diameter }: SectionBar): number =>
    Math.min(...edgesOf(section.outline).map(([a, b]) => distance2(at, nearestOnSegment(a, b, at)))) - diameter / 2;
  // A bar that is partly anchored stands as a thinner one.
  const diameters = bars.map(({ area, diameter }) => {
    const share = Math.max(area / barArea(diameter), NOTHING);
    return share > 0.999 ? diameter : diameter * Math.sqrt(share);
  });
  const thickest = Math.max(...bars.map(({ diameter }) => diameter));
  return {
    diameter: thickest,
    at: bars.map(({ at }) => at),
    ties: { diameter: ties.diameter, spacing: ties.spacing },
    cover: Math.min(...bars.map(inset)) - ties.diameter,
    crossTies,
    ...(diameters.some((diameter) => diameter !== thickest) && { diameters }),
  };
}

export const columnLabel = (bars: readonly SectionBar[], { diameter, spacing }: Spaced): string =>
  `${barsLabel(bars)}, ties ${spacingLabel(diameter, spacing)}`;

/** The combinations were picked for a cage that is alike on opposite sides. Any other takes each in both senses. */
export function inBothSenses(lift: ColumnLift, bars: readonly SectionBar[], section: Polygon): ColumnLift {
  const { min, max } = boundsOf(section.outline);
  const [xs, ys] = [0, 1].map((axis) => {
    const offset = bars.reduce((sum, { at, area }) => sum + at[axis] * area, 0) / totalArea(bars);
    return Math.abs(offset) > LOPSIDED * (max[axis] - min[axis]) ? [1, -1] : [1];
  });
  const times = ({ bottom, top, peak }: ColumnMoment, k: number) => ({
    bottom: k * bottom,
    top: k * top,
    peak: k * peak,
  });
  const ultimate = lift.ultimate.flatMap((load) =>
    xs.flatMap((x) => ys.map((y) => ({ ...load, moment: { x: times(load.moment.x, x), y: times(load.moment.y, y) } }))),
  );
  return { ...lift, ultimate };
}

/** The ties across a limb of an L or a T miss the middle of the section, so each bar of a set but its first counts. */
function tiesInLimbs(
  bars: readonly LocalBar[],
  section: Polygon,
  sets: readonly LinkSet[],
  [foot, head]: Interval,
): number {
  if (area(section) > 0.95 * signedArea(convexHull(section.outline))) return 0;
  const within = bars.filter(({ points }) => points.every(([, y, z]) => contains(section, [y, z])));
  const counts = sets
    .filter(({ station }) => station > foot && station < head)
    .map(({ station }) => {
      const level = within.filter(
        ({ points }) => points.length > 3 && points.every(([x]) => Math.abs(x - station) < ONE_SET),
      );
      return new Set(level.map(({ points: [[, y, z]] }) => `${y.toFixed(2)} ${z.toFixed(2)}`)).size - 1;
    });
  return counts.length > 0 ? Math.min(...counts) : 0;
}

export function drawnColumn(
  bars: readonly LocalBar[],
  demand: ColumnDemand,
  context: DesignContext,
  ends: OpenEnds = [undefined, undefined],
): Given<ColumnDemand, ColumnBars> | Lacking {
  const { section, lifts } = demand;
  const ranges = lifts.map(({ stretch, length }): Interval => stretch ?? [0, length]);
  const runs = runsAlong(bars, 0);
  const sets = ([1, 2] as const).map((axis) => linkSets(bars, section, axis));
  const isBarred = (station: number): boolean => distinct(crossingsIn(runs, section, station)).length >= 3;
  // A stub under a raft or over a roof is no reason to set the cage of the storeys aside.
  const share = (measure: (range: Interval) => number): number =>
    ranges.reduce((sum, range) => sum + measure(range), 0) / ranges.reduce((sum, range) => sum + lengthOf(range), 0);
  if (!(share((range) => (lengthOf(range) * midpoints(range, 10).filter(isBarred).length) / 10) > CAGED))
    return { lacking: 'main bars do not run up most of it' };
  if (ranges.some((range) => !midpoints(range, 10).some(isBarred)))
    return { lacking: 'one of its lifts has no main bars' };
  if (sets.some((own) => !(share((range) => linkedLength(own, range, 1)) > CAGED / 2)))
    return { lacking: 'most of it has no ties' };

  const parts = ranges.map((range) => {
    const ties = sets.map((own) => weakestLinks(linksAlong(own, range)));
    return {
      ...liftSections(runs, range, ends, section, context),
      ties: weakestLinks(ties),
      crossTies: Math.max(
        ties.reduce((sum, { legs }) => sum + Math.max(0, legs - 2), 0),
        tiesInLimbs(bars, section, sets[0], range),
      ),
    };
  });
  const labels = parts.map(({ typical, ties }) => columnLabel(typical.drawn, ties));
  const sections = (): SectionDrawing[] =>
    parts.flatMap(({ typical: { drawn, station } }, i) => {
      if (labels.indexOf(labels[i]) < i) return [];
      const title = `${capitalised(lifts[i].place)}: as drawn`;
      const own = drawn.map(({ at, diameter }) => ({ at, diameter }));
      return {
        type: 'section',
        title,
        caption: `${labels[i]}.`,
        concrete: section,
        bars: own,
        runs: linkRuns(sets[0], station),
      };
    });
  const trialOf = (chosen: readonly { lift: ColumnLift; bars: readonly SectionBar[]; index: number }[]) => ({
    demand: { ...demand, lifts: chosen.map(({ lift, bars }) => inBothSenses(lift, bars, section)) },
    bars: {
      form: 'column',
      lifts: chosen.map(({ bars, index }) => liftBars(section, bars, parts[index].ties, parts[index].crossTies)),
    } satisfies ColumnBars,
    sections,
  });
  // Bars that only lie further in, as at a crank, matter to the bending alone.
  const weakTrials = [true, false].flatMap((lacksArea) => {
    const chosen = parts.flatMap(({ weak }, index) => {
      if (weak?.lacksArea !== lacksArea) return [];
      const lift = { ...lifts[index], part: weak.part, ...(!lacksArea && { service: undefined }) };
      return { lift, bars: weak.bars, index };
    });
    const keeps = (id: string): boolean => (lacksArea ? !isDetailing(id) : id === AXIAL_BENDING);
    return chosen.length > 0 ? [{ ...trialOf(chosen), keeps }] : [];
  });
  const tiesAsTheyLie = (lift: ColumnLift, range: Interval, own: readonly SectionBar[]) => {
    if (!context.code.compression.column.firstTie) return [];
    const highest = Math.max(...runs.flatMap(({ to: [x, y, z] }) => (contains(section, [y, z]) ? x : [])));
    const { joint } = lift;
    const inJoint = joint && sets.map((legs) => tiesThrough(legs, joint.range, highest));
    return tieChecks({ lift, section, bars: own, inJoint, first: firstTie(sets.flat(), range, ends) }, context);
  };
  const taken = ['foot', 'head'].filter((_, end) => parts.some(({ open }) => open[end]));
  const joined = taken.length > 0 ? [`taken as anchored at its ${taken.join(' and ')}`] : [];
  return {
    trials: [
      trialOf(parts.map(({ typical }, index) => ({ lift: lifts[index], bars: typical.drawn, index }))),
      ...weakTrials,
    ],
    checks: parts.flatMap(({ typical }, i) => [
      ...spliceChecks(runs, { place: lifts[i].place, range: ranges[i], bars: typical.drawn }, ends, section, context),
      ...tiesAsTheyLie(lifts[i], ranges[i], typical.drawn),
    ]),
    summary: [...new Set(labels), ...joined].join('; '),
  };
}
