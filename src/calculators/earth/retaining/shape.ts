// A cut through a retaining wall, in metres: x runs from the tip of the toe to the heel, and y up from the underside.
import type { Ring } from '../../../geometry/polygon.js';
import type { Vec2 } from '../../../geometry/vector.js';
import { DEGREES } from '../../../model/setting.js';
import { MM } from '../../fields.js';
import type { Input } from './input.js';

export interface Shape {
  readonly width: number;
  readonly height: number;
  readonly toe: number;
  readonly heel: number;
  /** The base's thickness at the stem. */
  readonly root: number;
  readonly outline: Ring;
  /** The two ends of its face, the lower first. */
  readonly haunch?: readonly [Vec2, Vec2];
  /** The heights of the ground in front, and of the fill at the stem. */
  readonly front: number;
  readonly behind: number;
  baseAt(x: number): number;
  fillAt(x: number): number;
  /** The stem's front and back at a height, without any haunch. */
  facesAt(y: number): readonly [number, number];
}

export function shapeOf({ height: whole, stem, base, fill, front }: Input): Shape {
  const [height, toe, heel, root, foot] = [whole, base.toe, base.heel, base.thickness, stem.thickness].map(
    (mm) => mm * MM,
  );
  const edge = (base.edgeThickness ?? base.thickness) * MM;
  const lean = foot - (stem.topThickness ?? stem.thickness) * MM;
  const [back, width, behind] = [toe + foot, toe + foot + heel, (fill.height ?? whole) * MM];
  const facesAt = (y: number): [number, number] => {
    const inward = (lean * Math.max(y - root, 0)) / (height - root);
    return stem.batter === 'front' ? [toe + inward, back] : [toe, back - inward];
  };
  const baseAt = (x: number): number => {
    const share = x < toe ? (toe - x) / toe : x > back ? (x - back) / heel : 0;
    return root + (edge - root) * Math.min(share, 1);
  };
  const [near, far] = facesAt(height);
  const [out, up] = [back + (stem.haunch?.width ?? 0) * MM, root + (stem.haunch?.height ?? 0) * MM];
  const haunch: Shape['haunch'] = stem.haunch && [
    [out, baseAt(out)],
    [facesAt(up)[1], up],
  ];
  const outline: Ring = [
    [0, 0],
    [width, 0],
    ...(heel > 0 ? [[width, edge] as const] : []),
    ...(haunch ?? [[back, root] as const]),
    [far, height],
    [near, height],
    [toe, root],
    ...(toe > 0 ? [[0, edge] as const] : []),
  ];
  const fillAt = (x: number): number => behind + Math.max(x - back, 0) * Math.tan(fill.slope * DEGREES);
  return {
    width,
    height,
    toe,
    heel,
    root,
    outline,
    haunch,
    front: (front?.height ?? 0) * MM,
    behind,
    baseAt,
    fillAt,
    facesAt,
  };
}
