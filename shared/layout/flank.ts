// The search for flank protection. Numbers in brackets are sections of "Protecția de flanc".
import { sumOf } from '../collections.ts';
import { isSignal, type Position } from '../plan/layout-data.ts';
import { remembered } from '../remembered.ts';
import {
  faces,
  legOf,
  nextOf,
  opposite,
  otherLeg,
  plainFrom,
  positionOf,
  type Setting,
  type Spot,
  type Step,
} from './graph.ts';

export const TRAIN_DEPTH = 3;
/** For shunting routes and overlaps (3.1, 3.2). */
export const NEAR_DEPTH = 1;
/** Plain track this long is a section of its own, signalled or not; 4.1(5) calls it long. */
const SECTION_LENGTH = 100;

const LOCKS = ['switch', 'derailer', 'covering'] as const;
const OPEN = ['signal', 'section', 'limit', 'exception'] as const;
export type Outcome = (typeof LOCKS)[number] | (typeof OPEN)[number] | 'post' | 'buffer' | 'own-route';

/** Where one branch of the search ends. */
export interface FlankEnd {
  /** The switch of the route whose flank it is. */
  from: Spot;
  outcome: Outcome;
  /** What gives the protection, or the signal or switch at which the search stops. */
  spot?: Spot | undefined;
  position?: Position;
  /** For a signal: its stop lamp is proved (4.2). */
  isProved?: boolean;
}

export interface Flank {
  ends: FlankEnd[];
  /** The switches that are asked for in both positions (6). */
  duals: Spot[];
}

export const isLock = ({ outcome }: FlankEnd): boolean => LOCKS.some((it) => it === outcome);
/** No switch or derailer keeps a vehicle off. */
export const isOpen = ({ outcome }: FlankEnd): boolean => OPEN.some((it) => it === outcome);

/** The plain track from a step to the next switch or end. */
interface Stretch {
  plain: Step[];
  last: Step;
  /** The part before a station line begins. */
  near: Step[];
  derailer: Spot | undefined;
  isSection: boolean;
}

const stretches = new WeakMap<Step, Stretch>();

function stretchFrom(first: Step): Stretch {
  const plain = plainFrom(first);
  const lineAt = plain.findIndex(({ line }) => line);
  const near = lineAt < 0 ? plain : plain.slice(0, lineAt);
  const derailer = near.find(({ to }) => to.node.kind === 'derailer')?.to;
  const signals = plain.filter(({ to }) => isSignal(to.node));
  const isSection = lineAt >= 0 || signals.length > 1 || sumOf(plain, (it) => it.length) >= SECTION_LENGTH;
  return { plain, last: plain.at(-1) as Step, near, derailer, isSection };
}

function endAtSection({ plain, near, last }: Stretch): Omit<FlankEnd, 'from'> {
  const signal = near.find(({ to, heading }) => faces(to, opposite(heading)))?.to;
  // Neither an entry signal nor the shunting signal inside it gives protection (4.3).
  if (!signal || (last.to.node.kind === 'open-line' && near.length === plain.length)) return { outcome: 'section' };
  const isUncontrolled = plain.some(({ track }) => track?.uncontrolled);
  return { outcome: 'signal', spot: signal, isProved: isUncontrolled && signal.node.protects === true };
}

/** `own` are the switches of the route, in the order in which it passes them. */
function searchFrom(setting: Setting, depth: number, own: readonly Spot[], duals: ReadonlySet<Spot>): FlankEnd[] {
  const { spot: from } = setting;
  const first = otherLeg(legOf(setting));
  const most = Math.min(depth, from.node[`${positionOf(first)}Depth`] ?? depth);
  if (most === 0) return [{ from, outcome: 'exception' }];

  // What lies behind the train may stay locked to guard it, where the station has said so (5).
  const atRoute = ({ to: spot, back }: Step): FlankEnd =>
    spot.node.postProtection && spot.legs === back.heading && own.indexOf(spot) < own.indexOf(from)
      ? { from, outcome: 'post', spot, position: positionOf(otherLeg(back)) }
      : { from, outcome: 'own-route', spot };

  const seen = new Set<Step>();
  const walk = (step: Step, passed: number): FlankEnd[] => {
    if (seen.has(step)) return [];
    seen.add(step);
    const isBeyond = passed >= most;
    const stretch = remembered(stretches, step, stretchFrom);
    const { plain, near, last, derailer } = stretch;
    if (derailer && (!isBeyond || derailer.node.covering))
      return [{ from, outcome: isBeyond ? 'covering' : 'derailer', spot: derailer }];
    const { to: spot } = last;
    const { kind } = spot.node;
    if (kind === 'catch' || (kind === 'buffer' && near === plain)) return [{ from, outcome: 'buffer' }];
    if (!spot.legs || stretch.isSection)
      return [{ from, ...(isBeyond ? { outcome: 'limit' } : endAtSection(stretch)) }];
    if (own.includes(spot)) return [atRoute(last)];

    if (spot.legs !== last.heading && (!isBeyond || spot.node.covering)) {
      const behind = remembered(stretches, nextOf(last)[0] as Step, stretchFrom);
      // A switch between two parts of the route is not used (3.2, 5).
      if (own.includes(behind.last.to) && !behind.isSection) return [atRoute(behind.last)];
      const position = positionOf(otherLeg(last.back));
      if (!duals.has(spot) || spot.node.preferred === position)
        return [{ from, outcome: isBeyond ? 'covering' : 'switch', spot, position }];
    }
    const limit: FlankEnd = { from, outcome: 'limit', spot };
    if (passed + 1 >= most && depth < TRAIN_DEPTH) return [limit];
    const [one, other] = nextOf(last);
    const further = walk(one as Step, passed + 1).concat(other ? walk(other, passed + 1) : []);
    if (passed + 1 !== most) return further;
    // Past the last switch that may be asked, only the declared covering switches count.
    const covering = further.filter(({ outcome }) => outcome === 'covering');
    return further.some(({ outcome }) => outcome === 'limit') ? [...covering, limit] : further;
  };
  return walk(first, 0);
}

/** The switches that the ends want in both positions. */
export function dualsAmong(ends: readonly FlankEnd[]): Spot[] {
  const asked = Map.groupBy(ends.filter(isLock), ({ spot }) => spot as Spot);
  return [...asked].flatMap(([spot, all]) => (all.some(({ position }) => position !== all[0]?.position) ? spot : []));
}

/** `asks` are the switches of a route and its overlap. `known` are those that another route makes dual. */
export function searchFlank(asks: readonly (Setting & { depth: number })[], known: readonly Spot[] = []): Flank {
  const own = asks.map(({ spot }) => spot);
  const duals = new Set(known);
  for (;;) {
    const ends = asks.flatMap((ask) => searchFrom(ask, ask.depth, own, duals));
    const more = dualsAmong(ends);
    if (more.length === 0) return { ends, duals: [...duals] };
    for (const spot of more) duals.add(spot);
  }
}
