// The mortar between two panels in line, as a stringer model of one pair of U-bars (Herfelt 2017, 4.4.2).
// docs/methods/limit-analysis.md derives its equations.
import { combine, isNothing, type Linear, minus, NOTHING, times } from '../cone/linear.js';
import { atMost, type Condition, planeConcrete, vanishing, yieldingAs } from '../criteria.js';
import type { JointCore } from '../model.js';
import { faceConditions, tieForce } from './interface.js';
import type { Inner, JointSection, Station } from './station.js';

/** Mortar with no thrust along it takes no shear. Saying so outright spares the solver cones that have no inside. */
function withoutThrust(
  section: JointSection,
  core: JointCore,
  offset: number,
  station: Station,
  inner: Inner,
): Condition[] {
  const size = core.fc * section.thickness;
  const { force: tie, limits } = tieForce(section, offset === 0 ? station.ties : NOTHING, inner);
  const most = Math.min(core.fc, section.crushing ?? core.fc) * section.thickness;
  const onFaces = station.faces.flatMap(({ normal, shear }) => [
    vanishing(shear, size),
    atMost(normal, tie, size, 'core'),
    atMost(minus(tie, normal), most, size, 'core'),
  ]);
  return [...limits, ...onFaces];
}

export function inLineConditions(
  section: JointSection,
  core: JointCore,
  offset: number,
  station: Station,
  inner: Inner,
): Condition[] {
  const { thickness: t } = section;
  const { width: b, spacing: s, overlap: o, fc, lockingBar = 0 } = core;
  const { faces, axial, ties } = station;
  if (lockingBar === 0 && isNothing(axial)) return withoutThrust(section, core, offset, station, inner);
  const { force: tie, limits } = tieForce(section, ties, inner);
  const share = offset / s;

  // Two columns: between the bars of a pair, and from there to the next pair. Passing the pull of one loop to the
  // other shears the overlap in opposite senses in them.
  const uneven = share > 0 ? inner(fc) : NOTHING;
  const columns = [
    { across: times(1 - share, uneven), shear: times(((share - 1) * s) / (o * t), tie), length: share },
    { across: times(-share, uneven), shear: times((share * s) / (o * t), tie), length: 1 - share },
  ].filter(({ length }) => length > 0);
  const [inOverlap, beside] = [inner(fc), b > o ? inner(fc) : undefined];

  const mortar = faces.flatMap((face, side) => {
    const shear = times((side === 0 ? -1 : 1) / t, face.shear);
    const meanAcross = times(1 / t, minus(face.normal, tie));
    return columns.flatMap((column) => {
      const across = combine([1, meanAcross], [1, column.across]);
      const states: [Linear, Linear, Linear][] = [[inOverlap, across, combine([1, shear], [1, column.shear])]];
      if (beside) states.push([beside, across, shear]);
      return states.map((state) => yieldingAs('core', planeConcrete(state, core)));
    });
  });

  // The stringers at the tips of the loops have no steel, so they are pressed enough to stay in compression.
  const stringers = times((offset * (s - offset)) / o, tie);
  const lockingForce = combine([1, axial], [1, stringers], [-o * t, inOverlap], [-(b - o) * t, beside ?? 0]);
  return [
    ...limits,
    ...faces.flatMap((face) => faceConditions(section, face, tie)),
    ...mortar,
    atMost(lockingForce, lockingBar, fc * b * t, 'locking-bar'),
  ];
}
