import { proximityIndex } from '../geometry/box.js';
import { toGlobal, toLocal } from '../geometry/frame.js';
import { divisions, middleOf, partsOf } from '../geometry/intervals.js';
import { nearestInPolygon } from '../geometry/polygon.js';
import { areaVector, type Surface, surfaceExtents } from '../geometry/solid.js';
import { addScaled, clamp, distance, subtract, type Vec3 } from '../geometry/vector.js';
import { boxOf, globalExtents, heightRange, isUpright, type Member } from '../model/member.js';
import type { CarriedLoad } from '../model/structure.js';
import type { Idealised } from './idealise.js';
import type { Discretised } from './mesh/discretise.js';

interface Rest {
  readonly member: Member;
  readonly at: Vec3;
}

const PROBE_SPACING = 0.4;

/** Spreads the weight of each element outside the model over the places where it rests on a member. */
export function carriedLoads(
  elements: readonly Idealised[],
  { members, anchor }: Discretised,
  gap: number,
): CarriedLoad[] {
  const near = proximityIndex(members.map(globalExtents));
  return elements.flatMap(({ source, surface, volume, material }) => {
    const [x, y, z] = surfaceExtents(surface);
    const touching = near([x, y, z], gap).map((index) => members[index]);
    const beneath = (): Member[] => near([x, y, [-Infinity, z[0]]], 0).map((index) => members[index]);
    const found = restsOf(surface, touching, gap, source.class === 'wall');
    const rests = found.length > 0 ? found : floorBelow([middleOf(x), middleOf(y), z[0]], beneath());
    const floorArea = ['stair', 'ramp', 'slab'].includes(source.class) ? planArea(surface) : 0;
    return rests.map(({ member, at }) => ({
      element: source.id,
      member: member.index,
      at,
      anchor: anchor(member.index, [at]),
      mass: (volume * material.density) / rests.length,
      floorArea: floorArea / rests.length,
    }));
  });
}

/** What lies under the element takes its weight. Only when nothing does, it hangs from whatever it touches. */
function restsOf(surface: Surface, members: readonly Member[], gap: number, standing: boolean): Rest[] {
  const touches = probesOn(surface).flatMap((probe) =>
    members
      .map((member) => ({ member, at: nearestOn(member, probe), probe }))
      .filter(({ at }) => distance(at, probe) <= gap)
      .slice(0, 1),
  );
  const under = touches.filter(({ member, probe }) => {
    const [bottom, top] = heightRange(member);
    return probe[2] > (isUpright(member) ? top - gap : bottom + gap / 2);
  });
  const [foot] = surfaceExtents(surface)[2];
  const atFoot = standing ? under.filter(({ probe }) => probe[2] < foot + PROBE_SPACING) : [];
  return [atFoot, under, touches].find((rests) => rests.length > 0) ?? [];
}

/** Points along the edges of a surface, about evenly spaced. */
function probesOn(surface: Surface): Vec3[] {
  const byCell = new Map<string, Vec3>();
  for (const triangle of surface) {
    triangle.forEach((from, i) => {
      const to = triangle[(i + 1) % 3];
      for (const t of divisions([0, 1], partsOf(distance(from, to), PROBE_SPACING))) {
        const probe = addScaled(from, subtract(to, from), t);
        const cell = `${Math.round(probe[0] / PROBE_SPACING)} ${Math.round(probe[1] / PROBE_SPACING)} ${Math.round(probe[2] / 0.05)}`;
        if (!byCell.has(cell)) byCell.set(cell, probe);
      }
    });
  }
  return [...byCell.values()];
}

function nearestOn(member: Member, point: Vec3): Vec3 {
  const [x, y, z] = toLocal(member.frame, point);
  const [along, across, through] = boxOf(member).extents;
  const [u, v] =
    member.form === 'plate' ? nearestInPolygon(member.polygon, [x, y]) : [clamp(x, ...along), clamp(y, ...across)];
  return toGlobal(member.frame, [u, v, clamp(z, ...through)]);
}

/** An element that touches no member stands on something that does, so its weight reaches the floor below. */
function floorBelow(point: Vec3, members: readonly Member[]): Rest[] {
  const rests = members
    .filter((member) => !isUpright(member))
    .map((member) => ({ member, at: nearestOn(member, point) }));
  return rests.sort((a, b) => distance(a.at, point) - distance(b.at, point)).slice(0, 1);
}

const planArea = (surface: Surface): number =>
  surface.reduce((sum, triangle) => sum + Math.max(0, areaVector(triangle)[2]), 0);
