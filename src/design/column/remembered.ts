/** Calls `make` once for each key. */
export function remembered<Key, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new Map<Key, { value: Value }>();
  return (key) => {
    let entry = made.get(key);
    if (!entry) {
      entry = { value: make(key) };
      made.set(key, entry);
    }
    return entry.value;
  };
}

/** Calls `make` once for each owner and plain-data input, for as long as the owner lives. */
export function rememberedFor<Owner extends object, Input, Value>(
  make: (input: Input, owner: Owner) => Value,
): (input: Input, owner: Owner) => Value {
  const owners = new WeakMap<Owner, Map<string, Value>>();
  return (input, owner) => {
    const made = owners.get(owner) ?? new Map<string, Value>();
    owners.set(owner, made);
    const key = JSON.stringify(input);
    const value = made.get(key) ?? make(input, owner);
    made.set(key, value);
    return value;
  };
}
