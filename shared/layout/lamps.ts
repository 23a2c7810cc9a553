// Whose stop lamp a route proves ("Protecția de flanc", section 4), and the safety distance of shunting.
import { lengthOf, nextOf, otherLeg, plainFrom, type Spot, type Step } from './graph.ts';
import { type Clearance, clearanceAfter, isCrossing, REDUCED_SPEED } from './overlap.ts';
import type { Network } from './network.ts';
import type { Route } from './route.ts';

export const SHUNTING_SAFETY = 50;
const [LONG_SECTION, LONG_SECTION_AT_SPEED] = [100, 200];
const MOST_BETWEEN = 3;

/** The paragraph behind each rule. Those that begin with `no` leave the lamp unproved. */
export const LAMP_RULES = {
  destination: '4.1',
  uncontrolled: '4.1(1)',
  noExtension: '4.1(2)',
  noZeroOverlap: '4.1(3)',
  noShuntingOnly: '4.1(4)',
  noLongSection: '4.1(5)',
  crossing: '4.1(6)',
  noSafetyDistance: '4.1(7)a',
  noPhysicalOverlap: '4.1(7)b',
  declared: '4.2',
};
export type LampRule = keyof typeof LAMP_RULES;

export interface Lamp {
  signal: Spot;
  rule: LampRule;
  isProved: boolean;
}

interface Meeting {
  spot: Spot;
  metres: number;
  /** Switches before it. */
  between: number;
}

/** The nearest switch at which a movement that overran `last` would meet a train route. */
function meetingAfter({ trainMask }: Network, last: Step): Meeting | undefined {
  let nearest: Meeting | undefined;
  const best = new Map<Step, number>();
  const walk = (step: Step, metres: number, between: number): void => {
    if (metres >= Math.min(best.get(step) ?? Infinity, nearest?.metres ?? Infinity)) return;
    best.set(step, metres);
    const { to: spot, heading, back } = step;
    if (spot.legs && spot.legs !== heading && otherLeg(back).bit & trainMask) nearest = { spot, metres, between };
    else for (const next of nextOf(step)) walk(next, metres + lengthOf([next]), between + (spot.legs ? 1 : 0));
  };
  walk(last, 0, 0);
  return nearest;
}

/** Dp: from the signal at which a shunting route ends to a train route or a level crossing. Nothing in it is locked. */
export function safetyOf(network: Network, { kind, steps, endSignal }: Route): Clearance | undefined {
  const last = steps.at(-1);
  if (kind !== 'shunting' || !endSignal || !last) return undefined;
  const plain = clearanceAfter(last, SHUNTING_SAFETY);
  if (plain.limit && isCrossing(plain.limit)) return plain;
  const meeting = meetingAfter(network, last);
  return { needed: SHUNTING_SAFETY, free: meeting?.metres ?? Infinity, limit: meeting?.spot };
}

function ruleAtEnd(network: Network, route: Route, signal: Spot): LampRule {
  const { steps, overlap, kind } = route;
  const last = steps.at(-1) as Step;
  if (overlap?.type === 'zero') return 'noZeroOverlap';
  if (plainFrom(nextOf(last)[0]).some(({ to }) => isCrossing(to)) || overlap?.chosen?.crossings.length)
    return 'crossing';
  const meeting = meetingAfter(network, last);
  const isTrainSignal = signal.node.kind === 'signal';
  if (kind === 'shunting') {
    if (!meeting) return isTrainSignal ? 'noLongSection' : 'noShuntingOnly';
    if (meeting.metres < SHUNTING_SAFETY) return isTrainSignal ? 'noPhysicalOverlap' : 'noSafetyDistance';
  } else if (overlap?.type !== 'physical') return 'noPhysicalOverlap';

  const isFast = network.trains.all.some((it) => it.endSignal === signal && it.speed > REDUCED_SPEED);
  const long = isFast ? LONG_SECTION_AT_SPEED : LONG_SECTION;
  const isFar = meeting && meeting.metres >= long && meeting.between <= MOST_BETWEEN;
  if (isFar || clearanceAfter(last, long).free >= long) return 'noLongSection';
  return kind === 'shunting' && steps.some(({ track }) => track?.uncontrolled) ? 'uncontrolled' : 'destination';
}

export function lampsOf(network: Network, route: Route): Lamp[] {
  const lamp = (signal: Spot, rule: LampRule): Lamp => ({ signal, rule, isProved: !rule.startsWith('no') });
  const { endSignal, passedSignals, flank, kind } = route;
  const declared = flank.ends.flatMap(({ spot, isProved, from }) => {
    if (!spot || !isProved) return [];
    // Shunting needs no protection by signals against other shunting.
    return lamp(spot, kind === 'shunting' && !(from.bit & network.trainMask) ? 'noShuntingOnly' : 'declared');
  });
  return [
    ...passedSignals.map((signal) => lamp(signal, 'noExtension')),
    ...(endSignal ? [lamp(endSignal, ruleAtEnd(network, route, endSignal))] : []),
    ...new Map(declared.map((it) => [it.signal, it])).values(),
  ];
}
