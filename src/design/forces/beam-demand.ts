import type { Response, Slabs } from '../../analysis/solution.js';
import { CRACKED_TORSION } from '../../analysis/stiffness.js';
import {
  divisions,
  extentOf,
  type Interval,
  lengthOf,
  mergeIntervals,
  overlap,
  spacedOut,
} from '../../geometry/intervals.js';
import { sum } from '../../geometry/numbers.js';
import { area, boundsOf, centroid } from '../../geometry/polygon.js';
import { subtract2 } from '../../geometry/vector.js';
import { isUpright, stationOf } from '../../model/member.js';
import { remembered } from '../../model/remembered.js';
import { contactPoints, type MeshedBar } from '../../model/structure.js';
import type { BeamDemand, BeamForces, BeamLoading, BeamSpan } from '../demands.js';
import { isLarge, shelved } from '../shelf.js';
import { type BeamEffects, beamAims, cutOffAims } from './aims.js';
import { type Analysed, type Cut, metres } from './analysed.js';
import { standingZones, withNearLoads } from './beam-near-loads.js';
import { openingsIn } from './beam-openings.js';
import { patternedFor, serviceEnvelopes } from './beam-service.js';
import { type SpanLayout, spansOf } from './beam-spans.js';
import { chordShears } from './chord-shears.js';
import { type Envelope, type Loading, sumOf, superposed } from './envelope.js';
import { shearEvener } from './even-shear.js';
import { type Flange, type FlangeForces, flangeOf, type SlabForces } from './flange.js';
import { FORCES, packed, unpacked } from './packed-cuts.js';
import { withPackedLoadings } from './packed-loadings.js';
import { governingCases, mostSagging, type SpanSolution } from './span-solutions.js';
import { intoSupports } from './support-section.js';
import { webOf } from './web.js';

/** One span of a beam, ready to give its forces under any loading: by itself, in the solution that sags it most. */
interface SpanForces extends SpanSolution {
  readonly layout: SpanLayout;
  readonly flange?: Flange;
  readonly heldSideways: boolean;
  readonly cuts: readonly Cut[];
  /** All that it must be strong enough for. */
  readonly solutions: readonly SpanSolution[];
}

/** m. */
const OFF_NODE = { before: -0.01, after: 0.01 } as const;

/** A slab's forces jump from cell to cell, so they are read on the cut's own side of a node, and else on both sides. */
function readingsAt(cuts: readonly Cut[], k: number): number[] {
  const { station, side } = cuts[k];
  const isBetweenNodes = side === 'after' && cuts[k - 1]?.side === 'after';
  return (isBetweenNodes ? Object.values(OFF_NODE) : [OFF_NODE[side]]).map((offset) => station + offset);
}

/** Of the concrete's characteristic strength, on the web and the flange. */
const SLIGHT_COMPRESSION = 0.01;
/** Of a span's hogging moment. With less sagging than this, it bends as a cantilever does. */
const SLIGHT_SAGGING = 0.2;

/** Of its bounds. A section that fills this much has no outstand. */
const FULL = 0.999;

/** Roughly: what is read at a cut from all the load cases. */
const CUT_BYTES = 15_000;

/** By quasi-permanent combination, which sets the spans. The combinations for strength have no part in them. */
const known = remembered((_: Loading) => new WeakMap<MeshedBar, () => readonly SpanForces[]>(), new WeakMap());

/** Reductions, design, peak forces and diagrams all ask, and share what is read from each load case. */
export function beamSpanForces(beam: MeshedBar, analysed: Analysed): readonly SpanForces[] {
  const sizeOf = (spans: readonly SpanForces[]): number => CUT_BYTES * sum(spans.map(({ cuts }) => cuts.length));
  const shelve = () => shelved(analysed, () => findSpanForces(beam, analysed), sizeOf);
  return remembered(shelve, known(analysed.quasiPermanent))(beam)();
}

