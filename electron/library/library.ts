import type Database from 'better-sqlite3';
import { randomUUID } from 'node:crypto';
import type { PlanSummary, Settings, StoredPlan } from '../../shared/api.ts';
import { InputError, msg } from '../../shared/messages/index.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { openDatabase } from './database.ts';

const DEFAULT_SETTINGS: Settings = { language: 'ro' };

function columnsOf(plan: Plan): { text: string; trains: number; lines: number; savedAt: number } {
  return { text: writePlan(plan), trains: plan.trains.length, lines: plan.station.lines.length, savedAt: Date.now() };
}

/** The user's plans and settings. */
export class Library {
  readonly #database: Database.Database;

  constructor(folder: string) {
    this.#database = openDatabase(folder);
  }

  list(): PlanSummary[] {
    const query = 'SELECT id, name, trains, lines, saved_at AS savedAt FROM plans ORDER BY saved_at DESC';
    return this.#database.prepare<[], PlanSummary>(query).all();
  }

  get(id: string): StoredPlan {
    const stored = this.#database
      .prepare<[string], StoredPlan>('SELECT id, name, text, serial FROM plans WHERE id = ?')
      .get(id);
    if (!stored) throw new InputError(msg('library.missing'));
    return stored;
  }

  /** A name that is taken gets a number after it. */
  add(plan: Plan, wanted = plan.station.name): StoredPlan {
    const names = new Set(this.list().map((summary) => summary.name));
    let name = wanted;
    for (let n = 2; names.has(name); n++) name = `${wanted} (${n})`;
    const id = randomUUID();
    this.#database
      .prepare(
        'INSERT INTO plans (id, name, text, trains, lines, serial, saved_at) VALUES (@id, @name, @text, @trains, @lines, 1, @savedAt)',
      )
      .run({ id, name, ...columnsOf(plan) });
    return this.get(id);
  }

  /** Opening the same file twice does not fill the library with copies of it. */
  addUnlessPresent(plan: Plan): StoredPlan {
    const same = this.#database
      .prepare<[string], { id: string }>('SELECT id FROM plans WHERE text = ?')
      .get(writePlan(plan));
    return same ? this.get(same.id) : this.add(plan);
  }

  /** Returns the new serial. */
  save(id: string, plan: Plan, serial: number): number {
    const { changes } = this.#database
      .prepare(
        'UPDATE plans SET text = @text, trains = @trains, lines = @lines, saved_at = @savedAt, serial = serial + 1 WHERE id = @id AND serial = @serial',
      )
      .run({ id, serial, ...columnsOf(plan) });
    if (changes === 1) return serial + 1;
    this.get(id);
    throw new InputError(msg('library.changed'));
  }

  settings(): Settings {
    const rows = this.#database.prepare<[], { key: string; value: string }>('SELECT key, value FROM settings').all();
    return { ...DEFAULT_SETTINGS, ...Object.fromEntries(rows.map(({ key, value }) => [key, JSON.parse(value)])) };
  }

  changeSettings(changes: Partial<Settings>): void {
    const put = this.#database.prepare('INSERT OR REPLACE INTO settings (key, value) VALUES (?, ?)');
    for (const [key, value] of Object.entries(changes)) put.run(key, JSON.stringify(value));
  }

  close(): void {
    this.#database.close();
  }
}
