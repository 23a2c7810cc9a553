// What each job would take of the track layout. Where its lines are still open, it is taken to need all that it might.
import { gatheringLines } from '../../edits/propose/wagons.ts';
import type { Way as TrackWay, Ways } from '../../layout/ways.ts';
import type { Train } from '../../plan/schema.ts';
import { isLoadingPoint, type Side, SIDES } from '../../plan/vocabulary.ts';
import type { Span } from '../../time/span.ts';
import { pullSeconds, routeTimeOf, wayOfPassage } from '../../timeline/holds.ts';
import { passageOf } from '../../timeline/passages.ts';
import type { Job, LineChoice, Problem, Step, TrainJob } from './model.ts';

export interface Claim extends Span {
  way: TrackWay;
}

/** True also for a side that the train does not have, or whose switches are listed by hand. */
export function hasRoute(ways: Ways, train: Train, side: Side, line: string): boolean {
  const movement = train[side];
  return !movement || Boolean(movement.via ?? wayOfPassage(ways, { train, side, movement }, line));
}

export function claimsOf(ways: Ways, { trains }: TrainJob, line: string): Claim[] {
  const { station } = ways.network;
  return trains.flatMap((train) =>
    SIDES.flatMap((side) => {
      const own = train[side];
      const passage = own && routeTimeOf(station, passageOf(station, train, side, { line, ...own }, true));
      const way = passage && wayOfPassage(ways, passage, own.line ?? line);
      return way ? { start: passage.start, length: passage.length, way } : [];
    }),
  );
}

/** A stretch of a step, counted from its start. */
export interface Part {
  offset: number;
  seconds: number;
  ways: TrackWay[];
  switches: bigint;
  /** It is drawn as a shunt, and so is in the way of other shunting. */
  isRun: boolean;
}

/** The lines on one of which a locomotive begins, and those on one of which it ends. */
export type Ends = Record<'first' | 'last', readonly string[]>;

export interface Course extends Ends {
  parts: Part[];
}

export function partBetween(
  ways: Ways,
  [from, to]: [readonly string[], readonly string[]],
  kind: 'run' | 'sorting' | 'light',
  offset: number,
  seconds: number,
): Part {
  const mover = kind === 'light' ? 'engine' : 'convoy';
  const own = from.flatMap((a) => to.flatMap((b) => (a === b ? [] : ways.ofShunting([[a, b]], mover))));
  return { offset, seconds, ways: own, switches: own.reduce((all, { mask }) => all | mask, 0n), isRun: kind === 'run' };
}

/** The step's own movements, and the light runs that bring its locomotive and take it away. */
export function courseOf(
  ways: Ways,
  { timeline, run }: Problem,
  job: Job,
  step: Step,
  lines: readonly LineChoice[],
): Course {
  const { station, roles } = ways.network;
  const gathering = gatheringLines(timeline).map(({ id }) => id);
  const stores =
    gathering.length > 0 ? gathering : [...roles].flatMap(([id, role]) => (isLoadingPoint(role) ? id : []));
  const { task, seconds, onLine = 0, workLines = [], stands } = step;
  const candidates = job.type === 'round' ? [job.line] : lines.map(({ id }) => id);
  const exits = job.type === 'train' && job.otherLine !== undefined ? [job.otherLine] : candidates;
  const known = (line: string | undefined, rest: string[]): string[] => (line === undefined ? rest : [line]);

  const parts: Part[] = [];
  const add = (from: string[], to: string[], kind: 'run' | 'sorting' | 'light', offset = 0, length = seconds): void => {
    if (length > 0) parts.push(partBetween(ways, [from, to], kind, offset, length));
  };
  let [first, last] = [known(step.from, candidates), known(step.to, exits)];
  if (task === 'breakup') {
    last = workLines.length > 0 ? workLines : first;
    for (const line of workLines) add(first, [line], 'sorting', 0, pullSeconds(station, roles.get(line), seconds));
    add(last, stores, 'sorting');
  } else if (task === 'makeup') {
    const isTransferred = workLines.length > 0 && !stands;
    const formed = seconds - (isTransferred ? onLine : 0);
    if (stands) last = workLines;
    add((first = stores), workLines.length > 0 ? workLines : last, 'sorting', 0, formed);
    if (isTransferred) add(workLines, last, 'run', formed, onLine);
  } else if (task === 'service') first = last = workLines.length > 0 ? workLines : first;
  else {
    if (task === 'attach' || task === 'placing') first = stores;
    if (task === 'detach' || task === 'collecting') last = stores;
    add(first, last, 'run');
  }
  // Where the locomotive comes from is not known yet. One sorting line stands for all, since they share their ladder.
  const yard = [...stores.slice(0, 1), ...(task === 'service' ? [] : workLines)];
  if (first !== stores) add(yard, first, 'light', -run, run);
  if (last !== stores) add(last, yard, 'light', seconds, run);
  const outer = (lines: string[]): string[] => (lines === stores ? lines.toSpliced(1, lines.length - 2) : lines);
  return { parts, first: outer(first), last: outer(last) };
}
