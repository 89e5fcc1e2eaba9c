import { assert } from 'vitest';
import type { Extents } from '../../../src/geometry/box.js';
import { rectangle } from '../../../src/geometry/polygon.js';
import type { Surface } from '../../../src/geometry/solid.js';
import { recogniseShape, type ShapeRequest } from '../../../src/mapping/shape/recognise-shape.js';
import type { Material } from '../../../src/model/material.js';
import { block, blocks, elementOf, fromPlan, fromSide, ring, swept } from '../../support/solids.js';

export const CONCRETE: Material = {
  family: 'concrete',
  grade: 'C30/37',
  strength: 30e6,
  density: 2500,
  precast: false,
  familyAssumed: false,
  gradeAssumed: false,
};

export type Sample = Pick<ShapeRequest, 'form' | 'surface'> & Partial<ShapeRequest>;

export const attempt = (sample: Sample) =>
  recogniseShape({ source: elementOf('slab', 'A', []), material: CONCRETE, voids: [], ...sample });

export function recognised(sample: Sample) {
  const found = attempt(sample);
  assert(found);
  const bars = found.shapes.filter((shape) => shape.form === 'bar');
  const plates = found.shapes.filter((shape) => shape.form === 'plate');
  return { ...found, bars, plates };
}

const beam = (surface: Surface): Sample => ({ form: 'beam', surface });
const column = (surface: Surface): Sample => ({ form: 'column', surface });
const slab = (surface: Surface): Sample => ({ form: 'slab', surface });
const wall = (surface: Surface): Sample => ({ form: 'wall', surface });

/** 6 m long, 300 wide and 500 deep. */
export const BEAM = block(0, 6, 0, 0.3, 0, 0.5);

/** A quarter circle of radius 5 m in plan. */
const quarter = (width: number, height: number): Surface =>
  swept(rectangle(width, height, [5, height / 2]).outline, 25, ([radius, z], k) => [
    radius * Math.cos((k * Math.PI) / 48),
    radius * Math.sin((k * Math.PI) / 48),
    z,
  ]);

/** Coffers 600 square and 250 deep at 720 centres, `count` each way from the origin. */
export const coffers = (count: number, soffit = 0): Extents[] =>
  Array.from({ length: count * count }, (_, k) => {
    const [x, y] = [0.06 + 0.72 * (k % count), 0.06 + 0.72 * Math.floor(k / count)];
    return block(x, x + 0.6, y, y + 0.6, soffit, soffit + 0.25);
  });

/** Ten steps of 280 × 175 on a waist of 150, and a landing 200 thick. */
function stair(): Surface {
  const steps = Array.from({ length: 10 }, (_, i) => [0.28 * i, 0.175 * i, 0.28 * i, 0.175 * (i + 1)]).flat();
  const drop = (0.15 * Math.hypot(0.28, 0.175)) / 0.28;
  const soffitAt = (z: number) => ((z + drop) * 0.28) / 0.175;
  return fromSide(ring(...steps, 4, 1.75, 4, 1.55, soffitAt(1.55), 1.55, soffitAt(0), 0), 1.2);
}

