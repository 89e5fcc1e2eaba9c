// A slab cast with a beam loads it at the nodes of its mesh, so the beam's shear and torque go in steps. The last step
// before a support grows without limit as the cells shrink. Their means over a length of beam do not.

import { toLocal } from '../../geometry/frame.js';
import { divisions, extentOf, type Interval, lengthOf, mergeIntervals, overlap } from '../../geometry/intervals.js';
import { boundsOf } from '../../geometry/polygon.js';
import { clamp } from '../../geometry/vector.js';
import { boxOf, heightRange, isUpright, stationOf } from '../../model/member.js';
import { contactPoints, type MeshedBar } from '../../model/structure.js';
import type { BeamForces } from '../demands.js';
import type { Analysed, Cut } from './analysed.js';
import { sumOf } from './envelope.js';
import { castSlabs, coverAt, webOf } from './web.js';

/** In depths of the beam: about 2 d, so that the first mean lies at the section where links are designed. */
const WINDOW = 1.8;
/** m. */
const [AT, NEAR_TIE] = [2e-3, 0.1];
/** m. A slab that reaches less far beyond the web is no floor behind it, and a shorter upright is no support. */
const [BACKING, STOREY] = [0.5, 1.5];
/** m between the places at which a slab is looked for. */
const SAMPLE = 0.25;
/** Of a load case's greatest shear. Under an even load on a coarse mesh, evening takes off up to 15%. */
const MESH_STEP = 0.18;
/** Of the greatest shear under all the cases. */
const SLIGHT_STEP = 0.04;

/** Whether the slab loads the beam at a node. A long cell has a node of the beam alone in its middle. */
type IsTied = (station: number) => boolean;

/**
 * Each cell's values tilted about its middle, as the load that its nodes stand for would have them. The gentler of two
 * slopes is taken, so that a real step stays whole. A place that is repeated lies between two cells, if it is tied.
 */
function tilted(places: readonly number[], stepped: readonly number[], isTied: IsTied): number[] {
  const firsts = [...places.keys()].filter((k) => k === 0 || (places[k] <= places[k - 1] && isTied(places[k])));
  const cells = firsts.map((first, i) => {
    const last = (firsts[i + 1] ?? places.length) - 1;
    return { first, last, middle: (places[first] + places[last]) / 2, mean: (stepped[first] + stepped[last]) / 2 };
  });
  if (cells.length < 3) return [...stepped];
  const slopes = cells.slice(1).map((next, i) => (next.mean - cells[i].mean) / (next.middle - cells[i].middle));
  return cells.flatMap(({ first, last, middle, mean }, i) => {
    const [a, b] = slopes.slice(clamp(i - 1, 0, slopes.length - 2));
    const slope = a * b > 0 ? Math.sign(a) * Math.min(Math.abs(a), Math.abs(b)) : 0;
    return places.slice(first, last + 1).map((place) => mean + slope * (place - middle));
  });
}

/** At each place, the mean over a window round it. Where the window meets an end, the stretch's trend carries it on. */
export function movingMeans(
  places: readonly number[],
  stepped: readonly number[],
  longest: number,
  isTied: IsTied = () => true,
): number[] {
  const [from, to] = [places[0], places[places.length - 1]];
  const window = Math.min(longest, (to - from) / 2);
  if (!(window > AT)) return [...stepped];
  const values = tilted(places, stepped, isTied);
  const sums = [0];
  for (let k = 1; k < places.length; k++)
    sums.push(sums[k - 1] + ((places[k] - places[k - 1]) * (values[k] + values[k - 1])) / 2);
  const sumTo = (x: number): number => {
    let k = 0;
    while (k + 2 < places.length && places[k + 1] <= x) k++;
    const [run, part] = [places[k + 1] - places[k], x - places[k]];
    return sums[k] + part * (values[k] + (run > 0 ? ((values[k + 1] - values[k]) * part) / (2 * run) : 0));
  };
  const meanAt = (x: number): number => (sumTo(x + window / 2) - sumTo(x - window / 2)) / window;
  const [first, last] = [from + window / 2, to - window / 2];
  const trend = (meanAt(last) - meanAt(first)) / (last - first);
  return places.map((x) => {
    const middle = clamp(x, first, last);
    return meanAt(middle) + trend * (x - middle);
  });
}

/**
 * Whether a floor runs along one side of the whole span, to columns or walls of its own. Otherwise the beam's torque
 * may be all that holds the slab up, and what it carries from a slab's end to the support is known by statics.
 */
function isBacked(beam: MeshedBar, range: Interval, analysed: Analysed): boolean {
  const slabs = castSlabs(beam, analysed).map(({ slab }) => slab);
  const [left, right] = boxOf(beam).extents[1];
  const carriers = slabs.flatMap((slab) => [
    slab,
    ...analysed.neighbours(slab).flatMap(({ other }) => (other.kind === 'beam' ? [other] : [])),
  ]);
  const supports = carriers
    .flatMap((member) => analysed.neighbours(member))
    .filter(({ other }) => isUpright(other) && heightRange(other)[0] < heightRange(beam)[1] - STOREY)
    .flatMap(({ joint }) => contactPoints(joint.contact).map((point) => toLocal(beam.frame, point)[1]));
  const stations = divisions([range[0] + 0.02, range[1] - 0.02], Math.ceil(lengthOf(range) / SAMPLE));
  const covers = stations.map((station) =>
    mergeIntervals(
      slabs.flatMap((slab) => coverAt(beam, slab, station)),
      0.06,
    ),
  );
  const isCovered = (strip: Interval): boolean =>
    covers.every((cover) => cover.some((stretch) => overlap(stretch, strip) > 0.8 * BACKING));
  return (
    (supports.some((y) => y > right + BACKING) && isCovered([right, right + BACKING])) ||
    (supports.some((y) => y < left - BACKING) && isCovered([left - BACKING, left]))
  );
}

