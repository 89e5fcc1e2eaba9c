// The loads in the planes of joined walls, from the building's analysis. Each wall's elastic forces balance them, so
// they are in equilibrium whatever that analysis held: second-order effects, stages, or bases that lift.
import type { LimitLoad } from '../../../engine/limit/index.js';
import { type Frame, fromPlane } from '../../../geometry/frame.js';
import { groupBy } from '../../../geometry/groups.js';
import { extentOf, midpoints, overlap, partsOf } from '../../../geometry/intervals.js';
import { area, centroid } from '../../../geometry/polygon.js';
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
import type { LoadCase } from '../../../model/load-case.js';
import {
  anchorPoint,
  type Joint,
  type MeshedPlate,
  nodeCount,
  nodePoint,
  otherMember,
  type Structure,
  supportedNodes,
} from '../../../model/structure.js';
import type { Response, Wrench } from '../../solution.js';
import type { Assembly, WallEdge } from './assembly.js';
import { jointsOf } from './links.js';
import { gapFrom, nearestOn, type Run } from './runs.js';

/** N/m on a line of the mesh, or N/m² on all of a wall. */
export type WallLoad =
  | Required<Extract<LimitLoad, { kind: 'line' }>>
  | { readonly kind: 'face'; readonly wall: MeshedPlate; readonly force: Vec3 };

interface Force extends Wrench {
  readonly at: Vec3;
  /** The length that it bears on. */
  readonly width?: number;
  /** Of the contact that brings it. */
  readonly along?: Vec3;
  readonly length?: number;
}

/** m. A line load of the settings is a row of forces this far apart. */
const ROW = 0.25;
/** m. A force keeps to a line that runs with its contact, unless another is so much nearer. */
const ASTRAY = 0.5;

/** m. The moment of a force stays on the edges within this, or within the length of its contact. */
const NEAR_BY = 0.6;

const directionOf = ({ line }: Run): Vec3 => unit(subtract(line[1], line[0]));
const momentAbout = (centre: Vec3, { at, force, moment }: Force, normal: Vec3): number =>
  dot(normal, add(moment, cross(subtract(at, centre), force)));

/** What stands on the wall without being a member, and the point and line loads of the settings. */
function placedOn(wall: MeshedPlate, { points, placed = [] }: LoadCase, { nodes }: Structure): Force[] {
  const isOwn = (node: number): boolean => node >= wall.firstNode && node < wall.firstNode + nodeCount(wall);
  const carried = points
    .filter(({ anchor }) => isOwn(anchor.nodes[0]))
    .map(({ anchor, force }): Force => ({ at: anchorPoint(anchor, nodes), force: [0, 0, -force], moment: ZERO }));
  const given = placed.flatMap((load): Force[] => {
    if (load.member !== wall.index || load.form === 'area') return [];
    if (load.form === 'point') return [load];
    const length = distance(load.from, load.to);
    const [count, along] = [partsOf(length, ROW), unit(subtract(load.to, load.from))];
    return midpoints([0, 1], count).map((t) => {
      const force = scale(lerp(load.start, load.end, t), length / count);
      return { at: lerp(load.from, load.to, t), force, moment: ZERO, width: length / count, along };
    });
  });
  return [...carried, ...given];
}

function tiesOn(wall: MeshedPlate, joint: Joint, response: Response): Force[] {
  const { contact, ties } = joint;
  const sense = joint.members[0] === wall.index ? 1 : -1;
  const line = contact.form === 'line' ? contact : undefined;
  return response.tieForces(joint).map(({ force, moment }, i) => ({
    at: ties[i].at,
    force: scale(force, sense),
    moment: scale(moment, sense),
    ...(line && {
      width: distance(line.from, line.to) / ties.length,
      along: unit(subtract(line.to, line.from)),
      length: distance(line.from, line.to),
    }),
  }));
}

