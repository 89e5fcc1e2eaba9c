import { extentOf, type Interval, lengthOf, middleOf, overlap } from '../../geometry/intervals.js';
import { clamp, cross, norm } from '../../geometry/vector.js';
import { supportsUnder } from '../../model/lookups.js';
import { boxOf, directionOf, heightRange, isUpright, pointAlong, stationOf } from '../../model/member.js';
import type { MeshedBar, MeshedMember } from '../../model/structure.js';
import { contactPoints } from '../../model/structure.js';
import type { BeamEnd } from '../demands.js';
import { type Analysed, type Neighbour, perMember, upwardForce } from './analysed.js';
import { stackOf } from './column-pieces.js';
import { bears } from './held-up.js';

/** A span of one beam element, as stations along it. */
export interface SpanLayout {
  readonly range: Interval;
  readonly ends: readonly [BeamEnd, BeamEnd];
  /** Of the whole span, which may run on into other elements. */
  readonly effectiveLength: number;
  readonly elasticSag: number;
  /** What that sag is measured from: how far the line of its supports has risen at each end of the range. */
  readonly chord?: readonly [number, number];
  /** Along the beam, of the support at each end of the range; 0 where it has none there. */
  readonly supports?: readonly [number, number];
}

/** Where a span ends. */
interface Stop {
  /** The support's faces, as stations of the beam in hand. */
  readonly zone: Interval;
  readonly supported: boolean;
  readonly settlement: number;
}

const SHORTEST_SPAN = 0.05;
/** Another beam or a slab, met along the way, is a support when it takes this share of the beam's load. */
const SUPPORTING_SHARE = 0.25;

export const spansOf = perMember(findSpans);

function findSpans(beam: MeshedBar, analysed: Analysed): readonly SpanLayout[] {
  const depth = lengthOf(boxOf(beam).extents[2]);
  const own = supportZones(beam, analysed).map((zone) => stopAt(beam, beam, zone, true, analysed));
  const [before, after] = [
    beyondEnd(beam, beam, -1, analysed, new Set([beam])),
    beyondEnd(beam, beam, 1, analysed, new Set([beam])),
  ];
  const beneath = analysed
    .neighbours(beam)
    .filter(({ other }) => standsBelow(other, beam, analysed))
    .map((neighbour) => jointZone(beam, neighbour));
  const stops = [before, ...own, after];
  const spans = stops.slice(1).flatMap((to, i): SpanLayout[] => {
    const from = stops[i];
    const range: Interval = [Math.max(0, from.zone[1]), Math.min(beam.length, to.zone[0])];
    if (lengthOf(range) < SHORTEST_SPAN) return [];
    const allowance = (stop: Stop): number => (stop.supported ? Math.min(lengthOf(stop.zone), depth) / 2 : 0);
    // A beam with no support at all lies in a slab or on the ground, which holds it from end to end.
    const held = !from.supported && !to.supported;
    const endOf = (stop: Stop): BeamEnd => {
      if (stop.zone[1] < -0.3 || stop.zone[0] > beam.length + 0.3) return 'continued';
      if (!stop.supported && !held) return 'free';
      return beneath.some((zone) => overlap(zone, stop.zone) > -0.1) ? 'supported' : 'hung';
    };
    const effectiveLength = to.zone[0] - from.zone[1] + allowance(from) + allowance(to);
    const supportAt = (stop: Stop): number => (stop.supported && endOf(stop) !== 'continued' ? lengthOf(stop.zone) : 0);
    return [
      {
        range,
        ends: [endOf(from), endOf(to)],
        supports: [supportAt(from), supportAt(to)],
        effectiveLength,
        ...sagOf(beam, range, from, to, analysed),
      },
    ];
  });
  const whole: SpanLayout = {
    range: [0, beam.length],
    ends: ['supported', 'supported'],
    effectiveLength: beam.length,
    elasticSag: 0,
  };
  return spans.length > 0 ? spans : [whole];
}

/** A stub within the beam's own depth stands below it when the column that it is a piece of does. */
function standsBelow(other: MeshedMember, beam: MeshedBar, analysed: Analysed): boolean {
  if (!isUpright(other) && other.kind !== 'footing') return false;
  const isBelow = (member: MeshedMember): boolean => heightRange(member)[0] < heightRange(beam)[0] - 0.02;
  // A stub or a fascia may only hang from the beam. A steel post that pulls is a truss's, and holds its chord.
  if (isBelow(other)) return other.material.family === 'steel' || bears(other, beam, analysed);
  const isAbove = heightRange(other)[0] > middleOf(heightRange(beam));
  return other.form === 'bar' && !isAbove && stackOf(other, analysed).some(isBelow);
}

const continues = (beam: MeshedBar, { other, joint }: Neighbour): boolean =>
  other.form === 'bar' &&
  joint.type === 'monolithic' &&
  joint.contact.form === 'point' &&
  norm(cross(directionOf(beam), directionOf(other))) < 0.5;

