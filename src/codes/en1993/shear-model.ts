// How a section carries shear and St Venant torsion: 6.2.6 and 6.2.7.
import { boundsOf, convexHull, type Polygon, withinConvex } from '../../geometry/polygon.js';
import type { Vec2 } from '../../geometry/vector.js';
import { areaMoments } from '../../sections/constants.js';
import { ETA } from './materials.js';
import type { SteelConstants, SteelShape } from './shape.js';
import { type Wall, widthOf } from './walls.js';

/** A place where the yield criterion may govern, with its shear stress under a unit of each force. */
interface StressPoint {
  readonly at: Vec2;
  readonly perVy: number;
  readonly perVz: number;
  readonly perT: number;
}

/** The plates that carry a shear force between two flanges. */
export interface Webs {
  readonly hw: number;
  readonly tw: number;
  readonly count: number;
}

export interface ShearModel {
  /** Plastic, along y and z. */
  readonly shearAreas: Vec2;
  /** The shear force over its greatest elastic stress. */
  readonly elasticShearAreas: Vec2;
  /** The torque over its greatest stress. */
  readonly Wt: number;
  readonly webs: readonly [Webs | undefined, Webs | undefined];
  readonly points: readonly StressPoint[];
}

/** The first moment of what lies on one side of an axis. */
function halfMoment({ outline, holes }: Polygon, axis: 0 | 1): number {
  const far = 1e5;
  const [left, low] = axis === 0 ? [0, -far] : [-far, 0];
  const side: Vec2[] = [
    [left, low],
    [far, low],
    [far, far],
    [left, far],
  ];
  const half = areaMoments({ outline: withinConvex(outline, side), holes: holes.map((h) => withinConvex(h, side)) });
  return half.area * half.centroid[axis];
}

function websOf({ form, h, b, tw, tf, bottom = { b, tf } }: SteelShape): ShearModel['webs'] {
  const hw = h - tf - bottom.tf;
  if (form === 'i' || form === 'channel') return [undefined, { hw, tw, count: 1 }];
  if (form !== 'box') return [undefined, undefined];
  return [
    { hw: Math.min(b, bottom.b) - 2 * tw, tw: Math.min(tf, bottom.tf), count: 2 },
    { hw, tw, count: 2 },
  ];
}

/** 6.2.6(3). Undefined where it gives none. */
function plasticAreas({ form, making, h, b, tw, tf, r, bottom = { b, tf } }: SteelShape, A: number): Vec2 | undefined {
  const [hw, flanges, isRolled] = [h - tf - bottom.tf, b * tf + bottom.b * bottom.tf, making === 'rolled'];
  if (form === 'i') return [flanges, Math.max(ETA * hw * tw, isRolled ? A - flanges + (tw + 2 * r) * tf : 0)];
  if (form === 'channel') return [flanges, isRolled ? A - flanges + (tw + r) * tf : hw * tw];
  if (form === 'tee') return [b * tf, isRolled ? A - b * tf + ((tw + 2 * r) * tf) / 2 : tw * (h - tf / 2)];
  if (form === 'tube') return [(2 * A) / Math.PI, (2 * A) / Math.PI];
  if (form !== 'box') return undefined;
  return making === 'welded' ? [A - 2 * hw * tw, 2 * ETA * hw * tw] : [(A * b) / (b + h), (A * h) / (b + h)];
}

function elasticAreas(
  shape: SteelShape,
  polygon: Polygon,
  walls: readonly Wall[],
  { A, Iy, Iz }: SteelConstants,
): Vec2 {
  const { form, h, b, tw, tf, bottom = { b, tf } } = shape;
  if (form === 'tube') return [A / 2, A / 2];
  if (form === 'solid') return [(2 * A) / 3, (2 * A) / 3];
  if (form === 'angle') return [(2 / 3) * Math.min(h * tw, b * tf), (2 / 3) * Math.min(h * tw, b * tf)];
  if (form === 'other') {
    const along = (k: number): number =>
      walls.reduce((sum, wall) => sum + (wall.t * (wall.to[k] - wall.from[k]) ** 2) / widthOf(wall), 0);
    // Ends and corners that belong to no wall carry the shear across a flat section.
    const area = (k: number): number => (2 / 3) * Math.max(Math.min(along(k), A), A / 10);
    return [area(0), area(1)];
  }
  const down = (Iy * (form === 'box' ? 2 : 1) * tw) / halfMoment(polygon, 1);
  if (form === 'i' || form === 'tee') return [(8 * Iz) / Math.max(b, bottom.b) ** 2, down];
  return [(Iz * (tf + bottom.tf)) / halfMoment(polygon, 0), down];
}

