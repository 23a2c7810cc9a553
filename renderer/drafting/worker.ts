// The search runs here, off the window's thread. It is cancelled by ending the worker.
import { compareFleets, type FleetRow } from '../../shared/drafting/fleet.ts';
import { draft, type DraftOptions } from '../../shared/drafting/index.ts';
import { asInputError, type Message } from '../../shared/messages/index.ts';
import type { Plan } from '../../shared/plan/schema.ts';

export interface Order {
  plan: Plan;
  options: Omit<DraftOptions, 'onProgress'>;
  isFleet: boolean;
}

export type Reply = { share: number } | { rows: FleetRow[] } | { failure: Message };

const reply = (message: Reply): void => self.postMessage(message);

self.onmessage = ({ data: { plan, options, isFleet } }: MessageEvent<Order>) => {
  let told = 0;
  const onProgress = (share: number): void => {
    if (share - told >= 0.01) reply({ share: (told = share) });
  };
  try {
    const settings = { ...options, onProgress };
    const count = plan.station.locomotives.length;
    reply({ rows: isFleet ? compareFleets(plan, settings) : [{ count, draft: draft(plan, settings) }] });
  } catch (error) {
    reply({ failure: asInputError(error).summary });
  }
};
