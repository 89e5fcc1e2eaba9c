import type { Shell } from '../engine/model.js';
import { groupBy } from '../geometry/groups.js';
import { spanAxis } from '../model/floor-span.js';
import { jointsAt } from '../model/lookups.js';
import { elementIds, type Member, type PlateMember } from '../model/member.js';
import type { Assumption } from '../model/notes.js';
import { type MeshedPlate, type Structure, solidShare } from '../model/structure.js';

type ShellSection = Pick<Shell, 'thickness' | 'bendingFactors'>;

/** What a one-way floor keeps of its stiffness across the span and in twist: enough to hold its edges together. */
const ACROSS_SPAN = 1e-3;

/** The section where a share `solid` of a plate is solid. Ribs give their mean thickness and their bending stiffness. */
export function shellSection(
  { ribs, thickness: depth }: PlateMember,
  span: 0 | 1 | undefined,
  solid: number,
): ShellSection {
  if (!ribs && span === undefined) return { thickness: depth };
  const blend = (ofSolid: number, ofRibs = ofSolid): number => solid * ofSolid + (1 - solid) * ofRibs;
  const thickness = blend(depth, ribs?.meanThickness);
  const factor = (inertia?: number): number => blend(depth ** 3 / 12, inertia) / (thickness ** 3 / 12);
  const [x, y, twist] = [factor(ribs?.inertia[0]), factor(ribs?.inertia[1]), factor(ribs?.twist)];
  if (span === undefined) return { thickness, bendingFactors: { x, y, twist } };
  const slight = ACROSS_SPAN * (span === 0 ? x : y);
  return {
    thickness,
    bendingFactors: span === 0 ? { x, y: slight, twist: slight } : { x: slight, y, twist: slight },
  };
}

/** The section of each cell of a plate. */
export function shellSections(plate: MeshedPlate, structure: Structure): (cell: number) => ShellSection {
  const span = spanAxis(plate, jointsAt(structure, plate.index), structure.members);
  return (cell) => shellSection(plate, span, solidShare(plate, cell));
}

export function plateAssumptions(members: readonly Member[]): Assumption[] {
  const plates = members.filter((member): member is PlateMember => member.form === 'plate');
  const listed = (what: string, why: string, inWords: (plate: PlateMember) => string | undefined): Assumption[] =>
    [...groupBy(plates, inWords)].flatMap(([value, group]) =>
      value ? [{ what, value, why, elements: elementIds(group) }] : [],
    );
  return [
    ...listed('span of a one-way floor', 'the model does not state it; an override can', spanInWords),
    ...listed(
      'layers that only give weight',
      'the model gives no unit weights',
      (plate) => plate.covering?.description,
    ),
  ];
}

function spanInWords({ span, ribs, choices }: PlateMember): string | undefined {
  if (!span || choices.span) return undefined;
  if (span === 'shorter') return 'the shorter way between its beams and walls, or both ways if neither is supported';
  return ribs ? 'along its ribs or cores' : 'along the unit';
}
