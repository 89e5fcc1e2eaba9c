// What columns and walls report when there is nothing to calculate.

import type { BucklingRestraint } from '../../codes/compressed-member.js';
import type { BendingPlane } from '../../codes/compression-rules.js';
import { type Check, notChecked } from '../../model/check.js';
import type { DesignContext } from '../context.js';
import type { MemberDesign } from '../member-design.js';
import { AXIAL_BENDING } from './bending-check.js';

export const NO_FORCES = 'The analysis gave no forces for it.';
export const UNUSABLE_FORCES = 'The analysis gave a force or a restraint that is not a usable number.';

export function undesigned(reason: string, { code }: DesignContext, failures: readonly Check[] = []): MemberDesign {
  const checks = [notChecked(AXIAL_BENDING, code.compression.clause(false), reason), ...failures];
  return { checks, sizeCheck: failures[0], reinforcement: null };
}

export const isUsable = ({ clearLength, flexibility }: BucklingRestraint): boolean =>
  clearLength >= 0 && clearLength < Infinity && flexibility[0] >= 0 && flexibility[1] >= 0;

/**
 * The analysis found no mechanism, so such a member leans on something that was not recognised. It is designed as if
 * braced, which can fail it, and this check keeps it from passing.
 */
export function unknownStability(
  restraint: BucklingRestraint,
  { code }: DesignContext,
  section?: Pick<BendingPlane, 'depth' | 'gyration'>,
): Check | undefined {
  const mechanism = code.compression.mechanism(restraint, section);
  return mechanism && notChecked('stability', mechanism.clause, mechanism.reason);
}
