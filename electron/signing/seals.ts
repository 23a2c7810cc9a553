// Finds the signatures and document time-stamps of a PDF, here called seals, without judging them.
import { numbersIn } from './cms.ts';
import type { Field, Revision } from './revision.ts';

export interface Seal {
  /** The name of its field, where that can be told. */
  name: string;
  /** Undefined for one that is in the file's bytes, but to which no field leads. */
  fieldId?: string;
  range: number[];
  contents: Buffer;
  time: Date | undefined;
}

/** Where the revision that it covers ends. */
export function endOf({ range: [, , second = 0, length = 0] }: Seal): number {
  return second + length || 0;
}

function parseDate(text = ''): Date | undefined {
  const [, year, month, day, hour, minute, second = '00', sign = '+', hours = '00', minutes = '00'] =
    /^(?:D:)?(\d{4})(\d\d)(\d\d)(\d\d)(\d\d)(\d\d)?(?:([+-])(\d\d)'?(\d\d)?)?/.exec(text) ?? [];
  const date = new Date(`${year}-${month}-${day}T${hour}:${minute}:${second}${sign}${hours}:${minutes}`);
  return Number.isNaN(date.getTime()) ? undefined : date;
}

export function sealIn({ id, name, dict, value }: Field): Seal | undefined {
  if (!value || !dict.has('V')) return undefined;
  return {
    name,
    fieldId: id,
    range: numbersIn(value.getArray('ByteRange')),
    contents: Buffer.from(value.getString('Contents')?.bytes ?? []),
    time: parseDate(value.getString('M')?.asString()),
  };
}

export function isSameSeal(one: Seal, other: Seal | undefined): boolean {
  return Boolean(other && one.contents.equals(other.contents) && one.range.join() === other.range.join());
}

/** A signature's dictionary is never compressed, so it can be read even from a file that does not parse. */
function sealsInText(text: string): Seal[] {
  const objects = text.split('endobj');
  return objects.flatMap((object) => {
    const range = /\/ByteRange\s*\[([\d\s]*)]/.exec(object)?.[1];
    const hex = range && /\/Contents\s*<([\da-f]*)/i.exec(object)?.[1];
    if (!range || !hex) return [];
    const pointer = new RegExp(String.raw`/V\s+${/(\d{1,10})\s+\d{1,5}\s+obj/.exec(object)?.[1]}\s+\d+\s+R`);
    const field = objects.find((other) => pointer.test(other)) ?? object;
    return {
      name: /\/T\s*\((\w+)\)/.exec(field)?.[1] ?? '',
      range: range.trim().split(/\s+/).map(Number),
      contents: Buffer.from(hex, 'hex'),
      time: parseDate(/\/M\s*\(([^)]*)/.exec(object)?.[1]),
    };
  });
}

/** In the order in which they were made. `text` is the file, one character a byte. */
export function findSeals(text: string, latest: Revision | undefined): Seal[] {
  const seals = [...(latest?.fields.values() ?? [])].flatMap((field) => sealIn(field) ?? []);
  // Otherwise an update that empties the fields would pass for an unsigned file.
  for (const seal of sealsInText(text)) if (!seals.some((other) => isSameSeal(seal, other))) seals.push(seal);
  return seals.sort((one, other) => endOf(one) - endOf(other));
}

/** Whether it covers a whole revision, leaving out its own value and nothing else. */
export function coversRevision(seal: Seal, text: string): boolean {
  const { range, contents } = seal;
  const [start, gapStart = 0, gapEnd = 0] = range;
  const end = endOf(seal);
  if (range.length !== 4 || !range.every((n) => Number.isInteger(n) && n >= 0) || end > text.length) return false;
  const hex = `<${contents.toString('hex')}>`;
  return (
    start === 0 &&
    [hex, hex.toUpperCase()].includes(text.slice(gapStart, gapEnd)) &&
    text.slice(0, gapStart).trimEnd().endsWith('/Contents') &&
    text.slice(gapEnd, end).trimEnd().endsWith('%%EOF')
  );
}
