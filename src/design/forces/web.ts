// The concrete of a beam as it is poured, where the model has cut a slab out of it.
import { intersection, largestOf, union } from '../../geometry/clipping.js';
import { inPlane, toLocal } from '../../geometry/frame.js';
import {
  common,
  extentOf,
  type Interval,
  lengthOf,
  mergeIntervals,
  middleOf,
  midpoints,
} from '../../geometry/intervals.js';
import { chords, type Polygon, rectangle } from '../../geometry/polygon.js';
import { toAxes, unit2, type Vec2 } from '../../geometry/vector.js';
import { boxOf, directionOf, facesOf, pointAlong, stationOf } from '../../model/member.js';
import { contactPoints, type MeshedBar, type MeshedPlate } from '../../model/structure.js';
import { type Analysed, perMember } from './analysed.js';

interface CastSlab {
  readonly slab: MeshedPlate;
  readonly along: Interval;
}

/** m. Levels this close are the same. */
const FLUSH = 0.03;

export function castSlabs(beam: MeshedBar, analysed: Analysed): CastSlab[] {
  return analysed
    .neighbours(beam)
    .flatMap(({ other, joint }) =>
      other.form === 'plate' && other.kind === 'slab' && joint.type === 'monolithic' && joint.contact.form === 'line'
        ? [{ slab: other, along: extentOf(contactPoints(joint.contact).map((point) => stationOf(beam, point))) }]
        : [],
    );
}

export const levelOf = (beam: MeshedBar, slab: MeshedPlate): number =>
  -toLocal(slab.frame, pointAlong(beam, beam.length / 2))[2];

/** The beam's direction in the slab's plane, and the beam's own y there. */
export function directionsIn(beam: MeshedBar, slab: MeshedPlate): [along: Vec2, across: Vec2] {
  const [x, y] = toAxes(slab.frame.axes, directionOf(beam));
  const along = unit2([x, y]);
  return [along, [-along[1], along[0]]];
}

/** The stretches across the beam, as distances from its axis, that a slab covers at a station. */
export function coverAt(beam: MeshedBar, slab: MeshedPlate, station: number): Interval[] {
  return chords(slab.polygon, inPlane(slab.frame, pointAlong(beam, station)), directionsIn(beam, slab)[1]);
}

/** The beam's least section, with the slab above it where the two are cast together along most of its length. */
export const webOf = perMember((whole: MeshedBar, analysed: Analysed): Polygon => {
  const beam = { ...whole, section: whole.leastSection ?? whole.section };
  const body = underSlab(beam, analysed);
  return (body && toppedUp({ ...beam, section: body }, analysed)) ?? toppedUp(beam, analysed) ?? beam.section;
});

/** Without the nib that is left beside a slab which covers most of the beam's width. */
function underSlab(beam: MeshedBar, analysed: Analysed): Polygon | undefined {
  const [, across, [bottom, top]] = boxOf(beam).extents;
  for (const { slab } of castSlabs(beam, analysed)) {
    const [soffit, surface] = facesOf(slab).map((face) => levelOf(beam, slab) + face);
    if (soffit < bottom + FLUSH || soffit > top - FLUSH || top > surface + FLUSH) continue;
    const nib = chords(beam.section, [0, soffit + FLUSH], [1, 0]).reduce((sum, chord) => sum + lengthOf(chord), 0);
    if (nib > 0.55 * lengthOf(across)) continue;
    const height = soffit - 0.002 - bottom;
    const lower = rectangle(2 * lengthOf(across), height, [middleOf(across), bottom + height / 2]);
    return largestOf(intersection([beam.section], [lower]));
  }
  return undefined;
}

function toppedUp(beam: MeshedBar, analysed: Analysed): Polygon | undefined {
  const [, across, [, top]] = boxOf(beam).extents;
  const slabs = castSlabs(beam, analysed).filter(({ slab }) => levelOf(beam, slab) + slab.thickness / 2 > top + 0.005);
  const covered = midpoints([0, beam.length], 6).map(
    (station) =>
      mergeIntervals(
        slabs.flatMap(({ slab }) => coverAt(beam, slab, station)),
        0.01,
      )
        .map((cover) => common(cover, across))
        .sort((a, b) => lengthOf(b) - lengthOf(a))[0],
  );
  if (covered.some((cover) => !cover || lengthOf(cover) < 0.45 * lengthOf(across))) return undefined;
  const height = Math.min(...slabs.map(({ slab }) => levelOf(beam, slab) + slab.thickness / 2));
  // Where a slab stops at the centre line of an edge beam, the other half is poured with it all the same.
  const [bottom] = boxOf(beam).extents[2];
  const [topWidth = across] = chords(beam.section, [0, top - 1e-3 * (top - bottom)], [1, 0]);
  const slabPart = rectangle(lengthOf(topWidth), height - top + 0.002, [
    middleOf(topWidth),
    (height + top - 0.002) / 2,
  ]);
  const joined = union([beam.section, slabPart]);
  return joined.length === 1 ? joined[0] : undefined;
}
