// The legend of art. 13(6), drawn by the code that draws the signs.
import type { MessageKey } from '../../messages/index.ts';
import type { Station } from '../../plan/schema.ts';
import { isCentralised } from '../../plan/facts.ts';
import type { Side, TrainType } from '../../plan/vocabulary.ts';
import { span } from '../../time/span.ts';
import { fromMm } from '../geometry.ts';
import { GREY, type Ink, INKS, TRAIN_INKS } from '../inks.ts';
import { box, type Box, lowered, rectangle, type Shape } from '../shapes.ts';
import { barSign } from '../signs/bar.ts';
import { passageSign } from '../signs/passage.ts';
import { runSign } from '../signs/run.ts';
import { wagonsSign } from '../signs/wagons.ts';
import { cell, ro, text } from '../text.ts';

const COLUMN_WIDTH = 76;
const SAMPLE_WIDTH = 14;
const ROW_HEIGHT = 8.4;
const PER_COLUMN = 8;
export const LEGEND_WIDTH = 3 * COLUMN_WIDTH + 4;

/** Draws a sign that stands on y = 0, from `x` on. */
type Sample = (x: number) => Shape[];

export interface LegendEntry {
  figure?: number;
  key: MessageKey;
  sample: Sample;
}

export function legendEntries(station: Station): LegendEntry[] {
  const time = (x: number, width = SAMPLE_WIDTH): ReturnType<typeof span> => span(fromMm(x), fromMm(width));
  const prepare = isCentralised(station) ? 0 : fromMm(3);
  const passage = (
    side: Side,
    x: number,
    width: number,
    isHostile = false,
    trainType: TrainType = 'freight',
  ): Shape[] => passageSign({ ...time(x, width), side, prepare: width > 8 ? prepare : 0, trainType, isHostile });
  const bar =
    (ink: Ink): Sample =>
    (x) =>
      barSign(time(x), ink, 0);
  const wagons =
    (count: number, total: string): Sample =>
    (x) => [
      ...wagonsSign(x + (count > 0 ? 7 : 2), 0, count),
      text(total, x + 7.6, count > 0 ? -2.9 : -0.5, { bold: true }),
    ];
  const train =
    (type: TrainType): Sample =>
    (x) => [...passage('arrival', x + 2, 6, false, type), ...passage('departure', x + 8, 4, false, type)];
  return [
    { figure: 10, key: 'legend.entry', sample: (x) => passage('arrival', x + 2, 10) },
    { figure: 11, key: 'legend.exit', sample: (x) => passage('departure', x + 2, 10) },
    {
      key: 'legend.hostileRoute',
      sample: (x) => [...passage('arrival', x, 6, true), ...passage('departure', x + 8, 6, true)],
    },
    {
      figure: 12,
      key: 'legend.switch',
      sample: (x) => [
        ...barSign(time(x, 6), INKS.switchShunting, 0),
        ...barSign(time(x + 8, 6), INKS.switchHostile, 0),
      ],
    },
    { figure: 13, key: 'legend.transit', sample: bar(TRAIN_INKS.freight.transit) },
    { figure: 14, key: 'legend.processed', sample: bar(TRAIN_INKS.freight.processed) },
    { figure: 15, key: 'legend.process', sample: bar(INKS.process) },
    { figure: 16, key: 'legend.consistWaiting', sample: bar(INKS.consistWaiting) },
    { figure: 17, key: 'legend.lightRun', sample: (x) => runSign(time(x + 2, 10), -5, 0, false) },
    { figure: 18, key: 'legend.shunt', sample: (x) => runSign(time(x + 2, 10), -5, 0, true) },
    { figure: 19, key: 'legend.drop', sample: wagons(10, '20') },
    { figure: 20, key: 'legend.pickUp', sample: wagons(-15, '5') },
    { figure: 21, key: 'legend.blocked', sample: bar(INKS.blocked) },
    {
      figure: 21,
      key: 'legend.idle',
      sample: (x) => [...bar(INKS.blocked)(x), text('M1', x + SAMPLE_WIDTH / 2, -0.6, { align: 'middle' })],
    },
    { figure: 22, key: 'kind.water', sample: bar(INKS.water) },
    { figure: 23, key: 'kind.service', sample: bar(INKS.service) },
    { figure: 24, key: 'legend.waiting', sample: bar(INKS.waiting) },
    { key: 'kind.crew-change', sample: bar(INKS.crewChange) },
    { key: 'kind.closure', sample: bar(INKS.closure) },
    {
      key: 'legend.stock',
      sample: (x) => [1.5, 3, 4.5].map((height, n) => rectangle(box(x + n * 4.6, -height, 4.6, height), INKS.stock)),
    },
    { key: 'legend.passenger', sample: train('passenger') },
    { key: 'legend.parcel', sample: train('parcel') },
    { key: 'legend.freight', sample: train('freight') },
  ];
}

/** `area` must lie within the day's width, since the signs take their x from a time. */
export function drawLegend(station: Station, area: Box): Shape[] {
  const shapes: Shape[] = [
    rectangle(area, INKS.frame),
    ...cell(ro('legend.title'), box(area.left + 2, area.top + 2, 200, 7), { size: 3.6, bold: true }),
  ];
  const slot = (n: number): Box =>
    box(
      area.left + 3 + Math.floor(n / PER_COLUMN) * COLUMN_WIDTH,
      area.top + 9 + (n % PER_COLUMN) * ROW_HEIGHT,
      COLUMN_WIDTH - 2,
      ROW_HEIGHT,
    );
  const entries = legendEntries(station);
  entries.forEach(({ figure, key, sample }, n) => {
    const place = slot(n);
    shapes.push(...sample(place.left).map((shape) => lowered(shape, place.top + 6.2)));
    const name = figure ? ro('legend.figure', { name: ro(key), figure }) : ro(key);
    shapes.push(...cell(name, { ...place, left: place.left + SAMPLE_WIDTH + 1 }));
  });
  return [...shapes, ...cell(ro('legend.composition'), slot(entries.length), { colour: GREY })];
}
