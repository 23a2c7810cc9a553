// The numbers of switches and the letters of signals (Regulation 002, art. 165).
import { sumOf } from '../collections.ts';
import type { LayoutNode } from '../plan/layout-data.ts';
import { takesTrains } from '../plan/vocabulary.ts';
import { type Heading, HEADINGS, nextOf, opposite, type Spot, type Step } from './graph.ts';
import type { Network } from './network.ts';

export const numberOf = ({ name }: Spot): number | undefined => (/^\d+$/.test(name) ? Number(name) : undefined);

/** Odd at end X, even at end Y. */
export const endOfNumber = (number: number): Heading => (number % 2 === 1 ? 'X' : 'Y');

/** The end of the groups of lines at which the switch lies. None between two groups, where either number is right. */
export function endOfSwitch({ roles }: Network, spot: Spot): Heading | undefined {
  const leadsToGroup = (heading: Heading): boolean => {
    const ahead = new Set<Step>(spot.out[heading]);
    for (const step of ahead) {
      const role = roles.get(step.line ?? '');
      if (takesTrains(role) || role === 'sorting' || role === 'resorting') return true;
      if (!role) for (const next of nextOf(step)) ahead.add(next);
    }
    return false;
  };
  const [inward, other] = HEADINGS.filter(leadsToGroup);
  return inward && !other ? opposite(inward) : undefined;
}

/** The middle of the lines that take trains, or else of the drawing. */
export function axisOf({ graph, roles }: Network): number {
  const lines = graph.steps.filter(({ line }) => takesTrains(roles.get(line ?? '')));
  const steps = lines.length > 0 ? lines : graph.steps;
  return sumOf(steps, ({ from }) => from.node.x) / (steps.length || 1);
}

export function sideOf(network: Network, spot: Spot): Heading {
  return endOfSwitch(network, spot) ?? (spot.node.x <= axisOf(network) ? 'X' : 'Y');
}

/** Each switch's name, rising from each end towards the axis. A double slip takes two numbers. */
export function numbersFor(network: Network): Map<LayoutNode, string> {
  const names = new Map<LayoutNode, string>();
  for (const [end, spots] of Map.groupBy(network.graph.switches, (spot) => sideOf(network, spot))) {
    const way = end === 'X' ? 1 : -1;
    const numbers = new Map(
      spots
        .toSorted((a, b) => way * (a.node.x - b.node.x) || a.node.y - b.node.y || (a.legs === end ? -1 : 1))
        .map((spot, n) => [spot, 2 * n + (end === 'X' ? 1 : 2)]),
    );
    // The half towards X is first, as in the graph.
    for (const spot of spots) names.set(spot.node, [names.get(spot.node) ?? [], numbers.get(spot)].flat().join('/'));
  }
  return names;
}
