// Names in a typed list. One that holds a separator stands in quotes.

const QUOTED = /"((?:[^"]|"")*)"/g;
/** Private-use letters, which no separator matches. */
const STAND_IN = /\uE000(\d+)\uE001/g;

export function quoted(name: string): string {
  return /^$|[;,+>→"]|^\s|\s$|\s\s|^[-–—]+$/.test(name) ? `"${name.replaceAll('"', '""')}"` : name;
}

/** The text with its quoted names hidden, so that it can be split, and the way to bring them back in each part. */
export function hideQuoted(text: string): [hidden: string, reveal: (part: string) => string] {
  const names: string[] = [];
  const hidden = text.replace(QUOTED, (_, name: string) => `\uE000${names.push(name.replaceAll('""', '"')) - 1}\uE001`);
  return [hidden, (part) => part.replace(STAND_IN, (_, n: string) => names[Number(n)] ?? '')];
}

export function typedNames(text: string): string[] {
  const [hidden, reveal] = hideQuoted(text);
  return hidden
    .split(/[;,+]/)
    .map((part) => part.trim())
    .filter(Boolean)
    .map(reveal);
}
