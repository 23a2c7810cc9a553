// One file of a GTFS feed, row by row as it streams in.
import Papa from 'papaparse';
import { decodeStream } from '../files/decode-stream.ts';
import type { Source } from '../files/source.ts';
import { InputError, msg } from '../messages/index.ts';

/** No row comes near this; a text that goes on for longer has lost a closing quote or has no rows. */
const LONGEST_ROW = 100_000;

export interface Row {
  /** Empty where the file has no such column. */
  text(column: string): string;
  /** Refuses the file, naming row and column, where `read` makes nothing of the text. */
  value<T>(column: string, read: (text: string) => T | undefined): T;
}

export async function eachRow(source: Source, needed: string[], visit: (row: Row) => void): Promise<void> {
  const file = source.name;
  let columns: Map<string, number> | undefined;
  let cells: string[] = [];
  let count = 0;
  const row: Row = {
    text: (column) => cells[columns?.get(column) ?? -1]?.trim() ?? '',
    value: (column, read) => {
      const value = read(row.text(column));
      if (value !== undefined) return value;
      throw new InputError(msg('gtfs.value', { file, row: count, column, value: row.text(column).slice(0, 40) }));
    },
  };
  let delimiter: string | undefined;
  /** Returns the last row, which the next chunk may go on with. */
  const parse = (text: string, isLast: boolean): string => {
    if (!isLast && !text.includes('\n')) return text;
    // A feed that has been through Excel comes back with its separator.
    delimiter ??= /[,;\t]/.exec(text)?.[0] ?? ',';
    const parser = new Papa.Parser({ delimiter, newline: '\n' });
    const { data, errors, meta } = parser.parse(text, 0, !isLast) as Papa.ParseResult<string[]>;
    const broken = errors.find((error) => (error.row ?? 0) < data.length);
    if (broken) throw new InputError(msg('table.quotes', { file, row: count + (broken.row ?? 0) + 1 }));
    for (cells of data) {
      count++;
      if (cells.every((cell) => cell.trim() === '')) continue;
      if (columns) visit(row);
      else {
        const named = (columns = new Map(cells.map((name, n) => [name.trim().toLowerCase(), n])));
        const column = needed.find((name) => !named.has(name));
        if (column) throw new InputError(msg('gtfs.column', { file, column }));
      }
    }
    return text.slice(meta.cursor);
  };

  let rest = '';
  for await (const { text, isBroken } of decodeStream(source.chunks())) {
    rest = parse(rest + text.replaceAll('\r', ''), false);
    const place = msg('file.place', { row: count + 1, column: rest.length });
    if (isBroken) throw new InputError(msg('file.encoding', { file, place }));
    if (rest.length > LONGEST_ROW) throw new InputError(msg('table.quotes', { file, row: count + 1 }));
  }
  parse(rest, true);
}
