// A column that is drawn in pieces: one above another, with stubs where floors are cut out of it.
import type { BarForces, Response } from '../../analysis/solution.js';
import { difference, intersection, regionArea } from '../../geometry/clipping.js';
import { fromPlane, toGlobal, toLocal } from '../../geometry/frame.js';
import { extentOf, type Interval, overlap } from '../../geometry/intervals.js';
import { area, mapPolygon, type Polygon } from '../../geometry/polygon.js';
import {
  add,
  clamp,
  cross,
  dot,
  fromAxes,
  scale,
  subtract,
  toAxes,
  type Vec2,
  type Vec3,
} from '../../geometry/vector.js';
import { directionOf, heightRange, isCastInPlace, pointAlong, stationOf } from '../../model/member.js';
import type { MeshedBar } from '../../model/structure.js';
import type { Analysed, Cut, Neighbour } from './analysed.js';

/** m. A piece no longer than this is hardly more than the depth of a floor. */
const STUB_LENGTH = 0.8;
/** Pieces whose areas differ by more than this share are different columns, such as a post and its pedestal. */
const ALIKE = 0.2;
const FILLED = 0.95;

export const isSplice = (column: MeshedBar, { other, joint }: Neighbour): boolean =>
  other.form === 'bar' &&
  other.kind === column.kind &&
  joint.contact.form === 'point' &&
  Math.abs(dot(directionOf(other), directionOf(column))) > 0.95;

const splicedTo = (piece: MeshedBar, analysed: Analysed): MeshedBar[] =>
  analysed.neighbours(piece).flatMap((next) => (next.other.form === 'bar' && isSplice(piece, next) ? next.other : []));

/** The column with the pieces above and below that continue it, as far as they are `wanted`. */
export function stackOf(column: MeshedBar, analysed: Analysed, wanted = (_: MeshedBar) => true): MeshedBar[] {
  const stack = new Set([column]);
  for (const piece of stack) for (const next of splicedTo(piece, analysed)) if (wanted(next)) stack.add(next);
  return [...stack];
}

/** The pieces that would be one member with the column, had it been drawn whole. */
export function piecesLike(column: MeshedBar, analysed: Analysed): MeshedBar[] {
  const size = area(column.section);
  return stackOf(column, analysed, (piece) => {
    const share = area(piece.section) / size;
    const [, y, z] = toLocal(column.frame, piece.frame.origin);
    const inLine = Math.hypot(y, z) < Math.sqrt(size) / 4;
    return share < 1 + ALIKE && (piece.length <= STUB_LENGTH || (share > 1 - ALIKE && inLine));
  });
}

/** A stretch of a piece, as stations of the column. */
export const stretchOn = (column: MeshedBar, piece: MeshedBar, stretch: Interval = [0, piece.length]): Interval =>
  extentOf(stretch.map((station) => stationOf(column, pointAlong(piece, station))));

/** The piece whose section a stub has once it is poured together with the slabs that were cut out of it. */
export function pouredLike(stub: MeshedBar, analysed: Analysed): MeshedBar | undefined {
  if (stub.length > STUB_LENGTH || stub.kind !== 'column' || !isCastInPlace(stub)) return undefined;
  const inSection = (point: Vec3): Vec2 => {
    const [, y, z] = toLocal(stub.frame, point);
    return [y, z];
  };
  const slabs = analysed.neighbours(stub).flatMap(({ other }) => {
    if (other.form !== 'plate' || other.kind !== 'slab' || !isCastInPlace(other)) return [];
    const plan = mapPolygon(other.polygon, (point) => inSection(fromPlane(other.frame, point)));
    return [{ plan, depth: Math.max(0, overlap(heightRange(other), heightRange(stub))) }];
  });
  const own = stub.leastSection ?? stub.section;
  return splicedTo(stub, analysed).find((piece) => {
    if (piece.length <= STUB_LENGTH || area(piece.section) * FILLED < area(own)) return false;
    const whole: Polygon = mapPolygon(piece.section, ([y, z]) => inSection(toGlobal(piece.frame, [0, y, z])));
    const missing = difference([whole], [own]);
    const filled = slabs.reduce((sum, { plan, depth }) => sum + depth * regionArea(intersection(missing, [plan])), 0);
    return filled + (stub.volume ?? area(own) * stub.length) >= FILLED * area(whole) * stub.length;
  });
}

/** The forces in some pieces together, at a cut through the column, about the column's axis and in its axes. */
export function forcesIn(pieces: readonly MeshedBar[], column: MeshedBar, cut: Cut, response: Response): BarForces {
  if (pieces.length === 1 && pieces[0] === column) return response.barForces(column, cut.station, cut.side);
  const at = pointAlong(column, cut.station);
  let force: Vec3 = [0, 0, 0];
  let moment: Vec3 = [0, 0, 0];
  for (const piece of pieces) {
    const sense = Math.sign(dot(directionOf(piece), directionOf(column)));
    const station = clamp(stationOf(piece, at), 0, piece.length);
    const side = (cut.side === 'before') === sense > 0 ? 'before' : 'after';
    const { n, vy, vz, t, my, mz } = response.barForces(piece, station, side);
    const own = scale(fromAxes(piece.frame.axes, [n, vy, vz]), sense);
    const carried = cross(subtract(pointAlong(piece, station), at), own);
    force = add(force, own);
    moment = add(add(moment, carried), scale(fromAxes(piece.frame.axes, [t, my, mz]), sense));
  }
  const [[n, vy, vz], [t, my, mz]] = [force, moment].map((vector) => toAxes(column.frame.axes, vector));
  return { n, vy, vz, t, my, mz };
}