function torsionModulus(shape: SteelShape, { A, It }: SteelConstants): number {
  const { form, h, b, tw, tf, r, bottom = { b, tf } } = shape;
  if (form === 'tube') return (2 * It) / h;
  if (form === 'box')
    return 2 * (h - (tf + bottom.tf) / 2) * (Math.min(b, bottom.b) - tw) * Math.min(tw, tf, bottom.tf);
  if (form === 'solid')
    return Math.min(
      It / (0.675 * Math.min(h, b)),
      (A * Math.min(h, b)) / (3 + (1.8 * Math.min(h, b)) / Math.max(h, b)),
    );
  const t = Math.max(tf, bottom.tf);
  // The stress peaks where the largest circle fits, at the root of the web.
  if (form === 'i' || form === 'tee') return It / Math.max(tw, ((t + r) ** 2 + tw * (r + tw / 4)) / (2 * r + t));
  if (form === 'other') return Math.min(It / Math.max(tw, t), (A * Math.min(h, b)) / 5);
  return It / (2 * (3 * r + tw + t - Math.sqrt(2 * (2 * r + tw) * (2 * r + t))));
}

type Moduli = Pick<ShearModel, 'elasticShearAreas' | 'Wt'>;

/** Free tips have no shear flow. A wall's held ends and its middle take that of the force along it. */
function flangedPoints(
  shape: SteelShape,
  polygon: Polygon,
  walls: readonly Wall[],
  { It, Iy }: SteelConstants,
  moduli: Moduli,
) {
  const [[Ay, Az], { Wt }] = [moduli.elasticShearAreas, moduli];
  const isBox = shape.form === 'box';
  const { min, max } = boundsOf(polygon.outline);
  return walls.flatMap(({ from, to, t, held }): StressPoint[] => {
    const perT = isBox ? 1 / Wt : t / It;
    if (Math.abs(from[0] - to[0]) < Math.abs(from[1] - to[1])) {
      const along = (z: number): StressPoint => ({
        at: [from[0], z],
        perVy: isBox && z !== 0 ? 1 / (2 * Ay) : 0,
        perVz: Math.max(0, 1 / Az - z ** 2 / (2 * Iy)),
        perT,
      });
      return [from[1], 0, to[1]].map(along);
    }
    const face = from[1] > 0 ? max[1] : min[1];
    const root = (y: number): StressPoint => ({ at: [y, face], perVy: 1 / Ay, perVz: 0, perT: 1 / Wt });
    return held === 'outstand' ? [root(from[0])] : [root(0)];
  });
}

export function shearModelOf(
  shape: SteelShape,
  polygon: Polygon,
  walls: readonly Wall[],
  constants: SteelConstants,
): ShearModel {
  const elasticShearAreas = elasticAreas(shape, polygon, walls, constants);
  const [[Ay, Az], Wt] = [elasticShearAreas, torsionModulus(shape, constants)];
  const { form, tw, tf, bottom } = shape;
  const isFlanged = ['i', 'channel', 'tee', 'box'].includes(form);
  const { min, max } = boundsOf(polygon.outline);
  // Elsewhere the stress falls from the axis to the edge no faster than it does round a tube.
  const share = (at: Vec2, k: number): number =>
    isFlanged ? 0 : Math.sqrt(Math.max(0, 1 - (at[k] / (at[k] > 0 ? max[k] : min[k])) ** 2));
  const isOpen = isFlanged ? form !== 'box' : form === 'angle';
  const perT = isOpen ? Math.max(tw, tf, bottom?.tf ?? 0) / constants.It : 1 / Wt;
  const edge = convexHull(polygon.outline).map((at) => ({
    at,
    perVy: share(at, 0) / Ay,
    perVz: share(at, 1) / Az,
    perT,
  }));
  const inner = isFlanged
    ? flangedPoints(shape, polygon, walls, constants, { elasticShearAreas, Wt })
    : form === 'tube'
      ? []
      : [{ at: [0, 0] as const, perVy: 1 / Ay, perVz: 1 / Az, perT: 1 / Wt }];
  const shearAreas = plasticAreas(shape, constants.A) ?? elasticShearAreas;
  return { shearAreas, elasticShearAreas, Wt, webs: websOf(shape), points: [...edge, ...inner] };
}
