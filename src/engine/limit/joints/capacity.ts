// The strength of a long joint under even forces, from one point of its element.
import type { Vec2 } from '../../../geometry/vector.js';
import { checkJoint } from '../check-model.js';
import { combine, constant, type Linear, NOTHING, times } from '../cone/linear.js';
import { minimise, type Residuals, type SolveOptions, type Unsolved } from '../cone/minimise.js';
import { ConeProgram } from '../cone/program.js';
import { yieldingOf } from '../criteria.js';
import type { Joint } from '../model.js';
import type { Yielding } from '../results.js';
import { imposeStation, type JointElement } from './conditions.js';
import type { Station } from './station.js';

export interface EvenJoint extends Omit<Joint, 'line' | 'zone'> {
  readonly thickness: number;
  /** In a `tee` the shear comes from the web, and the two halves of the flange share it. */
  readonly shape: 'in-line' | 'corner' | 'tee';
  /** Across the joint, tension positive, N/m. In a tee it runs through the flange; a corner has none. */
  readonly normal?: number;
}

interface JointCapacity {
  readonly status: 'solved';
  /** N/m. */
  readonly shear: number;
  readonly yielding: readonly Yielding[];
  readonly residuals: Residuals;
}

/** For each panel: its direction, and its shares of the shear and of the normal force. */
const LEGS: Readonly<Record<EvenJoint['shape'], readonly (readonly [Vec2, number, number])[]>> = {
  'in-line': [
    [[1, 0], -1, 1],
    [[-1, 0], 1, 1],
  ],
  corner: [
    [[1, 0], -1, 0],
    [[0, 1], 1, 0],
  ],
  tee: [
    [[1, 0], 0.5, 1],
    [[0, 1], -1, 0],
    [[-1, 0], 0.5, 1],
  ],
};

/** With a core whose two ends are held, any thrust along the joint is at hand. Otherwise only its locking bar's. */
export function jointCapacity(joint: EvenJoint, options: SolveOptions = {}): Promise<JointCapacity | Unsolved> {
  checkJoint(joint, 0);
  const { core, shape, thickness, normal = 0, ties } = joint;
  const strength = core?.fc ?? Math.max((ties + Math.abs(normal)) / thickness, joint.cohesion ?? 0, 1);
  const program = new ConeProgram();
  const shear = program.unknown(strength * thickness);
  program.nonNegative(shear);
  const axial = core?.heldEnds?.every(Boolean) ? program.unknown(strength * thickness * core.width) : NOTHING;
  const stationWith = (carried: Linear): Station => ({
    faces: LEGS[shape].map(([direction, sheared, pulled]) => ({
      direction,
      normal: combine([pulled, normal]),
      shear: times(sheared, carried),
    })),
    axial,
    ties: constant(ties),
  });
  const element: JointElement = core ? (shape === 'in-line' ? shape : 'corner') : 'interface';
  const station = imposeStation(program, element, { ...joint, strength }, stationWith(shear));
  return minimise(
    program,
    times(-1, shear),
    (optimum) => {
      const carried = constant(optimum.value(shear));
      const excess = station.excess(stationWith(carried).faces, optimum.value);
      return {
        shear: Math.max(0, carried.constant),
        yielding: yieldingOf(station.imposed, optimum),
        residuals: { equilibrium: 0, yield: Math.max(0, excess) },
      };
    },
    options,
  );
}
