import { cornersOf } from '../geometry/box.js';
import { difference, regionArea } from '../geometry/clipping.js';
import { fromPlane } from '../geometry/frame.js';
import { overlap } from '../geometry/intervals.js';
import { area, centroid, contains, convexHull, mapPolygon, type Polygon } from '../geometry/polygon.js';
import type { Vec2, Vec3 } from '../geometry/vector.js';
import { type LoadCase, SELF_WEIGHT } from '../model/load-case.js';
import { boxOf, facesOf, heightRange, normalOf } from '../model/member.js';
import type { Settings } from '../model/settings.js';
import {
  connectionsByMember,
  type Joint,
  type MeshedBar,
  type MeshedMember,
  type MeshedPlate,
  otherMember,
  type Structure,
} from '../model/structure.js';
import { GRAVITY } from '../model/units.js';
import { coveringWeight, ownWeight, solidZoneWeights } from './own-weight.js';

/** Self-weight, the weight of what is not analysed, and finishes and imposed load on every floor and roof. */
export function gravityLoads(structure: Structure, { loads }: Settings): LoadCase[] {
  const { members, carried } = structure;
  const joints = connectionsByMember(members.length, structure.joints);
  const floorShares = members.map((member) => floorShare(member, joints[member.index], members));
  const onFloors = (pressure: number): Pick<LoadCase, 'distributed' | 'points'> => ({
    distributed: floorShares.map((share) => share * pressure),
    points: carried
      .filter((load) => load.floorArea > 0)
      .map(({ anchor, floorArea }) => ({ anchor, force: floorArea * pressure })),
  });
  const carriedWeight: LoadCase = {
    id: 'carried-weight',
    description: 'Weight of modelled elements and layers that are not analysed, where they rest',
    action: 'permanent',
    distributed: members.map(coveringWeight),
    points: carried.map(({ anchor, mass }) => ({ anchor, force: mass * GRAVITY })),
  };
  return [
    {
      id: SELF_WEIGHT,
      description: 'Weight of the analysed members, with overlaps counted once',
      action: 'permanent',
      distributed: members.map(ownWeight),
      points: members.flatMap(solidZoneWeights),
    },
    ...(carried.length > 0 || carriedWeight.distributed.some((weight) => weight > 0) ? [carriedWeight] : []),
    {
      id: 'finishes',
      description: `${loads.finishes / 1000} kN/m² on every floor and roof`,
      action: 'permanent',
      ...onFloors(loads.finishes),
    },
    {
      id: 'imposed',
      description: `${loads.imposed / 1000} kN/m², category ${loads.category}, on every floor and roof at once`,
      action: 'imposed',
      ...onFloors(loads.imposed),
    },
  ];
}

/** Plan area of floor for each unit of the member's length or area. */
function floorShare(member: MeshedMember, joints: readonly Joint[], members: readonly MeshedMember[]): number {
  if (member.form === 'plate')
    return member.kind === 'slab' ? normalOf(member)[2] * ownShare(member, joints, members) : 0;
  return member.kind === 'beam' ? exposedTop(member, joints, members) / member.length : 0;
}

const inPlan = ([x, y]: Vec3): Vec2 => [x, y];
const planOf = (slab: MeshedPlate): Polygon =>
  mapPolygon(slab.polygon, (point) => inPlan(fromPlane(slab.frame, point)));

/** A drop panel, a band or a layer that is drawn as a slab of its own adds no floor where a larger slab is. */
function ownShare(slab: MeshedPlate, joints: readonly Joint[], members: readonly MeshedMember[]): number {
  const [plan, size, [foot, top]] = [planOf(slab), area(slab.polygon), heightRange(slab)];
  const isLevel = (plate: MeshedPlate): boolean => normalOf(plate)[2] > 0.999;
  const takesLoad = (other: MeshedPlate): boolean =>
    Math.abs(area(other.polygon) - size) > 0.01 * size
      ? area(other.polygon) > size
      : heightRange(other)[1] > top + 0.01;
  const covers = joints
    .map((joint) => members[otherMember(joint, slab.index)])
    .filter((other): other is MeshedPlate => other.kind === 'slab' && other.form === 'plate')
    .filter((other) => isLevel(other) && takesLoad(other) && overlap(heightRange(other), [foot, top]) > -0.06)
    .map(planOf)
    .filter((cover) => contains(cover, centroid(plan)));
  return isLevel(slab) && covers.length > 0 ? regionArea(difference([plan], covers)) / area(plan) : 1;
}

/** Where slabs stop at a beam's faces or centre line, the rest of its top is floor too. */
function exposedTop(beam: MeshedBar, joints: readonly Joint[], members: readonly MeshedMember[]): number {
  const slabs = joints
    .filter(({ contact }) => contact.form === 'line')
    .map((joint) => members[otherMember(joint, beam.index)])
    .filter((member) => member.form === 'plate')
    .filter((plate) => plate.kind === 'slab');
  if (!slabs.some((slab) => Math.abs(heightRange(slab)[1] - heightRange(beam)[1]) < facesOf(slab)[1])) return 0;
  const top: Polygon = { outline: convexHull(cornersOf(boxOf(beam)).map(inPlan)), holes: [] };
  const covered = slabs.map(planOf);
  return regionArea(difference([top], covered));
}
