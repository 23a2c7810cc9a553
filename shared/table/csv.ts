import Papa from 'papaparse';
import { MOST, requireCount, requireSize } from '../files/limits.ts';
import { InputError, msg } from '../messages/index.ts';
import { findHeading } from './heading-row.ts';
import { cleanCell, type TextTable } from './table.ts';

const DELIMITERS = ['\t', ';', ',', '|'];
const SAMPLE_ROWS = 60;

function parse(text: string, delimiter: string, preview: number): Papa.ParseResult<string[]> {
  // The parser takes a quote for one only at the very start of a cell, and lets no space follow the file's last.
  const tight = text.replace(new RegExp(`(^|[${delimiter}]) {0,99}((?:"[^"]*"){1,999})`, 'gm'), '$1$2');
  return Papa.parse<string[]>(`${tight}\n`, { delimiter, newline: '\n', preview });
}

/** The one that brings out most known headings, or else the one that fills most rows with several cells. */
function delimiterOf(text: string): string {
  const sample = text.slice(0, 100_000);
  const ranked = DELIMITERS.map((delimiter) => {
    const rows = parse(sample, delimiter, SAMPLE_ROWS).data.map((row) =>
      row.slice(0, MOST.tableColumns).map(cleanCell),
    );
    return { delimiter, known: findHeading(rows).known, rows: rows.filter(({ length }) => length > 2).length };
  });
  return ranked.sort((a, b) => b.known - a.known || b.rows - a.rows)[0]?.delimiter ?? ',';
}

/** A CSV file's text, or cells copied from a spreadsheet. */
export function readCsv(content: string, file: string): TextTable {
  requireSize(file, content.length, MOST.tableBytes);
  const text = content.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n');
  if (text.trim() === '') throw new InputError(msg('file.empty', { file }));
  const delimiter = delimiterOf(text);
  // A spreadsheet saves its formatted but empty rows too.
  let end = text.length;
  while (/\s/.test(text[end - 1] ?? '') || text[end - 1] === delimiter) end--;
  const { data, errors } = parse(text.slice(0, end), delimiter, MOST.tableRows + 2);
  const [broken] = errors;
  if (broken) throw new InputError(msg('table.quotes', { file, row: (broken.row ?? 0) + 1 }));
  if (data.at(-1)?.join('') === '') data.pop();
  requireCount(file, 'tableRows', data.length);
  const rows = data.map((row) => {
    const cells = row.slice(0, row.findLastIndex((cell) => cell.trim() !== '') + 1);
    requireCount(file, 'tableColumns', cells.length);
    for (const cell of cells) requireCount(file, 'cellLetters', cell.length);
    return cells.map(cleanCell);
  });
  return { file, rows };
}

/** As Excel opens it by a double click: with a mark for UTF-8, and no text that it would run as a formula. */
export function writeCsv(rows: string[][], delimiter: string): string {
  return `\uFEFF${Papa.unparse(rows, { delimiter, escapeFormulae: /^[-=+@']/ })}\r\n`;
}