function findSpanForces(beam: MeshedBar, analysed: Analysed): SpanForces[] {
  const section = webOf(beam, analysed);
  const webCentre = centroid(section)[1];
  const between = analysed
    .forceStations(beam)
    .filter((at) => beam.stations.every((node) => Math.abs(node - at) > 0.01));
  const stations = [...beam.stations, ...spacedOut(between, 0.01)].sort((a, b) => a - b);
  return spansOf(beam, analysed).map((layout): SpanForces => {
    const flange = flangeOf(beam, layout, boundsOf(section.outline).max[1], analysed);
    const heldSideways = isHeldSideways(beam, layout.range, analysed);
    const cuts = cutsAlong({ stations }, layout.range);
    const slabForces = flange ? cuts.map((_, k) => flange.forces(readingsAt(cuts, k))) : [];
    const evened = flange && shearEvener(beam, cuts, analysed);
    const slight =
      SLIGHT_COMPRESSION *
      (beam.material.strength ?? 0) *
      Math.max(area(section), flange ? flange.size.width * flange.size.thickness : 0);
    const solutions = analysed.quasiPermanent.response.solutionsFor(beam).map((slabs): SpanSolution => {
      const readings = remembered((response: Response) => {
        const bare = cuts.map((cut) => bareForces(beam, cut, response, slabs, heldSideways));
        return packed(evened?.(bare) ?? bare, (k) => slabForces[k]?.(response));
      });
      const read = (loading: Loading): { bare: BeamForces[]; slab: FlangeForces[] } => {
        const values = superposed(loading, readings);
        const all = cuts.map((_, k) => unpacked(values, k));
        return { bare: all.map(({ bare }) => bare), slab: all.map(({ slab }) => slab) };
      };
      const effectsIn = (envelope: Envelope): BeamEffects[] => {
        const byCase = envelope.cases.map((response) => {
          const { bare, slab } = read({ name: '', response });
          if (!flange) return bare;
          const axial = netAxial(cuts, bare, slab, (a, b) => (a + b) / 2);
          return bare.map((forces, k) => ({
            ...withFlange(forces, slab[k].effective, 0, flange.level, webCentre),
            axial,
          }));
        });
        return cuts.map((_, k) => {
          const [axial, shear, torsion, moment, lateralMoment, lateralShear] = FORCES.map((force) =>
            byCase.map((forces) => forces[k][force]),
          );
          return { axial, shear, torsion, moment, lateralMoment, lateralShear };
        });
      };
      const casesUnder = (loading: Loading): BeamLoading[] => {
        const [{ name }, { bare, slab }] = [loading, read(loading)];
        if (!flange) return [{ combination: name, forces: bare }];
        const [least, most] = [Math.min, Math.max].map((pick) => netAxial(cuts, bare, slab, pick));
        return [Math.max(0, least), ...(most < -slight ? [most] : [])].map((axial) => ({
          combination: name,
          forces: bare.map((forces, k) => withFlange(forces, slab[k].effective, axial, flange.level, webCentre)),
        }));
      };
      return { casesUnder, effectsIn, under: (loading) => casesUnder(loading)[0] };
    });
    return {
      layout,
      flange,
      heldSideways,
      cuts,
      solutions,
      ...mostSagging(solutions, layout, cuts, analysed.quasiPermanent),
    };
  });
}

/** The characteristic combination that most cracks the section where the lasting load sags most, or hogs most. */
function crackingLoading({ under, effectsIn }: SpanForces, { characteristic, quasiPermanent }: Analysed): BeamLoading {
  const moments = under(quasiPermanent).forces.map(({ moment }) => moment);
  const peak =
    Math.max(...moments) > SLIGHT_SAGGING * -Math.min(...moments) ? Math.max(...moments) : Math.min(...moments);
  const { moment } = effectsIn(characteristic)[Math.max(0, moments.indexOf(peak))];
  return under(characteristic.greatest(sumOf([[Math.sign(peak), moment]])));
}

/** The quasi-permanent combination in which a span sags most. */
function deepestSag(beam: MeshedBar, layout: SpanLayout, analysed: Analysed) {
  const { range, elasticSag } = layout;
  return [...analysed.otherLasting, ...patternedFor(beam, layout, analysed)]
    .flatMap((lasting) =>
      spansOf(beam, lasting)
        .filter((other) => overlap(other.range, range) > lengthOf(range) / 2)
        .map((other) => ({ lasting, elasticSag: other.elasticSag })),
    )
    .reduce((a, b) => (b.elasticSag > a.elasticSag ? b : a), { lasting: analysed, elasticSag });
}

