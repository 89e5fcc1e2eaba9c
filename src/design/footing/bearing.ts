import type { Vec2 } from '../../geometry/vector.js';
import { type Check, compare } from '../../model/check.js';
import { step } from '../beam/steps.js';
import type { DesignContext } from '../context.js';
import type { PadLoading } from '../demands.js';

const eccentricityOf = ({ force, moment }: PadLoading): Vec2 => [
  Math.abs(moment[0] / force),
  Math.abs(moment[1] / force),
];

/** A failure when the pad is pulled up or tips over; undefined when it stands. */
export function equilibriumFailure(size: Vec2, loading: PadLoading, { code }: DesignContext): Check | undefined {
  const { combination, force, moment } = loading;
  const [ex, ey] = eccentricityOf(loading);
  const inputs = [
    step.force('V', force, undefined, 'ground reaction, upward positive'),
    step.length('B', size[0]),
    step.length('L', size[1]),
  ];
  const common = { id: 'ground-pressure', clause: code.groundPressureClause, combination, capacity: 0 };
  if (force < 0) {
    return compare({
      ...common,
      demand: -force,
      unit: 'N',
      reason: 'The pad is pulled off the ground.',
      steps: inputs,
    });
  }
  if (!(2 * ex >= size[0] || 2 * ey >= size[1])) return undefined;
  return compare({
    ...common,
    demand: Math.hypot(...moment),
    unit: 'N·m',
    reason: 'The resultant lies outside the base, so the pad tips over.',
    steps: [...inputs, step.length('ex', ex, 'Mx / V'), step.length('ey', ey, 'My / V')],
  });
}

/** The pressure on the effective area, which is centred on the resultant. */
export function bearingCheck(size: Vec2, loading: PadLoading, context: DesignContext): Check {
  const failure = equilibriumFailure(size, loading, context);
  if (failure) return failure;
  const [ex, ey] = loading.force > 0 ? eccentricityOf(loading) : [0, 0];
  const [width, length] = [size[0] - 2 * ex, size[1] - 2 * ey];
  const pressure = loading.force / (width * length);
  const allowable = context.settings.ground.allowablePressure;
  return compare({
    id: 'ground-pressure',
    clause: context.code.groundPressureClause,
    combination: loading.combination,
    demand: pressure,
    capacity: allowable,
    unit: 'Pa',
    location: 'under the base',
    steps: [
      step.force('V', loading.force, undefined, "characteristic, with the pad's weight"),
      step.moment('Mx', loading.moment[0]),
      step.moment('My', loading.moment[1]),
      step.length('B', size[0]),
      step.length('L', size[1]),
      step.pressure('qallow', allowable, undefined, 'presumed bearing resistance'),
      step.length("B'", width, 'B − 2 |Mx| / V'),
      step.length("L'", length, 'L − 2 |My| / V'),
      step.pressure('q', pressure, "V / (B' L')"),
    ],
  });
}
