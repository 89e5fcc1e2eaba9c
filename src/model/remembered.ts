interface Store<Key, Value> {
  has(key: Key): boolean;
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** Calls `make` once for each key. Pass a `WeakMap` where the function outlives a run. */
export function remembered<Key, Value>(
  make: (key: Key) => Value,
  made: Store<Key, Value> = new Map(),
): (key: Key) => Value {
  return (key) => {
    const held = made.get(key);
    if (held !== undefined || made.has(key)) return held as Value;
    const value = make(key);
    made.set(key, value);
    return value;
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
