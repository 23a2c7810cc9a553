// The steps after a freight train's arrival, and the wagons that they leave on the sorting lines.
import { loadingLineOf } from '../../edits/propose/legs.ts';
import { workLines } from '../../edits/propose/resources.ts';
import { groupsChanged } from '../../edits/propose/wagons.ts';
import type { Operation, Train, WagonGroup } from '../../plan/schema.ts';
import { distanceFrom } from '../../timeline/stays.ts';
import { until } from '../../time/clock.ts';
import { type Builder, namesOf } from './builder.ts';
import { type DrawnWork, drawnWorkOf, shareOut } from './drawn-work.ts';
import { isThrough, type Lot, type Step, type TrainJob } from './model.ts';
import { addRounds, type LocalLot } from './rounds.ts';

type StartOf = (operation: Operation) => number;

function breakupOf(builder: Builder, train: Train, { onLead }: DrawnWork, startOf: StartOf): Step {
  const seconds = builder.seconds('breakup');
  if (!onLead || onLead.isLacking) {
    const lines = workLines(builder.timeline, 'breakup');
    return builder.step('breakup', seconds, 1, train, { workLines: lines, onLine: seconds, from: train.arrival?.line });
  }
  const stands = { line: onLead.line, at: builder.kept(onLead.work, startOf).kept?.end ?? 0 };
  return builder.step('breakup', seconds, 1, train, { workLines: [onLead.line], from: onLead.line, stands });
}

function detachOf(builder: Builder, train: Train): Step {
  const seconds = builder.seconds(builder.isDirect ? 'placing' : 'transfer');
  return builder.step('detach', seconds, 1, train, { onLine: seconds, from: train.arrival?.line });
}

/** Adds what takes the wagons off. The inspection is put before it afterwards. */
export function addDrops(builder: Builder, job: TrainJob, train: Train, arrives: number): DrawnWork {
  const startOf: StartOf = ({ at }) =>
    arrives + (isThrough(job) ? until(arrives, at) : distanceFrom('arrival', arrives, at));
  const drawn = drawnWorkOf(builder, train, 'arrival');
  const { shares, rest } = shareOut(builder, groupsChanged(job.whole, 'arrival'), drawn.moves, 'to');
  const { onLead, carriers } = drawn;

  if (onLead?.isLacking) {
    const seconds = builder.seconds('transfer');
    const sorting = builder.kept(onLead.work, startOf);
    const stands = { line: onLead.line, at: sorting.kept?.start ?? 0 };
    const pull = { from: train.arrival?.line, to: onLead.line, counts: onLead.counts, onLine: seconds, stands };
    job.after.push(builder.step('carry', seconds, -1, train, pull), { ...sorting, onLine: undefined });
  }
  if (carriers.length > 0) job.after.push(builder.kept(carriers, startOf));

  const locals: LocalLot[] = [];
  const leave = (group: WagonGroup, step: Step, move?: LocalLot['move']): void => {
    const { kind, count } = group;
    const loading = loadingLineOf(builder.timeline, group);
    const destination =
      kind === 'local' && !loading ? (group.then ?? group.destination) : (loading ?? group.destination);
    const lot: Lot = {
      kind,
      count,
      destination,
      names: namesOf(destination),
      train,
      arrived: arrives,
      step,
      line: move?.to,
    };
    if (loading) locals.push({ lot, loading, then: group.then, move });
    else if (!move || builder.stores(move.to, kind)) {
      builder.problem.lots.push(lot);
      if (move) move.unnamed -= count;
    }
  };
  for (const { group, move } of shares) leave(group, builder.kept([move.operation], startOf), move);
  if (rest.length > 0) {
    const step = isThrough(job) ? detachOf(builder, train) : breakupOf(builder, train, drawn, startOf);
    job.after.push(step);
    for (const group of rest) leave(group, step);
  }
  addRounds(builder, job, train, locals);
  return drawn;
}
