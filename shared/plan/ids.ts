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
