// What lies on a floor unit, case by case, as forces along it.

import type { Response } from '../../analysis/solution.js';
import { proximityIndex } from '../../geometry/box.js';
import { intersection, regionArea } from '../../geometry/clipping.js';
import { fromPlane, inPlane, toLocal } from '../../geometry/frame.js';
import { groupBy } from '../../geometry/groups.js';
import {
  divisions,
  extentOf,
  type Interval,
  lengthOf,
  middleOf,
  midpoints,
  partsOf,
} from '../../geometry/intervals.js';
import { area, boundsOf, centroid, mapPolygon, type Polygon, rectangle } from '../../geometry/polygon.js';
import { addScaled, distance, dot, subtract, type Vec2, type Vec3 } from '../../geometry/vector.js';
import { type LoadCase, loadedRegion, SELF_WEIGHT } from '../../model/load-case.js';
import { boxOf, globalExtents, normalOf } from '../../model/member.js';
import { remembered } from '../../model/remembered.js';
import { anchorPoint, type MeshedPlate, nodeOwners, type Structure } from '../../model/structure.js';
import type { Analysed, Neighbour } from './analysed.js';

/** A force that presses on the unit, spread evenly over a stretch of it. */
export interface Patch {
  readonly along: Interval;
  readonly force: number;
  /** From the unit's centre line. */
  readonly offset: number;
  /** It stands on a point or a line. */
  readonly sharp?: boolean;
  /** Of a pressure: what it covers across the unit. */
  readonly spread?: { readonly across: Interval; readonly pressure: number };
}

/** A unit's own plan: along it from its first end, and across from its centre line. */
export interface UnitPlan {
  readonly unit: MeshedPlate;
  readonly length: number;
  readonly width: number;
  readonly outline: Polygon;
  placeOf(point: Vec3): Vec2;
}

export function planOf(unit: MeshedPlate): UnitPlan {
  const axis = unit.span === 'y' ? 1 : 0;
  const [along, across] = [axis, 1 - axis].map((k) => boxOf(unit).extents[k]);
  const turned = (at: Vec2): Vec2 => [at[axis] - along[0], (1 - 2 * axis) * (at[1 - axis] - middleOf(across))];
  const placeOf = (point: Vec3): Vec2 => turned(inPlane(unit.frame, point));
  return { unit, length: lengthOf(along), width: lengthOf(across), outline: mapPolygon(unit.polygon, turned), placeOf };
}

/** m. */
const LINE_PIECE = 0.25;
const SLICES = 12;
/** m. A topping's load that falls in the joint between two units goes to both. */
const HALF_JOINT = 0.02;

const ownersOf = remembered((structure: Structure) => nodeOwners(structure.members), new WeakMap());
const loadsByMember = remembered(
  (structure: Structure) =>
    remembered(({ points, placed = [] }: LoadCase) => ({
      points: groupBy(points, ({ anchor }) => ownersOf(structure)[anchor.nodes[0]]),
      placed: groupBy(placed, ({ member }) => member),
    })),
  new WeakMap(),
);

export const seenInPlan = (plan: UnitPlan, plate: MeshedPlate, polygon: Polygon): Polygon =>
  mapPolygon(polygon, (at) => plan.placeOf(fromPlane(plate.frame, at)));

/** Patches for a pressure of 1 on what a region covers of the unit. */
function spreadOver(plan: UnitPlan, region: readonly Polygon[]): Patch[] {
  const covered = intersection(region, [plan.outline]);
  return covered.flatMap((part) => {
    const { min, max } = boundsOf(part.outline);
    const isRectangle = area(part) > 0.999 * (max[0] - min[0]) * (max[1] - min[1]);
    const edges = divisions([min[0], max[0]], isRectangle ? 1 : SLICES);
    return edges.slice(1).flatMap((to, i) => {
      const along: Interval = [edges[i], to];
      const slices = isRectangle
        ? [part]
        : intersection([part], [rectangle(to - edges[i], 2 * plan.width, [middleOf(along), 0])]);
      return slices.map((slice) => {
        const spread = { across: extentOf(slice.outline.map(([, y]) => y)), pressure: 1 };
        return { along, force: area(slice), offset: centroid(slice)[1], spread };
      });
    });
  });
}

/** `pressing` is the force's part that pushes into the unit's top. Nothing, where it misses the unit. */
function pointPatch(plan: UnitPlan, at: Vec3, pressing: number, sharp: boolean, isOwn: boolean): Patch[] {
  const [place, offset] = plan.placeOf(at);
  const isOver = Math.abs(offset) <= plan.width / 2 + HALF_JOINT && place >= 0 && place <= plan.length;
  return isOwn || isOver ? [{ along: [place, place], force: pressing, offset, sharp }] : [];
}

