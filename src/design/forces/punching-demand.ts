import type { Response } from '../../analysis/solution.js';
import { fromPlane } from '../../geometry/frame.js';
import { groupBy } from '../../geometry/groups.js';
import { centroid, ringContains } from '../../geometry/polygon.js';
import { add, addScaled, cross, dot, subtract, toAxes, type Vec2, type Vec3, ZERO } from '../../geometry/vector.js';
import { normalOf } from '../../model/member.js';
import type { MeshedPlate } from '../../model/structure.js';
import type { PunchingDemand } from '../demands.js';
import type { Analysed } from './analysed.js';
import type { Bearing } from './floor.js';

/** Every point at which something pushes through the slab: a column, or the end of a beam or a wall. */
export function punchingDemands(
  slab: MeshedPlate,
  bearings: readonly Bearing[],
  relief: (at: Vec2, response: Response) => number,
  describe: (at: Vec2) => string,
  analysed: Analysed,
): PunchingDemand[] {
  const atPoints = bearings.filter(({ line, neighbour }) => !line && neighbour.joint.type !== 'lateral');
  const walls = bearings.filter(({ neighbour, line }) => line && neighbour.other.kind === 'wall');
  return [...groupBy(atPoints, ({ neighbour }) => neighbour.other).values()].flatMap((group): PunchingDemand[] => {
    const [{ footprint, holdsUp }] = group;
    const centre = centroid({ outline: footprint, holes: [] });
    const inWall = walls.some((wall) => wall.holdsUp === holdsUp && ringContains(wall.footprint, centre));
    if (inWall || !group.some(({ piece }) => piece === slab)) return [];
    const origin = fromPlane(slab.frame, centre);
    const pushes = analysed.ultimate.map(({ name, response }) => {
      const { force, moment } = resultantOf(group, origin, response);
      const [mx, my] = toAxes(slab.frame.axes, moment);
      return { name, response, up: dot(force, normalOf(slab)), eccentric: [-my, mx] };
    });
    const sense = pushes.reduce((a, b) => (Math.abs(b.up) > Math.abs(a.up) ? b : a)).up >= 0 ? 1 : -1;
    const ultimate = pushes.map(({ name, response, up, eccentric }) => ({
      combination: name,
      force: Math.abs(up),
      moment: [sense * eccentric[0], sense * eccentric[1]] as const,
      relief: sense < 0 ? relief(centre, response) : 0,
    }));
    const place = `${group[0].neighbour.other.kind} at ${describe(centre)}`;
    return [{ place, loadedArea: footprint, tensionFace: sense > 0 ? 'top' : 'bottom', ultimate }];
  });
}

/** What the joints put on the floor, about a point. */
function resultantOf(bearings: readonly Bearing[], origin: Vec3, response: Response): { force: Vec3; moment: Vec3 } {
  let [force, moment] = [ZERO, ZERO];
  for (const { joint, sense } of bearings.map(({ neighbour }) => neighbour)) {
    for (const [i, tie] of response.tieForces(joint).entries()) {
      force = addScaled(force, tie.force, sense);
      moment = addScaled(moment, add(tie.moment, cross(subtract(joint.ties[i].at, origin), tie.force)), sense);
    }
  }
  return { force, moment };
}