/** The most that evening takes off the shear, at the middles of the cells that lie over `margin` from both ends. */
function shearLost(cuts: readonly Cut[], solved: readonly number[], evened: readonly number[], margin: number): number {
  const [from, to] = [cuts[0].station + margin, cuts[cuts.length - 1].station - margin];
  const lasts = cuts.flatMap(({ side }, k) => (side === 'before' ? [k] : []));
  const cells = lasts.map((last, i) => {
    const first = i > 0 ? lasts[i - 1] + 1 : 0;
    const [own, mean] = [solved, evened].map((values) => Math.abs(values[first] + values[last]) / 2);
    return { start: cuts[first].station, end: cuts[last].station, own, mean };
  });
  const losses = cells.map(({ start, end, own, mean }, i) => {
    const middle = (start + end) / 2;
    // A long cell may hold the section that links are designed at, though its middle is nearer to the end.
    const reachesIn = end > from + margin / 3 && start < to - margin / 3;
    // A load's shear runs on to the support. One cell that stands above both its neighbours shows only the ties.
    const beside = Math.max(cells[i - 1]?.own ?? own, cells[i + 1]?.own ?? own);
    return reachesIn || (middle > from && middle < to) ? Math.min(own, beside) - mean : 0;
  });
  return Math.max(0, ...losses);
}

const peakOf = (values: readonly number[]): number => Math.max(...values.map(Math.abs));

/** Whether some load of the building's weight makes a step that is too high to come from the mesh. */
function hasRealStep(
  beam: MeshedBar,
  cuts: readonly Cut[],
  { characteristic, quasiPermanent }: Analysed,
  evened: (values: readonly number[]) => number[],
  margin: number,
): boolean {
  const cases = [...new Set(characteristic.heaviest.flatMap(({ parts }) => parts))];
  return quasiPermanent.response.solutionsFor(beam).some((slabs) => {
    const shears = cases.map((one) => cuts.map(({ station, side }) => one.barForces(beam, station, side, slabs).vz));
    const whole = peakOf(sumOf(shears.map((solved) => [1, solved])));
    return shears.some((solved) => {
      const allowed = Math.max(MESH_STEP * peakOf(solved), SLIGHT_STEP * whole);
      return shearLost(cuts, solved, evened(solved), margin) > allowed;
    });
  });
}

/**
 * Evens a span's forces out between its point loads, whose steps are real. Undefined where that could hide a real
 * force: under a wall, beside a slab that is no whole floor, and where a heavy load stands on or near the beam.
 */
export function shearEvener(
  beam: MeshedBar,
  cuts: readonly Cut[],
  analysed: Analysed,
): ((forces: readonly BeamForces[]) => readonly BeamForces[]) | undefined {
  const range: Interval = [cuts[0].station, cuts[cuts.length - 1].station];
  if (!isBacked(beam, range, analysed)) return undefined;
  const steps = [...analysed.forceStations(beam)];
  for (const { other, joint } of analysed.neighbours(beam)) {
    const zone = extentOf(contactPoints(joint.contact).map((point) => stationOf(beam, point)));
    if (joint.contact.form === 'point') steps.push(...joint.ties.map(({ at }) => stationOf(beam, at)));
    else if (other.kind !== 'slab' && overlap(zone, range) > AT) return undefined;
  }
  const joints = cuts.flatMap(({ side }, k) => (k > 0 && side === 'after' && cuts[k - 1].side === 'before' ? [k] : []));
  const nearest = (station: number): number =>
    joints.reduce((a, b) => (Math.abs(cuts[b].station - station) < Math.abs(cuts[a].station - station) ? b : a));
  const inside = joints.length > 0 ? steps.filter((at) => at > range[0] + AT && at < range[1] - AT) : [];
  const starts = [...new Set([0, ...inside.map(nearest)])].sort((a, b) => a - b);
  const places = cuts.map(({ station }) => station);
  const { min, max } = boundsOf(webOf(beam, analysed).outline);
  const window = WINDOW * (max[1] - min[1]);
  const ties = analysed.neighbours(beam).flatMap(({ joint }) => joint.ties.map(({ at }) => stationOf(beam, at)));
  const tied = new Set(places.filter((place) => ties.some((tie) => Math.abs(tie - place) < NEAR_TIE)));
  const evened = (values: readonly number[]): number[] =>
    starts.flatMap((k, i) =>
      movingMeans(places.slice(k, starts[i + 1]), values.slice(k, starts[i + 1]), window, (at) => tied.has(at)),
    );
  if (hasRealStep(beam, cuts, analysed, evened, (max[1] - min[1]) / 2)) return undefined;
  return (forces) => {
    const [shears, torques] = [evened(forces.map(({ shear }) => shear)), evened(forces.map(({ torsion }) => torsion))];
    return forces.map((own, k) => ({ ...own, shear: shears[k], torsion: torques[k] }));
  };
}