/** The loads of a case that are applied to `plate`: the unit itself, or a slab that lies on it. */
export function appliedLoads(
  plan: UnitPlan,
  plate: MeshedPlate,
  structure: Structure,
): (loadCase: LoadCase) => Patch[] {
  const normal = normalOf(plan.unit);
  const isOwn = plate.index === plan.unit.index;
  const whole = spreadOver(plan, [seenInPlan(plan, plate, plate.polygon)]);
  const under = (pressure: number, patches: readonly Patch[]): Patch[] =>
    pressure === 0
      ? []
      : patches.map((patch) => ({
          ...patch,
          force: pressure * patch.force,
          spread: patch.spread && { ...patch.spread, pressure },
        }));
  return (loadCase) => {
    const { points, placed } = loadsByMember(structure)(loadCase);
    const carried = (points.get(plate.index) ?? []).flatMap(({ anchor, force }) =>
      pointPatch(plan, anchorPoint(anchor, structure.nodes), force * normal[2], loadCase.id !== SELF_WEIGHT, isOwn),
    );
    const given = (placed.get(plate.index) ?? []).flatMap((load): Patch[] => {
      if (load.form === 'point') return pointPatch(plan, load.at, -dot(load.force, normal), true, isOwn);
      if (load.form === 'area') {
        const region =
          load.outline &&
          spreadOver(
            plan,
            [loadedRegion(load.outline, plan.unit)].map((one) => seenInPlan(plan, plan.unit, one)),
          );
        return under(-dot(load.pressure, normal), region ?? whole);
      }
      const length = distance(load.from, load.to);
      const count = partsOf(length, LINE_PIECE);
      return midpoints([0, 1], count).flatMap((share) => {
        const [at, force] = [
          [load.from, load.to],
          [load.start, load.end],
        ].map(([a, b]) => addScaled(a, subtract(b, a), share));
        return pointPatch(plan, at, (-dot(force, normal) * length) / count, true, isOwn);
      });
    });
    return [...under((loadCase.distributed[plate.index] ?? 0) * normal[2], whole), ...carried, ...given];
  };
}

/** What a joint of the unit, or of a slab that lies on it, presses it down with. */
export function jointLoads(plan: UnitPlan, { joint, sense }: Neighbour, response: Response, isOwn: boolean): Patch[] {
  const normal = normalOf(plan.unit);
  return response
    .tieForces(joint)
    .flatMap(({ force }, i) => pointPatch(plan, joint.ties[i].at, -sense * dot(force, normal), true, isOwn));
}

/** m. */
const TOPPING_GAP = 0.06;

const membersNear = remembered(
  (members: Structure['members']) => proximityIndex(members.map(globalExtents)),
  new WeakMap(),
);

/** The slabs of the analysis that lie flat on a unit. They are taken to carry nothing. */
export function toppingsOn(plan: UnitPlan, { structure }: Analysed): MeshedPlate[] {
  const { unit } = plan;
  const near = membersNear(structure.members)(globalExtents(unit), unit.thickness + TOPPING_GAP);
  return near
    .map((index) => structure.members[index])
    .filter((other): other is MeshedPlate => {
      if (other.form !== 'plate' || other.kind !== 'slab' || dot(normalOf(other), normalOf(unit)) < 0.99) return false;
      const gap = toLocal(unit.frame, other.frame.origin)[2] - (other.thickness + unit.thickness) / 2;
      if (Math.abs(gap) > TOPPING_GAP) return false;
      return (
        regionArea(intersection([seenInPlan(plan, other, other.polygon)], [plan.outline])) > 0.05 * area(plan.outline)
      );
    });
}

/** The shear and the sagging moment at a place, on two supports. `weightOf` scales each force. */
export function statics(
  patches: readonly Patch[],
  [first, second]: Interval,
  place: number,
  weightOf: (patch: Patch) => number,
): [shear: number, moment: number] {
  let [shear, moment] = [0, 0];
  for (const patch of patches) {
    const [from, to] = patch.along;
    const force = patch.force * weightOf(patch);
    const reaction = (force * (second - (from + to) / 2)) / (second - first);
    const passed = place >= to ? force : place > from ? (force * (place - from)) / (to - from) : 0;
    shear += reaction - passed;
    moment += reaction * (place - first) - passed * (place - (from + Math.min(to, place)) / 2);
  }
  return [shear, moment];
}
