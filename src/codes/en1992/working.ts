import type { Computed, Step } from '../../model/calculation.js';
import { computed as computedBy } from '../../model/calculation.js';

export const cite = (clause: string): string => `EN 1992-1-1 ${clause}`;

/** A calculation whose value is that of its last step. */
export const computed = (clause: string, steps: readonly Step[]): Computed => computedBy(cite(clause), steps);
