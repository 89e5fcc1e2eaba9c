// Settlement, tilt and angular distortion, as EN 1997-1 Annex H defines them.
import { groupBy, groupLabels } from '../../geometry/groups.js';
import { distance2, dot2, subtract2, type Vec2 } from '../../geometry/vector.js';
import type { Structure } from '../../model/structure.js';
import type { Response } from '../solution.js';
import { areaUnder, type Bearing, bearingsOf, inPieces, meanOver } from './bases.js';

interface Settled {
  readonly member: number;
  readonly settlement: number;
  readonly tilt: number;
  /** To the neighbour from which it departs most. `uneven` leaves out the building's tilt. */
  readonly worst?: { readonly member: number; readonly uneven: number; readonly distance: number };
}

interface Sample {
  readonly member: number;
  readonly at: Vec2;
  readonly area: number;
  readonly sunk: number;
}

/** m. A base that fits in a bay is read once, and a larger one twice a bay. Nearer points stand under one support. */
const [BAY, NEAREST] = [5, 1.5];
const NEIGHBOURS = 6;

/** By least squares. Points in a line have no slope across it. */
function slopeOf(samples: readonly Sample[]): Vec2 {
  const centre: Vec2 = [meanOver(samples, ({ at }) => at[0]), meanOver(samples, ({ at }) => at[1])];
  const moment = (a: number, by: (one: Sample) => number): number =>
    meanOver(samples, (one) => (one.at[a] - centre[a]) * by(one));
  const [[xx, xy], [, yy]] = [0, 1].map((a) => [0, 1].map((b) => moment(a, ({ at }) => at[b] - centre[b])));
  const [x, y] = [0, 1].map((a) => moment(a, ({ sunk }) => sunk));
  const least = 1e-6 * (xx + yy) + 1e-12;
  const determinant = (xx + least) * (yy + least) - xy * xy;
  return [((yy + least) * x - xy * y) / determinant, ((xx + least) * y - xy * x) / determinant];
}

function worstAt(point: Sample, building: readonly Sample[], slope: Vec2): Settled['worst'][] {
  return building
    .map((other) => ({ other, distance: distance2(other.at, point.at) }))
    .filter(({ distance }) => distance > NEAREST)
    .sort((a, b) => a.distance - b.distance)
    .filter(({ distance }, _, all) => distance < (all[NEIGHBOURS - 1]?.distance ?? Infinity) + 1e-3)
    .map(({ other, distance }) => ({
      member: other.member,
      uneven: Math.abs(other.sunk - point.sunk - dot2(slope, subtract2(other.at, point.at))),
      distance,
    }));
}

export const distortionOf = (worst: Settled['worst']): number => (worst ? worst.uneven / worst.distance : 0);

export function settlementsOf(structure: Structure, response: Response): Settled[] {
  const sampleOf = (bearings: readonly Bearing[]): Sample => ({
    member: bearings[0].member.index,
    at: [meanOver(bearings, ({ at }) => at[0]), meanOver(bearings, ({ at }) => at[1])],
    area: areaUnder(bearings),
    sunk: meanOver(bearings, ({ node }) => -response.displacement(node)[2]),
  });
  const labels = groupLabels(
    structure.members.length,
    structure.joints.map(({ members }) => members),
  );
  const bases = bearingsOf(structure).map((bearings) => ({
    bearings,
    points: inPieces(bearings, inPieces(bearings, BAY).length > 1 ? BAY / 2 : BAY).map(sampleOf),
  }));
  return [...groupBy(bases, ({ points }) => labels[points[0].member]).values()].flatMap((building) => {
    const all = building.flatMap(({ points }) => points);
    // Two bases alone cannot tell a tilt from a distortion, and are given the worse reading.
    const slope: Vec2 = all.length > 2 ? slopeOf(all) : [0, 0];
    return building.map(({ bearings, points }): Settled => {
      const own = bearings.map((one) => sampleOf([one]));
      return {
        member: points[0].member,
        settlement: own.reduce((most, { sunk }) => Math.max(most, sunk), -Infinity),
        tilt: Math.hypot(...slopeOf(own)),
        worst: points
          .flatMap((point) => worstAt(point, all, slope))
          .reduce((a, b) => (a && distortionOf(a) >= distortionOf(b) ? a : b), undefined),
      };
    });
  });
}
