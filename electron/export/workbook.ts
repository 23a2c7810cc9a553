import { Uint8ArrayReader, Uint8ArrayWriter, ZipReader, ZipWriter } from '@zip.js/zip.js/lib/zip-core-native.js';
import writeExcelFile, { type Cell as ExcelCell } from 'write-excel-file/node';
import { clamp } from '../../shared/collections.ts';
import { ZIP_OPTIONS } from '../../shared/files/archive.ts';
import type { Cell, Table } from '../../shared/paper/tables.ts';

const EMPTY_TEXT: ExcelCell = { type: String, format: '@' };

/** A text is always stored as text, so that a name such as `=1+1` never becomes a formula. */
function cellOf(value: Cell, isHeading: boolean): ExcelCell {
  if (value === null || value === undefined || value === '') return null;
  if (typeof value === 'number') return { value, type: Number, format: Number.isInteger(value) ? '0' : '0.00#' };
  const style = isHeading
    ? ({ fontWeight: 'bold', backgroundColor: '#eef1f5', wrap: true, alignVertical: 'top' } as const)
    : {};
  return { value, type: String, format: '@', ...style };
}

/** In letters. A heading wraps, so only its longest word counts. */
function widthsOf([heading = [], ...rows]: Cell[][]): { width: number }[] {
  return heading.map((title, n) => {
    const texts = [
      ...String(title).split(' '),
      ...rows.map((row) => row[n]).filter((value) => typeof value === 'string'),
    ];
    return { width: clamp(texts.reduce((most, { length }) => Math.max(most, length), 0) + 2, 11, 90) };
  });
}

/** The writer leaves each entry's two headers at odds, which a strict reader takes for damage. */
async function repacked(archive: Uint8Array): Promise<Uint8Array> {
  const writer = new ZipWriter(new Uint8ArrayWriter(), {
    useWebWorkers: false,
    extendedTimestamp: false,
    zip64: false,
  });
  for (const entry of await new ZipReader(new Uint8ArrayReader(new Uint8Array(archive)), ZIP_OPTIONS).getEntries())
    if (!entry.directory)
      await writer.add(entry.filename, new Uint8ArrayReader(await entry.getData(new Uint8ArrayWriter())));
  return writer.close();
}

export async function writeWorkbook(tables: Table[]): Promise<Uint8Array> {
  const leaves = tables.map(({ name, rows, textRows = 0 }) => ({
    sheet: name,
    stickyRowsCount: 1,
    columns: widthsOf(rows),
    data: [
      ...rows.map((row, n) => row.map((value) => cellOf(value, n === 0))),
      ...Array.from({ length: textRows }, () => (rows[0] ?? []).map(() => EMPTY_TEXT)),
    ],
  }));
  return repacked(await writeExcelFile(leaves).toBuffer());
}
