// The order of a train's own work: arrival, inspection, break-up; make-up, transfer, inspection, departure.
import { type MessageKey, msg } from '../messages/index.ts';
import { bringsTo, spanOf, takesFrom } from '../plan/facts.ts';
import { rowKey } from '../plan/item.ts';
import type { Movement, Operation, Train } from '../plan/schema.ts';
import type { Side } from '../plan/vocabulary.ts';
import { offset, toSeconds, until } from '../time/clock.ts';
import { endOf } from '../time/span.ts';
import type { Timeline } from '../timeline/index.ts';
import { distanceFrom, onwardTrain } from '../timeline/stays.ts';
import type { Reach } from '../timeline/reach.ts';
import { type Finding, finding, nameOf, type Subject } from './finding.ts';

type Report = (key: MessageKey, operation: Operation, other: Subject) => void;

const isProcessOn = (operation: Operation, line: string | undefined): boolean =>
  operation.kind === 'process' && operation.line === line;

export function orderFindings({ lookup }: Timeline, found: Finding[], reach: Reach): void {
  const report: Report = (key, operation, other) => {
    const line = operation.line ?? operation.from;
    const text = msg(key, { work: nameOf(operation), other: nameOf(other) });
    found.push(
      finding('out-of-order', text, [operation, other], line === undefined ? line : rowKey('line', line), operation.at),
    );
  };
  for (const [id, work] of lookup.byTrain) {
    const train = reach.train.has(id) && lookup.trains.get(id);
    if (!train) continue;
    const { arrival } = train;
    const departure = (onwardTrain(lookup, train) ?? train).departure;
    if (arrival && departure && arrival.line === departure.line) checkStand(train, arrival, departure, work, report);
    else {
      if (arrival) checkSide(train, 'arrival', arrival, work, report);
      if (train.departure) checkSide(train, 'departure', train.departure, work, report);
    }
  }
}

/** Work on a train that keeps its line must be done while it is there. */
function checkStand(train: Train, arrival: Movement, departure: Movement, work: Operation[], report: Report): void {
  const stand = until(arrival.at, departure.at);
  for (const operation of work) {
    const isProcess = isProcessOn(operation, arrival.line);
    const mustStartWithin = isProcess || takesFrom(operation, arrival.line);
    const mustEndWithin = isProcess || bringsTo(operation, arrival.line);
    if (!mustStartWithin && !mustEndWithin) continue;
    const first = mustStartWithin ? operation.at : endOf(spanOf(operation));
    const length = mustStartWithin && mustEndWithin ? toSeconds(operation.minutes) : 0;
    if (until(arrival.at, first) + length <= stand) continue;
    const isEarly = until(arrival.at, first) > stand && offset(arrival.at, first) < 0;
    report(isEarly ? 'finding.beforeArrival' : 'finding.afterDeparture', operation, train);
  }
}

/** The two sides mirror each other, so both are measured away from the timetable time. */
function checkSide(train: Train, side: Side, { at, line }: Movement, work: Operation[], report: Report): void {
  const isArrival = side === 'arrival';
  const near = (operation: Operation): number =>
    distanceFrom(side, at, isArrival ? operation.at : endOf(spanOf(operation)));
  const far = (operation: Operation): number => near(operation) + toSeconds(operation.minutes);

  const processes = work.filter((operation) => isProcessOn(operation, line));
  const carriers = work.filter((operation) => (isArrival ? takesFrom : bringsTo)(operation, line));
  const sorting = work.filter(
    (operation) => operation.kind === (isArrival ? 'breakup' : 'makeup') && !carriers.includes(operation),
  );

  let previous: Operation[] = [];
  for (const stage of [processes, carriers, sorting]) {
    const inOrder = stage.filter((operation) => {
      if (near(operation) < 0) report(isArrival ? 'finding.beforeArrival' : 'finding.afterDeparture', operation, train);
      return near(operation) >= 0;
    });
    if (inOrder.length === 0) continue;
    // A train may be handled in parts, so only the outermost part must follow all of the stage before.
    const outermost = inOrder.reduce((a, b) => (near(b) > near(a) ? b : a));
    const overtaken = previous.find((operation) => far(operation) > near(outermost));
    if (overtaken && isArrival) report('finding.beforeEnd', outermost, overtaken);
    else if (overtaken) report('finding.beforeEnd', overtaken, outermost);
    // Of several transfers, only the one next to the train is bound to the sorting work as a whole.
    previous = stage === carriers ? [inOrder.reduce((a, b) => (near(b) < near(a) ? b : a))] : inOrder;
  }
}
