// The lean of the whole building, as sideways forces in proportion to its vertical loads (EN 1992-1-1 5.2(8)).

import { concreteCode } from '../codes/registry.js';
import { intersection, regionArea } from '../geometry/clipping.js';
import { groupBy } from '../geometry/groups.js';
import { extentOf, lengthOf } from '../geometry/intervals.js';
import { distance, scale } from '../geometry/vector.js';
import { isGravity, type LoadCase, loadedRegion, type PlacedLoad, wholeMemberLoad } from '../model/load-case.js';
import { extentOfShape, heightRange, isUpright, type Member } from '../model/member.js';
import type { Assumption } from '../model/notes.js';
import type { Settings } from '../model/settings.js';
import { nodeOwners, type Structure } from '../model/structure.js';
import { bearingOf, type PlanAxes } from './plan-axes.js';

/** N, downward. */
function weightOf(load: PlacedLoad, member: Member): number {
  if (load.form === 'point') return -load.force[2];
  if (load.form === 'line') return (-(load.start[2] + load.end[2]) / 2) * distance(load.from, load.to);
  if (!load.outline || member.form === 'bar') return -load.pressure[2] * extentOfShape(member);
  return -load.pressure[2] * regionArea(intersection([member.polygon], [loadedRegion(load.outline, member)]));
}

/** N on each member: the permanent and imposed loads, and the heaviest of those that take turns. */
function weightsOf(cases: readonly LoadCase[], { members }: Structure): number[] {
  const owners = nodeOwners(members);
  const own = ({ distributed, points, placed = [] }: LoadCase): number[] => {
    const weights = members.map((member) => distributed[member.index] * extentOfShape(member));
    for (const { anchor, force } of points) weights[owners[anchor.nodes[0]]] += force;
    for (const load of placed) weights[load.member] += weightOf(load, members[load.member]);
    return weights;
  };
  const weighing = cases.filter((loadCase) => isGravity(loadCase) || loadCase.action === 'snow');
  const groups = [...groupBy(weighing, (loadCase) => loadCase.exclusive ?? loadCase).values()].map((group) =>
    group.map(own),
  );
  return members.map(({ index }) =>
    groups.reduce((sum, group) => sum + Math.max(...group.map((one) => one[index])), 0),
  );
}

export function imperfectionCases(
  cases: readonly LoadCase[],
  structure: Structure,
  axes: PlanAxes,
  settings: Settings,
): { cases: LoadCase[]; assumptions: Assumption[] } {
  const { members, supports } = structure;
  const uprights = members.filter((member) => isUpright(member) && member.kind !== 'pile').map(heightRange);
  const code = concreteCode(settings);
  if (uprights.length === 0 || !code.lean) return { cases: [], assumptions: [] };
  const whole = extentOf(uprights.flat());
  const passing = (share: number): number => {
    const level = whole[0] + share * lengthOf(whole);
    return uprights.filter(([foot, top]) => foot <= level && top > level).length;
  };
  // A level may lie within a floor, between one storey's columns and the next one's.
  const counts = [0.27, 0.52, 0.77].map(passing).filter((count) => count > 0);
  const m = counts.length > 0 ? Math.min(...counts) : 1;
  const { value: lean, clause } = code.lean(lengthOf(whole), m);

  const onGround = new Set(supports.filter(({ type }) => type === 'springs').map(({ member }) => members[member]));
  const weights = weightsOf(cases, structure);
  const raised = members.filter((member) => isUpright(member) || !onGround.has(member));
  const share = `1/${Math.round(1 / lean)}`;
  return {
    cases: axes.map((direction, axis) => ({
      id: `lean ${'xy'[axis]}`,
      description: `Sway imperfection: ${share} of the permanent, imposed and snow loads, at ${bearingOf(direction)}`,
      action: 'imperfection',
      direction,
      inclination: lean,
      distributed: members.map(() => 0),
      points: [],
      placed: raised.map((member) =>
        wholeMemberLoad(member, scale([...direction, 0], (lean * weights[member.index]) / extentOfShape(member))),
      ),
    })),
    assumptions: [
      {
        what: 'sway imperfection',
        value: `${share} of all the vertical load, one way at a time, with the greatest load factor of the combination`,
        why: `${clause}, for a height of ${lengthOf(whole).toFixed(1)} m and m = ${m}`,
        elements: [],
      },
    ],
  };
}
