// The size that would pass, for each concrete element that fails.

import type { MemberDesign } from '../../design/member-design.js';
import { sizeEstimate } from '../../design/sizing/estimate.js';
import { type Sizeable, sizeableOf } from '../../design/sizing/sizeable.js';
import type { SteelDesign } from '../../design/steel/steel-design.js';
import { type Advance, mapCounted } from '../../model/progress.js';
import { remembered } from '../../model/remembered.js';
import type { ElementResult } from '../../model/results.js';
import type { Settings } from '../../model/settings.js';
import type { MeshedMember, Structure } from '../../model/structure.js';

/** A solved structure, with the means to try its members at other sizes. */
export interface Resizable {
  readonly structure: Structure;
  readonly sizeableOf: (member: MeshedMember) => Sizeable | undefined;
  readonly steelOf: (member: MeshedMember) => SteelDesign | undefined;
}

/** `designs` are those from before the bars are laid. */
export const resizable = (structure: Structure, designs: ReadonlyMap<MeshedMember, MemberDesign>): Resizable => ({
  structure,
  steelOf: (member) => designs.get(member)?.steel,
  sizeableOf: remembered((member) => {
    const design = designs.get(member);
    return design && sizeableOf(member, design);
  }),
});

/** `results` are in the order of the structure's elements. */
export function withEstimates(
  results: readonly ElementResult[],
  { structure, sizeableOf }: Resizable,
  { sizing }: Settings,
  advance?: Advance,
): ElementResult[] {
  return mapCounted(results, 'Finding sizes that would pass', advance, (result, i) => {
    if (result.status !== 'fail' || result.material.family !== 'concrete') return result;
    const { members, choices = {} } = structure.elements[i];
    const parts = members.flatMap((index) => sizeableOf(structure.members[index]) ?? []);
    const hasGivenBars = (result.reinforcement?.origin ?? 'designed') !== 'designed';
    return { ...result, sizeEstimate: sizeEstimate({ parts, checks: result.checks, choices, hasGivenBars }, sizing) };
  });
}
