import Database from 'better-sqlite3';
import { randomLcg } from 'd3-random';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { startBackEnd } from '../support/back-end.ts';
import { example } from '../support/plans.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { tempFolder } from '../support/temp.ts';

const KILLS = 200;
const yard = example('podu-morii-triaj');
/** Each edit has its number, and a size of its own, so that pages are added and freed. */
const edit = (n: number) =>
  writePlan({ ...yard, period: String(n), notes: [{ id: 'n', at: 0, text: 'ș'.repeat(1 + ((n * 7919) % 900)) }] });

test(
  `killed at ${KILLS} random moments during saves, the library opens with every save that was answered`,
  { timeout: 900_000 },
  async () => {
    const [dataFolder, random] = [tempFolder(), randomLcg(0.55)];
    let [id, answered, sent, cutShort] = ['', 0, 0, 0];
    for (let kills = 0; ; kills++) {
      const { address, kill } = await startBackEnd({ dataFolder });
      const call = async (path: string, init?: RequestInit) => (await fetch(`${address}api/${path}`, init)).json();
      try {
        id ||= (await call('plans', { method: 'POST', body: edit(0) })).id;
        expect(await call('library')).toEqual({ failure: null, recovery: null });
        const stored = await call(`plans/${id}`);
        const held = Number(JSON.parse(stored.text).period);
        // The save that was under way is there whole, or not at all.
        expect([answered, sent]).toContain(held);
        expect(stored.text).toBe(edit(held));
        if (kills === KILLS) break;

        answered = held;
        let { serial } = stored;
        const save = async () => {
          ({ serial } = await call(`plans/${id}?serial=${serial}`, { method: 'PUT', body: edit(++sent) }));
          if (!serial) throw new RangeError('A save was refused.');
          answered = sent;
        };
        await save();
        const saving = (async () => {
          for (;;) await save();
        })().catch((error) => error);
        await setTimeout(random() * 120);
        await kill();
        expect(await saving).not.toBeInstanceOf(RangeError);
        if (sent > answered) cutShort++;
      } finally {
        await kill();
      }
    }
    expect(cutShort).toBe(KILLS);
    const database = new Database(join(dataFolder, 'library.sqlite'));
    expect(database.pragma('integrity_check', { simple: true })).toBe('ok');
    database.close();
  },
);
