// The loads in the planes of joined walls, from the building's analysis. Each wall's elastic forces balance them, so
// they are in equilibrium whatever that analysis held: second-order effects, stages, or bases that lift.
import { type Frame, fromPlane } from '../../../geometry/frame.js';
import { groupBy } from '../../../geometry/groups.js';
import { midpoints, partsOf } from '../../../geometry/intervals.js';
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
  directionAlong,
  type Joint,
  type MeshedPlate,
  nodeCount,
  nodePoint,
  otherMember,
  type Structure,
  supportedNodes,
} from '../../../model/structure.js';
import type { Response, Wrench } from '../../solution.js';
import type { Assembly } from './assembly.js';
import { jointsOf } from './links.js';
import { directionOf, type Force, momentAbout, Spread, type WallLoad } from './spread.js';

/** m. A line load of the settings is a row of forces this far apart. */
const ROW = 0.25;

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
      along: directionAlong(line),
      length: distance(line.from, line.to),
    }),
  }));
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
