// Which sorting line each group of wagons waits on.
import { gathers, linesFor } from '../../edits/propose/sorting.ts';
import { gatheringLines } from '../../edits/propose/wagons.ts';
import { statedOpening } from '../../plan/facts.ts';
import { capacityOf } from '../../plan/line-use.ts';
import type { Line } from '../../plan/schema.ts';
import { isLoadingPoint, type WagonKind } from '../../plan/vocabulary.ts';
import { remembered } from '../../remembered.ts';
import { DAY, until } from '../../time/clock.ts';
import { perKind } from '../../timeline/ledger.ts';
import type { Interval, Lot, Problem, Step } from '../problem/model.ts';
import type { Flow } from './flows.ts';
import { Load } from './load.ts';
import type { Schedule } from './schedule.ts';

/** Wagons of one lot on one line, from the start of the step that brings them to the start of the one that takes them. */
export interface Parcel extends Interval {
  lot: Lot;
  takenBy: Step | undefined;
  count: number;
  line: string;
  /** `foreign`: on a line that gathers other groups. `over`: on a line that has no room for them. */
  fit: 'own' | 'spare' | 'foreign' | 'over';
}

interface Track {
  line: Line;
  capacity: number;
  load: Load;
  /** What the stated opening stock still allows to stand there at midnight. */
  opening: Record<WagonKind, number>;
}

type Tier = [Parcel['fit'], Track[]];

export const midnightsIn = ({ start, end }: Interval): number => Math.floor(end / DAY) - Math.floor(start / DAY);

export class Storage {
  readonly #problem: Problem;
  readonly #tracks = new Map<string, Track>();
  readonly #tiers = new Map<string | undefined, Tier[]>();

  constructor(problem: Problem) {
    this.#problem = problem;
  }

  #track(id: string): Track {
    return remembered(this.#tracks, id, () => {
      const { plan, lookup } = this.#problem.timeline;
      const line = lookup.lines.get(id) as Line;
      return { line, capacity: capacityOf(plan.station, line), load: new Load(), opening: perKind(() => Infinity) };
    });
  }

  #tiersFor(destination: string | undefined): Tier[] {
    return remembered(this.#tiers, destination, () => {
      const { timeline } = this.#problem;
      const gathering = gatheringLines(timeline);
      const all =
        gathering.length > 0
          ? gathering
          : timeline.plan.station.lines.filter(({ id }) => isLoadingPoint(timeline.lookup.roles.get(id)));
      const isSpare = (line: Line): boolean => !line.destinations?.length;
      const own = linesFor(timeline, destination).filter((line) => isSpare(line) || gathers(line, [destination]));
      const others = all.filter((line) => !own.includes(line));
      const tracks = (lines: Line[]): Track[] => lines.map(({ id }) => this.#track(id));
      return [
        ['own', tracks(own)],
        ['spare', tracks(others.filter(isSpare))],
        ['foreign', tracks(others.filter((line) => !isSpare(line)))],
      ];
    });
  }

  /** The wagons for one train gather on one line while it has room; a new train is begun on the emptiest. */
  assign({ problem, book, timeOf }: Schedule, flows: readonly Flow[]): Parcel[] {
    const wanted: (Omit<Parcel, 'line' | 'fit'> & { pinned: string | undefined })[] = [];
    const want = (lot: Lot, takenBy: Step | undefined, count: number, pinned: string | undefined): void => {
      const [brought, ready] = [timeOf(lot.broughtBy ?? lot.step), timeOf(lot.step)];
      if (!brought || !ready) return;
      const taken = takenBy && timeOf(takenBy);
      const end = taken ? ready.end + until(ready.end, taken.start) : ready.end;
      wanted.push({ start: brought.start, end, lot, takenBy: taken && takenBy, count, pinned });
      if (pinned === undefined) this.#tiersFor(lot.destination);
      else this.#track(pinned);
    };
    for (const { lot, demand, count } of flows) want(lot, demand?.step, count, lot.line ?? demand?.line);
    for (const { lot, step, line } of problem.legs) want(lot, step, lot.count, line);
    for (const track of this.#tracks.values()) {
      track.load.minutes.set(book.load(track.line.id).minutes);
      if (track.line.openingStock) track.opening = perKind((kind) => statedOpening(track.line, kind) ?? Infinity);
    }

    const parcels: Parcel[] = [];
    const begun = new Map<Step | undefined, Track>();
    for (const isPinned of [true, false]) {
      for (const stay of wanted) {
        const { start, end, lot, takenBy, pinned } = stay;
        if ((pinned !== undefined) !== isPinned) continue;
        const midnights = midnightsIn(stay);
        const roomOn = ({ load, capacity, opening }: Track): number =>
          Math.min(load.room(stay, capacity), midnights > 0 ? Math.floor(opening[lot.kind] / midnights) : Infinity);
        let left = stay.count;
        const put = (track: Track, count: number, fit: Parcel['fit']): void => {
          track.load.add(stay, count);
          track.opening[lot.kind] -= count * midnights;
          begun.set(takenBy, track);
          parcels.push({ start, end, lot, takenBy, count, line: track.line.id, fit });
          left -= count;
        };
        const tiers: Tier[] = pinned === undefined ? this.#tiersFor(lot.destination) : [['own', [this.#track(pinned)]]];
        for (const [fit, tracks] of tiers) {
          while (left > 0) {
            const [track, room] = roomiest(tracks, begun.get(takenBy), left, roomOn);
            if (!track) break;
            put(track, Math.min(left, room), fit);
          }
        }
        const last = left > 0 ? tiers.flatMap(([, tracks]) => tracks)[0] : undefined;
        if (last) put(last, left, 'over');
      }
    }
    return parcels;
  }
}

function roomiest(
  tracks: Track[],
  preferred: Track | undefined,
  count: number,
  roomOn: (track: Track) => number,
): [Track | undefined, number] {
  if (preferred && tracks.includes(preferred) && roomOn(preferred) >= count) return [preferred, count];
  let best: [Track | undefined, number] = [undefined, 0];
  for (const track of tracks) {
    const room = roomOn(track);
    if (room > best[1]) best = [track, room];
  }
  return best;
}
