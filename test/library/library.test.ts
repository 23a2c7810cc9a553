import { afterEach, beforeEach, expect, test } from 'vitest';
import { createHandler } from '../../electron/api/handler.ts';
import { Library } from '../../electron/library/library.ts';
import type { Failure, PlanSummary, Revision, StoredPlan } from '../../shared/api.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { plan, sortingDay } from '../support/plans.ts';
import { tempFolder } from '../support/temp.ts';

const [EMPTY, DRAWN] = [writePlan(plan()), writePlan(plan(sortingDay()))];
let folder: string;
let library: Library;

beforeEach(() => {
  folder = tempFolder();
  library = new Library(folder);
});
afterEach(() => library.close());

/** A refusal is thrown as its status and message key. */
async function call<T>(method: string, path: string, content?: string | object): Promise<T> {
  const body = typeof content === 'object' ? JSON.stringify(content) : content;
  const response = await createHandler(library)(new Request(`pgl://app/api${path}`, { method, body }));
  const json: unknown = await response.json();
  if (!response.ok) throw new Error(`${response.status} ${(json as Failure).summary.key}`);
  return json as T;
}

const named = (name: string): string => `?name=${encodeURIComponent(name)}`;
const add = (name: string, text = EMPTY): Promise<StoredPlan> => call('POST', `/plans${named(name)}`, text);
const get = (id: string): Promise<StoredPlan> => call('GET', `/plans/${id}`);
const patch = (id: string, changes: object): Promise<StoredPlan> => call('PATCH', `/plans/${id}`, changes);
const list = (): Promise<PlanSummary[]> => call('GET', '/plans');
const revisions = (): Promise<Revision[]> => call('GET', '/revisions');

test('a save builds on the last, and a stale or broken one changes nothing', async () => {
  const { id, serial } = await add('Iarna');
  expect(await call('PUT', `/plans/${id}?serial=${serial}`, DRAWN)).toEqual({ serial: serial + 1 });
  await expect(call('PUT', `/plans/${id}?serial=${serial}`, EMPTY)).rejects.toThrow('422 library.changed');
  await expect(call('PUT', `/plans/${id}?serial=${serial + 1}`, EMPTY.slice(0, 99))).rejects.toThrow('422 file.');
  await expect(call('PUT', `/plans/${id}`, EMPTY)).rejects.toThrow('422 error.request');
  expect(await get(id)).toMatchObject({ text: DRAWN, serial: serial + 1 });
  expect(await list()).toMatchObject([{ name: 'Iarna', trains: 2, lines: 9, deletedAt: null }]);
});

test('a duplicate has a name and a life of its own, and is listed first', async () => {
  const [first, copy] = [await add('Iarna'), await add('Iarna')];
  await call('PUT', `/plans/${copy.id}?serial=${copy.serial}`, DRAWN);
  expect((await list()).map(({ name }) => name)).toEqual(['Iarna (2)', 'Iarna']);
  expect((await get(first.id)).text).toBe(EMPTY);
});

test('renaming keeps names apart and does not disturb the next save', async () => {
  await add('Iarna');
  const { id, serial } = await add('Vara');
  expect(await patch(id, { name: 'Vara' })).toMatchObject({ name: 'Vara', serial });
  expect(await patch(id, { name: ' Iarna ' })).toMatchObject({ name: 'Iarna (2)', serial });
});

test.each([`L'Ocna "Mare"`, '<b>Ș & Ț</b> {n} 50% +#?'])('the name %s stays text', async (name) => {
  const { id } = await add(name);
  await call('POST', `/plans/${id}/revisions${named(name)}`, EMPTY);
  expect([(await get(id)).name, (await revisions())[0]?.name]).toEqual([name, name]);
  expect((await patch(id, { name: `${name}2` })).name).toBe(`${name}2`);
});

test('a plan comes back whole from the bin, even if its name was taken meanwhile', async () => {
  const { id } = await add('Iarna', DRAWN);
  await patch(id, { isDeleted: true });
  expect((await list())[0]?.deletedAt).toBeTypeOf('number');
  expect((await add('Iarna')).name).toBe('Iarna');
  expect(await patch(id, { isDeleted: false })).toMatchObject({ name: 'Iarna (2)', text: DRAWN });
  expect((await list()).map(({ deletedAt }) => deletedAt)).toEqual([null, null]);
});

test('only a plan in the bin is erased, and its revisions with it', async () => {
  const { id, serial } = await add('Iarna');
  await call('POST', `/plans/${id}/revisions${named('Rev. 1')}`, EMPTY);
  await call('DELETE', `/plans/${id}`);
  expect(await list()).toHaveLength(1);
  await patch(id, { isDeleted: true });
  await call('DELETE', `/plans/${id}`);
  expect([await list(), await revisions()]).toEqual([[], []]);
  await expect(call('PUT', `/plans/${id}?serial=${serial}`, DRAWN)).rejects.toThrow('422 library.missing');
});

test('a revision needs a name', async () => {
  const { id } = await add('Iarna');
  await expect(call('POST', `/plans/${id}/revisions${named('  ')}`, EMPTY)).rejects.toThrow('422 error.request');
});

test('a file opened twice is one plan', async () => {
  await call('POST', '/plans?file=a.pgl', DRAWN);
  await call('POST', '/plans?file=a.pgl', DRAWN);
  expect(await list()).toMatchObject([{ name: 'Șoimușul Țării – a' }]);
});

test('plans, revisions and settings are there after reopening, and a revision has not followed its plan', async () => {
  const { id, serial } = await add('Iarna');
  const approved = await call<Revision>('POST', `/plans/${id}/revisions${named('Aprobat')}`, EMPTY);
  await call('PUT', `/plans/${id}?serial=${serial}`, DRAWN);
  await call('POST', `/plans/${id}/revisions${named('Propus')}`, DRAWN);
  await call('PUT', '/settings', { language: 'en' });
  library.close();
  library = new Library(folder);
  expect(await get(id)).toEqual({ id, name: 'Iarna', text: DRAWN, serial: serial + 1 });
  expect((await revisions()).map(({ name }) => name)).toEqual(['Propus', 'Aprobat']);
  expect(await call('GET', `/revisions/${approved.id}`)).toEqual({ text: EMPTY });
  expect(await call('GET', '/settings')).toEqual({ language: 'en' });
});