export function supportZones(beam: MeshedBar, analysed: Analysed): Interval[] {
  const { response } = analysed.quasiPermanent;
  const neighbours = analysed.neighbours(beam).filter(({ joint }) => joint.type !== 'lateral');
  const lifts = neighbours.map((neighbour) => upwardForce(neighbour, response));
  const carried = lifts.reduce((sum, lift) => sum + Math.max(0, lift), 0);
  const zones = neighbours
    .filter((neighbour, i) => {
      const { other, joint } = neighbour;
      if (standsBelow(other, beam, analysed)) return joint.contact.form === 'point';
      if (joint.contact.form === 'line' || continues(beam, neighbour)) return false;
      const station = stationOf(beam, joint.contact.at);
      const atEnd = Math.min(station, beam.length - station) < 0.3;
      return lifts[i] > (atEnd ? 0.02 : SUPPORTING_SHARE) * carried;
    })
    .map((neighbour) => widened(beam, neighbour));
  const onWalls = neighbours
    .filter(
      ({ other, joint }) =>
        other.kind === 'wall' && joint.contact.form === 'line' && standsBelow(other, beam, analysed),
    )
    .map((neighbour) => jointZone(beam, neighbour))
    // Only the ends of a wall count, so that the stretch over it is still a span and is checked.
    .flatMap(([from, to]): Interval[] => [
      [from, Math.min(to, from + 0.2)],
      [Math.max(from, to - 0.2), to],
    ]);
  const onGround = supportsUnder(analysed.structure, beam.index).flatMap((support): Interval[] => {
    if (support.type === 'springs' || support.stated?.[0].stiffness[2] === 0) return [];
    const station = beam.stations[support.node - beam.firstNode];
    return [[station, station]];
  });
  // One that lies within another would end a span at a different face from either end of the beam.
  return [...zones, ...onWalls, ...onGround]
    .sort((a, b) => a[0] - b[0] || b[1] - a[1])
    .filter(([, to], i, all) => all.slice(0, i).every(([, reached]) => reached < to));
}

/** A beam that stops at a support's face touches it over no length; the support is wider than that. */
function widened(beam: MeshedBar, neighbour: Neighbour): Interval {
  const [from, to] = jointZone(beam, neighbour).toSorted((a, b) => a - b);
  const { other } = neighbour;
  const extents = boxOf(other).extents.map(lengthOf);
  const width =
    other.form === 'plate' ? other.thickness : other.kind === 'beam' ? extents[1] : Math.min(extents[1], extents[2]);
  if (to - from >= width) return [from, to];
  if (from < 0.06) return [to - width, to];
  return to > beam.length - 0.06 ? [from, from + width] : [from, to];
}

function heightAt(beam: MeshedBar, station: number, analysed: Analysed): number {
  const { stations, firstNode } = beam;
  const after = clamp(
    stations.findIndex((candidate) => candidate >= Math.min(station, beam.length)),
    1,
    stations.length - 1,
  );
  const share = clamp((station - stations[after - 1]) / (stations[after] - stations[after - 1]), 0, 1);
  const [a, b] = [after - 1, after].map((i) => analysed.quasiPermanent.response.displacement(firstNode + i)[2]);
  return a + (b - a) * share;
}

function stopAt(beam: MeshedBar, piece: MeshedBar, zone: Interval, supported: boolean, analysed: Analysed): Stop {
  return {
    zone: extentOf(zone.map((station) => stationOf(beam, pointAlong(piece, station)))),
    supported,
    settlement: heightAt(piece, middleOf(zone), analysed),
  };
}

/** Follows the pieces that continue a beam past one end, to the first support or the last free end. */
function beyondEnd(beam: MeshedBar, piece: MeshedBar, way: 1 | -1, analysed: Analysed, seen: Set<MeshedBar>): Stop {
  const ahead = (station: number): number => way * stationOf(beam, pointAlong(piece, station));
  const end = ahead(piece.length) > ahead(0) ? piece.length : 0;
  if (piece !== beam) {
    const [first] = supportZones(piece, analysed).sort((a, b) => ahead(middleOf(a)) - ahead(middleOf(b)));
    if (first) return stopAt(beam, piece, first, true, analysed);
  }
  const next = analysed
    .neighbours(piece)
    .find(
      (neighbour) => continues(piece, neighbour) && Math.abs(middleOf(jointZone(piece, neighbour)) - end) < 0.3,
    )?.other;
  if (next?.form !== 'bar' || seen.has(next)) return stopAt(beam, piece, [end, end], false, analysed);
  return beyondEnd(beam, next, way, analysed, seen.add(next));
}

/** From the chord between two supports, or from the level of the one support of a cantilever. */
function sagOf(beam: MeshedBar, range: Interval, from: Stop, to: Stop, analysed: Analysed) {
  const reference = (station: number): number => {
    if (from.supported !== to.supported) return (from.supported ? from : to).settlement;
    const share = (station - middleOf(from.zone)) / (middleOf(to.zone) - middleOf(from.zone));
    return from.settlement + (to.settlement - from.settlement) * share;
  };
  const stations = [...range, ...beam.stations.filter((station) => station > range[0] && station < range[1])];
  return {
    elasticSag: Math.max(0, ...stations.map((station) => reference(station) - heightAt(beam, station, analysed))),
    chord: [reference(range[0]), reference(range[1])] as const,
  };
}

/** The stretch of a bar that a joint takes up. */
export function jointZone(bar: MeshedBar, { joint: { contact } }: Neighbour): Interval {
  return extentOf(
    (contact.form === 'point' ? contact.corners : contactPoints(contact)).map((point) => stationOf(bar, point)),
  );
}
