// Forces on a wall, spread as line loads over the edges of its mesh.
import type { LimitLoad } from '../../../engine/limit/index.js';
import { extentOf, overlap } from '../../../geometry/intervals.js';
import {
  add,
  addScaled,
  cross,
  distance,
  dot,
  lerp,
  reject,
  scale,
  subtract,
  unit,
  type Vec3,
  ZERO,
} from '../../../geometry/vector.js';
import type { MeshedPlate } from '../../../model/structure.js';
import type { Wrench } from '../../solution.js';
import type { WallEdge } from './assembly.js';
import { gapFrom, nearestOn, type Run } from './runs.js';

/** N/m on a line of the mesh, or N/m² on all of a wall. */
export type WallLoad =
  | Required<Extract<LimitLoad, { kind: 'line' }>>
  | { readonly kind: 'face'; readonly wall: MeshedPlate; readonly force: Vec3 };

export interface Force extends Wrench {
  readonly at: Vec3;
  /** The length that it bears on. */
  readonly width?: number;
  /** Of the contact that brings it. */
  readonly along?: Vec3;
  readonly length?: number;
}

/** m. A force keeps to a line that runs with its contact, unless another is so much nearer. */
const ASTRAY = 0.5;

/** m. The moment of a force stays on the edges within this, or within the length of its contact. */
const NEAR_BY = 0.6;

export const directionOf = ({ line }: Run): Vec3 => unit(subtract(line[1], line[0]));

export const momentAbout = (centre: Vec3, { at, force, moment }: Force, normal: Vec3): number =>
  dot(normal, add(moment, cross(subtract(at, centre), force)));

/** Forces on the lines of one plane: even on the edges that each bears on, with a linear load near by that keeps its moment. */
export class Spread {
  /** At each edge's two ends. */
  private readonly sums = new Map<WallEdge, readonly Vec3[]>();

  constructor(
    private readonly normal: Vec3,
    private readonly runs: readonly Run<WallEdge>[],
  ) {}

  /** Gives what puts a force on this wall. */
  on(wall: MeshedPlate): (load: Force) => void {
    const own = this.runs
      .map((run) => ({ run, way: directionOf(run), edges: run.edges.filter(({ walls }) => walls.includes(wall)) }))
      .filter(({ edges }) => edges.length > 0);
    return (load) => {
      const { at, along, width = 0, length = 0 } = load;
      const gaps = own.map(
        ({ way, edges }) =>
          Math.min(...edges.map(({ ends }) => gapFrom(ends, at))) +
          (along ? ASTRAY * (1 - Math.abs(dot(along, way))) : 0),
      );
      const { way, edges } = own[gaps.indexOf(Math.min(...gaps))];
      const nearest = edges.reduce((a, b) => (gapFrom(b.ends, at) < gapFrom(a.ends, at) ? b : a));
      const [centre, half] = [dot(nearestOn(nearest.ends, at), way), Math.max(width, 2 * wall.thickness) / 2];
      const shares = edges.map(({ ends }) =>
        Math.max(0, overlap(extentOf(ends.map((end) => dot(end, way))), [centre - half, centre + half])),
      );
      const sum = shares.reduce((a, b) => a + b);
      let middle = ZERO;
      for (const [i, edge] of edges.entries()) {
        if (shares[i] === 0) continue;
        const force = scale(reject(load.force, this.normal), shares[i] / sum / edge.length);
        this.put(edge, () => force);
        middle = addScaled(middle, lerp(...edge.ends, 0.5), shares[i] / sum);
      }
      // Along the whole line, the moments of two supports would cancel, and shorten the span between them.
      const near = edges.filter(
        ({ ends }) => gapFrom(ends, at) < gapFrom(nearest.ends, at) + Math.max(NEAR_BY, length),
      );
      this.turn(near, momentAbout(middle, load, this.normal));
    };
  }

  /** On the longest of the wall's lines, and of those the highest. */
  couple(wall: MeshedPlate, moment: number): void {
    const rank = ({ line, edges }: Run<WallEdge>): number =>
      edges.reduce((sum, { walls, length }) => sum + (walls.includes(wall) ? length : 0), 0) + 1e-3 * line[0][2];
    const { edges } = this.runs.reduce((a, b) => (rank(b) > rank(a) ? b : a));
    this.turn(
      edges.filter(({ walls }) => walls.includes(wall)),
      moment,
    );
  }

  loads(): WallLoad[] {
    return [...this.sums].map(([{ ends }, [force, endForce]]) => ({ kind: 'line', line: ends, force, endForce }));
  }

  private put(edge: WallEdge, forceAt: (point: Vec3) => Vec3): void {
    const known = this.sums.get(edge) ?? [ZERO, ZERO];
    this.sums.set(
      edge,
      edge.ends.map((end, i) => add(known[i], forceAt(end))),
    );
  }

  /** Across some edges of one line, growing from their centre. */
  private turn(edges: readonly WallEdge[], moment: number): void {
    const whole = edges.reduce((sum, { length }) => sum + length, 0);
    const centre = edges.reduce((sum, { ends, length }) => addScaled(sum, lerp(...ends, 0.5), length / whole), ZERO);
    const inertia = edges.reduce(
      (sum, { ends, length }) => sum + length * (length ** 2 / 12 + distance(lerp(...ends, 0.5), centre) ** 2),
      0,
    );
    for (const edge of edges) this.put(edge, (at) => scale(cross(this.normal, subtract(at, centre)), moment / inertia));
  }
}
