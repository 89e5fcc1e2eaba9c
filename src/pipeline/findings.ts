import type { Finding } from '../model/notes.js';
import type { MappedElement } from '../model/structure.js';

/** The kinds of finding from the gravest down, each with its usual cure. */
const CURES: Readonly<Record<string, string>> = {
  'no-structure': 'Check it together with the files that hold the rest of the structure: loadpath check a.ifc b.ifc.',
  'not-a-building': 'Check it together with the files that hold the rest of the structure: loadpath check a.ifc b.ifc.',
  unsolvable: 'Exclude the element with an override, or draw it again.',
  equilibrium: 'Look for members that are far thinner or shorter than the rest, and exclude them with an override.',
  'no-lateral-system':
    'Model the walls or diagonals that brace them. If their feet or joints are rigid, say so with an "ends" override.',
  unstable: 'Add walls or diagonals, or make the columns and their footings stiffer.',
  overturning: 'Spread the foundations, add weight, or anchor them; on rock, ground.boltResistance checks that.',
  'no-equilibrium':
    'Add weight, a wider base or an opposite brace, or anchor them; on rock, ground.boltResistance checks that.',
  implausible: 'Look for a missing support or joint at these elements; the near misses and unsupported ends say where.',
  'survey-rows-not-used': 'Correct the rows, and run the check again.',
  'decimal-comma': 'Write decimals with a point.',
  'fails-as-built': 'Have the engineer check it with the bars that were really cast in, before it is loaded.',
  'place-not-judged':
    'Give a limit under tolerances.limits, such as { product: cast-in-place-column, item: position, within: 25 }.',
  'sources-apart': 'Export every file in the same shared coordinates, or with a true map conversion in each.',
  floating: 'Move them into contact with what carries them, add the file that holds it, or give a "support" override.',
  'member-not-read': 'Give each a straight or flat shape and a section in the analysis model.',
  'connection-not-read': 'Give it a vertex or a straight edge in the analysis model.',
  'load-not-applied': 'Give it as point, line or even surface forces on an analysed member.',
  'earth-not-applied': 'Give site.groundLevel in the settings.',
  'near-miss': 'Extend the member in the model.',
  'sliver-joint': 'Draw them to meet over their whole width and depth, or design that joint separately.',
  'wall-sags': 'Check its deflection separately, or give it an override that sets "role" to beam.',
  'unsupported-end': 'Model the support. If it is there but was set aside, give it a "role" override.',
  uplift: 'Look for a missing support nearby, or for a counterweight that the model lacks.',
  'column-loads-differ':
    'Look at their joints, and at what they carry. If the model is right, stiffness decides their load: check them for the larger.',
  'holding-down': 'Model the footings, or size them and their anchors for the pull in the support reactions.',
  'weight-not-carried': 'Model what carries them, or exclude them with an override.',
  'idle-footing': 'Model what stands on them, or add the file that holds it.',
  unloaded: 'Model what they carry, extend them to it, or add the file that holds it.',
  'opening-at-column': 'The check of punching counts it. Confirm that the opening is needed there, or move it.',
  'profile-differs': 'Correct the name or the profile in the authoring program.',
  duplicate: 'Delete the copies in the authoring program.',
  'unreadable-body': 'Export the model again, with the element drawn in a simpler way.',
  'no-geometry': 'Export them with their bodies.',
  'unsound-solid': 'Draw them again in the authoring program, with outlines that do not cross themselves.',
  mechanism: 'Model the bracing, or confirm the joints with an "ends" override.',
  'weak-bracing': 'Model the walls or diagonals that brace it, or check its sway with a second-order analysis.',
  'large-drift': 'Add walls or diagonals, or agree a limit that the cladding and partitions can take.',
  'joined-by-contact': 'Export the model with a node wherever bars meet, and with edge connections for its surfaces.',
  'support-approximated': 'Model such a support as a short member that leads to a support in global axes.',
  'waiver-lapsed': 'Review them again, and renew or delete each waiver.',
  'waiver-unmatched': 'Delete the waiver. If the element has a new id, review it again.',
  'bars-no-cage': 'Draw its whole cage, or give its bars by an override that sets "bars".',
  'bars-not-laid': 'Its verdict takes the chosen bars to be anchored. Detail it by hand.',
  'bars-clash':
    'Move one bar of each pair aside when the joints are detailed. The verdicts take the bars as they are laid.',
  'room-heavier':
    'If the names are right, add an area load under loads.extra, or give the floor an override that sets "category".',
  'text-encoding': 'Save the file as UTF-8.',
  'override-unmatched': 'Correct the override, or delete it.',
  'override-not-applied': 'Narrow the override, or give these elements a choice that suits them.',
  'assumed-support': 'Model the foundations, or confirm the supports with a "support" override.',
  'open-solid': 'Close the surfaces in the authoring program.',
  'no-length-unit': 'Export the model with its units.',
  'duplicate-id': 'Give each element a GlobalId of its own.',
  'missing-id': 'Give each element a GlobalId of its own.',
};
const KINDS = Object.keys(CURES);

/** Ordered by consequence, then by how many elements they concern. Kinds that are not ranked come last. */
export function rankFindings(findings: readonly Finding[]): Finding[] {
  const rank = ({ kind }: Finding): number => (kind in CURES ? KINDS.indexOf(kind) : KINDS.length);
  return findings
    .map((finding) => ({ ...finding, cure: finding.cure ?? CURES[finding.kind] }))
    .sort((a, b) => rank(a) - rank(b) || b.elements.length - a.elements.length);
}

/** Says so when the model is no whole building, since the findings on its parts then mean little. */
export function wholenessFindings(elements: readonly MappedElement[]): Finding[] {
  const structural = elements.filter((element) => element.structural);
  const standing = structural.filter((element) => element.members.length > 0).length;
  if (2 * standing > structural.length) return [];
  const count = structural.length === 1 ? 'Its one structural element' : `Its ${structural.length} structural elements`;
  if (standing > 0) {
    const message = `This is not a whole building: only ${standing} of its ${structural.length} structural elements have a path to the ground. It looks like one trade's part of a model.`;
    return [{ kind: 'not-a-building', message, elements: [] }];
  }
  const cause =
    structural.length === 0
      ? 'It has no structural beam, column, slab, wall or footing'
      : `${count} cannot be followed down to the ground`;
  return [{ kind: 'no-structure', message: `This is not a building that can be analysed. ${cause}.`, elements: [] }];
}
