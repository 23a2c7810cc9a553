import { formatClock } from '../time/clock.ts';
import { msg } from '../messages/index.ts';
import { isNonStop, normOrFallback, trainName, wagonCount } from '../plan/facts.ts';
import { rowKey } from '../plan/item.ts';
import { WAGON_KINDS } from '../plan/vocabulary.ts';
import type { Timeline } from '../timeline/index.ts';
import type { Entry } from '../timeline/ledger.ts';
import type { Reach } from '../timeline/reach.ts';
import { type Finding, finding, type Subject } from './finding.ts';

function subjectsOf(entry: Entry | undefined): Subject[] {
  const subject = entry?.operation ?? entry?.train;
  return subject ? [subject] : [];
}

export function stockFindings({ ledgers }: Timeline, found: Finding[], reach: Reach): void {
  for (const [line, { accounts }] of ledgers) {
    if (!reach.line.has(line)) continue;
    for (const kind of WAGON_KINDS) {
      const { opening, shortage, in: came, out: went, travelling } = accounts[kind];
      if (shortage || opening < travelling) {
        const at = shortage?.entry.time ?? 0;
        const wagons = msg('count.wagons', { count: shortage?.missing ?? travelling - opening });
        const text = msg('finding.negativeStock', { line, kind: msg(`wagons.${kind}`), wagons, time: formatClock(at) });
        found.push(finding('negative-stock', text, subjectsOf(shortage?.entry), rowKey('line', line), at));
      }
      if (came !== went) {
        const params = { line, kind: msg(`wagons.${kind}`), opening, closing: opening + came - went };
        found.push(finding('unbalanced-stock', msg('finding.unbalancedStock', params), [], rowKey('line', line)));
      }
    }
  }
}

export function lengthFindings({ plan, lookup, passages, ledgers }: Timeline, found: Finding[], reach: Reach): void {
  const wagonLength = normOrFallback(plan.station, 'wagonLength');
  /** For each line, the wagons of the longest train that is reported there. */
  const tooLong = new Map<string, number>();
  for (const { train, side, movement } of passages) {
    const { line } = movement;
    if (line === undefined || !reach.line.has(line)) continue;
    const useful = lookup.lines.get(line)?.usefulLength;
    if (useful === undefined || isNonStop(train)) continue;
    const length = train.length || wagonCount(movement) * wagonLength;
    const wasReported =
      side === 'departure' &&
      train.arrival?.line === line &&
      (train.length || wagonCount(train.arrival) * wagonLength) > useful;
    if (length <= useful) continue;
    tooLong.set(line, Math.max(tooLong.get(line) ?? 0, wagonCount(movement)));
    if (wasReported) continue;
    const text = msg('finding.tooLong', { number: trainName(train), length, line, useful });
    found.push(finding('train-too-long', text, [train], rowKey('line', line), movement.at));
  }

  for (const [line, ledger] of ledgers) {
    const useful = ledger.line.usefulLength;
    if (useful === undefined || !reach.line.has(line)) continue;
    let peak: Entry | undefined;
    let count = ledger.standingAtMidnight;
    ledger.entries.forEach((entry, n) => {
      // Wagons that leave in the second in which others come never stand together with them.
      if (entry.total > count && ledger.entries[n + 1]?.time !== entry.time) [peak, count] = [entry, entry.total];
    });
    if (count * wagonLength <= useful || count <= (tooLong.get(line) ?? 0)) continue;
    const at = peak?.time ?? 0;
    const params = {
      line,
      wagons: msg('count.wagons', { count }),
      length: count * wagonLength,
      useful,
      time: formatClock(at),
    };
    found.push(finding('line-overfull', msg('finding.overfull', params), subjectsOf(peak), rowKey('line', line), at));
  }
}
