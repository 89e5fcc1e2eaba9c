/** Moves for each item, beyond which a list is far from its order. */
const MOST_MOVES = 8;

/** Sorts in place, and keeps equals in their order. On a list that is nearly sorted, it is far quicker than `sort`. */
export function sortNearly<Item>(items: Item[], keyOf: (item: Item) => number): Item[] {
  if (items.length < 2) return items;
  let moves = MOST_MOVES * items.length;
  let greatest = keyOf(items[0]);
  for (let i = 1; i < items.length; i++) {
    const item = items[i];
    const key = keyOf(item);
    if (!(greatest > key)) {
      greatest = key;
      continue;
    }
    items[i] = items[i - 1];
    let at = i - 1;
    for (; at > 0 && keyOf(items[at - 1]) > key; at--) items[at] = items[at - 1];
    items[at] = item;
    moves -= i - at;
    if (moves < 0) return items.sort((a, b) => keyOf(a) - keyOf(b));
  }
  return items;
}
