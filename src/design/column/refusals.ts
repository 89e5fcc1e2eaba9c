// What columns and walls report when there is nothing to calculate.
import type { BucklingRestraint } from '../../codes/compression-rules.js';
import { type Check, compare, notChecked } from '../../model/check.js';
import type { DesignContext } from '../context.js';
import type { MemberDesign } from '../demands.js';
import { AXIAL_BENDING } from './bending-check.js';

export const NO_FORCES = 'The analysis gave no forces for it.';
export const UNUSABLE_FORCES = 'The analysis gave a force or a restraint that is not a usable number.';

export function undesigned(reason: string, { code }: DesignContext): MemberDesign {
  return { checks: [notChecked(AXIAL_BENDING, code.compression.clause(false), reason)], reinforcement: null };
}

export const isUsable = ({ clearLength, flexibility }: BucklingRestraint): boolean =>
  clearLength >= 0 && clearLength < Infinity && flexibility[0] >= 0 && flexibility[1] >= 0;

interface Compression {
  readonly combination: string;
  readonly location: string;
  readonly axial: number;
  readonly unit: string;
}

/** A failure, when the member is compressed and its restraint is a mechanism. */
export function mechanismCheck(
  restraint: BucklingRestraint,
  { axial, ...place }: Compression,
  { code }: DesignContext,
): Check | undefined {
  const mechanism = axial < 0 ? code.compression.mechanism(restraint) : undefined;
  return mechanism && compare({ id: 'stability', ...mechanism, ...place, demand: -axial, capacity: 0, steps: [] });
}
