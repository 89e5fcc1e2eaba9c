// How an analysis model's load cases act, and what the run must say of them.

import { intersection, regionArea } from '../../geometry/clipping.js';
import { groupBy } from '../../geometry/groups.js';
import { area } from '../../geometry/polygon.js';
import { norm } from '../../geometry/vector.js';
import type { AuthoredCase } from '../../model/authored.js';
import { type LoadCase, loadedRegion, type PlacedLoad } from '../../model/load-case.js';
import { elementIds, type Member } from '../../model/member.js';
import type { Finding } from '../../model/notes.js';
import type { Settings } from '../../model/settings.js';
import { mergeNotes, NO_NOTES, type Notes } from '../../model/stage-notes.js';

export type Actions = Settings['loads']['actions'];

/** N. A lighter point load does not punch through any slab. */
const HEAVY_POINT_LOAD = 20e3;

type Acting = Pick<LoadCase, 'action' | 'exclusive' | 'description'>;

/** Undefined for a case that the run cannot combine. A case with a label of its own acts or not, whatever the others do. */
export function actingOf({ name, action }: AuthoredCase, actions: Actions): Acting | undefined {
  const acting = (as: LoadCase['action'], words: string, exclusive?: string): Acting => ({
    action: as,
    description: `From the analysis model: ${words}`,
    ...(exclusive && { exclusive }),
  });
  const isAll = actions === 'all';
  if (action === 'permanent' || action === 'imposed') return acting(action, action);
  if (action === 'unknown')
    return acting('imposed', 'of no stated type, acting as an imposed load', isAll ? `untyped ${name}` : undefined);
  if (action === 'snow')
    return isAll ? acting('snow', 'snow', `snow ${name}`) : acting('imposed', 'snow, acting as an imposed load');
  return action === 'wind' && isAll ? acting('wind', 'wind', 'wind of the analysis model') : undefined;
}

function missesItsPlate(load: PlacedLoad, member: Member): boolean {
  if (load.form !== 'area' || !load.outline || member.form !== 'plate') return false;
  const region = loadedRegion(load.outline, member);
  return regionArea(intersection([region], [{ ...member.polygon, holes: [] }])) < 0.98 * area(region);
}

export function notApplied(own: AuthoredCase, members: readonly Member[], actions: Actions): Notes {
  const { name, loads, unread } = own;
  const loaded = (chosen: readonly { member?: number }[]): Member[] =>
    chosen.flatMap(({ member }) => (member === undefined ? [] : [members[member]]));
  const finding = (message: string, chosen: readonly { member?: number }[], cure?: string): Finding => ({
    kind: 'load-not-applied',
    message,
    cure,
    elements: elementIds(loaded(chosen)),
  });
  const everywhere = {
    reason: 'some loads of the analysis model are not applied',
    members: members.map(({ index }) => index),
  };
  if (!actingOf(own, actions)) {
    const kinds = actions === 'all' ? 'permanent, imposed, snow and wind' : 'permanent and imposed';
    const message = `The load case "${name}" is not applied: this run combines only ${kinds} loads.`;
    const cure = 'Check the structure for it in the program that the model comes from.';
    return { doubts: [everywhere], assumptions: [], findings: [finding(message, [...loads, ...unread], cure)] };
  }
  const missed = [
    ...unread,
    ...loads
      .filter((load) => missesItsPlate(load, members[load.member]))
      .map(({ member }) => ({ member, why: 'it reaches beyond its surface, and only the part on it acts' })),
  ];
  if (missed.length === 0) return NO_NOTES;
  const findings = [...groupBy(missed, ({ why }) => why)].map(([why, group]) =>
    finding(
      `In the load case "${name}", ${group.length === 1 ? 'one load is' : `each of ${group.length} loads is`} not applied: ${why}.`,
      group,
    ),
  );
  const reason = `A load of the case "${name}" on it could not be applied.`;
  const bereft = { reason, members: loaded(missed).map(({ index }) => index), grave: true };
  return { doubts: [bereft, everywhere], assumptions: [], findings };
}

export function caveats(applied: readonly AuthoredCase[], members: readonly Member[]): Notes {
  const all = members.map(({ index }) => index);
  const untyped = applied.filter(({ action }) => action === 'unknown');
  const namesOf = (cases: readonly AuthoredCase[]): string => cases.map(({ name }) => `"${name}"`).join(', ');
  const punched = applied
    .flatMap(({ loads }) => loads)
    .filter(
      (load) => load.form === 'point' && members[load.member].kind === 'slab' && norm(load.force) > HEAVY_POINT_LOAD,
    );
  const notes: Notes = {
    doubts: [{ reason: 'punching under a point load is not checked', members: punched.map(({ member }) => member) }],
    assumptions: [],
    findings: [],
  };
  if (untyped.length > 0) {
    notes.doubts.push({ reason: 'action type assumed', members: all });
    notes.assumptions.push({
      what: 'action type',
      value: 'imposed',
      why: `the analysis model gives none for ${namesOf(untyped)}`,
      elements: [],
    });
  }
  return notes;
}

/** Even one case takes the place of all the site's directions or drifts. */
export function weatherNotes(cases: readonly LoadCase[], members: readonly Member[]): Notes {
  const doubts = (['wind', 'snow'] as const)
    .filter((kind) => cases.some(({ action }) => action === kind))
    .map((kind) => ({ reason: `only the analysis model's ${kind} acts`, members: members.map(({ index }) => index) }));
  return { ...NO_NOTES, doubts };
}

/** An analysis model's own combinations are not read, so which of its cases act together is a guess. */
export function groupingNotes(cases: readonly LoadCase[], members: readonly Member[], actions: Actions): Notes {
  const note = (group: readonly LoadCase[], reason: string, how: string, why: string): Notes[] =>
    group.length < 2
      ? []
      : [
          {
            doubts: [{ reason, members: members.map(({ index }) => index) }],
            assumptions: [
              {
                what: 'variable actions',
                value: `${group.map(({ id }) => `"${id}"`).join(', ')} ${how}`,
                why,
                elements: [],
              },
            ],
            findings: [],
          },
        ];
  const unread = "the analysis model's own combinations are not read";
  return mergeNotes([
    ...note(
      cases.filter(({ action, exclusive }) => action === 'imposed' && !exclusive),
      'variable load cases act all together or not at all',
      'act as one',
      actions === 'all' ? unread : 'load patterns are not tried',
    ),
    ...note(
      cases.filter(({ action }) => action === 'wind'),
      'wind load cases act one at a time',
      'act one at a time',
      unread,
    ),
  ]);
}
