// The wind on signs (EN 1991-1-4 7.4.3) and flags (7.12), as forces on the members that hold them.
import { FIXED_COEFFICIENTS, freeFlagCoefficient } from '../../../codes/en1991/wind/force-coefficients.js';
import { AIR_DENSITY } from '../../../codes/en1991/wind/peak-pressure.js';
import {
  add,
  addScaled,
  cross,
  dot,
  dot2,
  leftOf,
  scale,
  subtract,
  UP,
  type Vec2,
  type Vec3,
  ZERO,
} from '../../../geometry/vector.js';
import type { LoadZone, PlacedLoad } from '../../../model/load-case.js';
import { type Hand, SQUARE } from '../wind/exposure.js';
import type { SiteWind } from '../wind/site-wind.js';
import type { Sign } from './find-signs.js';

/** m². Holds that are less spread than this take a torque as moments, and not as a couple. */
const LEAST_SPREAD = 0.1;

export const areaOf = ({ kind, width, height }: Sign): number =>
  width * height * (kind === 'triangular-flag' ? 0.5 : 1);

export function forceCoefficientOf(sign: Sign): number {
  const { kind, height: h, mass } = sign;
  if (mass === undefined) return FIXED_COEFFICIENTS[kind === 'sign' ? 'sign' : 'flag'];
  return freeFlagCoefficient({ h, area: areaOf(sign), mass, rho: AIR_DENSITY }).value;
}

/** ze. A wide sign near the ground is a wall, and takes its top: cf = 1.8 is then more than Table 7.9 gives. */
export function referenceHeightOf({ kind, middle, width, height, ground }: Sign): number {
  const base = Math.max(middle[2] - height / 2 - ground, 0);
  return base + (kind === 'sign' && base < height / 4 && width > height ? height : height / 2);
}

/** Signed, along its normal. Of four winds the nearest gives the whole force, however the sign is turned. */
function shareOf({ normal }: Sign, wind: Vec2): number {
  const facing = normal ? dot2(normal, wind) : 1;
  return Math.abs(facing) < SQUARE ? 0 : Math.sign(facing) * Math.min(1, Math.SQRT2 * Math.abs(facing));
}

export const isEccentric = (sign: Sign, wind: Vec2): boolean => sign.kind === 'sign' && shareOf(sign, wind) !== 0;

/** A sign's force acts a quarter of its width to the `hand` side of its middle, looking downwind. */
export function signLoads(
  signs: readonly Sign[],
  wind: Vec2,
  { at }: SiteWind,
  cscd: number,
  hand: Hand,
): { placed: PlacedLoad[]; zones: LoadZone[] } {
  const loads = signs.flatMap((sign) => {
    const { kind, middle, normal, width, height, structuralFactor = cscd } = sign;
    const share = shareOf(sign, wind);
    if (share === 0) return [];
    const way: Vec2 = normal ? [Math.sign(share) * normal[0], Math.sign(share) * normal[1]] : wind;
    const [direction, left]: Vec3[] = [
      [...way, 0],
      [...leftOf(way), 0],
    ];
    const pressure =
      1e3 * Math.abs(share) * structuralFactor * forceCoefficientOf(sign) * at(referenceHeightOf(sign)).value;
    const centre = addScaled(middle, left, kind === 'sign' ? (hand * width) / 4 : 0);
    const [along, from] = normal ? [left, -width / 2] : [direction, 0];
    const corner = (u: number, v: number): Vec3 =>
      addScaled(addScaled(middle, along, from + u * width), UP, (v - 0.5) * height);
    const fly = kind === 'triangular-flag' ? [corner(1, 0.5)] : [corner(1, 0), corner(1, 1)];
    const zone = { name: kind === 'sign' ? kind : 'flag', outline: [corner(0, 0), ...fly, corner(0, 1)] };
    return {
      placed: onHolds(sign.holds, centre, scale(direction, pressure * areaOf(sign)), left),
      zone: { ...zone, direction, pressure },
    };
  });
  return { placed: loads.flatMap(({ placed }) => placed), zones: loads.map(({ zone }) => zone) };
}

/** As a stiff board shares it along its width. What moment is left over is shared evenly. */
function onHolds(holds: Sign['holds'], centre: Vec3, force: Vec3, across: Vec3): PlacedLoad[] {
  const mean = holds.reduce((sum, { at }) => addScaled(sum, at, 1 / holds.length), ZERO);
  const leverOf = (point: Vec3): number => dot(subtract(point, mean), across);
  const spread = holds.reduce((sum, { at }) => sum + leverOf(at) ** 2, 0);
  const forces = holds.map(({ at }) =>
    scale(force, 1 / holds.length + (spread > LEAST_SPREAD ? (leverOf(centre) * leverOf(at)) / spread : 0)),
  );
  const rest = holds.reduce((sum, { at }, i) => add(sum, cross(subtract(centre, at), forces[i])), ZERO);
  return holds.map((hold, i) => ({ form: 'point', ...hold, force: forces[i], moment: scale(rest, 1 / holds.length) }));
}
