// What a stroke of a drawing tool means: the train, wagons, locomotive and length that go with that place and time.
import { clamp, NONE } from '../../collections.ts';
import { normOf } from '../../findings/norms.ts';
import { isNonStop } from '../../plan/facts.ts';
import { idOf, type RowKey, typeOf } from '../../plan/item.ts';
import type { Train } from '../../plan/schema.ts';
import {
  gathersWagons,
  isLoadingPoint,
  isRun,
  isServicing,
  isWorkLine,
  type OperationKind,
} from '../../plan/vocabulary.ts';
import { DAY, HOUR, MINUTE, type Time, toMinutes, toSeconds, until } from '../../time/clock.ts';
import { span } from '../../time/span.ts';
import { positionAt } from '../../timeline/duties.ts';
import type { Timeline } from '../../timeline/index.ts';
import type { Proposal } from '../operations.ts';
import { proposePickUps, sourcesFor } from './pick-ups.ts';
import { isFree, likelyCrew, likelyLocomotive, linesWithRole, minutesFor, workLines } from './resources.ts';
import { destinationsOf, gathers, proposeDrops } from './sorting.ts';
import { countsOf, groupsChanged, movesOf, standingOn } from './wagons.ts';

/** Where a tool was pressed. A drag also gives a length, and for a run the line on which it ended. */
export interface Stroke {
  row: RowKey;
  at: Time;
  seconds?: number | undefined;
  toLine?: string | undefined;
}

/** Further than this from its timetable time, work is not taken to be a train's. */
const NEAR = 3 * HOUR;
const OTHER_MINUTES: Partial<Record<OperationKind, number>> = {
  process: 20,
  water: 15,
  'crew-change': 15,
  closure: 120,
};

export function canDrawOn(kind: OperationKind, row: RowKey): boolean {
  const type = typeOf(row);
  if (type === 'locomotive') return kind === 'hostile' || kind === 'process' || isServicing(kind);
  return type === 'line' || (type === 'crew' && kind === 'process');
}

function nearest(trains: Train[], distanceOf: (train: Train) => number, within = Infinity): Train | undefined {
  return trains.filter((train) => distanceOf(train) <= within).sort((a, b) => distanceOf(a) - distanceOf(b))[0];
}

/** The train that stands on the line, has just come to it or is about to leave it. */
function trainOn({ plan }: Timeline, line: string | undefined, at: Time): Train | undefined {
  const distanceOf = ({ arrival, departure }: Train): number => {
    const since = arrival && arrival.line === line ? until(arrival.at, at) : Infinity;
    const before = departure && departure.line === line ? until(at, departure.at) : Infinity;
    if (!arrival || !departure || arrival.line !== departure.line) return Math.min(since, before);
    return since <= until(arrival.at, departure.at) ? 0 : Infinity;
  };
  const stopping = plan.trains.filter((train) => !isNonStop(train));
  return line === undefined ? undefined : nearest(stopping, distanceOf, NEAR);
}

export function hasWork({ lookup }: Timeline, train: Train, kind: OperationKind): boolean {
  return lookup.byTrain.get(train.id)?.some((operation) => operation.kind === kind) ?? false;
}

function workLineFor(timeline: Timeline, kind: 'breakup' | 'makeup', line: string, at: Time): string {
  if (isWorkLine(timeline.lookup.roles.get(line))) return line;
  const lines = workLines(timeline, kind);
  return lines.find((id) => isFree(timeline.lookup.byLine.get(id), span(at, MINUTE))) ?? lines[0] ?? line;
}

/** Where an arrived train's wagons are: on its line, unless a shunt has drawn them elsewhere. */
export function lineOfWagons({ lookup }: Timeline, train: Train): string | undefined {
  const line = train.arrival?.line;
  return lookup.byTrain.get(train.id)?.find(({ kind, from }) => kind === 'shunt' && from === line)?.to ?? line;
}

function breakup(timeline: Timeline, line: string, at: Time): Partial<Proposal> {
  const waiting = timeline.plan.trains.filter(
    (it) =>
      it.type === 'freight' && it.arrival?.line !== undefined && !it.departure && !hasWork(timeline, it, 'breakup'),
  );
  const here = waiting.filter((train) => lineOfWagons(timeline, train) === line);
  const candidates = here.length === 0 && isWorkLine(timeline.lookup.roles.get(line)) ? waiting : here;
  const train = nearest(candidates, ({ arrival }) => until(arrival?.at ?? 0, at));
  const from = train && lineOfWagons(timeline, train);
  return {
    line: workLineFor(timeline, 'breakup', line, at),
    train: train?.id,
    moves: train && from !== undefined ? proposeDrops(timeline, groupsChanged(train, 'arrival'), from, at) : undefined,
  };
}

