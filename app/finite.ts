import type { Results } from '../src/model/results.js';

/** The dotted path of the first NaN or infinity, which JSON would write as null. */
export function findNonFinite(value: unknown): string | undefined {
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : '';
  if (typeof value !== 'object' || value === null) return undefined;
  for (const key in value) {
    const rest = findNonFinite(Reflect.get(value, key));
    if (rest !== undefined) return rest === '' ? key : `${key}.${rest}`;
  }
  return undefined;
}

/** The last guard against a wrong green. In an element that does not pass, a null misleads nobody. */
export function requireFiniteResults({ elements, ...wholeRun }: Results): void {
  const passes = Object.fromEntries(elements.filter(({ status }) => status === 'pass').map((one) => [one.id, one]));
  const path = findNonFinite({ ...wholeRun, elements: passes });
  if (path !== undefined) throw new Error(`The results hold a number that is not finite, at ${path}.`);
}
