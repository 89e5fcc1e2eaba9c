// The figures of a footing: the pressure under it, and its plan.
import { effectiveBase } from '../../codes/en1997/base.js';
import { loadOf } from '../../design/footing/base-load.js';
import type { Punched } from '../../design/footing/mat-punching.js';
import { baseOf } from '../../design/footing/pad-ground.js';
import { groundPressure } from '../../design/footing/pressure.js';
import type { PadDemand, PadLoading } from '../../design/footing-demands.js';
import { pathsOf } from '../../geometry/curves.js';
import { type Ring, rectangle } from '../../geometry/polygon.js';
import { add2, type Vec2 } from '../../geometry/vector.js';
import type { CalculatorChart } from '../../model/calculated.js';
import type { PerimeterDrawing } from '../../model/drawing.js';
import { KILO, MM } from '../fields.js';

/** Along each axis through the centre: the plane that bends the concrete, and the block that the soil bears. */
export function pressureCharts(demand: PadDemand, loading: PadLoading): CalculatorChart[] {
  const pressure = groundPressure(rectangle(...demand.size).outline, loading);
  if (!pressure) return [];
  const load = loadOf(baseOf(demand), loading);
  const effective = effectiveBase(load);
  const shown = (points: readonly Vec2[]): Vec2[] => points.map(([at, q]) => [at / MM, q / KILO]);
  return (demand.continuous ? [0] : [0, 1]).map((axis) => {
    const [half, mean, slope] = [demand.size[axis] / 2, pressure.plane[0], pressure.plane[axis + 1]];
    const lifts = Math.abs(slope) * half > Math.abs(mean) ? [-mean / slope] : [];
    const linear = [-half, ...lifts, half].map((at): Vec2 => [at, Math.max(mean + slope * at, 0)]);
    const side = axis === 0 ? effective.width : effective.length;
    const [from, to] = [-1, 1].map((sense) => load.eccentricity[axis] + (sense * side) / 2);
    const block = [from, from, to, to].map((at, k): Vec2 => [at, k % 3 === 0 ? 0 : effective.pressure]);
    return {
      title: `Contact pressure along ${'xy'[axis]} under ${loading.combination}`,
      across: `${'xy'[axis]} from the centre, mm`,
      up: 'Pressure, kPa',
      lines: [
        { label: 'Linear, with no tension', points: shown(linear) },
        { label: 'Even, on the effective area', points: shown(block) },
      ],
    };
  });
}

export function padPlan(demand: PadDemand, loading: PadLoading, punched?: Punched): PerimeterDrawing {
  const load = loadOf(baseOf(demand), loading);
  const { width, length, area } = effectiveBase(load);
  const closed = (ring: Ring): Ring => [...ring, ring[0]];
  const stands = loading.force > 0 && area > 0;
  const runs = punched ? pathsOf(punched.perimeter.pieces) : [];
  const sentences = [
    stands && `The dashed rectangle is the effective area under ${loading.combination}, and the dot its resultant.`,
    runs.length > 0 && `The full line is the perimeter that governs punching, ${punched?.area.location}.`,
    demand.pair && 'The block spans both columns.',
  ];
  return {
    type: 'perimeters',
    title: 'Plan',
    caption: sentences.filter(Boolean).join(' '),
    floor: [rectangle(...demand.size)],
    loadedArea: demand.column,
    basic: runs.map((run) => run.map((point) => add2(point, punched?.area.site.centre ?? [0, 0]))),
    outer: stands ? [closed(rectangle(width, length, load.eccentricity).outline)] : [],
    legs: stands ? [load.eccentricity] : [],
  };
}
