import type Database from 'better-sqlite3';
import { randomUUID } from 'node:crypto';
import { parse } from 'node:path';
import type { LibraryState, PlanSummary, Recovery, Settings, StoredPlan } from '../../shared/api.ts';
import { InputError, type Language, type Message, msg, translate } from '../../shared/messages/index.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { nameForFile } from '../../shared/files/names.ts';
import { Backups } from './backups.ts';
import { libraryFile } from './database.ts';
import { Documents } from './documents.ts';
import { Revisions } from './revisions.ts';
import { openStore } from './store.ts';
import { Trusted } from './trusted.ts';

function columnsOf(plan: Plan): { text: string; trains: number; lines: number; savedAt: number } {
  return { text: writePlan(plan), trains: plan.trains.length, lines: plan.station.lines.length, savedAt: Date.now() };
}

/** The user's plans and settings. */
export class Library {
  readonly #database: Database.Database;
  readonly revisions: Revisions;
  readonly documents: Documents;
  readonly trusted: Trusted;
  readonly file: string;
  /** None while the library is only in memory. */
  readonly backups: Backups | undefined;
  readonly #failure: Message | undefined;
  /** Kept at hand, since a failure of the library must be worded too. */
  language: Language;

  constructor(folder: string) {
    ({ database: this.#database, failure: this.#failure } = openStore(folder));
    this.file = libraryFile(folder);
    this.backups = this.#failure ? undefined : new Backups(this.#database, folder);
    this.language = this.#setting('language') ?? 'ro';
    this.revisions = new Revisions(this.#database);
    this.documents = new Documents(this.#database);
    this.trusted = new Trusted(this.#database);
  }

  list(): PlanSummary[] {
    const query = `SELECT id, name, trains, lines, saved_at AS savedAt, deleted_at AS deletedAt,
      CASE WHEN json_valid(text) THEN CAST(text ->> '$.revision' AS TEXT) END AS revision
      FROM plans ORDER BY saved_at DESC, rowid DESC`;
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
  #freeName(wanted: string, id: string): string {
    const query = 'SELECT name FROM plans WHERE id <> ? AND deleted_at IS NULL';
    const names = new Set(this.#database.prepare(query).pluck().all(id));
    const stem = wanted.trim() || translate(this.language, 'library.unnamed');
    let name = stem;
    for (let n = 2; names.has(name); n++) name = `${stem} (${n})`;
    return name;
  }

  add(plan: Plan, wanted = plan.station.name): StoredPlan {
    return this.#insert(columnsOf(plan), wanted);
  }

  #insert(columns: ReturnType<typeof columnsOf>, wanted: string): StoredPlan {
    const id = randomUUID();
    const name = this.#freeName(wanted, id);
    this.#database
      .prepare(
        'INSERT INTO plans (id, name, text, trains, lines, serial, saved_at) VALUES (@id, @name, @text, @trains, @lines, 1, @savedAt)',
      )
      .run({ id, name, ...columns });
    return this.get(id);
  }

  /** Opening the same file twice does not fill the library with copies of it. A variant is known by its file's name. */
  addUnlessPresent(plan: Plan, file?: string): StoredPlan {
    const columns = columnsOf(plan);
    const same = this.#database
      .prepare<[string], { id: string }>('SELECT id FROM plans WHERE text = ? AND deleted_at IS NULL')
      .get(columns.text);
    const { name } = plan.station;
    return same ? this.get(same.id) : this.#insert(columns, file ? nameForFile(name, parse(file).name) : name);
  }

  /** Returns the new serial. A plan that another window has put in the bin comes back from it. */
  save(id: string, plan: Plan, serial: number): number {
    const columns = columnsOf(plan);
    const { changes } = this.#database
      .prepare(
        `UPDATE plans SET text = @text, trains = @trains, lines = @lines, saved_at = @savedAt, serial = serial + 1,
         deleted_at = NULL WHERE id = @id AND serial = @serial`,
      )
      .run({ id, serial, ...columns });
    if (changes === 1) return serial + 1;
    // A save whose answer was lost is sent again, and overwrites nothing.
    const stored = this.get(id);
    if (stored.text === columns.text) return stored.serial;
    throw new InputError(msg('library.changed'));
  }

  rename(id: string, name: string): void {
    this.#database.prepare('UPDATE plans SET name = ? WHERE id = ?').run(this.#freeName(name, id), id);
  }

  /** Moves a plan to the bin, or back from it. */
  setDeleted(id: string, isDeleted: boolean): void {
    if (!isDeleted) this.rename(id, this.get(id).name);
    this.#database.prepare('UPDATE plans SET deleted_at = ? WHERE id = ?').run(isDeleted ? Date.now() : null, id);
  }

  /** Erases a plan and its revisions, but only from the bin. */
  erase(id: string): void {
    this.#database.prepare('DELETE FROM plans WHERE id = ? AND deleted_at IS NOT NULL').run(id);
  }

  #setting<T>(key: string): T | undefined {
    const value = this.#database.prepare<[string], string>('SELECT value FROM settings WHERE key = ?').pluck().get(key);
    return value && JSON.parse(value);
  }

  settings(): Settings {
    return { language: this.language };
  }

  changeSettings(changes: Partial<Settings>): void {
    this.language = changes.language ?? this.language;
    const put = this.#database.prepare('INSERT OR REPLACE INTO settings (key, value) VALUES (?, ?)');
    for (const [key, value] of Object.entries(changes)) put.run(key, JSON.stringify(value));
  }

  state(): LibraryState {
    return { failure: this.#failure ?? null, recovery: this.#setting<Recovery>('recovery') ?? null };
  }

  dismissRecovery(): void {
    this.#database.prepare(`DELETE FROM settings WHERE key = 'recovery'`).run();
  }

  /** Closes it after a last backup. */
  async finish(): Promise<void> {
    await this.backups?.take();
    this.close();
  }

  close(): void {
    this.backups?.stop();
    this.#database.close();
  }
}
