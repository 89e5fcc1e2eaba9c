// Results made small enough to mail. Thousands of checks share their words and formulas, so each wording is stored once.
import type { Step } from '../model/calculation.js';
import type { Check } from '../model/check.js';
import type { ElementResult, Results } from '../model/results.js';
import { inShownUnits, STEP_DIGITS } from './format.js';

type Wording = Omit<Step, 'value'>;

interface PackedResults {
  /** With no steps and no timings. */
  readonly results: Results;
  readonly wordings: readonly Wording[];
  /** For each check in turn: the number of each step's wording, and each step's value. */
  readonly steps: readonly (readonly number[])[];
  readonly values: readonly (readonly number[])[];
}

function withChecks(results: Results, change: (check: Check) => Check): Results {
  const changed = (element: ElementResult): ElementResult => ({
    ...element,
    checks: element.checks.map(change),
    sizeCheck: element.sizeCheck && change(element.sizeCheck),
  });
  return { ...results, elements: results.elements.map(changed) };
}

const asShown = (value: number): number =>
  Math.abs(value) >= 10 ** STEP_DIGITS ? Math.round(value) : Number(value.toPrecision(STEP_DIGITS));

/** A step keeps the unit and the digits that are shown. Everything else is exact. */
export function packResults(results: Results): PackedResults {
  const wordings: Wording[] = [];
  const numbers = new Map<string, number>();
  const numberOf = ({ symbol, formula, unit, note }: Step): number => {
    const key = `${symbol}\0${formula}\0${unit}\0${note}`;
    const number = numbers.get(key) ?? wordings.push({ symbol, formula, unit, note }) - 1;
    numbers.set(key, number);
    return number;
  };
  const steps: number[][] = [];
  const values: number[][] = [];
  const bare = withChecks(results, (check) => {
    const shown = check.steps.map(inShownUnits);
    steps.push(shown.map(numberOf));
    values.push(shown.map(({ value }) => asShown(value)));
    return { ...check, steps: [] };
  });
  return { results: { ...bare, timings: {} }, wordings, steps, values };
}

export function unpackResults({ results, wordings, steps, values }: PackedResults): Results {
  let place = -1;
  return withChecks(results, (check) => {
    place++;
    return { ...check, steps: steps[place].map((number, i) => ({ ...wordings[number], value: values[place][i] })) };
  });
}
