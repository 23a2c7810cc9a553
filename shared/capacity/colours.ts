// How a load looks, the same on the screen and on paper. Not red, which on the sheet means waiting.
import { type Band, bandOf } from './element.ts';

const [BLUE, AMBER, MAGENTA] = ['#1763ad', '#b87400', '#b01a78'];
const BAND_COLOURS: Record<Band, string> = {
  below: BLUE,
  'at-practical': AMBER,
  reserve: AMBER,
  'at-theoretical': MAGENTA,
  over: MAGENTA,
};

export const loadColour = (load: number): string => BAND_COLOURS[bandOf(load)];

/** The chart's axis ends here, and a greater load is drawn to its end. */
export const CHART_END = 1.25;

/** Light enough for black figures. */
export function hourColour(share: number): string {
  if (share >= 1) return '#f0a9d3';
  return share >= 0.8 ? '#f8d488' : (['#f1f6fb', '#dbe9f7', '#bfd8f0', '#9fc4e8'][Math.floor(share * 5)] as string);
}
