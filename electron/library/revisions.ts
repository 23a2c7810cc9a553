import type Database from 'better-sqlite3';
import { randomUUID } from 'node:crypto';
import type { Revision } from '../../shared/api.ts';
import { InputError, msg } from '../../shared/messages/index.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { writePlan } from '../../shared/plan/write.ts';

export class Revisions {
  readonly #database: Database.Database;

  constructor(database: Database.Database) {
    this.#database = database;
  }

  /** Those of every plan, the newest first. */
  list(): Revision[] {
    const query = 'SELECT id, plan_id AS planId, name, saved_at AS savedAt FROM revisions ORDER BY rowid DESC';
    return this.#database.prepare<[], Revision>(query).all();
  }

  textOf(id: string): string {
    const row = this.#database.prepare<[string], { text: string }>('SELECT text FROM revisions WHERE id = ?').get(id);
    if (!row) throw new InputError(msg('library.missing'));
    return row.text;
  }

  /** The id of the newest revision that is this very plan, of one plan of the library or of any outside the bin. */
  find(plan: Plan, planId?: string): string | undefined {
    const query = `SELECT r.id FROM revisions r JOIN plans p ON p.id = r.plan_id
      WHERE r.text = @text AND (p.id = @planId OR (@planId IS NULL AND p.deleted_at IS NULL)) ORDER BY r.rowid DESC`;
    return this.#database
      .prepare<object, string>(query)
      .pluck()
      .get({ text: writePlan(plan), planId: planId ?? null });
  }

  add(planId: string, name: string, plan: Plan): Revision {
    const revision = { id: randomUUID(), planId, name, savedAt: Date.now() };
    this.#database
      .prepare(
        'INSERT INTO revisions (id, plan_id, name, text, saved_at) VALUES (@id, @planId, @name, @text, @savedAt)',
      )
      .run({ ...revision, text: writePlan(plan) });
    return revision;
  }
}
