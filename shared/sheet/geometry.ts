// The sheet's fixed measures, in millimetres. x = 0 is midnight and y = 0 is the top of the first row.
import { MINUTE, MINUTES_PER_DAY } from '../time/clock.ts';
import type { Span } from '../time/span.ts';

/** One millimetre is one minute (art. 14). */
export const toMm = (seconds: number): number => seconds / MINUTE;
export const fromMm = (x: number): number => x * MINUTE;
export const DAY_WIDTH = MINUTES_PER_DAY;

export const TRIANGLE_HEIGHT = 5;
export const BAR_HEIGHT = 3;
export const MARGIN = 10;
/** Room on each side of the day for the wagon triangles and labels that stand next to midnight. */
export const GUTTER = 6;
export const HEAD_HEIGHT = 13;
export const RULER_HEIGHT = 7;

export interface Column {
  left: number;
  right: number;
}

const leftOf = ({ left }: Column, width: number): Column => ({ left: left - width, right: left });
const rightOf = ({ right }: Column, width: number, gap = 0): Column => ({
  left: right + gap,
  right: right + gap + width,
});

const day = { left: -GUTTER, right: DAY_WIDTH + GUTTER };
const opening = leftOf(day, 15);
const use = leftOf(opening, 36);
const line = leftOf(use, 18);
const element = leftOf(line, 38);
const closing = rightOf(day, 15);

/** From left to right, as art. 13(3)–(5) orders them. */
export const COLUMNS = {
  schematic: leftOf(element, 90),
  element,
  line,
  use,
  opening,
  day,
  closing,
  dwell: rightOf(closing, 216, 6),
};

export function widthOfColumn({ left, right }: Column): number {
  return right - left;
}

/** A part of a span as it is drawn: from `left` to `right`, covering the shares `from` to `to` of the whole. */
export interface Stretch extends Column {
  from: number;
  to: number;
}

/** A sign that crosses midnight is drawn at both edges. */
export function stretches({ start, length }: Span): Stretch[] {
  const left = toMm(start);
  const right = toMm(start + length);
  if (right <= DAY_WIDTH) return [{ left, right, from: 0, to: 1 }];
  const share = (DAY_WIDTH - left) / (right - left);
  return [
    { left, right: DAY_WIDTH, from: 0, to: share },
    { left: 0, right: right - DAY_WIDTH, from: share, to: 1 },
  ];
}
