/** One line of working, in the clause's own units. An input has no formula. */
export interface Step {
  readonly symbol: string;
  readonly formula?: string;
  readonly value: number;
  readonly unit: string;
  readonly note?: string;
}

export interface Computed {
  readonly status: 'computed';
  readonly clause: string;
  readonly value: number;
  /** The inputs first, then each formula in the order it was worked. */
  readonly steps: readonly Step[];
}

export const factorStep = (symbol: string, value: number, formula?: string): Step => ({
  symbol,
  formula,
  value,
  unit: '',
});

export const lastValue = (steps: readonly Step[]): number => steps[steps.length - 1].value;

/** The last step gives the value. */
export const computed = (clause: string, steps: readonly Step[]): Computed => ({
  status: 'computed',
  clause,
  value: lastValue(steps),
  steps,
});

export function requirePositive(values: Readonly<Record<string, number>>): void {
  for (const name in values) {
    const value = values[name];
    if (!(value > 0 && Number.isFinite(value))) throw new RangeError(`${name} must be a positive number, not ${value}`);
  }
}
