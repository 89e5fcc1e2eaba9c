// Where along a straight solid one prism should end and the next begin.
import { divisions, type Interval, lengthOf, mergeIntervals, middleOf, overlap } from '../../../geometry/intervals.js';
import { areNested, type Cut, cutAt, type Profile, rangeOf, typicalCut, volumeWithin } from './profile.js';

/** A stretch that one prism stands for. */
export interface Piece {
  readonly range: Interval;
  readonly typical: Cut;
  /** The sections that design has to allow for. */
  readonly cuts: readonly Cut[];
}

/** m. A shorter break in a solid is a drawing error. */
const BREAK = 0.05;
/** The share of its area that a section loses over a length equal to its size, where a taper becomes a step. */
const STEEPEST_TAPER = 0.35;
const SAME_SIZE = 1.05;
const MOST_TAPER_PIECES = 6;

/** The lengths of a solid between the places where something else passes right through it. */
export function unbrokenLengths(cuts: readonly Cut[], typical: Cut): Cut[][] {
  const solid = cuts.filter((cut) => cut.area > 0.02 * typical.area);
  const lengths = mergeIntervals(
    solid.map((cut) => cut.range),
    BREAK,
  );
  // A sliver beyond a column is the end of the joint, and no beam.
  const volumes = lengths.map((range) => volumeWithin(solid, range));
  const least = Math.min(typical.area * Math.sqrt(typical.bulk), Math.max(...volumes));
  return lengths
    .filter((_, i) => volumes[i] >= least)
    .map((range) => solid.filter((cut) => overlap(cut.range, range) > 0));
}

function isStep(a: Cut, b: Cut, measure: 'area' | 'bulk'): boolean {
  const run = [a, b].reduce((sum, cut) => sum + (cut.sloping ? lengthOf(cut.range) / 2 : 0), 0);
  const change = Math.abs(a[measure] - b[measure]) / Math.max(a[measure], b[measure]);
  return change > 0.03 && change * Math.sqrt(Math.max(a.bulk, b.bulk)) > STEEPEST_TAPER * run;
}

/** How many cuts, from the first, belong to an end that is notched or bevelled to fit its support. */
function fittedEnd(cuts: readonly Cut[], typical: Cut): number {
  const size = Math.sqrt(typical.bulk);
  const length = cuts.reduce((sum, cut) => sum + lengthOf(cut.range), 0);
  const zone = Math.min(0.3 * length, 2 * size) + 1e-3;
  let [count, reached, pointed] = [0, 0, cuts[0].sloping && cuts[0].area < 0.3 * typical.area];
  for (let i = 1; i < cuts.length; i++) {
    reached += lengthOf(cuts[i - 1].range);
    const grows = cuts[i].area > 1.01 * cuts[i - 1].area;
    pointed &&= grows && reached < Math.min(0.4 * length, 5 * size);
    if (pointed || (grows && reached <= zone && isStep(cuts[i - 1], cuts[i], 'area'))) count = i;
  }
  return count;
}

/** The cuts between the fitted ends. */
export function betweenEnds(cuts: readonly Cut[]): Cut[] {
  const typical = typicalCut(cuts);
  return cuts.slice(fittedEnd(cuts, typical), cuts.length - fittedEnd(cuts.toReversed(), typical));
}

/** `inner` are the cuts between the ends of `whole`. A change of section shorter than `shortest` is only a detail. */
export function piecesOf(profile: Profile, whole: Interval, inner: readonly Cut[], shortest: number): Piece[] {
  const cores: Omit<Piece, 'cuts'>[] = [];
  for (const core of stretchesOf(inner).flatMap((stretch) => coresOf(profile, stretch, shortest))) {
    const last = cores.at(-1);
    if (last && areAlike(last.typical, core.typical)) {
      const typical = last.typical.area < core.typical.area ? last.typical : core.typical;
      cores[cores.length - 1] = { range: [last.range[0], core.range[1]], typical };
    } else cores.push(core);
  }
  if (cores.length === 0) cores.push({ range: whole, typical: typicalCut(inner) });

  // What lies between two cores goes to the slighter, which is on the safe side.
  const joints = cores
    .slice(1)
    .map((next, i) => (cores[i].typical.area < next.typical.area ? next.range[0] : cores[i].range[1]));
  return cores.map(({ typical }, i) => {
    const range: Interval = [joints[i - 1] ?? whole[0], joints[i] ?? whole[1]];
    return { range, typical, cuts: cutsWithin(profile, inner, range) };
  });
}

const areAlike = (a: Cut, b: Cut): boolean =>
  Math.max(a.area, b.area) < SAME_SIZE * Math.min(a.area, b.area) && areNested(a, b);

/** Runs of cuts that either keep their section or change it gradually. */
function stretchesOf(cuts: readonly Cut[]): Cut[][] {
  const differs = (a: Cut | undefined, b: Cut): boolean => !!a && Math.abs(a.bulk / b.bulk - 1) > 1e-3;
  const tapers = cuts.map((cut, i) => cut.sloping && (differs(cuts[i - 1], cut) || differs(cuts[i + 1], cut)));
  const starts = [...cuts.keys()].filter(
    (i) => i === 0 || tapers[i] !== tapers[i - 1] || isStep(cuts[i - 1], cuts[i], 'bulk'),
  );
  return starts.map((start, k) => cuts.slice(start, starts[k + 1]));
}

function coresOf(profile: Profile, stretch: readonly Cut[], shortest: number): Omit<Piece, 'cuts'>[] {
  const range = rangeOf(stretch);
  const room = Math.floor(lengthOf(range) / shortest + 1e-3);
  const bulks = stretch.map((cut) => cut.bulk);
  const variation = bulks.slice(1).reduce((sum, bulk, i) => sum + Math.abs(Math.log(bulk / bulks[i])), 0);
  const count = Math.min(room, MOST_TAPER_PIECES, Math.max(1, Math.round(variation / 0.11)));
  if (count <= 1) return count === 1 ? [{ range, typical: typicalCut(stretch) }] : [];
  const ends = divisions(range, count);
  return ends.slice(1).map((to, i) => {
    const middle = cutAt(profile, middleOf([ends[i], to]));
    return { range: [ends[i], to], typical: middle.region.length === 1 ? middle : typicalCut(stretch) };
  });
}

/** On a taper the least section is at an end of the piece, and not in the middle of any cut's stretch. */
function cutsWithin(profile: Profile, inner: readonly Cut[], range: Interval): Cut[] {
  const own = inner.filter((cut) => overlap(cut.range, range) > 1e-3);
  if (own.length === 0) return [];
  const [first, last] = [own[0], own[own.length - 1]];
  const ends = [
    ...(first.sloping ? [Math.max(first.range[0], range[0]) + 1e-3] : []),
    ...(last.sloping ? [Math.min(last.range[1], range[1]) - 1e-3] : []),
  ];
  const inside = own.filter((cut) => middleOf(cut.range) > range[0] && middleOf(cut.range) < range[1]);
  return [...inside, ...ends.map((station) => cutAt(profile, station))];
}
