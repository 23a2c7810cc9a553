import { type Message, type MessageKey, type Params, translate } from '../messages/index.ts';
import widths from './font-widths.json' with { type: 'json' };
import { BLACK } from './inks.ts';
import type { Box, Owner, Text } from './shapes.ts';

/** Capitals and digits are this share of the font's size. */
export const CAP_HEIGHT = 0.711;
/** The least size, in millimetres, whose capitals are 1.8 mm high on paper. */
export const SMALL = 2.55;
const LEADING = 1.18;
const PADDING = 0.8;
/** Letters outside the table are taken to be wide, so that they cannot overlap a neighbour. */
const UNKNOWN_WIDTH = 750;
const SIGN_WIDTHS: Partial<Record<number, number>> = widths.signs;

export type Align = 'start' | 'middle' | 'end';
export const ALIGN_SHARE = { start: 0, middle: 0.5, end: 1 };

export interface TextStyle {
  size?: number;
  bold?: boolean;
  colour?: string;
  align?: Align;
  patch?: boolean;
  isKey?: boolean;
  owner?: Owner | undefined;
}

/** The sheet is an official Romanian document, whatever the language of the window. */
export function ro(message: Message | MessageKey, params?: Params): string {
  return translate('ro', message, params);
}

export function widthOf(content: string, size = SMALL, bold = false): number {
  const table = bold ? widths.bold : widths.regular;
  let width = 0;
  for (let n = 0; n < content.length; n++) {
    const code = content.charCodeAt(n);
    width += table[code - widths.first] ?? SIGN_WIDTHS[code] ?? UNKNOWN_WIDTH;
  }
  return (width * size) / 1000;
}

export function text(content: string, x: number, baseline: number, style: TextStyle = {}): Text {
  const { size = SMALL, bold = false, colour = BLACK, align = 'start', patch = false, isKey = false, owner } = style;
  const width = widthOf(content, size, bold);
  const left = x - width * ALIGN_SHARE[align];
  const [top, bottom] = [baseline - size * 0.8, baseline + size * 0.12];
  return {
    type: 'text',
    left,
    top,
    right: left + width,
    bottom,
    text: content,
    baseline,
    size,
    bold,
    colour,
    patch,
    isKey,
    owner,
  };
}

/** Breaks at spaces. A word that alone is too wide is broken after a hyphen, or failing that anywhere. */
export function wrapText(content: string, width: number, size = SMALL, bold = false): string[] {
  const lines: string[] = [];
  let line = '';
  for (const word of content.normalize('NFC').split(/\s+/).filter(Boolean)) {
    const joined = line ? `${line} ${word}` : word;
    if (widthOf(joined, size, bold) <= width) {
      line = joined;
      continue;
    }
    if (line) lines.push(line);
    line = '';
    const pieces = word.split(/(?<=-)/).flatMap((part) => (widthOf(part, size, bold) <= width ? part : [...part]));
    for (const piece of pieces) {
      if (line && widthOf(line + piece, size, bold) > width) {
        lines.push(line);
        line = '';
      }
      line += piece;
    }
  }
  return line ? [...lines, line] : lines;
}

/** The height of a cell that holds `content` at the smallest size. */
export function cellHeight(content: string, width: number, bold = false): number {
  return wrapText(content, width - 2 * PADDING, SMALL, bold).length * SMALL * LEADING + PADDING;
}

/** Text centred in a cell's height. It wraps, then shrinks to the least size; what is still left over is cut. */
export function cell(content: string, area: Box, style: TextStyle = {}): Text[] {
  const width = area.right - area.left - 2 * PADDING;
  const height = area.bottom - area.top;
  let size = style.size ?? SMALL;
  let lines = wrapText(content, width, size, style.bold);
  const splitsWord = (): boolean => lines.length > content.trim().split(/\s+/).length;
  while (size > SMALL && (lines.length * size * LEADING > height || splitsWord())) {
    size = Math.max(SMALL, size - 0.2);
    lines = wrapText(content, width, size, style.bold);
  }
  const most = Math.max(1, Math.floor(height / (size * LEADING) + 1e-6));
  if (lines.length > most) lines = [...lines.slice(0, most - 1), `${lines[most - 1]?.slice(0, -2)}…`];

  const x = area.left + PADDING + width * ALIGN_SHARE[style.align ?? 'start'];
  const first = area.top + (height - (lines.length - 1) * size * LEADING + size * CAP_HEIGHT) / 2;
  return lines.map((line, n) => text(line, x, first + n * size * LEADING, { ...style, size }));
}
