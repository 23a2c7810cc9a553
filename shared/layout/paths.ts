// The cheapest ways through the graph.
import { nextOf, positionOf, type Step } from './graph.ts';

export interface Rules {
  /** On top of the track's length. */
  priceOf(step: Step, before: Step): number;
  /** The price of reversing on the step; none where that cannot be done. */
  turnOn?(step: Step): number | undefined;
}

/** In metres: so much longer may a straight way be than one that bends at a switch. */
const BEND = 60;

function bends(step: Step, before: Step): boolean {
  const { legs } = step.from;
  return legs !== undefined && positionOf(legs === step.heading ? step : before.back) === 'minus';
}

export class Paths {
  readonly #costs: number[] = [];
  readonly #before: (Step | undefined)[] = [];

  constructor(starts: readonly Step[], rules: Rules) {
    for (const step of starts) this.#costs[step.index] = 0;
    // A set is walked in the order of adding, so it is a queue that holds no step twice.
    const open = new Set(starts);
    const offer = (step: Step, cost: number, before: Step): void => {
      if (cost >= this.costOf(step)) return;
      this.#costs[step.index] = cost;
      this.#before[step.index] = before;
      open.add(step);
    };
    for (const before of open) {
      open.delete(before);
      const cost = this.costOf(before);
      for (const step of nextOf(before)) {
        const own = step.from.length + step.length + (bends(step, before) ? BEND : 0);
        offer(step, cost + own + rules.priceOf(step, before), before);
      }
      offer(before.back, cost + (rules.turnOn?.(before) ?? Infinity), before);
    }
  }

  costOf(step: Step): number {
    return this.#costs[step.index] ?? Infinity;
  }

  /** From a start to the cheapest of `goals`. */
  to(goals: readonly Step[]): Step[] | undefined {
    const least = Math.min(...goals.map((step) => this.costOf(step)));
    if (least === Infinity) return undefined;
    const steps: Step[] = [];
    for (let step = goals.find((it) => this.costOf(it) === least); step; step = this.#before[step.index])
      steps.push(step);
    return steps.reverse();
  }
}

/** Cuts a way where it reverses. */
export function legsOf(steps: readonly Step[]): Step[][] {
  const legs: Step[][] = [];
  steps.forEach((step, n) => (step.heading === steps[n - 1]?.heading ? legs.at(-1)?.push(step) : legs.push([step])));
  return legs;
}