export const SAMPLES = {
  notched: beam(blocks([BEAM], [block(2, 2.3, 0, 0.3, 0.4, 0.5)])),
  pierced: beam(blocks([BEAM], [block(2, 2.1, 0, 0.3, 0.2, 0.3)])),
  dapped: beam(blocks([BEAM], [block(0, 0.25, 0, 0.3, 0, 0.25), block(5.75, 6, 0, 0.3, 0, 0.25)])),
  underSlab: beam(blocks([BEAM], [block(0, 2.5, 0, 0.3, 0.3, 0.5)])),
  broken: beam(blocks([BEAM], [block(2.5, 2.9, 0, 0.3, 0, 0.5)])),
  haunched: beam(fromSide(ring(0, -0.3, 1.5, 0, 6.5, 0, 8, -0.3, 8, 0.5, 0, 0.5), 0.3)),
  pitched: beam(fromSide(ring(0, 0, 12, 0, 12, 0.5, 6, 1, 0, 0.5), 0.3)),
  kinked: beam(fromSide(ring(0, 0, 4, 2, 8, 0, 8, 0.5, 4, 2.5, 0, 0.5), 0.3)),
  curvedBeam: beam(quarter(0.3, 0.5)),
  corbelled: column(blocks([block(0, 0.4, 0, 0.4, 0, 6), block(0.4, 0.7, 0, 0.4, 3, 3.4)])),
  setBack: column(blocks([block(0, 0.5, 0, 0.4, 0, 3), block(0, 0.3, 0, 0.4, 3, 7)])),
  sleeved: column(blocks([block(0, 0.4, 0, 0.3, 0, 4)], [block(0.17, 0.23, 0, 0.3, 2, 2.06)])),
  dropPanel: slab(blocks([block(0, 8, 0, 7, 0, 0.2), block(3, 5, 2.5, 4.5, -0.15, 0)])),
  stepped: slab(blocks([block(0, 4.2, 0, 5, 0, 0.2), block(4, 9, 0, 5, 0.4, 0.6), block(4, 4.2, 0, 5, 0, 0.6)])),
  folded: slab(fromSide(ring(0, 0, 4, 3, 8, 0, 8, 0.25, 4, 3.25, 0, 0.25), 6)),
  toFalls: slab(fromSide(ring(0, 0, 6, 0, 6, 0.2, 0, 0.3), 5)),
  pocket: slab(
    blocks([block(0, 2, 0, 2, 0, 0.5), block(0.5, 1.5, 0.5, 1.5, 0.5, 1.1)], [block(0.75, 1.25, 0.75, 1.25, 0.5, 1.1)]),
  ),
  steppedPad: slab(blocks([block(0, 2.4, 0, 2.4, 0, 0.3), block(0.6, 1.8, 0.6, 1.8, 0.3, 0.6)])),
  waffle: slab(blocks([block(0, 4.32, 0, 4.32, 0, 0.3)], coffers(6))),
  formers: { ...slab(blocks([block(0, 5.82, 0, 4.32, 0, 0.3)])), voids: coffers(6).map((coffer) => blocks([coffer])) },
  hollowCore: slab(
    blocks(
      [block(0, 6, 0, 1.2, 0, 0.2)],
      Array.from({ length: 6 }, (_, i) => block(0, 6, 0.03 + 0.2 * i, 0.17 + 0.2 * i, 0.04, 0.16)),
    ),
  ),
  doubleTee: slab(
    blocks([block(0, 2.4, 0, 10, 0.45, 0.5), block(0.54, 0.66, 0.2, 9.8, 0, 0.5), block(1.74, 1.86, 0.2, 9.8, 0, 0.5)]),
  ),
  mitred: wall(fromPlan(ring(0, 0, 3, 0, 2.6, 0.4, 0.4, 0.4), 3)),
  cornered: wall(fromPlan(ring(0, 0, 4, 0, 4, 0.2, 0.3, 0.2, 0.3, 3, 0, 3), 3)),
  branched: wall(blocks([block(0, 6, 0, 0.2, 0, 3), block(2, 2.25, 0.2, 3, 0, 3)])),
  curvedWall: wall(quarter(0.2, 3)),
  vault: slab(
    swept(rectangle(0.15, 8, [10, 4]).outline, 61, ([r, y], k) => [
      r * Math.cos(1 + k * 0.019),
      y,
      r * Math.sin(1 + k * 0.019),
    ]),
  ),
  niched: wall(blocks([block(0, 5, 0, 0.3, 0, 3)], [block(2, 3, 0, 0.08, 1, 2)])),
  stair: { form: 'flight', surface: stair() },
} satisfies Record<string, Sample>;
