// The slab that lies on a steel beam, in SI.

import type { Deck } from '../../codes/en1994/beam.js';
import { common, extentOf, type Interval, mergeIntervals, midpoints, overlap } from '../../geometry/intervals.js';
import type { CompositeSettings } from '../../model/composite.js';
import { spanAxis } from '../../model/floor-span.js';
import { jointsAt } from '../../model/lookups.js';
import { boxOf, isCastInPlace, stationOf } from '../../model/member.js';
import { contactPoints, type MeshedBar, type MeshedPlate } from '../../model/structure.js';
import { millimetres } from '../../model/units.js';
import { type Analysed, perMember } from '../forces/analysed.js';
import { nextSupport } from '../forces/flange.js';
import { coverAt, directionsIn, levelOf } from '../forces/web.js';
import type { Line } from '../steel/line.js';

export interface SlabOver {
  /** Of the concrete that counts, and from the top flange up to it. */
  readonly thickness: number;
  readonly gap: number;
  readonly deck?: Deck;
  /** The weakest of its pieces. */
  readonly slab: MeshedPlate;
}

/** m. */
const SEATED = 0.01;
/** m: of a solid slab, and over the ribs of a deck. */
const [THINNEST, THINNEST_TOPPING] = [0.1, 0.05];
/** m. With deeper ribs, slip adds to the sag: EN 1994-1-1 7.3.1(4). */
const DEEPEST_GAP = 0.08;
const CUTS = 16;

export function slabsOn(
  { bar, pieces }: Pick<Line, 'bar' | 'pieces'>,
  stretch: Interval,
  analysed: Analysed,
): MeshedPlate[] {
  const slabs = pieces.flatMap((piece) =>
    analysed.neighbours(piece).flatMap(({ other, joint }) => {
      if (other.form !== 'plate' || other.kind !== 'slab' || joint.contact.form !== 'line') return [];
      const along = extentOf(contactPoints(joint.contact).map((at) => stationOf(bar, at)));
      return overlap(stretch, along) > 0.1 ? [other] : [];
    }),
  );
  return [...new Set(slabs)];
}

const ribAxis = perMember((slab: MeshedPlate, { structure }: Analysed) => ({
  axis: spanAxis(slab, jointsAt(structure, slab.index), structure.members),
}));

/** Undefined where the way that the deck spans is not known. */
export function ribsCross(beam: MeshedBar, slab: MeshedPlate, analysed: Analysed): boolean | undefined {
  const { axis } = ribAxis(slab, analysed);
  return axis === undefined ? undefined : Math.abs(directionsIn(beam, slab)[0][axis]) < 0.95;
}

/** A string says why it cannot work with the beam, as the end of a sentence. */
export function slabOver(
  beam: MeshedBar,
  slabs: readonly MeshedPlate[],
  analysed: Analysed,
  { ribDepth, ribPitch }: CompositeSettings,
): SlabOver | string {
  if (slabs.some((slab) => !isCastInPlace(slab) || (slab.system !== 'deck' && (slab.system || slab.ribs))))
    return 'its slab is not cast in place, either solid or on a metal deck';
  const [, , [, top]] = boxOf(beam).extents;
  const layers = slabs.map((slab): Interval => {
    const [middle, half] = [levelOf(beam, slab) - top, slab.thickness / 2];
    const drawnRibs = slab.ribs ? 2 * (slab.thickness - slab.ribs.meanThickness) : 0;
    // Where the soffit is drawn clear of the flange, that gap is the deck.
    const soffit = middle - half + drawnRibs;
    return [Math.max(0, soffit, slab.system ? ribDepth : 0), middle + half];
  });
  const [soffit, surface] = layers.reduce(common);
  const [gap, decks] = [soffit > SEATED ? soffit : 0, slabs.filter(({ system }) => system)];
  const [thickness, least] = [surface - soffit, decks.length > 0 ? THINNEST_TOPPING : THINNEST];
  if (thickness < least - 1e-4)
    return `under ${millimetres(least)} mm of its slab lie above ${decks.length > 0 ? 'the ribs' : 'its top flange'}`;
  if (gap > DEEPEST_GAP + 1e-4) return `its slab lies over ${millimetres(DEEPEST_GAP)} mm above its top flange`;
  const crosses = decks.some((slab) => ribsCross(beam, slab, analysed) !== false);
  const slab = slabs.reduce((a, b) => ((b.material.strength ?? 0) < (a.material.strength ?? 0) ? b : a));
  return { thickness, gap, slab, ...(decks.length > 0 && { deck: { pitch: ribPitch, crosses } }) };
}

/** On either side of a beam's middle. */
export interface Room {
  /** To the nearest edge or opening anywhere along a span. */
  readonly edges: readonly [number, number];
  /** To the next beam or wall. */
  readonly spacings: readonly [number, number];
}

export function roomAt(
  beam: MeshedBar,
  slabs: readonly MeshedPlate[],
  stations: readonly number[],
  analysed: Analysed,
): Room {
  const reaches = stations.map((station): Interval => {
    const covers = mergeIntervals(
      slabs.flatMap((slab) => coverAt(beam, slab, station)),
      0.01,
    );
    return covers.find(([from, to]) => from < 0 && to > 0) ?? [0, 0];
  });
  const spacing = (side: 1 | -1): number =>
    Math.min(
      ...slabs.flatMap((slab) =>
        midpoints(extentOf(stations), 3).map((station) => nextSupport(beam, slab, station, side, 0.05, analysed)),
      ),
    );
  return {
    edges: [Math.min(...reaches.map(([from]) => -from)), Math.min(...reaches.map(([, to]) => to))],
    spacings: [spacing(-1), spacing(1)],
  };
}

/** The ends of a span are left out, where columns and walls notch its slab. */
export function stationsOf([from, to]: Interval): number[] {
  const length = to - from;
  return midpoints([from + 0.05 * length, to - 0.05 * length], Math.max(CUTS, Math.ceil(length / 0.2)));
}
