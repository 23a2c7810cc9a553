// The entry, exit and passing times of one direction, on each line (art. 2(2)).
import { msg } from '../../messages/index.ts';
import { directionOf, nameOfDirection } from '../../plan/facts.ts';
import { isDirect } from '../../plan/line-use.ts';
import type { Direction, Station } from '../../plan/schema.ts';
import type { Side } from '../../plan/vocabulary.ts';
import { type Element, inputsOf } from '../element.ts';
import { geometryOf, LineTimes, ownLength, type Traffic, trafficOf, TRAFFICS, trainLines } from '../times.ts';
import { type Day, meanOf } from '../traffic.ts';

export function longestTrain({ station, passages }: Day, direction: Direction, traffic: Traffic): number | undefined {
  const lengths = passages.flatMap(({ train, side, movement }) =>
    directionOf(train, side) === direction.id && trafficOf(train) === traffic
      ? (ownLength(station, train, movement) ?? [])
      : [],
  );
  return lengths.length > 0 ? Math.max(...lengths) : undefined;
}

export function directionTimes(day: Day, direction: Direction): Element {
  const { station } = day;
  const [freight, passenger] = TRAFFICS.map((traffic) => longestTrain(day, direction, traffic));
  const geometry = geometryOf(station, direction, { freight, passenger });
  const lines = trainLines(station).sort((a, b) => Number(isDirect(b)) - Number(isDirect(a)));
  const results = TRAFFICS.flatMap((traffic) =>
    lines.flatMap((line) => {
      const times = new LineTimes(geometry, direction, line, traffic);
      const passes = direction.capacity?.ending !== 'terminus';
      times.block.brief = [
        times.entry(),
        times.exit(),
        ...(passes ? [times.passing('entry'), times.passing('station')] : []),
      ];
      return times.block.brief;
    }),
  );
  const inputs = inputsOf(geometry);
  const metres = (key: string): number => inputs.find((it) => it.key === key)?.value ?? NaN;
  const isShort = metres('lsp') + metres('ls') < metres('lfr');
  const title = msg('capacity.times', { name: nameOfDirection(direction) });
  return {
    kind: 'times',
    id: direction.id,
    title,
    blocks: geometry.blocks,
    ratings: [],
    results,
    notes: [msg('capacity.times.note')],
    doubts: isShort ? [msg('capacity.shortApproach')] : [],
  };
}

export type UsualTimes = Record<Traffic, Record<Side, number | undefined>>;

/** For an element on which no such train is drawn: the mean over the calculated times, or else the norm. */
export function usualTimes({ norms }: Station, directions: readonly Element[]): UsualTimes {
  const blocks = directions.map((element) => element.blocks.filter(({ brief }) => brief));
  const of = (traffic: Traffic): UsualTimes[Traffic] => {
    const own = blocks.flatMap((all) => all.filter((_, n) => TRAFFICS[Math.floor((n * 2) / all.length)] === traffic));
    const mean = (n: number): number | undefined =>
      meanOf(
        own.flatMap(({ brief }) => brief?.[n]?.value ?? []),
        (it) => it,
      );
    return { arrival: mean(0) ?? norms?.entry, departure: mean(1) ?? norms?.exit };
  };
  return { freight: of('freight'), passenger: of('passenger') };
}
