/** A CSV file, a leaf of a workbook or pasted cells, as texts. Rows are numbered as a spreadsheet shows them. */
export interface TextTable {
  file: string;
  rows: string[][];
}

/** A, B … Z, AA. */
export function columnLetter(index: number): string {
  return (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

/** Without stray or invisible spaces, and empty where the cell only says that it has nothing. */
export function cleanCell(text: string): string {
  const clean = text
    .normalize('NFC')
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
  // An apostrophe keeps a spreadsheet from taking the text for a formula or a number.
  return /^([-–—−]+|n\/a)$/i.test(clean) ? '' : clean.replace(/^'(?=[-=+@'\d])|^="(.*)"$/, '$1');
}
