/**
 * Like `remembered`, for what would fill the memory if a large building kept it for every member. It keeps between
 * `room` and twice that of what was last asked for, as `sizeOf` counts, and makes the rest again. What `make` gives
 * must therefore not be told apart by its identity.
 */
export function recent<Key, Value extends object>(
  make: (key: Key) => Value,
  room: number,
  sizeOf: (value: Value, key: Key) => number = () => 1,
): (key: Key) => Value {
  let [young, old] = [new Map<Key, Value>(), new Map<Key, Value>()];
  let used = 0;
  return (key) => {
    const held = young.get(key);
    if (held) return held;
    const value = old.get(key) ?? make(key);
    if (used >= room) [young, old, used] = [new Map(), young, 0];
    young.set(key, value);
    used += sizeOf(value, key);
    return value;
  };
}
