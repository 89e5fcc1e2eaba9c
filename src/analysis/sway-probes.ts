import type { EngineLoadCase } from '../engine/model.js';
import type { Vec3 } from '../geometry/vector.js';

/**
 * A frame that leans by this many radians under this share of its weight, applied sideways, has a buckling factor of
 * one (EN 1993-1-1 (5.2)): it would fall over, though its stiffness matrix is not singular.
 */
export const LEAN = 0.01;

/** Two load cases: all the downward loads together, turned along x and along y and scaled by `LEAN`. */
export function swayProbes(cases: readonly EngineLoadCase[]): EngineLoadCase[] {
  return [0, 1].map((axis) => {
    const turned = ([, , z]: Vec3): Vec3 => (axis === 0 ? [-LEAN * z, 0, 0] : [0, -LEAN * z, 0]);
    const summed = (lists: readonly (Float64Array | undefined)[], stride: number): Float64Array | undefined => {
      const given = lists.filter((list) => list !== undefined);
      const sum = given.length > 0 ? new Float64Array(given[0].length) : undefined;
      if (sum)
        for (const list of given) for (let at = 0; at < sum.length; at += stride) sum[at + axis] -= LEAN * list[at + 2];
      return sum;
    };
    return {
      bar: cases.flatMap(({ bar = [] }) =>
        bar.map((load) => ({ ...load, start: turned(load.start), end: turned(load.end ?? load.start) })),
      ),
      shell: summed(
        cases.map(({ shell }) => shell),
        3,
      ),
      nodal: summed(
        cases.map(({ nodal }) => nodal),
        6,
      ),
    };
  });
}
