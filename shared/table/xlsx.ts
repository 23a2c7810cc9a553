import { BlobWriter, TextReader, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js';
import readXlsxFile from 'read-excel-file/universal';
import { sumOf } from '../collections.ts';
import { ZIP_OPTIONS } from '../files/archive.ts';
import { decodeText } from '../files/decode.ts';
import { MOST, requireCount, requireSize } from '../files/limits.ts';
import { bytesOf, type Source } from '../files/source.ts';
import { InputError, msg } from '../messages/index.ts';
import { DAY, formatClock } from '../time/clock.ts';
import { formatDate, parseDate } from '../time/dates.ts';
import { cleanCell, type TextTable } from './table.ts';
import { numberText } from './values.ts';

/** Excel keeps a time of day as a date in its first year, which is 1900 or 1904. */
const FIRST_REAL_DATE = parseDate('1905-01-01') ?? 0;

export const isWorkbook = (members: readonly Source[]): boolean =>
  members.some(({ name }) => name.endsWith('/xl/workbook.xml'));

/** Leaves out what is only formatted, and lets an error such as #N/A through as text, where it would read as empty. */
function prepared(xml: string, file: string): string {
  if (/<!ENTITY/i.test(xml)) throw new InputError(msg('timetable.entities', { file }));
  const lean = xml
    .replace(/<(\w+:)?c r=[^<>]*\/>/g, '')
    .replace(/<(\w+:)?row r=[^<>]*(\/>|>\s*<\/(\w+:)?row>)/g, '')
    .replace(/(<(?:\w+:)?c\s[^<>]*\bt=["'])e(?=["'])/g, '$1str');
  // The reader fills every cell up to the furthest one.
  for (const [, letters = '', row] of lean.matchAll(/\sr\s*=\s*["']([A-Za-z]*)([^"'<>]*)/g)) {
    const column = [...letters.toUpperCase()].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
    requireCount(file, 'tableColumns', column);
    requireCount(file, 'tableRows', Number(row));
  }
  return lean;
}

/** Unpacked here, under the limits, and handed on with nothing left to unpack. */
async function repacked(members: readonly Source[], file: string): Promise<Blob> {
  const parts = members.filter(({ name }) =>
    /\/xl\/((_rels|worksheets)\/)?[^/]+\.(xml|rels)$/.test(name.slice(file.length)),
  );
  requireSize(
    file,
    sumOf(parts, ({ size }) => size),
    MOST.tableBytes,
  );
  const writer = new ZipWriter(new BlobWriter(), { ...ZIP_OPTIONS, level: 0 });
  for (const part of parts) {
    const xml = prepared(decodeText(await bytesOf(part)), file);
    await writer.add(part.name.slice(file.length + 1), new TextReader(xml));
  }
  return writer.close();
}

function textOf(cell: unknown): string {
  if (typeof cell === 'number') return numberText(Number(cell.toPrecision(12)));
  if (typeof cell !== 'object' || cell === null) return cleanCell(String(cell ?? ''));
  const seconds = Math.round(Number(cell) / 1000);
  const date = Math.floor(seconds / DAY);
  if (!(date < 3e6)) return '#';
  if (date < FIRST_REAL_DATE) return formatClock(seconds);
  return seconds % DAY === 0 ? formatDate(date) : `${formatDate(date)} ${formatClock(seconds)}`;
}

/** The leaves that have anything in them. `members` are those of the workbook's archive. */
export async function readXlsx(members: readonly Source[], file: string): Promise<TextTable[]> {
  const leaves = await repacked(members, file)
    .then((blob) => readXlsxFile(blob))
    .catch((error: unknown) => {
      throw error instanceof InputError ? error : new InputError(msg('archive.damaged', { file }));
    });
  const tables = leaves
    .map(({ sheet, data }) => ({ file: `${file} [${sheet}]`, rows: data.map((row) => row.map(textOf)) }))
    .filter(({ rows }) => rows.some((row) => row.some(Boolean)));
  if (tables.length === 0) throw new InputError(msg('file.empty', { file }));
  for (const { rows } of tables)
    for (const row of rows) for (const cell of row) requireCount(file, 'cellLetters', cell.length);
  return tables;
}
