// Shunting routes, and the ways from line to line that are made of them.
import { sumOf } from '../collections.ts';
import { isWorkLine, type Role, takesTrains } from '../plan/vocabulary.ts';
import { remembered } from '../remembered.ts';
import { faces, type Graph, plainFrom, type Step } from './graph.ts';
import { legsOf, Paths } from './paths.ts';
import { type Place, Route } from './route.ts';
import { toEndOfLine } from './train-routes.ts';

/** Metres of plain track on which a light engine, and a convoy, can reverse. */
const ROOM = { engine: 20, convoy: 100 };
export type Mover = keyof typeof ROOM;

/** In metres of detour. Other lines may be occupied, and the trains' switches are best left to them. */
const PRICE = { turn: 300, trainSwitch: 400, lead: 300, line: 3000, trainLine: 6000 };

const endsAtSignal = ({ to, heading }: Step): boolean => faces(to, heading);

/** The plain track from a switch, as far as shunting may go: not past the entry signal (Regulation 002, art. 173). */
function withinStation(first: Step): Step[] {
  const plain = plainFrom(first);
  if (plain.at(-1)?.to.node.kind !== 'open-line') return plain;
  const limit = plain.findLastIndex(({ to, heading }) => to.node.kind === 'signal' && !faces(to, heading));
  return limit < 0 ? plain : plain.slice(0, limit + 1);
}

function hasRoom(step: Step, mover: Mover): boolean {
  const plain = plainFrom(step);
  if (plain.at(-1)?.to.node.kind === 'catch') return false;
  if (step.line) return true;
  if (!step.from.legs || plain.some(({ line }) => line)) return false;
  const isSignalled = plain.some(({ to }) => to.node.kind === 'shunting-signal');
  return isSignalled || sumOf(withinStation(step), ({ length }) => length) >= ROOM[mover];
}

function placeOf(step: Step): Place {
  if (step.line) return { type: 'line', id: step.line };
  return { type: 'track', id: step.from.name };
}

export class ShuntingRoutes {
  readonly #graph: Graph;
  readonly #byLine: Map<string | undefined, Step[]>;
  readonly #priceOf: (step: Step, before: Step) => number;
  readonly #turns: Record<Mover, Set<Step>>;
  readonly #paths = new Map<string, Paths>();
  readonly #routes = new Map<string, Route>();
  readonly #ways = new Map<string, Route[] | undefined>();
  #all: Route[] | undefined;

  /** `trains` holds the switches and tracks of all train routes. */
  constructor(graph: Graph, roles: ReadonlyMap<string, Role>, trains: bigint) {
    this.#graph = graph;
    this.#byLine = Map.groupBy(graph.steps, ({ line }) => line);
    const atSwitch = graph.steps.map(({ from }) => (from.bit & trains ? PRICE.trainSwitch : 0));
    const onLine = graph.steps.map(({ line }) => {
      const role = roles.get(line ?? '');
      return !line ? 0 : takesTrains(role) ? PRICE.trainLine : isWorkLine(role) ? PRICE.lead : PRICE.line;
    });
    this.#priceOf = ({ index, line }, before) =>
      (atSwitch[index] as number) + (line === before.line ? 0 : (onLine[index] as number));
    const turns = (mover: Mover): Set<Step> => new Set(graph.steps.filter((step) => hasRoom(step, mover)));
    this.#turns = { engine: turns('engine'), convoy: turns('convoy') };
  }

  /** `leg` begins on the track that is left, and ends on the first of the place that is reached. */
  #routeOver(leg: Step[]): Route {
    return remembered(this.#routes, leg.map(({ index }) => index).join(), () => {
      const [first, last] = [leg[0] as Step, leg.at(-1) as Step];
      const start = first.line ? toEndOfLine(first, endsAtSignal).filter((step, n) => step === leg[n]) : [first];
      const track = last.line ? toEndOfLine(last, endsAtSignal) : withinStation(last);
      const end = last.line ? track : track.slice(0, track.findIndex(endsAtSignal) + 1 || undefined);
      const steps = [...leg.slice(start.length, -1), ...end];
      const before = first.line ? [] : plainFrom(first.back).map(({ back }) => back);
      const places = [placeOf(first.back), placeOf(last)];
      const behind = before.findIndex((step, n) => n > 0 && endsAtSignal(step));
      // It starts from behind the signal that guards the switch.
      if (behind < 0) return new Route({ kind: 'shunting', places, approach: start, steps });
      const [approach, lead] = [before.slice(behind, behind + 1), before.slice(0, behind).reverse()];
      return new Route({ kind: 'shunting', places, approach, steps: [...lead, ...steps] });
    });
  }

  /** One route for each heading taken. None where the lines are not joined. */
  between(from: string, to: string, mover: Mover): Route[] | undefined {
    return remembered(this.#ways, `${mover}\n${from}\n${to}`, () => this.#find(from, to, mover));
  }

  #find(from: string, to: string, mover: Mover): Route[] | undefined {
    const turnOn = (step: Step): number | undefined => (this.#turns[mover].has(step) ? PRICE.turn : undefined);
    const search = (): Paths => new Paths(this.#byLine.get(from) ?? [], { priceOf: this.#priceOf, turnOn });
    const path = remembered(this.#paths, `${mover} ${from}`, search).to(this.#byLine.get(to) ?? []);
    return path && legsOf(path).flatMap((leg) => (leg.length > 1 ? this.#routeOver(leg) : []));
  }

  /** From each line and reversing track to the next ones in each heading. */
  get all(): Route[] {
    if (this.#all) return this.#all;
    const { steps } = this.#graph;
    const stops = steps.filter((step) => step.line !== undefined || this.#turns.convoy.has(step));
    const byPlace = (list: Step[], of: (step: Step) => Step): Step[][] => [
      ...Map.groupBy(list, (step) => JSON.stringify([placeOf(of(step)), step.heading])).values(),
    ];
    const goals = byPlace(stops, (step) => step);
    const starts = byPlace(
      stops.map(({ back }) => back),
      ({ back }) => back,
    );
    return (this.#all = starts.flatMap((own) => {
      const isAway = ({ line }: Step): boolean => line !== undefined && line !== own[0]?.line;
      const paths = new Paths(own, {
        priceOf: (step, before) => (isAway(before) ? Infinity : this.#priceOf(step, before)),
      });
      return goals.flatMap((goal) => {
        const path = paths.to(goal) ?? [];
        return path.slice(1).some(({ from }) => from.legs) ? this.#routeOver(path) : [];
      });
    }));
  }
}
