/** What `make` gives for `key`, made only the first time. */
export function remembered<K extends object, V extends object>(known: WeakMap<K, V>, key: K, make: (key: K) => V): V {
  let value = known.get(key);
  if (!value) known.set(key, (value = make(key)));
  return value;
}
