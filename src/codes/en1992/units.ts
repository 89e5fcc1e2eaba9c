// Between SI, which the rest of the program speaks, and the N, mm and MPa of the clauses.
import type { Computed } from '../../model/calculation.js';
import type { Strengths, Worked } from '../concrete-code.js';

/** Each of these is one of the unit, in SI. */
export const MM = 1e-3;
export const MM2 = 1e-6;
export const MPA = 1e6;
export const NMM = 1e-3;

export const inSi = ({ value, clause, steps }: Computed, unit = 1): Worked => ({ value: value * unit, clause, steps });

export const grades = ({ concrete, steel }: Strengths) => ({ fck: concrete / MPA, fyk: steel / MPA });
