// The sway of one rigid floor, which slides and twists in plan.
import { addScaled, cross, dot, GLOBAL_AXES, subtract, type Vec3 } from '../../geometry/vector.js';

export interface PlanLoad {
  readonly at: Vec3;
  readonly load: number;
}

/** A wall or a diagonal: `load` is the vertical load that it can hold upright along its level unit `direction`. */
interface PlanSpring extends PlanLoad {
  readonly direction: Vec3;
}

/**
 * The buckling load over the applied load, by Rayleigh's quotient in the shape that a push at a point gives the floor.
 * It is 0 where there are no springs.
 */
export function swayFactors(
  springs: readonly PlanSpring[],
  loads: readonly PlanLoad[],
): (at: Vec3, direction: Vec3) => number {
  if (springs.length === 0) return () => 0;
  const centre = springs[0].at;
  // How far a point moves along a direction for a unit slide in x, slide in y and twist.
  const movement = (at: Vec3, direction: Vec3): Vec3 => [
    direction[0],
    direction[1],
    cross(subtract(at, centre), direction)[2],
  ];
  const sumOf = (terms: readonly PlanSpring[]): Vec3[] => {
    const rows: Vec3[] = GLOBAL_AXES.map(() => [0, 0, 0]);
    for (const { at, direction, load } of terms) {
      const moved = movement(at, direction);
      for (let row = 0; row < 3; row++) rows[row] = addScaled(rows[row], moved, load * moved[row]);
    }
    return rows;
  };
  const leaning = sumOf(
    loads.flatMap(({ at, load }) => GLOBAL_AXES.slice(0, 2).map((direction) => ({ at, load, direction }))),
  );
  // Adding the load to the springs raises every factor by one, and gives a stiffness to movements that they leave free.
  const [a, b, c] = sumOf(springs).map((row, i) => addScaled(row, leaning[i], 1));
  const flexibility = [cross(b, c), cross(c, a), cross(a, b)];
  const determinant = dot(a, flexibility[0]);

  return (at, direction) => {
    const push = movement(at, direction);
    const shape = times(flexibility, push);
    const factor = (determinant * dot(push, shape)) / dot(shape, times(leaning, shape)) - 1;
    return Number.isFinite(factor) ? Math.max(factor, 0) : 0;
  };
}

const times = ([a, b, c]: readonly Vec3[], vector: Vec3): Vec3 => [dot(a, vector), dot(b, vector), dot(c, vector)];
