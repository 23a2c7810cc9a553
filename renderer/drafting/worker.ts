// The search runs here, off the window's thread. It is cancelled by ending the worker.
import { compareFleets, type FleetRow } from '../../shared/drafting/fleet.ts';
import { type DraftOptions, draftWith } from '../../shared/drafting/index.ts';
import type { Solution, Solver, SolverRequest } from '../../shared/drafting/solver/program.ts';
import { asInputError, type Message } from '../../shared/messages/index.ts';
import type { Plan } from '../../shared/plan/schema.ts';

export interface Order {
  plan: Plan;
  options: Omit<DraftOptions, 'onProgress'>;
  isFleet: boolean;
}

export type Reply = { share: number } | { rows: FleetRow[] } | { failure: Message } | { request: SolverRequest };

const reply = (message: Reply): void => self.postMessage(message);

/** The window passes the request on to the back end, and answers with null if that fails. */
const solver: Solver = (request) =>
  new Promise((resolve, reject) => {
    self.onmessage = ({ data }: MessageEvent<Solution | null>) => (data ? resolve(data) : reject(new Error()));
    reply({ request });
  });

self.onmessage = async ({ data: { plan, options, isFleet } }: MessageEvent<Order>) => {
  let told = 0;
  const onProgress = (share: number): void => {
    if (share - told >= 0.01) reply({ share: (told = share) });
  };
  try {
    const settings = { ...options, onProgress };
    const count = plan.station.locomotives.length;
    reply({
      rows: isFleet
        ? await compareFleets(solver, plan, settings)
        : [{ count, draft: await draftWith(solver, plan, settings) }],
    });
  } catch (error) {
    reply({ failure: asInputError(error).summary });
  }
};
