// How far a stage has come. A large building spends minutes in each.

/** Told as often as is convenient, before each piece of work. Whoever listens keeps the pace. */
export type Advance = (doing: string, done?: number, total?: number) => void;

/** `make` of each item, with word of how many are done. */
export function mapCounted<Item, Value>(
  items: readonly Item[],
  doing: string,
  advance: Advance | undefined,
  make: (item: Item, index: number) => Value,
): Value[] {
  return items.map((item, index) => {
    advance?.(doing, index, items.length);
    return make(item, index);
  });
}
