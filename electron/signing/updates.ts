// Whether appended bytes are orderly updates. Comparing objects is not enough: the parser passes over
// stray bytes and objects that no table lists, which a viewer that repairs the file may bring to light.
import { PdfRef, PdfStream } from '@libpdf/core';
import { Revision } from './revision.ts';

const UPDATE_START = /^(?:\s|%[^\r\n]*[\r\n])*(?:\d+\s+\d+\s+obj|xref)/;
const UPDATE_END = /startxref\s+(\d+)\s+%%EOF(?:\r\n|\r|\n)?/g;
const OBJECT_START = /(?<!\d)(\d{1,10})\s+(\d{1,5})\s+obj/g;

interface Entry {
  number: number;
  generation: number;
  offset: number;
}

function entriesInTable(table: string): Entry[] {
  const entries: Entry[] = [];
  let number = 0;
  for (const [, first, second, kind] of table.slice(0, table.indexOf('trailer')).matchAll(/(\d+) +(\d+) *([nf])?/g)) {
    if (kind === 'n') entries.push({ number, generation: Number(second), offset: Number(first) });
    number = kind ? number + 1 : Number(first);
  }
  return entries;
}

function entriesInStream(revision: Revision, stream: PdfStream): Entry[] {
  const data = stream.getDecodedData();
  const widths = revision.numbers(stream.get('W'));
  const index = stream.has('Index') ? revision.numbers(stream.get('Index')) : [0, revision.number(stream.get('Size'))];
  const entries: Entry[] = [];
  let at = 0;
  const read = (width: number): number => data.subarray(at, (at += width)).reduce((sum, byte) => sum * 256 + byte, 0);
  for (let pair = 0; pair < index.length; pair += 2) {
    const [first = 0, count = 0] = index.slice(pair);
    for (let number = first; number < first + count && at < data.length; number++) {
      const [kind, offset = 0, generation = 0] = widths.map(read);
      if (kind === 1 || widths[0] === 0) entries.push({ number, generation, offset });
    }
  }
  return entries;
}

function listsItsObjects(text: string, start: number, table: number, before: Revision, after: Revision): boolean {
  const { trailer } = after;
  const entries = trailer instanceof PdfStream ? entriesInStream(after, trailer) : entriesInTable(text.slice(table));
  const size = after.number(trailer.get('Size')) ?? 0;
  const key = ({ number, generation, offset }: Entry): string => `${number} ${generation} ${offset}`;
  const listed = new Set(entries.map(key));
  const written = [...text.slice(start).matchAll(OBJECT_START)].map(({ 1: number, 2: generation, index }) => ({
    number: Number(number),
    generation: Number(generation),
    offset: start + index,
  }));
  return (
    size >= (before.number(before.trailer.get('Size')) ?? 0) &&
    written.every((object) => object.offset === table || listed.has(key(object))) &&
    entries.every(
      ({ number, generation, offset }) =>
        number < size &&
        new RegExp(String.raw`^${number}\s+${generation}\s+obj`).test(text.slice(offset, offset + 40)) &&
        // The parser ignores generations, while to a viewer a new one ends the object that had the number.
        (generation === 0 || !before.resolve(PdfRef.of(number))),
    )
  );
}

/** Whether the bytes from `start`, where the revision `signed` ends, to `end` are nothing but whole updates. */
export async function areUpdates(
  bytes: Uint8Array,
  text: string,
  signed: Revision,
  start: number,
  end: number,
): Promise<boolean> {
  let [before, at] = [signed, start];
  let previousTable = Number.parseInt(text.slice(text.lastIndexOf('startxref', start) + 'startxref'.length, start));
  for (const ending of text.slice(start, end).matchAll(UPDATE_END)) {
    const [table, next] = [Number(ending[1]), start + ending.index + ending[0].length];
    const after = await Revision.load(bytes.subarray(0, next));
    if (!after || table < at || !UPDATE_START.test(text.slice(at, next))) return false;
    // Readers disagree on which of two tables in one update comes first.
    if (after.trailer.has('XRefStm') || after.trailer.getNumber('Prev')?.value !== previousTable) return false;
    if (!listsItsObjects(text.slice(0, next), at, table, before, after)) return false;
    [before, at, previousTable] = [after, next, table];
  }
  // Some programs end an update with an empty line.
  return at === end || (at > start && /^[\r\n]{1,2}$/.test(text.slice(at, end)));
}
