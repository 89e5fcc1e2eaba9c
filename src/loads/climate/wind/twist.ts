// Whether the uneven wind of EN 1991-1-4 7.1.2 can govern. It has less shear than the even one, but a torque, so it
// matters only to bracing that is weak in torsion. That is estimated here, with the floors taken as rigid.
import { wallCoefficient } from '../../../codes/en1991/wind/walls.js';
import { lengthOf, middleOf } from '../../../geometry/intervals.js';
import { area, boundsOf, chords } from '../../../geometry/polygon.js';
import {
  type Axes,
  addScaled,
  cross,
  cross2,
  dot,
  dot2,
  inPlan,
  leftOf,
  scale,
  subtract2,
  toAxes,
  unit2,
  type Vec2,
  type Vec3,
  ZERO,
} from '../../../geometry/vector.js';
import type { MaterialFamily } from '../../../model/material.js';
import { directionOf, heightRange, type Member, normalOf, pointAlong } from '../../../model/member.js';
import type { Exposure, Hand } from './exposure.js';

/** What holds a floor sideways at one place, in one direction. */
interface Spring {
  readonly at: Vec2;
  readonly along: Vec2;
  readonly stiffness: number;
}

/** GPa. Only their ratios count. */
const MODULI: Readonly<Record<MaterialFamily, number>> = {
  steel: 210,
  concrete: 30,
  composite: 30,
  timber: 11,
  masonry: 5,
  other: 10,
};
/** m. */
const STOREY_HEIGHT = 3;
/** Shares of the height at which the bracing is looked at. */
const LEVELS = [0.13, 0.41, 0.69];
/** Of the shear: a wall or column that takes less does not count. */
const SLIGHT = 0.01;

/** As felt at the top of a building `H` m high: walls as cantilevers, columns as storeys of a frame, and diagonals. */
function springsOf(member: Member, level: number, H: number, axis: Vec2): Spring[] {
  const [E, [foot, top]] = [MODULI[member.material.family], heightRange(member)];
  if (foot > level || top < level) return [];
  const swaying = (inertia: number): number => (6 * E * inertia) / (Math.min(STOREY_HEIGHT, H) ** 2 * H);
  if (member.form === 'plate') {
    if (member.kind !== 'wall') return [];
    const { origin, axes } = member.frame;
    return chords(member.polygon, [0, (level - origin[2]) / axes[1][2]], [1, 0]).flatMap((chord) => {
      const [L, t, at] = [lengthOf(chord), member.thickness, inPlan(addScaled(origin, axes[0], middleOf(chord)))];
      return [
        { at, along: inPlan(axes[0]), stiffness: (E * t) / (4 * (H / L) ** 3 + (3 * H) / L) },
        { at, along: inPlan(normalOf(member)), stiffness: swaying((L * t ** 3) / 48) },
      ];
    });
  }
  const [A, direction, at] = [area(member.section), directionOf(member), inPlan(pointAlong(member, member.length / 2))];
  const run = Math.hypot(direction[0], direction[1]);
  if (member.kind === 'brace' && run > 0.1)
    return [{ at, along: unit2(inPlan(direction)), stiffness: (E * A * run ** 2 * Math.abs(direction[2])) / H }];
  if (member.kind !== 'column') return [];
  const { min, max } = boundsOf(member.section.outline);
  const stiffness = swaying((A * (max[0] - min[0]) * (max[1] - min[1])) / 12);
  return [axis, leftOf(axis)].map((along) => ({ at, along, stiffness }));
}

/** The force and the torque of a wind, for each metre of height and unit of pressure, about the middle of the plan. */
function pushOf({ wind, whole: { b, d, h } }: Exposure, hand: Hand | 0): Vec3 {
  const [D, E] = (['D', 'E'] as const).map((zone) => Math.abs(wallCoefficient(zone, h / d).value));
  const force = b * (hand === 0 ? D + E : D / 2 + E);
  return [force * wind[0], force * wind[1], (-hand * D * b ** 2) / 12];
}

/** For each of a building's four winds, the hands of twist that load some wall or column more than any even wind. */
export function governingTwists(exposures: readonly Exposure[], members: readonly Member[]): Hand[][] {
  const [{ envelope, wind, whole, site }] = exposures;
  if (site.twist === 'never' || envelope.roofs.length === 0) return exposures.map(() => []);
  if (site.twist === 'always') return exposures.map(() => [1, -1]);
  const [u, v, side] = [middleOf(whole.along), middleOf(whole.across), leftOf(wind)];
  const centre: Vec2 = [u * wind[0] + v * side[0], u * wind[1] + v * side[1]];
  const isInside = ({ at }: Spring): boolean =>
    Math.abs(dot2(at, wind) - u) < whole.d / 2 + 1 && Math.abs(dot2(at, side) - v) < whole.b / 2 + 1;
  const storeys = LEVELS.map((share) => {
    const springs = members
      .flatMap((member) => springsOf(member, envelope.ground + share * whole.h, whole.h, wind))
      .filter(isInside);
    const forcesUnder = sharing(springs, centre);
    const pushed = (exposure: Exposure, hand: Hand | 0): Vec3 => scale(pushOf(exposure, hand), exposure.qp(whole.h));
    const even = exposures.map((exposure) => forcesUnder(pushed(exposure, 0)));
    return (exposure: Exposure, hand: Hand): boolean => {
      const push = pushed(exposure, hand);
      const least = SLIGHT * Math.hypot(push[0], push[1]);
      // Where nothing resists a turn, the forces are not numbers, and the twist is taken.
      return forcesUnder(push).some((force, i) => !(force <= Math.max(least, ...even.map((all) => all[i]))));
    };
  });
  return exposures.map((own) => ([1, -1] as const).filter((hand) => storeys.some((governs) => governs(own, hand))));
}

/** The size of each spring's force under a push on a rigid floor. */
function sharing(springs: readonly Spring[], centre: Vec2): (push: Vec3) => number[] {
  const levers = springs.map(({ at, along }): Vec3 => [...along, cross2(subtract2(at, centre), along)]);
  const [x, y, turn] = [0, 1, 2].map((k) =>
    levers.reduce((row, lever, i) => addScaled(row, lever, springs[i].stiffness * lever[k]), ZERO),
  );
  const adjugate: Axes = [cross(y, turn), cross(turn, x), cross(x, y)];
  const determinant = dot(x, adjugate[0]);
  const inverse = determinant > 1e-9 * x[0] * y[1] * Math.max(turn[2], x[0] + y[1]) ? 1 / determinant : Number.NaN;
  return (push) => {
    const movement = scale(toAxes(adjugate, push), inverse);
    return levers.map((lever, i) => Math.abs(springs[i].stiffness * dot(lever, movement)));
  };
}
