import { proximityIndex } from '../geometry/box.js';
import { groupBy } from '../geometry/groups.js';
import { surfaceExtents } from '../geometry/solid.js';
import type { Building } from '../model/building.js';
import type { Advance } from '../model/progress.js';
import type { Settings } from '../model/settings.js';
import { mergeNotes } from '../model/stage-notes.js';
import type { MappedElement, Structure } from '../model/structure.js';
import { carriedLoads } from './carried.js';
import { withCores } from './composite/hosts.js';
import { coreNotes } from './composite/notes.js';
import { connect, LARGEST_FIXING } from './connect.js';
import { withCrossedBraces } from './crossed-braces.js';
import { carriedNotes, materialNotes, roleNotes } from './element-notes.js';
import { type Idealised, idealise } from './idealise.js';
import { loadNotes } from './load-notes.js';
import { jointNotes, supportNotes } from './mapping-notes.js';
import { discretise, MeshingFailure } from './mesh/discretise.js';
import { netVolumes } from './net-volumes.js';
import { matchOverrides } from './overrides.js';
import { buildingIn, choicesIn, frameOf, withStartsAsChosen } from './own-frame/enter.js';
import { placedInModel } from './own-frame/leave.js';
import { coreAssumptions } from './shape/undrawn-cores.js';
import { withSteelProfiles } from './steel-profiles.js';
import { supportsOf } from './supports.js';
import { unloadedNotes } from './unloaded.js';

const FLOATING = 'It has no path to the ground: nothing that it touches is supported.';
const STRANDED = 'It touches no member that has a path to the ground; only its weight counts.';
const PARTLY_FLOATING = 'A part of it has no path to the ground.';

/** m. What floats this near to a member, or anywhere above one, is meant to be carried by it. */
const LARGEST_MISS = 0.3;

/** Turns solids into one connected analysis model. */
export function mapBuilding(building: Building, settings: Settings, advance?: Advance): Structure {
  const { choices, findings } = matchOverrides(building, settings);
  const frame = frameOf(building);
  const idealised = idealise(buildingIn(frame, building), settings, choicesIn(frame, choices), advance);
  let elements = withCores(withCrossedBraces(idealised), settings).map((element) => withStartsAsChosen(frame, element));
  for (;;) {
    try {
      const structure = mapElements(elements, -building.origin[2], settings, advance);
      const placed = placedInModel(structure, frame, building, choices);
      return withSteelProfiles({ ...placed, findings: [...findings, ...structure.findings] });
    } catch (error) {
      if (!(error instanceof MeshingFailure)) throw error;
      const reason = `It could not be meshed (${error.message}); only its weight counts.`;
      elements = elements.map((e) => (e.source.id === error.member.element ? { ...e, shapes: [], reason } : e));
    }
  }
}

function mapElements(idealised: readonly Idealised[], datum: number, settings: Settings, advance?: Advance): Structure {
  const { contactGap, meshSize } = settings.analysis;
  advance?.('Joining members');
  const standing = connect(idealised, datum, contactGap);
  const membersOf = groupBy(standing.members, (member) => member.element);
  advance?.('Counting shared concrete once');
  const volumes = netVolumes(idealised, membersOf);
  const model = discretise(standing.members, volumes, standing.connections, meshSize, advance);
  const supports = supportsOf(model, standing.onSoil, standing.bases, standing.basements);

  const stranded = strandedAmong(idealised, (element) => membersOf.has(element.source.id), contactGap);
  const elements = idealised.map((original): MappedElement => {
    const { surface: _, choices: __, shapes, ...element } = original;
    const members = (membersOf.get(element.source.id) ?? []).map((member) => member.index);
    const isAdrift = shapes.length === 0 && element.partners?.every((id) => !membersOf.has(id));
    if (members.length === shapes.length && !isAdrift) return { ...element, members };
    return {
      ...element,
      members,
      reason: members.length > 0 ? PARTLY_FLOATING : stranded.has(original) ? STRANDED : FLOATING,
    };
  });
  const weighs = (element: Idealised): boolean =>
    stranded.has(element) ||
    (element.shapes.length === 0 && element.volume > 0 && !element.duplicateOf && !element.partners);
  const carried = carriedLoads(idealised.filter(weighs), model, contactGap);
  const notes = mergeNotes([
    standing.notes,
    coreNotes(model.members, settings),
    roleNotes(elements, model.joints, carried),
    supportNotes(model.members, supports),
    jointNotes(model.members, model.joints),
    loadNotes(model.members, model.joints, carried),
    unloadedNotes({ ...model, carried, elements, supports }),
    carriedNotes(
      elements.filter((_, i) => weighs(idealised[i])),
      carried,
    ),
  ]);
  return {
    nodes: model.nodes,
    members: model.members,
    joints: model.joints,
    supports,
    carried,
    elements,
    ...notes,
    assumptions: [...materialNotes(elements), ...coreAssumptions(model.members), ...notes.assumptions],
  };
}

/** The floating elements whose weight can go down: through a sizeable non-structural one, or onto a member below. */
function strandedAmong(
  elements: readonly Idealised[],
  stands: (element: Idealised) => boolean,
  gap: number,
): Set<Idealised> {
  const floating = elements.filter((element) => element.shapes.length > 0 && !stands(element));
  if (floating.length === 0 || !elements.some(stands)) return new Set();
  const carriers = elements.filter(
    ({ structural, burden, volume }) => !structural && burden !== 'nothing' && volume > LARGEST_FIXING,
  );
  const near = proximityIndex(carriers.map(({ surface }) => surfaceExtents(surface)));
  const standing = proximityIndex(elements.filter(stands).map(({ surface }) => surfaceExtents(surface)));
  return new Set(
    floating.filter(({ surface }) => {
      const [x, y, z] = surfaceExtents(surface);
      return near([x, y, z], gap).length > 0 || standing([x, y, [-Infinity, z[1]]], LARGEST_MISS).length > 0;
    }),
  );
}
