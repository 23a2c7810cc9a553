import { firstTimeOf, trainName } from '../plan/facts.ts';
import type { Plan, Train } from '../plan/schema.ts';
import { fold } from '../text.ts';

/** The trains with that very number if there are any, else those whose name holds the text; in order of time. */
export function findTrains({ trains }: Plan, query: string): Train[] {
  const plain = (text: string): string => fold(text).replaceAll(' ', '');
  const wanted = plain(query);
  if (wanted === '') return [];
  const exact = trains.filter((train) => plain(train.number) === wanted || plain(trainName(train)) === wanted);
  const found = exact.length > 0 ? exact : trains.filter((train) => plain(trainName(train)).includes(wanted));
  return found.sort((a, b) => firstTimeOf(a) - firstTimeOf(b));
}
