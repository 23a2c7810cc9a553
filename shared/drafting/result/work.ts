// The operations of a scheduled job.
import { merged, movesOf } from '../../edits/propose/wagons.ts';
import type { Move, Operation } from '../../plan/schema.ts';
import { toMinutes, wrap } from '../../time/clock.ts';
import type { Job, Round, Step, TrainJob } from '../problem/model.ts';
import type { Placement, Slot } from '../search/slots.ts';
import type { Parcel } from '../search/storage.ts';

export type Work = Omit<Operation, 'id'>;

/** The parcels that each step leaves on sorting lines, and those that it takes from them. */
export interface Handling {
  left: Map<Step, Parcel[]>;
  taken: Map<Step | undefined, Parcel[]>;
}

export function handlingOf(parcels: readonly Parcel[]): Handling {
  return { left: Map.groupBy(parcels, ({ lot }) => lot.step), taken: Map.groupBy(parcels, ({ takenBy }) => takenBy) };
}

function workOf(
  kind: Work['kind'],
  step: Step,
  slot: Slot,
  rest: Partial<Work>,
  start = slot.start,
  end = slot.end,
): Work {
  const { crew, locomotive } = slot;
  const work = {
    kind,
    at: wrap(start),
    minutes: toMinutes(end - start),
    ...rest,
    locomotive,
    crew,
    train: step.train?.id,
  };
  return Object.fromEntries(Object.entries(work).filter(([, value]) => value !== undefined)) as Work;
}

/** The run is drawn between the lines of its largest move. */
function shuntOf(step: Step, slot: Slot, moves: Move[]): Work[] {
  const main = moves.toSorted((a, b) => b.count - a.count)[0];
  return main ? [workOf('shunt', step, slot, { from: main.from, to: main.to, moves })] : [];
}

const dropsOf = (parcels: readonly Parcel[] = [], from: string): Move[] =>
  merged(parcels.map(({ line, lot, count }) => ({ from, to: line, kind: lot.kind, count })));

const pickUpsOf = (parcels: readonly Parcel[] = [], to: string): Move[] =>
  merged(parcels.map(({ line, lot, count }) => ({ from: line, to, kind: lot.kind, count })));

function makeupOf(step: Step, slot: Slot, parcels: Parcel[] | undefined, line: string): Work[] {
  const lead = slot.workLine ?? line;
  const moves = pickUpsOf(parcels, lead);
  if (slot.workLine === undefined || step.stands) return [workOf('makeup', step, slot, { line: lead, moves })];
  const formed = slot.end - (step.onLine ?? 0);
  const transfer = { from: lead, to: line, moves: merged(moves.map((move) => ({ ...move, from: lead, to: line }))) };
  return [
    workOf('makeup', step, slot, { line: lead, moves }, slot.start, formed),
    workOf('shunt', step, slot, transfer, formed),
  ];
}

function trainWork(job: TrainJob, { line = '', slots }: Placement, { left, taken }: Handling): Work[] {
  const exit = job.otherLine ?? line;
  const hasNoWagons = (step: Step): boolean => (step.task === 'makeup' || step.task === 'attach') && !taken.has(step);
  const isEmpty =
    job.before.some(hasNoWagons) &&
    !job.before.some(({ task, onLine }, n) => n > 0 && task !== 'makeup' && task !== 'attach' && onLine);
  return slots.flatMap(([step, slot]): Work[] => {
    const isLeaving = job.before.includes(step);
    if (hasNoWagons(step) || (isLeaving && isEmpty && step.task === 'inspection')) return [];
    const from = step.from ?? line;
    if (step.task === 'inspection') return [workOf('process', step, slot, { line: isLeaving ? exit : line })];
    if (step.task === 'makeup') return makeupOf(step, slot, taken.get(step), exit);
    if (step.task === 'attach') return shuntOf(step, slot, pickUpsOf(taken.get(step), exit));
    if (step.task === 'carry') {
      const to = step.to ?? exit;
      return [workOf('shunt', step, slot, { from, to, moves: step.counts && movesOf(step.counts, from, to) })];
    }
    const placed = job.rounds.filter((round) => round.drop === step && round.isPlacedByDrop);
    const moves = merged([
      ...dropsOf(left.get(step), from),
      ...placed.map(({ line: to, count }): Move => ({ from, to, kind: 'local', count })),
    ]);
    if (step.task === 'detach' || moves.length === 0) return shuntOf(step, slot, moves);
    return [workOf('breakup', step, slot, { line: slot.workLine ?? line, moves })];
  });
}

function roundWork({ line }: Round, { slots }: Placement, { left, taken }: Handling): Work[] {
  return slots.flatMap(([step, slot]) =>
    step.task === 'cargo'
      ? [workOf('process', step, slot, { line })]
      : shuntOf(step, slot, step.task === 'placing' ? pickUpsOf(taken.get(step), line) : dropsOf(left.get(step), line)),
  );
}

export function workFor(job: Job, placement: Placement, handling: Handling): Work[] {
  if (job.type === 'train') return trainWork(job, placement, handling);
  if (job.type === 'round') return roundWork(job, placement, handling);
  return placement.slots.map(([step, slot]) => workOf('service', step, slot, { line: slot.workLine ?? step.to }));
}
