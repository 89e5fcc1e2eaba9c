// Beams that follow one another in line, as runs of bays in one set of axes: x along, and z up.

import { type Frame, toLocal } from '../../../geometry/frame.js';
import { groupBy, groupLabels } from '../../../geometry/groups.js';
import { extentOf, type Interval, lengthOf, overlap } from '../../../geometry/intervals.js';
import { centroid } from '../../../geometry/polygon.js';
import { cross, dot, norm, scale, type Vec2 } from '../../../geometry/vector.js';
import { boxOf, directionOf, isCastInPlace, pointAlong, stationOf } from '../../../model/member.js';
import { mapCounted } from '../../../model/progress.js';
import type { MeshedBar, MeshedMember } from '../../../model/structure.js';
import { outlineOf } from '../../beam/outline.js';
import type { Span } from '../../beam/span.js';
import { spanOf } from '../../beam/span-of.js';
import type { Analysed } from '../../forces/analysed.js';
import { spansOf } from '../../forces/beam-spans.js';
import { withShelvedLoadings } from '../../forces/packed-loadings.js';
import type { SpanBars } from '../../member-bars.js';
import { withShelved } from '../../shelf.js';
import type { DetailingJob } from '../job.js';
import { withReserve } from '../reserve.js';

export type BeamPiece = DetailingJob['beams'][number];

/** One span of one beam. */
export interface Bay {
  readonly piece: BeamPiece;
  readonly span: Span;
  readonly designed: SpanBars;
  /** Between the faces of its supports. */
  readonly range: Interval;
  /** Of the whole beam that it is a span of. */
  readonly extent: Interval;
  /** Of a position in the span. */
  stationAt(position: number): number;
  /** Of a point of the span's outline. */
  placeOf(point: Vec2): Vec2;
  /** The other way. */
  inOutline(place: Vec2): Vec2;
}

export interface Run {
  readonly frame: Frame;
  readonly pieces: readonly BeamPiece[];
  /** In order along x. */
  readonly bays: readonly Bay[];
}

/** m: what a beam may stray from its neighbour's line, and the widest support that bars are carried through. */
const [ASKEW, WIDEST_SUPPORT] = [0.0005, 1.5];
/** m. Beams that overlap by more lie beside or within each other. */
const LONGEST_OVERLAP = 0.6;
/** Of the moments at the two ends of a run. A smaller difference may come from the mesh. */
const LOPSIDED = 0.05;

const extentIn = (frame: Frame, beam: MeshedBar): Interval =>
  extentOf([0, beam.length].map((station) => toLocal(frame, pointAlong(beam, station))[0]));

function isInLine(a: MeshedBar, b: MeshedBar): boolean {
  const turn = Math.max(norm(cross(directionOf(a), directionOf(b))), norm(cross(a.frame.axes[2], b.frame.axes[2])));
  if (turn * (a.length + b.length) > ASKEW || dot(a.frame.axes[2], b.frame.axes[2]) < 0) return false;
  const shared = overlap([0, a.length], extentOf([0, b.length].map((at) => stationOf(a, pointAlong(b, at)))));
  const [, y, z] = toLocal(a.frame, b.frame.origin);
  const [[, across, up], [, , other]] = [boxOf(a).extents, boxOf(b).extents];
  const isLevel = overlap(up, [z + other[0], z + other[1]]) > 0;
  return shared > -WIDEST_SUPPORT && shared < LONGEST_OVERLAP && y > across[0] && y < across[1] && isLevel;
}

/** Roughly, with the forces that its stations keep. */
const bytesOf = ({ stations }: Span): number => 600 * stations.length;

