import { InputError } from '../../src/model/input-error.js';
import { findNonFinite } from '../finite.js';

/** Refuses a result that JSON could only show with a null in place of a number. */
export function requireFinite(result: unknown, inputName: string): void {
  const path = findNonFinite(result);
  if (path !== undefined) throw new InputError(`${inputName}: these values give no finite result for ${path}.`);
}

export function printJson(value: unknown): void {
  console.log(JSON.stringify(value, null, 2));
}