export function beamDemand(beam: MeshedBar, analysed: Analysed): BeamDemand {
  const section = webOf(beam, analysed);
  const { min, max } = boundsOf(section.outline);
  const [size, standing] = [subtract2(max, min), standingZones(beam, analysed)];
  const aimsOf = (cuts: readonly BeamEffects[]) => ({ peaks: beamAims(cuts, size), cutOffs: cutOffAims(cuts, size) });
  const demandOf = (i: number): BeamSpan => {
    const all = beamSpanForces(beam, analysed);
    const span = all[i];
    const { layout, flange, heldSideways, cuts } = span;
    const { lasting, elasticSag } = deepestSag(beam, layout, analysed);
    const positions = cuts.map(({ station }) => station - layout.range[0]);
    const solutions = span.solutions.map((one) => ({ ...one, effectsIn: remembered(one.effectsIn) }));
    const hasFlange = flange || area(section) < FULL * size[0] * size[1];
    return {
      place: placeOf(layout, i, all.length),
      positions,
      effectiveLength: layout.effectiveLength,
      ends: layout.ends,
      supports: layout.supports?.map((length, end) => ({ length, continues: end === 0 ? i > 0 : i < all.length - 1 })),
      flange: flange?.size,
      heldSideways,
      ...(analysed.code.beams.curtailment && { openings: openingsIn(beam, layout.range, analysed) }),
      ...(analysed.code.torsion.needsSteel && { torsionKept: CRACKED_TORSION }),
      ultimate: governingCases(solutions, analysed.ultimate, aimsOf).map((loading) =>
        withNearLoads(intoSupports(loading, layout, analysed.code.bending.sectionInSupport), standing, cuts, layout),
      ),
      chordShears: hasFlange
        ? chordShears(
            solutions.map(({ effectsIn }) => effectsIn(analysed.ultimate)),
            positions,
            size[1],
            analysed.ultimate,
          )
        : undefined,
      quasiPermanent: span.under(lasting.quasiPermanent),
      characteristic: crackingLoading(span, lasting),
      permanent: span.under(analysed.permanent),
      service: serviceEnvelopes(span.solutions, size, analysed),
      elasticSag,
    };
  };
  const spans = beamSpanForces(beam, analysed).map((_, i) =>
    isLarge(analysed) ? withPackedLoadings(analysed, demandOf(i)) : demandOf(i),
  );
  const touched = [beam, ...analysed.neighbours(beam).map(({ other }) => other)];
  const inGround = touched.some((member) => !isUpright(member) && analysed.supportOf(member)?.type === 'springs');
  return { section, length: beam.length, inGround, spans };
}

function placeOf({ ends, range }: SpanLayout, index: number, count: number): string {
  const what = ends.includes('free') ? 'cantilever' : 'span';
  return count === 1 ? what : `${what} ${index + 1} (from ${metres(range[0])})`;
}

/** Both sides of every node in the range, and enough places between to find a peak. */
export function cutsAlong(bar: Pick<MeshedBar, 'stations'>, range: Interval): Cut[] {
  const inner = bar.stations.filter((station) => station > range[0] + 1e-3 && station < range[1] - 1e-3);
  const stops = [range[0], ...inner, range[1]];
  return stops.slice(1).flatMap((to, i) => {
    const stations = divisions([stops[i], to], to - stops[i] > lengthOf(range) / 12 ? 2 : 1);
    return stations.map((station, k): Cut => ({ station, side: k === stations.length - 1 ? 'before' : 'after' }));
  });
}

function isHeldSideways(beam: MeshedBar, range: Interval, analysed: Analysed): boolean {
  const held = analysed
    .neighbours(beam)
    .filter(({ other, joint }) => other.kind === 'slab' && joint.contact.form === 'line')
    .map(({ joint }) => extentOf(contactPoints(joint.contact).map((point) => stationOf(beam, point))));
  return (
    mergeIntervals(held).reduce((sum, stretch) => sum + Math.max(0, overlap(stretch, range)), 0) > 0.6 * lengthOf(range)
  );
}

function bareForces(
  beam: MeshedBar,
  { station, side }: Cut,
  response: Response,
  slabs: Slabs,
  heldSideways: boolean,
): BeamForces {
  const { n, vy, vz, t, my, mz } = response.barForces(beam, station, side, slabs);
  return {
    axial: n,
    shear: -vz,
    torsion: t,
    moment: -my,
    lateralMoment: heldSideways ? 0 : mz,
    lateralShear: heldSideways ? 0 : vy,
  };
}

/**
 * The force that the slab does not balance, with the `pick` of its two widths: only what both show is real. It is the
 * mean of the span, since the beam's own force steps at every tie while the slab's does not.
 */
function netAxial(
  cuts: readonly Cut[],
  bare: readonly BeamForces[],
  slab: readonly FlangeForces[],
  pick: (a: number, b: number) => number,
): number {
  const net = bare.map(({ axial }, k) => axial + pick(slab[k].effective.axial, slab[k].tributary.axial));
  const integral = cuts
    .slice(1)
    .reduce((sum, { station }, k) => sum + ((station - cuts[k].station) * (net[k] + net[k + 1])) / 2, 0);
  return integral / (cuts[cuts.length - 1].station - cuts[0].station);
}

/**
 * Beam and slab form a couple, so moments are taken about the slab's mid-surface: that gives the force in the beam's
 * bars however far the slab spreads its own share.
 */
function withFlange(bare: BeamForces, slab: SlabForces, axial: number, level: number, webCentre: number): BeamForces {
  const aboutSlab = bare.moment + bare.axial * level + slab.moment;
  return { ...bare, axial, moment: aboutSlab - axial * (level - webCentre) };
}
