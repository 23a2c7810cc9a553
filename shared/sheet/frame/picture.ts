// The user's picture in the schematic's place (art. 13(4)).
import { pictureSize } from '../../plan/picture.ts';
import { COLUMNS, widthOfColumn } from '../geometry.ts';
import { box, type Box } from '../shapes.ts';

/** As wide as lets the picture and the names of the rows share an A3 page. */
export const MOST_WIDTH = 230;
export const GAP = 4;
/** A picture is turned only if it gains this much in size, since upright text is easier to read. */
const TURNING_GAIN = 1.5;

export interface Picture extends Box {
  source: string;
  /** A quarter turn to the left, so that it reads from the right, as on any technical drawing. */
  isTurned: boolean;
}

/** As large as fits beside rows that are `room` high. */
export function placePicture(source: string | undefined, room: number): Picture | undefined {
  const size = source === undefined ? undefined : pictureSize(source);
  if (source === undefined || !size) return undefined;
  const fit = (width: number, height: number): number => Math.min(MOST_WIDTH / width, room / height);
  const isTurned = fit(size.height, size.width) >= TURNING_GAIN * fit(size.width, size.height);
  const [across, down] = isTurned ? [size.height, size.width] : [size.width, size.height];
  const scale = fit(across, down);
  const spare = Math.max(0, widthOfColumn(COLUMNS.schematic) - GAP - across * scale);
  const left = COLUMNS.schematic.right - GAP - spare / 2 - across * scale;
  return { ...box(left, 0, across * scale, down * scale), source, isTurned };
}
