import { groupBy } from '../geometry/groups.js';
import type { Member } from '../model/member.js';
import type { Assumption, Finding } from '../model/notes.js';
import type { CarriedLoad, Connection, Doubt, MappedElement, Support } from '../model/structure.js';
import { ASSUMED_PAD, NARROWEST_STRIP } from './supports.js';

export interface Notes {
  readonly doubts: Doubt[];
  readonly assumptions: Assumption[];
  readonly findings: Finding[];
}

const elementsOf = (members: readonly Member[], indices: readonly number[]): string[] => [
  ...new Set(indices.map((index) => members[index].element)),
];

export function materialNotes(elements: readonly MappedElement[]): Assumption[] {
  const weighing = elements.filter((element) => element.volume > 0 && !element.duplicateOf);
  const grouped = (
    chosen: MappedElement[],
    what: (e: MappedElement) => string,
    value: (e: MappedElement) => string,
    why: string,
  ): Assumption[] =>
    [...groupBy(chosen, value)].map(([text, group]) => ({
      what: what(group[0]),
      value: text,
      why,
      elements: group.map((e) => e.source.id),
    }));
  return [
    ...grouped(
      weighing.filter((e) => e.material.familyAssumed),
      () => 'material',
      (e) => e.material.family,
      'the model names no known material',
    ),
    ...grouped(
      weighing.filter((e) => e.structural && e.material.gradeAssumed),
      (e) => `${e.material.family} grade`,
      (e) => e.material.grade ?? '',
      'the material names no grade',
    ),
    ...grouped(
      weighing,
      (e) => `density of ${e.material.family === 'other' ? 'other materials' : e.material.family}`,
      (e) => `${Math.round(e.material.density)} kg/m³`,
      'a usual value for the material',
    ),
  ];
}

export function supportNotes(members: readonly Member[], supports: readonly Support[]): Notes {
  const notes: Notes = { doubts: [], assumptions: [], findings: [] };
  const drawn = supports.filter(({ member }) => members[member].kind !== 'footing');
  for (const [value, group] of groupBy(drawn, (support) => describeSupport(members[support.member], support))) {
    const indices = group.map((support) => support.member);
    const elements = elementsOf(members, indices);
    notes.assumptions.push({ what: 'support', value, why: 'the model shows nothing beneath them', elements });
    notes.doubts.push({ reason: 'support assumed', members: indices });
    if (!['column', 'wall'].includes(members[indices[0]].kind)) continue;
    const message = `Nothing is modelled beneath these, so no foundation is checked for them. Assumed: ${value}.`;
    notes.findings.push({ kind: 'assumed-support', message, elements });
  }
  return notes;
}

function describeSupport(member: Member, support: Support): string {
  if (support.type !== 'springs') return `${member.kind} ${support.type} at its base`;
  if (member.kind === 'wall')
    return `wall on a strip of soil twice its thickness wide, and at least ${NARROWEST_STRIP} m`;
  if (member.kind === 'column') return `column on a ${ASSUMED_PAD} × ${ASSUMED_PAD} m pad on soil`;
  return `${member.kind} lying on the soil`;
}

const JOINT_GUESSES: Readonly<Record<string, string>> = {
  pinned: 'pinned',
  bearing: 'the slab lies on the beam and is not its flange',
};

export function jointNotes(members: readonly Member[], connections: readonly Connection[]): Notes {
  const guessed = groupBy(
    connections.filter(({ type }) => type in JOINT_GUESSES),
    ({ type }) => type,
  );
  const notes: Notes = { doubts: [], assumptions: [], findings: [] };
  for (const [type, group] of guessed) {
    const indices = group.filter((joint) => !betweenConcretePlates(members, joint)).flatMap((joint) => joint.members);
    if (indices.length === 0) continue;
    const why = 'the members are not both cast-in-place concrete';
    notes.assumptions.push({ what: 'joint', value: JOINT_GUESSES[type], why, elements: elementsOf(members, indices) });
    notes.doubts.push({ reason: 'joint fixity assumed', members: indices });
  }
  return notes;
}

const betweenConcretePlates = (members: readonly Member[], joint: Connection): boolean =>
  joint.contact.form === 'point' && joint.members.every((index) => members[index].form === 'plate');

/** Elements outside the model: where their weight went, and what they can no longer hold up. */
export function carriedNotes(outside: readonly MappedElement[], loads: readonly CarriedLoad[]): Notes {
  const placed = new Set(loads.map((load) => load.element));
  const structural = new Set(outside.filter((element) => element.structural).map((element) => element.source.id));
  const lost = outside.map((element) => element.source.id).filter((id) => !placed.has(id));
  const carriers = loads.filter((load) => structural.has(load.element)).map((load) => load.member);
  const value = 'shared equally among the places where it rests';
  return {
    doubts: [{ reason: 'carries an element that was not analysed', members: carriers }],
    assumptions:
      placed.size > 0
        ? [
            {
              what: 'weight of an element outside the analysis',
              value,
              why: 'it has no stiffness in the model',
              elements: [...placed],
            },
          ]
        : [],
    findings:
      lost.length > 0
        ? [
            {
              kind: 'weight-not-carried',
              message: 'These rest on no analysed member, so no member carries their weight.',
              elements: lost,
            },
          ]
        : [],
  };
}
