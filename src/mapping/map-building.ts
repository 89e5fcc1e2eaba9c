import { groupBy } from '../geometry/groups.js';
import type { Building } from '../model/building.js';
import type { Settings } from '../model/settings.js';
import type { MappedElement, Structure } from '../model/structure.js';
import { carriedLoads } from './carried.js';
import { connect } from './connect.js';
import { carriedNotes, materialNotes, roleNotes } from './element-notes.js';
import { type Idealised, idealise } from './idealise.js';
import { jointNotes, supportNotes } from './mapping-notes.js';
import { discretise, MeshingFailure } from './mesh/discretise.js';
import { netVolumes } from './net-volumes.js';
import { matchOverrides } from './overrides.js';
import { supportsOf } from './supports.js';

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
  const supports = supportsOf(model, standing.onSoil, standing.bases);

  const elements = idealised.map(({ surface: _, choices: __, shapes, ...element }): MappedElement => {
    const members = (membersOf.get(element.source.id) ?? []).map((member) => member.index);
    if (members.length === shapes.length) return { ...element, members };
    return { ...element, members, reason: members.length === 0 ? FLOATING : 'A part of it has no path to the ground.' };
  });
  const weighs = (element: Idealised): boolean =>
    element.shapes.length === 0 && element.volume > 0 && !element.duplicateOf;
  const carried = carriedLoads(idealised.filter(weighs), model, contactGap);
  const notes = [
    standing.notes,
    roleNotes(elements, model.joints, carried),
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
    findings: notes.flatMap((note) => note.findings),
  };
}
