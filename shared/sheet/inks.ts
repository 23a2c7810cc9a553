// Every colour, stroke and fill of the sheet. Art. 14 fixes the signs' sizes; the fills are this project's choice.
// Each sign differs from the others by pattern as well as colour, so that a black-and-white copy can be read.
import type { TrainType } from '../plan/vocabulary.ts';

export type Hatch = 'rising' | 'crossed' | 'upright' | 'level' | 'falling' | 'zigzag' | 'crosses';

export interface Ink {
  fill?: string;
  stroke?: string;
  /** Millimetres. */
  width?: number;
  dash?: number[];
  hatch?: Hatch;
  /** On screen, the pixels per millimetre below which the shape would only be noise. */
  minScale?: number;
}

export const BLACK = '#1b2430';
export const GREY = '#566170';
export const WHITE = '#ffffff';
export const NOTE_COLOUR = '#4a3b00';
/** For waiting alone (art. 14(15)). */
const RED = '#d81e1e';
const GREEN = '#0b6b4f';
const THIN = 0.18;

export const TRAIN_COLOURS: Record<TrainType, string> = { passenger: '#1a4fb4', parcel: '#6b2fa0', freight: BLACK };

function trainInks(colour: string): Record<'moving' | 'hollow' | 'transit' | 'processed', Ink> {
  const hollow = { fill: WHITE, stroke: colour, width: THIN };
  return {
    moving: { fill: colour },
    hollow,
    transit: { ...hollow, hatch: 'rising' },
    processed: { ...hollow, hatch: 'crossed' },
  };
}

export const TRAIN_INKS = {
  passenger: trainInks(TRAIN_COLOURS.passenger),
  parcel: trainInks(TRAIN_COLOURS.parcel),
  freight: trainInks(TRAIN_COLOURS.freight),
};

export const INKS = {
  process: { fill: '#47566b', stroke: BLACK, width: THIN },
  consistWaiting: { fill: WHITE, stroke: RED, width: THIN, hatch: 'upright' },
  waiting: { fill: RED },
  blocked: { fill: WHITE, stroke: GREY, width: THIN },
  water: { fill: '#e0f2fe', stroke: '#0369a1', width: THIN, hatch: 'level' },
  service: { fill: '#fde68a', stroke: '#6b4a00', width: THIN, hatch: 'falling' },
  crewChange: { fill: WHITE, stroke: '#6b4a00', width: THIN, hatch: 'zigzag' },
  closure: { fill: '#d5d9df', stroke: BLACK, width: THIN, hatch: 'crosses' },
  switchShunting: { fill: '#86c5ad', stroke: GREEN, width: THIN },
  switchHostile: { fill: WHITE, stroke: GREEN, width: THIN },
  lightRun: { stroke: GREEN, width: 0.25, dash: [1.2, 0.7] },
  shunt: { stroke: GREEN, width: 0.5 },
  runFrame: { fill: '#e3f3ec', stroke: GREEN, width: 0.1 },
  wagons: { fill: WHITE, stroke: BLACK, width: THIN },
  note: { fill: '#fffbe6', stroke: '#a38b2c', width: 0.12 },
  stock: { fill: '#e2e8d6' },
  divider: { stroke: WHITE, width: 0.25 },
  tie: { stroke: GREY, width: 0.12, dash: [0.3, 0.5], minScale: 2 },
  leader: { stroke: GREY, width: 0.12, minScale: 2.4 },
  tick: { stroke: BLACK, width: 0.3 },

  gridMinute: { stroke: '#e6eef2', width: 0.06, minScale: 5 },
  gridTen: { stroke: '#c9dae2', width: 0.12, minScale: 1.2 },
  gridHour: { stroke: '#8fadbb', width: 0.25 },
  track: { stroke: '#7c8794', width: 0.15 },
  rule: { stroke: GREY, width: 0.12 },
  frame: { stroke: BLACK, width: 0.35 },
  stamp: { fill: BLACK },
  join: { stroke: BLACK, width: 0.15 },
  cut: { stroke: GREY, width: 0.15, dash: [3, 1.5] },
  shade: { fill: '#eef1f5' },
} satisfies Record<string, Ink>;
