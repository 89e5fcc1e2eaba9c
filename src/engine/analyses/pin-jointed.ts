// A small pin-jointed truss, solved at once. It may be a mechanism, as long as its loads do not move it.
import { dot, norm, subtract, unit, type Vec3 } from '../../geometry/vector.js';
import { solveDense } from '../soil/dense.js';

export interface PinJoint {
  readonly at: Vec3;
  readonly load?: Vec3;
  /** Along x, y and z. */
  readonly fixed?: readonly [boolean, boolean, boolean];
}

interface PinnedBar {
  readonly from: number;
  readonly to: number;
  /** EA, of which only the ratios count. Default 1. */
  readonly stiffness?: number;
}

type PinJointedSolution =
  | { readonly status: 'solved'; readonly forces: number[]; readonly reactions: Vec3[] }
  /** The joint that is furthest from balance, and the force that nothing holds there. */
  | { readonly status: 'unbalanced'; readonly joint: number; readonly force: Vec3 };

/** Springs of this share of the stiffest bar hold the free motions. What they carry is what is out of balance. */
const TETHER = 1e-11;
/** Of the greatest load. It lets through a shape whose coordinates are rounded. */
const BALANCED = 2e-3;
const AXES = [0, 1, 2] as const;

/** Forces are positive in tension. */
export function solvePinJointed(joints: readonly PinJoint[], bars: readonly PinnedBar[]): PinJointedSolution {
  const order = 3 * joints.length;
  const isFree = (freedom: number): boolean => !joints[Math.floor(freedom / 3)].fixed?.[freedom % 3];
  const rows = bars.map(({ from, to, stiffness = 1 }) => {
    const span = subtract(joints[to].at, joints[from].at);
    const along = unit(span);
    const terms = AXES.flatMap((k) => [[3 * from + k, -along[k]] as const, [3 * to + k, along[k]] as const]);
    return { spring: stiffness / norm(span), terms, free: terms.filter(([freedom]) => isFree(freedom)) };
  });
  const matrix = new Float64Array(order * order);
  for (const { spring, free } of rows)
    for (const [i, a] of free) for (const [j, b] of free) matrix[i * order + j] += spring * a * b;
  const tether = TETHER * Math.max(...rows.map(({ spring }) => spring));
  for (let i = 0; i < order; i++) matrix[i * (order + 1)] += tether;

  const loads = Float64Array.from(joints.flatMap(({ load = [0, 0, 0] }) => load));
  const moves = solveDense(
    matrix,
    loads.map((load, freedom) => (isFree(freedom) ? load : 0)),
  );
  const forces = rows.map(({ spring, free }) => spring * free.reduce((sum, [i, a]) => sum + a * moves[i], 0));
  const left = loads.slice();
  for (const [bar, { terms }] of rows.entries()) for (const [i, a] of terms) left[i] -= a * forces[bar];

  const atJoints = (pick: (freedom: number) => number): Vec3[] =>
    joints.map((_, joint) => [pick(3 * joint), pick(3 * joint + 1), pick(3 * joint + 2)]);
  const unheld = atJoints((freedom) => (isFree(freedom) ? left[freedom] : 0));
  const joint = unheld.reduce(
    (worst, force, i) => (dot(force, force) > dot(unheld[worst], unheld[worst]) ? i : worst),
    0,
  );
  if (!(norm(unheld[joint]) <= BALANCED * Math.max(...loads.map(Math.abs))))
    return { status: 'unbalanced', joint, force: unheld[joint] };
  return { status: 'solved', forces, reactions: atJoints((freedom) => (isFree(freedom) ? 0 : -left[freedom])) };
}
