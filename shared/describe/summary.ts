// An item in a few short lines, for a tooltip or a screen reader.
import { itemsOf } from '../edits/items.ts';
import { daysText } from '../edits/typed-days.ts';
import { type Language, translate } from '../messages/index.ts';
import { directionOf, trainName } from '../plan/facts.ts';
import type { ItemKey } from '../plan/item.ts';
import type { Plan } from '../plan/schema.ts';
import { SIDES } from '../plan/vocabulary.ts';
import { formatClock, toSeconds } from '../time/clock.ts';
import { Describer } from './facts.ts';

/** The first line is the title. */
export function summaryOf(plan: Plan, key: ItemKey, language: Language): string[] {
  const describer = new Describer(language, plan);
  const { trains, operations, notes } = itemsOf(plan, [key]);
  return [
    ...trains.flatMap((train) => [
      `${trainName(train)} · ${translate(language, `type.${train.type}`)}`,
      train.days ? `${translate(language, 'field.days')}: ${daysText(language, train.days, 2)}` : '',
      ...SIDES.flatMap((side) => {
        const movement = train[side];
        if (!movement) return [];
        const direction = describer.direction(directionOf(train, side));
        const params = { time: formatClock(movement.at), direction, line: movement.line ?? '–' };
        return [translate(language, `summary.${side}`, params), describer.wagons(movement.wagons)];
      }),
    ]),
    ...operations.flatMap((operation) => {
      const { kind, at, minutes } = operation;
      const [, , , ...details] = describer.operation(operation);
      return [
        translate(language, `kind.${kind}`),
        translate(language, 'summary.span', {
          from: formatClock(at),
          to: formatClock(at + toSeconds(minutes)),
          minutes,
        }),
        ...details.map(([name, value]) => `${name}: ${value}`),
      ];
    }),
    ...notes.flatMap(({ text }) => [translate(language, 'tool.note'), text]),
  ].filter(Boolean);
}
