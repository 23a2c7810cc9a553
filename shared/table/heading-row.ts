// Finds a table's heading under whatever title it has.
import { readHeading } from './headings.ts';

/** A title takes no more rows than this. */
const SEARCHED_ROWS = 40;

export interface HeadingRow {
  texts: string[];
  /** The rows from `top` up to `end` are the heading, and the trains follow. */
  top: number;
  end: number;
  /** How many of its texts are known headings. */
  known: number;
}

const hasTime = (row: string[]): boolean => row.some((cell) => /^\d{1,2}[:.,]\d\d|^\d{3,}$/.test(cell));

/** A heading merged over several columns stands in the first of them. */
function joinRows(upper: string[], lower: string[]): string[] {
  let above = '';
  return Array.from({ length: Math.max(upper.length, lower.length) }, (_, n) => {
    above = upper[n] || (lower[n] ? above : '');
    return [above, lower[n]].filter(Boolean).join(' ');
  });
}

function countKnown(texts: string[]): number {
  return texts.filter((text) => text && readHeading(text)).length;
}

export function findHeading(rows: string[][]): HeadingRow {
  const options = rows.slice(0, SEARCHED_ROWS).flatMap((row, top): HeadingRow[] => {
    const [next = [], filled] = [rows[top + 1], row.filter(Boolean).length];
    if (filled < 2 || hasTime(row)) return [];
    const single = { texts: row, top, end: top + 1, known: countKnown(row) };
    // A second row of headings has no numbers, and fills cells that a merged heading above leaves empty.
    const isDouble = single.known > 1 && next.filter(Boolean).length > 1 && next.every((cell) => !/^\d/.test(cell));
    const texts = joinRows(row, next);
    return isDouble && next.some((cell, n) => cell && !row[n])
      ? [{ texts, top, end: top + 2, known: Math.max(countKnown(texts), single.known) }]
      : [single];
  });
  const best = options.reduce((a, b) => (b.known > a.known ? b : a), { texts: [], top: 0, end: 0, known: 0 });
  if (best.known > 1) return best;
  // Headings in other words are still headings, if they come before the first train.
  const firstTrain = rows.findIndex(hasTime);
  return options.findLast(({ top }) => top < firstTrain) ?? { texts: [], top: 0, end: 0, known: 0 };
}
