// The entry, exit and through routes: for each direction and line, the straightest and shortest.
import { isDirect } from '../plan/line-use.ts';
import type { Direction, Line } from '../plan/schema.ts';
import { remembered } from '../remembered.ts';
import { faces, type Graph, nextOf, opposite, plainFrom, type Step } from './graph.ts';
import { Paths, type Rules } from './paths.ts';
import { type Place, Route } from './route.ts';

/** A train runs over another line only where there is no other way. */
const RULES: Rules = { priceOf: ({ line }, before) => (line && line !== before.line ? 5000 : 0) };

const endsAtSignal = ({ to, heading }: Step): boolean => to.node.kind === 'signal' && faces(to, heading);

/** From a step of a line to the line's far end, and on to the signal there if one stands before the next switch. */
export function toEndOfLine(first: Step, isSignal = endsAtSignal): Step[] {
  const steps = [first];
  const onLine = (step: Step): Step | undefined => nextOf(step).find(({ line }) => line && line === first.line);
  for (let step = onLine(first); step; step = onLine(step)) steps.push(step);
  const rest = plainFrom(steps.pop());
  const other = rest.findIndex(({ line }) => line && line !== first.line);
  const signal = rest.slice(0, other < 0 ? undefined : other).findIndex(isSignal);
  return [...steps, ...rest.slice(0, Math.max(0, signal) + 1)];
}

export class TrainRoutes {
  readonly all: Route[] = [];
  /** The entries and exits, as a train that stops takes them and as one that does not. */
  readonly halves: Route[] = [];
  readonly #known = new Map<string, Route[]>();

  constructor({ steps }: Graph, directions: readonly Direction[], lines: readonly Line[]) {
    const byLine = Map.groupBy(steps, ({ line }) => line);
    const gates = steps.filter(({ from }) => from.node.kind === 'open-line');
    const exits = gates.filter(({ from }) => from.node.running !== 'in').map(({ back }) => back);
    for (const { id, end } of directions) {
      const own = gates.filter(({ from, heading }) => from.node.direction === id && heading !== end);
      const search = (barred: string): Paths =>
        new Paths(
          own.filter(({ from }) => from.node.running !== barred),
          RULES,
        );
      const [inward, outward] = [search('out'), search('in')];
      for (const line of lines) {
        const goals = byLine.get(line.id)?.filter(({ heading }) => heading === opposite(end)) ?? [];
        const places: Place[] = [
          { type: 'direction', id },
          { type: 'line', id: line.id },
        ];
        this.#addEntry(places, inward.to(goals), exits);
        // An exit is an entry over the outward track, taken backwards.
        const out = outward.to(goals)?.map(({ back }) => back);
        this.#addExit(places.toReversed(), out?.reverse());
      }
    }
    for (const line of lines) {
      const ways = directions.flatMap((from) => directions.flatMap((to) => this.#through(from.id, line.id, to.id)));
      // A line that is passed with no diverging switch is direct, whatever its name.
      this.all.push(...ways.filter(({ speed }) => isDirect(line) || speed === Infinity));
    }
  }

  #add(route: Route): void {
    this.all.push(route);
    const passing = new Route({ ...route.spec, isPassing: true });
    this.halves.push(route, passing);
    this.#known.set(JSON.stringify([route.kind, route.from.id, route.to.id]), [route, passing]);
  }

  #addEntry(places: Place[], path: Step[] | undefined, exits: Step[]): void {
    if (!path) return;
    const all = [...path.slice(0, -1), ...toEndOfLine(path.at(-1) as Step)];
    const outside = plainFrom(all[0]).slice(0, path.length - 1);
    const start = outside.findIndex(endsAtSignal) + 1;
    const isDeadEnd = plainFrom(all.at(-1)).at(-1)?.to.node.kind === 'buffer';
    const [approach, steps] = [all.slice(0, start), all.slice(start)];
    this.#add(new Route({ kind: 'entry', places, approach, steps, exits, isDeadEnd }));
  }

  #addExit(places: Place[], path: Step[] | undefined): void {
    if (!path) return;
    const approach = toEndOfLine(path[0] as Step).filter((step, n) => step === path[n]);
    this.#add(new Route({ kind: 'exit', places, approach, steps: path.slice(approach.length) }));
  }

  find(kind: 'entry' | 'exit', direction: string, line: string, isPassing = false): Route | undefined {
    const key = JSON.stringify(kind === 'entry' ? [kind, direction, line] : [kind, line, direction]);
    return this.#known.get(key)?.[Number(isPassing)];
  }

  #through(from: string, line: string, to: string): Route[] {
    return remembered(this.#known, JSON.stringify(['through', from, line, to]), () => {
      const [entry, exit] = [this.find('entry', from, line, true), this.find('exit', to, line, true)];
      if (!entry || entry.heading !== exit?.heading) return [];
      const steps = [...new Set([...entry.steps, ...exit.steps])];
      const places = [...entry.spec.places, exit.to];
      return [new Route({ kind: 'through', places, approach: entry.spec.approach, steps, halves: [entry, exit] })];
    });
  }
}
