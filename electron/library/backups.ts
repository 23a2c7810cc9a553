// Rolling copies of the library, in a folder beside it.
import Database from 'better-sqlite3';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { requireSound, usingDatabase } from './database.ts';

const MINUTE_MS = 60_000;
const [FIRST_AFTER_MS, EVERY_MS] = [5000, 10 * MINUTE_MS];
/** The newest ones, and beside them the last of each day on which any was made. */
const KEPT = { newest: 3, days: 7 };
const NAME = /^library-(\d{4}-\d\d-\d\d)T(\d\d)-(\d\d)-(\d\d)-(\d{3})Z\.sqlite$/;

export interface Backup {
  file: string;
  day: string;
  madeAt: number;
}

/** A time as a part of a file's name. Windows allows no colon there. */
export const stampOf = (time: Date): string => time.toISOString().replace(/[:.]/g, '-');

const backupsFolder = (folder: string): string => join(folder, 'backups');

/** The newest first. */
export function listBackups(folder: string): Backup[] {
  const own = backupsFolder(folder);
  const backups = (existsSync(own) ? readdirSync(own) : []).flatMap((name): Backup | [] => {
    const [, day, hours, minutes, seconds, ms] = NAME.exec(name) ?? [];
    return day
      ? { file: join(own, name), day, madeAt: Date.parse(`${day}T${hours}:${minutes}:${seconds}.${ms}Z`) }
      : [];
  });
  return backups.sort((a, b) => b.madeAt - a.madeAt);
}

function prune(folder: string): void {
  const all = listBackups(folder);
  const daily = [...Map.groupBy(all, ({ day }) => day).values()].map(([last]) => last);
  const kept = new Set([...all.slice(0, KEPT.newest), ...daily.slice(0, KEPT.days)]);
  for (const backup of all) if (!kept.has(backup)) rmSync(backup.file, { force: true });
  // Left by a crash. A fresh one may be another process's, still being written.
  for (const name of readdirSync(backupsFolder(folder))) {
    const file = join(backupsFolder(folder), name);
    if (name.includes('.partial') && Date.now() - statSync(file).mtimeMs > EVERY_MS) rmSync(file, { force: true });
  }
}

export class Backups {
  readonly #database: Database.Database;
  readonly #folder: string;
  #timers: NodeJS.Timeout[] = [];
  #running: Promise<unknown> = Promise.resolve();
  #changesCopied: unknown;

  constructor(database: Database.Database, folder: string) {
    [this.#database, this.#folder] = [database, folder];
  }

  /** A copy has its name only once it is whole and sound, so a damaged library never rolls the good ones out. */
  async #copy(): Promise<void> {
    const changes = this.#database.prepare('SELECT total_changes()').pluck().get();
    if (changes === this.#changesCopied) return;
    const file = join(backupsFolder(this.#folder), `library-${stampOf(new Date())}.sqlite`);
    const partial = `${file}.partial`;
    mkdirSync(backupsFolder(this.#folder), { recursive: true });
    try {
      await this.#database.backup(partial);
      usingDatabase(new Database(partial), (copy) => {
        copy.pragma('journal_mode = DELETE');
        requireSound(copy);
      });
      renameSync(partial, file);
    } finally {
      rmSync(partial, { force: true });
    }
    this.#changesCopied = changes;
    prune(this.#folder);
  }

  /** Unless nothing has changed since the last one. A failure waits for the next turn, since a save would report it. */
  take(): Promise<unknown> {
    return (this.#running = this.#running.then(() => this.#copy()).catch(() => undefined));
  }

  start(): void {
    const take = (): unknown => this.take();
    this.#timers = [setTimeout(take, FIRST_AFTER_MS).unref(), setInterval(take, EVERY_MS).unref()];
  }

  stop(): void {
    for (const timer of this.#timers) clearTimeout(timer);
  }
}