function makeup(timeline: Timeline, line: string, at: Time): Partial<Proposal> {
  const { plan, lookup } = timeline;
  const source = gathersWagons(lookup.roles.get(line)) ? lookup.lines.get(line) : undefined;
  const toForm = plan.trains.filter((it) => it.type === 'freight' && !it.arrival && !hasWork(timeline, it, 'makeup'));
  const suited = toForm.filter((it) =>
    source ? gathers(source, destinationsOf(timeline, it)) : it.departure?.line === line,
  );
  const train = nearest(suited.length > 0 ? suited : toForm, ({ departure }) => until(at, departure?.at ?? 0));
  const lead = workLineFor(timeline, 'makeup', line, at);
  const sources = source ? [line] : sourcesFor(timeline, train, at);
  return {
    line: lead,
    train: train?.id,
    moves: proposePickUps(
      timeline,
      train,
      sources.filter((id) => id !== lead),
      lead,
      at,
    ),
  };
}

function shunt(timeline: Timeline, from: string, to: string, at: Time): Partial<Proposal> {
  const [atStart, atEnd] = [trainOn(timeline, from, at), trainOn(timeline, to, at + MINUTE * 15)];
  const train = atStart?.arrival?.line === from ? atStart : atEnd?.departure?.line === to ? atEnd : undefined;
  // A passenger set moves as a whole, and its coaches are not counted.
  if (train && train.type !== 'freight') return { from, to, train: train.id };
  const standing = movesOf(standingOn(timeline, from, at), from, to);
  const own = !train
    ? []
    : train === atStart
      ? movesOf(countsOf(groupsChanged(train, 'arrival')), from, to)
      : proposePickUps(timeline, train, [from], to, at);
  return own.length > 0 ? { from, to, train: train?.id, moves: own } : { from, to, moves: standing };
}

/** The other end of a run that was clicked and not dragged. */
function otherEnd(timeline: Timeline, kind: OperationKind, line: string, at: Time): string {
  const locomotive = likelyLocomotive(timeline, span(at, MINUTE));
  const candidates = [
    kind === 'light-run' ? positionAt(timeline.lookup.byLocomotive.get(locomotive ?? '') ?? NONE, at) : undefined,
    ...(kind === 'light-run' ? linesWithRole(timeline, 'servicing') : workLines(timeline, 'makeup')),
    ...timeline.lookup.lines.keys(),
  ];
  return candidates.find((id) => id !== undefined && id !== line) ?? line;
}

function placeOnLine(timeline: Timeline, kind: OperationKind, line: string, { at, toLine }: Stroke): Partial<Proposal> {
  if (kind === 'breakup') return breakup(timeline, line, at);
  if (kind === 'makeup') return makeup(timeline, line, at);
  if (kind === 'process') return { line, train: trainOn(timeline, line, at)?.id };
  if (!isRun(kind)) return { line };
  const isDragged = toLine !== undefined && toLine !== line;
  const other = isDragged ? toLine : otherEnd(timeline, kind, line, at);
  if (kind === 'shunt') return shunt(timeline, line, other, at);
  // A click says where the locomotive is wanted.
  return isDragged ? { from: line, to: other } : { from: other, to: line };
}

/** Where it stands, except that water and fuel are to be had only on a servicing line. */
function lineOfLocomotive(timeline: Timeline, kind: OperationKind, id: string, at: Time): string | undefined {
  const line = positionAt(timeline.lookup.byLocomotive.get(id) ?? NONE, at);
  const points = kind === 'service' || kind === 'water' ? linesWithRole(timeline, 'servicing') : [];
  return points.find((point) => point === line) ?? points[0] ?? line;
}

export function proposeOperation(timeline: Timeline, kind: OperationKind, stroke: Stroke): Proposal {
  const { plan, lookup } = timeline;
  const { row, at, seconds } = stroke;
  const id = idOf(row);
  const place: Partial<Proposal> =
    typeOf(row) === 'line'
      ? placeOnLine(timeline, kind, id, stroke)
      : typeOf(row) === 'crew'
        ? { crew: id }
        : { locomotive: id, line: lineOfLocomotive(timeline, kind, id, at) };
  const draft = { kind, at, minutes: 0, ...place, moves: place.moves?.length ? place.moves : undefined };

  const norm = kind === 'service' ? 'servicing' : normOf(lookup, { id: '', ...draft });
  draft.minutes = seconds ? toMinutes(clamp(seconds, 1, DAY)) : minutesFor(plan.station, norm, OTHER_MINUTES[kind]);
  const time = span(at, toSeconds(draft.minutes));
  const isInspection = kind === 'process' && draft.train !== undefined && !isLoadingPoint(lookup.roles.get(id));
  if (isInspection) draft.crew ??= likelyCrew(timeline, time);
  if (kind !== 'process' && kind !== 'hostile' && kind !== 'closure') {
    draft.locomotive ??= likelyLocomotive(timeline, time, draft.from ?? draft.moves?.[0]?.from ?? draft.line);
  }
  return draft;
}
