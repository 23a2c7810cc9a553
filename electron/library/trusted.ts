import type Database from 'better-sqlite3';
import { X509Certificate } from 'node:crypto';

/** The certificates that the user has chosen to trust. There are none to begin with. */
export class Trusted {
  readonly #database: Database.Database;

  constructor(database: Database.Database) {
    this.#database = database;
  }

  list(): X509Certificate[] {
    const all = this.#database.prepare<[], Buffer>('SELECT der FROM trusted ORDER BY rowid').pluck().all();
    return all.map((der) => new X509Certificate(der));
  }

  add({ fingerprint256, raw }: X509Certificate): void {
    this.#database.prepare('INSERT OR IGNORE INTO trusted (fingerprint, der) VALUES (?, ?)').run(fingerprint256, raw);
  }

  remove(fingerprint: string): void {
    this.#database.prepare('DELETE FROM trusted WHERE fingerprint = ?').run(fingerprint);
  }
}
