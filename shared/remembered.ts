interface Memory<K, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** What `make` gives for `key`, made only the first time. */
export function remembered<K, V>(known: Memory<K, V>, key: K, make: (key: K) => V): V {
  let value = known.get(key);
  if (value === undefined && !known.has(key)) known.set(key, (value = make(key)));
  return value as V;
}
