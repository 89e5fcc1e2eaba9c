// A member's forces take some hundred kilobytes, which a large building cannot keep for all its members at once. It keeps
// those that were last used, and finds the others again from the solution.
import { recent } from '../model/recent.js';
import { remembered } from '../model/remembered.js';
import type { Analysed } from './forces/analysed.js';
import { ROOM } from './room.js';

interface Shelved {
  readonly make: () => object;
  readonly sizeOf: (value: never) => number;
}

const shelfOf = remembered(
  (_: Analysed['cases']) =>
    recent(
      ({ make }: Shelved) => make(),
      ROOM.bytes,
      (value, { sizeOf }) => sizeOf(value as never),
    ),
  new WeakMap(),
);

export const isLarge = ({ structure }: Pick<Analysed, 'structure'>): boolean => structure.members.length > ROOM.members;

/** Gives what `make` does, and calls it again only if that has not been asked for in a while. `sizeOf` is in bytes, roughly. */
export function shelved<Value extends object>(
  { cases }: Analysed,
  make: () => Value,
  sizeOf: (value: Value) => number,
): () => Value {
  const [shelf, key] = [shelfOf(cases), { make, sizeOf }];
  return () => shelf(key) as Value;
}

/** What `make` gives. In a large building, its `heavy` fields are shelved. */
export function withShelved<Value extends object>(
  analysed: Analysed,
  make: () => Value,
  heavy: readonly (keyof Value)[],
  sizeOf: (value: Value) => number,
): Value {
  if (!isLarge(analysed)) return make();
  const whole = shelved(analysed, make, sizeOf);
  const light = { ...whole() };
  for (const field of heavy) Object.defineProperty(light, field, { get: () => whole()[field], enumerable: true });
  return light;
}
