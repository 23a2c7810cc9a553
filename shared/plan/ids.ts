/** Hands out `prefix` with a number above any that an item has after it. */
export function serialMaker(items: readonly { id: string }[], prefix: string): () => string {
  const unique = idMaker(items);
  let last = 0;
  for (const { id } of items)
    if (id.startsWith(prefix)) last = Math.max(last, Number(id.slice(prefix.length, 12)) || 0);
  return () => unique(`${prefix}${Math.floor(++last)}`);
}

/** Hands out ids that no item has yet: the wanted one, or else it with the first free number after it. */
export function idMaker(items: readonly { id: string }[]): (wanted: string) => string {
  const taken = new Set(items.map(({ id }) => id));
  return (wanted) => {
    let id = wanted;
    for (let n = 2; taken.has(id); n++) id = `${wanted}-${n}`;
    taken.add(id);
    return id;
  };
}
