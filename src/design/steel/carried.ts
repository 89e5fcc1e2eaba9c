// Where a steel beam is carried.
import { type Interval, lengthOf, middleOf, overlap } from '../../geometry/intervals.js';
import { dot, UP } from '../../geometry/vector.js';
import { directionOf, isUpright, stationOf } from '../../model/member.js';
import { contactPoints, type MeshedBar } from '../../model/structure.js';
import { type Analysed, type Neighbour, upwardForce } from '../forces/analysed.js';
import { jointZone, supportZones } from '../forces/beam-spans.js';
import { levelsOf } from './levels.js';
import { endZone } from './line.js';

/** In half depths of the beam: one whose middle is further off lies on it or under it. */
const STACKED = 0.9;
const DEEPER = 1.1;

function isAtEnd(bar: MeshedBar, { joint }: Neighbour): boolean {
  const station = stationOf(bar, contactPoints(joint.contact)[0]);
  return Math.min(station, bar.length - station) < endZone(bar);
}

/** Whether a beam that crosses carries this one, by how they lie. Undefined where only the forces can tell. */
function carries(beam: MeshedBar, neighbour: Neighbour, analysed: Analysed): boolean | undefined {
  const { other, joint } = neighbour;
  if (joint.contact.form !== 'point' || other.form !== 'bar' || other.kind !== 'beam') return undefined;
  if (Math.abs(dot(directionOf(other), directionOf(beam))) > 0.7 || Math.abs(directionOf(other)[2]) > 0.3)
    return undefined;
  const levels = levelsOf(UP, beam, neighbour);
  if (middleOf(levels) > STACKED) return false;
  const stands = analysed.neighbours(other).some((next) => isUpright(next.other));
  const isFirm = stands || upwardForce(neighbour, analysed.quasiPermanent.response) > 0;
  if (middleOf(levels) < -STACKED) return isFirm;
  if (isAtEnd(beam, neighbour)) return (stands && !isAtEnd(other, neighbour)) || undefined;
  return isFirm && lengthOf(levels) > 2 * DEEPER;
}

/**
 * Forces alone would mislead: a stiff slab can hold a girder up by its joists, and each of the many girders under a
 * long joist takes only a small share. They decide only for a beam that would otherwise have no support.
 */
export function carriedAt(beam: MeshedBar, analysed: Analysed): Interval[] {
  const crossings = analysed.neighbours(beam).map((neighbour) => ({
    neighbour,
    zone: jointZone(beam, neighbour),
    carries: carries(beam, neighbour, analysed),
  }));
  const isAt = (zone: Interval, wanted: (own: (typeof crossings)[number]) => boolean): boolean =>
    crossings.some((own) => wanted(own) && overlap(own.zone, zone) > -0.05);
  const byForce = supportZones(beam, analysed);
  const sound = byForce.filter(
    (zone) =>
      !isAt(zone, (own) => own.carries === false) ||
      isAt(zone, ({ neighbour }) => isUpright(neighbour.other) || neighbour.other.kind === 'footing'),
  );
  const zones = [...sound, ...crossings.flatMap((own) => (own.carries ? [own.zone] : []))];
  return zones.length > 0 ? zones : byForce;
}
