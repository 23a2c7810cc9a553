import { normOrFallback } from '../../plan/facts.ts';
import { operationKey, rowKey, trainKey } from '../../plan/item.ts';
import { gathersWagons } from '../../plan/vocabulary.ts';
import type { Timeline } from '../../timeline/index.ts';
import { stockSteps, waitsOn } from '../../timeline/waits.ts';
import { INKS } from '../inks.ts';
import type { RowSpec } from '../rows.ts';
import { type AddMark, bar, isWanted } from './mark.ts';

/** The wagons that fill a line of unstated length. */
const USUAL_CAPACITY = 50;

export function addWagonMarks(timeline: Timeline, add: AddMark, only?: RowSpec): void {
  const wagonLength = normOrFallback(timeline.plan.station, 'wagonLength');
  for (const ledger of timeline.ledgers.values()) {
    const { id } = ledger.line;
    if (!isWanted(only, 'line', id)) continue;
    const row = rowKey('line', id);
    const role = timeline.lookup.roles.get(id);
    if (gathersWagons(role)) {
      const capacity = (ledger.line.usefulLength ?? 0) / wagonLength || USUAL_CAPACITY;
      for (const { from, to, total } of stockSteps(ledger)) {
        add(row, { type: 'stock', start: from, length: to - from, fullness: Math.min(1, total / capacity) });
      }
    }
    for (const wait of waitsOn(timeline, id)) {
      const ink = wait.isAfterProcess ? INKS.consistWaiting : INKS.waiting;
      add(row, bar(wait, ink, 'line', wait.train && trainKey(wait.train), '', 'derived'));
    }

    let count = 0;
    ledger.entries.forEach((entry, n) => {
      const { operation } = entry;
      // On the hump or lead itself, the work's own rectangle stands for the wagons.
      if (!operation || operation.line === id) return;
      count += entry.count;
      const next = ledger.entries[n + 1];
      if (next?.operation === operation && next.time === entry.time && next.count * count > 0) return;
      add(row, {
        type: 'wagons',
        at: entry.time,
        count,
        total: entry.total,
        item: operationKey(operation),
        part: 'wagons',
      });
      count = 0;
    });
  }
}