function baysOf(piece: BeamPiece, frame: Frame, { analysed }: DetailingJob): Bay[] {
  const { member, demand, context, design } = piece;
  const [x, y, z] = toLocal(frame, member.frame.origin);
  const sense = Math.sign(dot(frame.axes[0], directionOf(member)));
  const centre = centroid(demand.section);
  const beam = { context, outline: outlineOf(demand.section), inGround: demand.inGround };
  const spans = design.bars?.form === 'beam' ? design.bars.spans : [];
  return spansOf(member, analysed).flatMap(({ range }, i): Bay | [] => {
    const designed = spans[i];
    if (!designed) return [];
    const reserved = withShelvedLoadings(analysed, () => withReserve(demand.spans[i]));
    return {
      piece,
      span: withShelved(analysed, () => spanOf(beam, reserved), ['stations', 'serviceCases'], bytesOf),
      designed,
      range: extentOf(range.map((station) => x + sense * station)),
      extent: extentIn(frame, member),
      stationAt: (position) => x + sense * (range[0] + position),
      placeOf: (point) => [y + sense * (point[0] + centre[0]), z + point[1] + centre[1]],
      inOutline: (place) => [sense * (place[0] - y) - centre[0], place[1] - z - centre[1]],
    };
  });
}

/** The members that are cast with a beam, directly or through one support. */
export function castWith(beam: MeshedBar, analysed: Analysed): MeshedMember[] {
  const beside = (member: MeshedMember): MeshedMember[] =>
    analysed
      .neighbours(member)
      .flatMap(({ other, joint }) => (joint.type === 'monolithic' && isCastInPlace(other) ? other : []));
  const near = isCastInPlace(beam) ? beside(beam) : [];
  return [...new Set([...near, ...near.flatMap((other) => (other.kind === 'slab' ? [] : beside(other)))])];
}

/** The same run seen from its other end. */
function reversed({ frame, pieces, bays }: Run): Run {
  const [x, y, z] = frame.axes;
  const back = ([from, to]: Interval): Interval => [-to, -from];
  const across = ([side, up]: Vec2): Vec2 => [-side, up];
  return {
    frame: { origin: frame.origin, axes: [scale(x, -1), scale(y, -1), z] },
    pieces,
    bays: bays.toReversed().map((bay) => ({
      ...bay,
      range: back(bay.range),
      extent: back(bay.extent),
      stationAt: (position) => -bay.stationAt(position),
      placeOf: (point) => across(bay.placeOf(point)),
      inOutline: (place) => bay.inOutline(across(place)),
    })),
  };
}

/** A run starts from its longer spans, or else its more hogging end, so that two which face each other are alike. */
function isBackwards({ bays }: Run): boolean {
  const lengths = bays.map(({ range }) => lengthOf(range));
  const longer = lengths
    .map((length, i) => length - lengths[lengths.length - 1 - i])
    .find((by) => Math.abs(by) > ASKEW);
  if (longer !== undefined || bays.length === 0) return (longer ?? 0) < 0;
  const [first, last] = [bays[0], bays[bays.length - 1]].map(({ span: { demand }, stationAt }, side) => {
    const isForwards = stationAt(1) > stationAt(0);
    return -(demand.characteristic.forces.at(isForwards ? -side : side - 1)?.moment ?? 0);
  });
  return last - first > LOPSIDED * (Math.abs(first) + Math.abs(last));
}

export function runOf(pieces: readonly BeamPiece[], job: DetailingJob): Run {
  // Where its ends are alike, the building's own axes say which one a run starts from, so that turning it moves no bar.
  const { frame } = pieces[0].member.asMeshed ?? pieces[0].member;
  const bays = pieces.flatMap((piece) => baysOf(piece, frame, job)).sort((a, b) => a.range[0] - b.range[0]);
  const run = { frame, pieces, bays };
  return isBackwards(run) ? reversed(run) : run;
}

export function runsOf(job: DetailingJob): Run[] {
  const { beams, analysed } = job;
  const indexOf = new Map<MeshedMember, number>(beams.map(({ member }, i) => [member, i]));
  const pairs = beams.flatMap(({ member }, i) =>
    castWith(member, analysed).flatMap((other): [number, number][] => {
      const k = indexOf.get(other) ?? -1;
      return k > i && isInLine(member, beams[k].member) ? [[i, k]] : [];
    }),
  );
  const labels = groupLabels(beams.length, pairs);
  return mapCounted(
    [...groupBy(beams.keys(), (i) => labels[i]).values()],
    'Finding runs of beams',
    job.advance,
    (indices) =>
      runOf(
        indices.map((i) => beams[i]),
        job,
      ),
  );
}
