import { add, distance, norm, scale, type Vec3 } from '../../geometry/vector.js';
import type { AuthoredCase } from '../../model/authored.js';
import { type LoadCase, type PlacedLoad, wholeMemberLoad } from '../../model/load-case.js';
import type { Member } from '../../model/member.js';
import { extentOfShape } from '../../model/member.js';
import { mergeNotes, type Notes } from '../../model/stage-notes.js';
import type { MeshedMember } from '../../model/structure.js';
import { GRAVITY } from '../../model/units.js';
import { type Actions, actingOf, caveats, groupingNotes, notApplied, weatherNotes } from './load-notes.js';

/** The case with its members numbered as the structure's. A load on a member that is not there is unread. */
export function renumbered(authored: AuthoredCase, numbers: ReadonlyMap<number, number>): AuthoredCase {
  const lost = authored.loads.filter(({ member }) => !numbers.has(member));
  return {
    ...authored,
    loads: authored.loads.flatMap((load) => {
      const member = numbers.get(load.member);
      return member === undefined ? [] : [{ ...load, member }];
    }),
    unread: [
      ...authored.unread.map(({ why, member }) => ({ why, member: numbers.get(member ?? -1) })),
      ...lost.map(() => ({ why: 'its member is not in the analysis' })),
    ],
  };
}

/** N, of a load that lies evenly and straight down on the whole of its member. */
function evenWeight(load: PlacedLoad, member: Member): number | undefined {
  if (load.form === 'point') return undefined;
  const [x, y, z] = load.form === 'area' ? load.pressure : load.start;
  const extent = extentOfShape(member);
  const isEven =
    load.form === 'area'
      ? !load.outline
      : member.form === 'bar' &&
        distance(load.start, load.end) === 0 &&
        Math.abs(distance(load.from, load.to) - extent) < 0.01;
  return isEven && x === 0 && y === 0 && z <= 0 ? -z * extent : undefined;
}

/** N, of a load by which a solid zone of a ribbed floor outweighs the ribs. */
function fillingWeight(load: PlacedLoad, member: Member): number | undefined {
  if (load.form !== 'point' || member.form !== 'plate' || !member.ribs?.solid.length) return undefined;
  const [x, y, z] = load.force;
  return x === 0 && y === 0 && z < 0 && norm(load.moment) === 0 ? -z : undefined;
}

/** A case called self-weight that holds an even load for each member states their weights: N, by member index. */
export function statedWeights(
  { name, action, selfWeight, loads }: AuthoredCase,
  members: readonly Member[],
): { weights: number[]; rest: PlacedLoad[] } | undefined {
  if (action !== 'permanent' || norm(selfWeight) > 0 || !/^(self|own).?weight$/i.test(name)) return undefined;
  const weights: number[] = [];
  const rest: PlacedLoad[] = [];
  for (const load of loads) {
    const weight = (load.member in weights ? fillingWeight : evenWeight)(load, members[load.member]);
    if (weight === undefined) rest.push(load);
    else weights[load.member] = (weights[load.member] ?? 0) + weight;
  }
  return members.every(({ index }) => index in weights) ? { weights, rest } : undefined;
}

/** The run has the members' weight in a case of its own, so the first permanent case that asks for it gets only the rest. */
function extraGravities(cases: readonly AuthoredCase[]): Vec3[] {
  const first = cases.find(({ action, selfWeight }) => action !== 'other' && action !== 'wind' && selfWeight[2] <= -1);
  return cases.map((own) => add(own.selfWeight, [0, 0, own === first ? 1 : 0]));
}

/** The cases that a run can combine, and notes on everything else. */
export function appliedCases(
  authored: readonly AuthoredCase[],
  members: readonly MeshedMember[],
  actions: Actions,
): { cases: LoadCase[]; notes: Notes } {
  const gravities = extraGravities(authored);
  const weightOf = (member: MeshedMember): number =>
    (member.netVolume * member.material.density * GRAVITY) / extentOfShape(member);
  const all = authored.map((own, i) => ({
    ...own,
    loads: [
      ...own.loads,
      ...(norm(gravities[i]) > 0
        ? members.map((member) => wholeMemberLoad(member, scale(gravities[i], weightOf(member))))
        : []),
    ],
  }));
  const applied = all.flatMap((own) => {
    const acting = own.loads.length > 0 && actingOf(own, actions);
    return acting ? [{ own, acting }] : [];
  });
  const cases = applied.map(
    ({ own, acting }): LoadCase => ({
      id: own.name,
      ...acting,
      distributed: members.map(() => 0),
      points: [],
      placed: own.loads,
    }),
  );
  const notes = [
    ...all.map((own) => notApplied(own, members, actions)),
    caveats(
      applied.map(({ own }) => own),
      members,
    ),
    groupingNotes(cases, members, actions),
    weatherNotes(cases, members),
  ];
  return { cases, notes: mergeNotes(notes) };
}
