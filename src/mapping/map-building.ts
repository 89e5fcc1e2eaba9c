import { groupBy, groupLabels } from '../geometry/groups.js';
import type { Building } from '../model/building.js';
import type { Member } from '../model/member.js';
import type { Finding } from '../model/notes.js';
import type { Settings } from '../model/settings.js';
import type { Connection, MappedElement, Structure } from '../model/structure.js';
import { carriedLoads } from './carried.js';
import { findTouches } from './contact/find-contacts.js';
import { withoutRedundant } from './contact/redundant.js';
import { stackThroughFloors } from './contact/stacking.js';
import { carriedNotes, materialNotes } from './element-notes.js';
import { findGround } from './ground.js';
import { type Idealised, idealise } from './idealise.js';
import { typeJoints } from './joint-types.js';
import { jointNotes, supportNotes } from './mapping-notes.js';
import { discretise, MeshingFailure } from './mesh/discretise.js';
import { netVolumes } from './net-volumes.js';
import { matchOverrides } from './overrides.js';
import { supportsOf } from './supports.js';

/** The members that have a path to the ground, numbered afresh, and how they are held. */
interface Standing {
  readonly members: readonly Member[];
  readonly connections: readonly Connection[];
  readonly onSoil: readonly number[];
  readonly bases: readonly number[];
  readonly findings: readonly Finding[];
}

const FLOATING = 'It has no path to the ground: nothing that it touches is supported.';

/** Turns solids into one connected analysis model. */
export function mapBuilding(building: Building, settings: Settings): Structure {
  const { choices, findings } = matchOverrides(building, settings);
  let elements = idealise(building, settings, choices);
  for (;;) {
    try {
      const structure = mapElements(elements, -building.origin[2], settings);
      return { ...structure, findings: [...findings, ...structure.findings] };
    } catch (error) {
      if (!(error instanceof MeshingFailure)) throw error;
      const reason = `It could not be meshed (${error.message}); only its weight counts.`;
      elements = elements.map((e) => (e.source.id === error.member.element ? { ...e, shapes: [], reason } : e));
    }
  }
}

function mapElements(idealised: readonly Idealised[], datum: number, settings: Settings): Structure {
  const { contactGap, meshSize } = settings.analysis;
  const standing = connect(idealised, datum, contactGap);
  const membersOf = groupBy(standing.members, (member) => member.element);
  const model = discretise(standing.members, netVolumes(idealised, membersOf), standing.connections, meshSize);
  const supports = supportsOf(model.members, standing.onSoil, standing.bases);

  const elements = idealised.map(({ surface: _, choices: __, shapes, ...element }): MappedElement => {
    const members = (membersOf.get(element.source.id) ?? []).map((member) => member.index);
    if (members.length === shapes.length) return { ...element, members };
    return { ...element, members, reason: members.length === 0 ? FLOATING : 'A part of it has no path to the ground.' };
  });
  const weighs = (element: Idealised): boolean =>
    element.shapes.length === 0 && element.volume > 0 && !element.duplicateOf;
  const carried = carriedLoads(idealised.filter(weighs), model, contactGap);
  const notes = [
    supportNotes(model.members, supports),
    jointNotes(model.members, model.joints),
    carriedNotes(
      elements.filter((_, i) => weighs(idealised[i])),
      carried,
    ),
  ];
  return {
    nodes: model.nodes,
    members: model.members,
    joints: model.joints,
    supports,
    carried,
    elements,
    doubts: notes.flatMap((note) => note.doubts),
    assumptions: [...materialNotes(elements), ...notes.flatMap((note) => note.assumptions)],
    findings: [...standing.findings, ...notes.flatMap((note) => note.findings)],
  };
}

function connect(elements: readonly Idealised[], datum: number, gap: number): Standing {
  const members = elements
    .flatMap(({ shapes, source, kind, material, choices }) =>
      shapes.map((shape) => ({ ...shape, element: source.id, kind, material, choices })),
    )
    .map((member, index): Member => ({ ...member, index }));
  const touches = withoutRedundant(members.length, stackThroughFloors(members, findTouches(members, gap), gap));
  const ground = findGround(members, touches, datum);
  const connections = typeJoints(members.length, touches, ground);

  const groups = groupLabels(
    members.length,
    connections.filter(({ type }) => type !== 'lateral').map((joint) => joint.members),
  );
  const grounded = new Set([...ground.onSoil, ...ground.bases].map((member) => groups[member.index]));
  const stands = (index: number): boolean => grounded.has(groups[index]);
  const kept = members.filter((member) => stands(member.index));
  const numbers: number[] = [];
  kept.forEach((member, index) => {
    numbers[member.index] = index;
  });
  const finding = (kind: string, message: string, concerned: readonly Member[]): Finding[] =>
    concerned.length > 0 ? [{ kind, message, elements: [...new Set(concerned.map((member) => member.element))] }] : [];
  return {
    members: kept.map((member, index) => ({ ...member, index })),
    connections: connections
      .filter((joint) => joint.members.every(stands))
      .map((joint) => ({ ...joint, members: [numbers[joint.members[0]], numbers[joint.members[1]]] })),
    onSoil: [...ground.onSoil].map((member) => numbers[member.index]),
    bases: [...ground.bases].map((member) => numbers[member.index]),
    findings: [
      ...finding(
        'floating',
        `These touch nothing that stands on the ground (within ${gap * 1000} mm). They are left out, and no member carries their weight.`,
        members.filter((member) => !stands(member.index)),
      ),
      ...finding(
        'unsupported-end',
        'These columns stand on nothing, and hang from what they touch.',
        ground.hanging.filter((member) => stands(member.index)),
      ),
    ],
  };
}
