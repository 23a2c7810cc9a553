// A line's opening stock is worked out as the least that will do. Where more wagons really stand there, it is stated.
import { pushTo, sumOf } from '../../collections.ts';
import { linesOf } from '../../plan/facts.ts';
import type { Line, Plan } from '../../plan/schema.ts';
import { WAGON_KINDS, type WagonKind } from '../../plan/vocabulary.ts';
import { buildLedgers } from '../../timeline/ledger.ts';
import { buildLookup } from '../../timeline/lookup.ts';
import type { Schedule } from '../search/schedule.ts';
import { midnightsIn, type Parcel } from '../search/storage.ts';

/** That is so on a line that never empties; without it, each such wagon's dwell would come out a day short. */
export function withOpeningStock(plan: Plan, { problem, timeOf }: Schedule, parcels: readonly Parcel[]): Plan {
  const atMidnight = new Map<string, { kind: WagonKind; count: number }[]>();
  for (const parcel of parcels)
    pushTo(atMidnight, parcel.line, { kind: parcel.lot.kind, count: parcel.count * midnightsIn(parcel) });
  for (const job of problem.jobs) {
    if (job.type !== 'round' || job.isPlacedByDrop) continue;
    const [placed, fetched] = [job.steps[0], job.steps.at(-1)].map((step) => step && timeOf(step));
    if (placed && fetched)
      pushTo(atMidnight, job.line, {
        kind: 'local',
        count: job.count * midnightsIn({ start: placed.start, end: fetched.start }),
      });
  }
  const ledgers = buildLedgers(buildLookup(plan));
  const drafted = new Set(plan.operations.flatMap((work) => (work.drafted && work.moves ? linesOf(work) : [])));
  const lines = plan.station.lines.map((line): Line => {
    const ledger = ledgers.get(line.id);
    if (line.openingStock || !ledger?.isBalanced || !drafted.has(line.id)) return line;
    const stock = WAGON_KINDS.map(
      (kind) => [kind, sumOf(atMidnight.get(line.id) ?? [], (it) => (it.kind === kind ? it.count : 0))] as const,
    );
    const above = stock.filter(([kind, count]) => count > ledger.accounts[kind].opening);
    return above.length > 0 ? { ...line, openingStock: Object.fromEntries(above), drafted: true } : line;
  });
  return lines.every((line, n) => line === plan.station.lines[n])
    ? plan
    : { ...plan, station: { ...plan.station, lines } };
}
