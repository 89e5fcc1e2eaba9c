// How the clauses of the CEB-FIP Model Code 1990 show their working. Units are N, mm, MPa and days unless stated.
import type { Computed, Step } from '../../model/calculation.js';
import { computed as computedBy } from '../../model/calculation.js';
import { withUnit } from '../../model/setting.js';
import { MC1990_EDITION } from './tolerances.js';

export const cite = (clause: string): string => `${MC1990_EDITION} ${clause}`;

/** A calculation whose value is that of its last step. */
export const computed = (clause: string, steps: readonly Step[]): Computed => computedBy(cite(clause), steps);

export function given(symbol: string, value: number, unit = '', note?: string): Step {
  return { symbol, value, unit, ...(note && { note }) };
}

export function line(symbol: string, formula: string, value: number, unit = '', note?: string): Step {
  return { ...given(symbol, value, unit, note), formula };
}

/** Input that a clause does not cover. Its message is the reason that stands in place of a number. */
export class OutOfRange extends Error {
  readonly clause: string;
  constructor(clause: string, reason: string) {
    super(reason);
    this.clause = cite(clause);
  }
}

export const rounded = (value: number): number => Number(value.toPrecision(4));

/** `what` starts a sentence, such as "The humidity". */
export function requireWithin(
  clause: string,
  what: string,
  value: number,
  [low, high]: readonly number[],
  unit = '',
): void {
  if (value >= low && value <= high) return;
  const range = `${rounded(low)} to ${withUnit(rounded(high), unit)}`;
  throw new OutOfRange(clause, `${what} is ${withUnit(rounded(value), unit)}, and the clause covers ${range}.`);
}
