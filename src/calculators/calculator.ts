import type { z } from 'zod';
import type { Step } from '../model/calculation.js';
import type { Check } from '../model/check.js';

export interface CalculatorStep extends Step {
  /** What the step belongs to, such as the id of a check. */
  readonly part: string;
}

export interface Calculated {
  /** In mm, kN and MPa; null where there is no value. */
  readonly values: Readonly<Record<string, number | string | null>>;
  /** The same records as in a run: in SI, each with its unit. */
  readonly checks: readonly Check[];
  readonly steps: readonly CalculatorStep[];
}

export interface Calculator<Schema extends z.ZodType = z.ZodType> {
  readonly name: string;
  /** One line. */
  readonly summary: string;
  /** Each field's description states its unit. */
  readonly schema: Schema;
  readonly example: z.input<Schema>;
  /** Takes what the schema has parsed. */
  run(input: z.output<Schema>): Calculated;
}

export const stepsOf = (part: string, steps: readonly Step[]): CalculatorStep[] =>
  steps.map((step) => ({ part, ...step }));