/** Forces on the lines of one plane: even on the edges that each bears on, with a linear load near by that keeps its moment. */
class Spread {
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

/** Of a wall as it is meshed. */
export function faceOf({ shapes }: Assembly, wall: MeshedPlate): { frame: Frame; size: number; centre: Vec3 } {
  const own = shapes.filter((shape) => shape.wall === wall);
  const size = own.reduce((sum, { polygon }) => sum + area(polygon), 0);
  const centre = own.reduce(
    (sum, { frame, polygon }) => addScaled(sum, fromPlane(frame, centroid(polygon)), area(polygon) / size),
    ZERO,
  );
  return { frame: own[0].frame, size, centre };
}

/** The forces on a wall that stay loads, and those that the limit analysis finds anew. */
function forcesOn(wall: MeshedPlate, assembly: Assembly, structure: Structure, response: Response) {
  const [loads, freed]: Force[][] = [[], []];
  for (const joint of jointsOf(structure)[wall.index]) {
    const [ties, other] = [tiesOn(wall, joint, response), otherMember(joint, wall.index)];
    const met = assembly.meetings.filter(({ edges: [{ walls }] }) =>
      [wall.index, other].every((index) => walls.some((own) => own.index === index)),
    );
    const planes = new Set(
      assembly.shapes.flatMap((own) => ([wall.index, other].includes(own.wall.index) ? own.frame : [])),
    );
    if (assembly.founding.has(joint) || (met.length > 0 && planes.size === 1)) freed.push(...ties);
    else if (met.length === 0) loads.push(...ties);
    else {
      // Along a corner the force is free. Across it, it is what the other wall brings in bending.
      const along = directionOf(met[0]);
      for (const tie of ties) {
        const at = addScaled(tie.at, reject(subtract(met[0].line[0], tie.at), along), 1);
        freed.push({ at, force: scale(along, dot(tie.force, along)), moment: ZERO });
        loads.push({ ...tie, at, force: reject(tie.force, along) });
      }
    }
  }
  const held = new Set(structure.supports.filter(({ member }) => member === wall.index).flatMap(supportedNodes));
  for (const node of held) freed.push({ at: nodePoint(node, structure.nodes), ...response.reaction(node) });
  return { loads, freed };
}

/** Under one load case. `loadCase` is absent for what corrects a combination whose bases lift. */
export function wallLoads(
  assembly: Assembly,
  structure: Structure,
  response: Response,
  loadCase?: LoadCase,
): WallLoad[] {
  const faces = assembly.walls.map((wall) => ({ wall, ...faceOf(assembly, wall) }));
  return [...groupBy(faces, ({ frame }) => frame)].flatMap(([frame, own]) => {
    const normal = frame.axes[2];
    const spread = new Spread(normal, assembly.carriers.get(frame) ?? []);
    const weights = own.map(({ wall, size, centre }): WallLoad => {
      const { loads, freed } = forcesOn(wall, assembly, structure, response);
      const acting = [...loads, ...(loadCase ? placedOn(wall, loadCase, structure) : [])];
      acting.forEach(spread.on(wall));
      // What all those leave unbalanced acts on the wall itself: above all, its weight.
      const all = [...acting, ...freed];
      spread.couple(wall, -all.reduce((sum, force) => sum + momentAbout(centre, force, normal), 0));
      const rest = all.reduce((sum, { force }) => subtract(sum, force), ZERO);
      return { kind: 'face', wall, force: scale(reject(rest, normal), 1 / size) };
    });
    return [...weights, ...spread.loads()];
  });
}

/** The sum of some loads, with their moment about a place. */
export function resultantOf(assembly: Assembly, loads: readonly WallLoad[], about: Vec3): Wrench {
  const forces = loads.flatMap((load) => {
    if (load.kind === 'face') {
      const { size, centre } = faceOf(assembly, load.wall);
      return [{ at: centre, force: scale(load.force, size) }];
    }
    return [load.force, load.endForce].map((force, end) => ({
      at: lerp(...load.line, (1 + end) / 3),
      force: scale(force, distance(...load.line) / 2),
    }));
  });
  return {
    force: forces.reduce((sum, { force }) => add(sum, force), ZERO),
    moment: forces.reduce((sum, { at, force }) => add(sum, cross(subtract(at, about), force)), ZERO),
  };
}
