// The back end. Addresses are relative, since each host serves the window under a root of its own.
import type { Example, Failure, LibraryState, PlanSummary, Revision, Settings, StoredPlan } from '../../shared/api.ts';
import { InputError, msg } from '../../shared/messages/index.ts';
import { readPlan } from '../../shared/plan/read.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { writePlan } from '../../shared/plan/write.ts';

type Query = Record<string, string>;

export async function send(
  method: string,
  path: string,
  body?: BodyInit,
  query?: Query,
  signal?: AbortSignal,
): Promise<Response> {
  const address = `api/${path}${query ? `?${new URLSearchParams(query)}` : ''}`;
  const response = await fetch(address, { method, body, signal }).catch(() => undefined);
  if (response?.ok) return response;
  const failure = (await response?.json().catch(() => undefined)) as Failure | undefined;
  throw new InputError(failure?.summary ?? msg('error.noBackEnd'), failure?.details);
}

export async function call<T>(method: string, path: string, body?: BodyInit, query?: Query): Promise<T> {
  return (await send(method, path, body, query)).json() as Promise<T>;
}

export const api = {
  settings: (): Promise<Settings> => call('GET', 'settings'),
  changeSettings: (changes: Partial<Settings>): Promise<Settings> => call('PUT', 'settings', JSON.stringify(changes)),
  libraryState: (): Promise<LibraryState> => call('GET', 'library'),
  dismissRecovery: (): Promise<null> => call('DELETE', 'library/recovery'),
  examples: (): Promise<Example[]> => call('GET', 'examples'),
  openExample: (id: string): Promise<StoredPlan> => call('POST', `examples/${id}`),

  plans: (): Promise<PlanSummary[]> => call('GET', 'plans'),
  stored: (id: string): Promise<StoredPlan> => call('GET', `plans/${id}`),
  add: (plan: Plan, name = plan.station.name): Promise<StoredPlan> => call('POST', 'plans', writePlan(plan), { name }),
  addFile: (bytes: ArrayBuffer, file: string): Promise<StoredPlan> => call('POST', 'plans', bytes, { file }),
  save: (id: string, plan: Plan, serial: number): Promise<{ serial: number }> =>
    call('PUT', `plans/${id}`, writePlan(plan), { serial: String(serial) }),
  change: (id: string, changes: { name?: string; isDeleted?: boolean }): Promise<StoredPlan> =>
    call('PATCH', `plans/${id}`, JSON.stringify(changes)),
  erase: (id: string): Promise<null> => call('DELETE', `plans/${id}`),

  revisions: (): Promise<Revision[]> => call('GET', 'revisions'),
  addRevision: (id: string, name: string, plan: Plan): Promise<Revision> =>
    call('POST', `plans/${id}/revisions`, writePlan(plan), { name }),
};

/** Where a plan is kept. */
export type Source = `${'plans' | 'revisions' | 'documents'}/${string}`;

export async function loadPlan(source: Source): Promise<Plan> {
  return readPlan((await call<{ text: string }>('GET', source)).text, 'plan.pgl');
}
