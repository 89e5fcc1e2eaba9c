import { type Ring, rectangle, signedArea } from '../../geometry/polygon.js';
import type { Vec2 } from '../../geometry/vector.js';
import type { DesignContext } from '../context.js';
import type { PadDemand } from '../demands.js';
import type { Plate } from '../slab/mesh.js';
import { extentAlong, sizeAlong } from '../slab/punching-site.js';
import { type GroundPressure, groundPressure } from './pressure.js';

/** One of the four cantilevers of a pad. */
export interface Wing {
  /** 0 where the bars along x carry it. */
  readonly axis: 0 | 1;
  readonly name: string;
  readonly direction: Vec2;
  /** Where the column's face lies along `direction`. */
  readonly face: number;
  readonly overhang: number;
  readonly width: number;
}

export interface Pad extends Plate {
  readonly demand: PadDemand;
  readonly base: Ring;
  readonly wings: readonly Wing[];
  /** Of the ultimate combinations in which the pad stands. */
  readonly pressures: readonly GroundPressure[];
}

const SIDES = [
  { axis: 0, name: '+x', direction: [1, 0] },
  { axis: 0, name: '−x', direction: [-1, 0] },
  { axis: 1, name: '+y', direction: [0, 1] },
  { axis: 1, name: '−y', direction: [0, -1] },
] as const;

/** A round or turned column counts as the upright rectangle of the same area. */
function wingsOf({ column, size }: PadDemand): Wing[] {
  const fullness = Math.sqrt(Math.abs(signedArea(column)) / (sizeAlong(column, [1, 0]) * sizeAlong(column, [0, 1])));
  return SIDES.map(({ axis, name, direction }) => {
    const [back, front] = extentAlong(column, direction);
    const face = (back + front + fullness * (front - back)) / 2;
    return { axis, name, direction, face, overhang: size[axis] / 2 - face, width: size[1 - axis] };
  });
}

export function padOf(demand: PadDemand, standing: PadDemand['ultimate'], context: DesignContext): Pad {
  const base = rectangle(...demand.size).outline;
  const pressures = standing.flatMap((loading) => groundPressure(base, loading) ?? []);
  return { context, thickness: demand.thickness, inGround: true, demand, base, wings: wingsOf(demand), pressures };
}
