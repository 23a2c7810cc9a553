import Database from 'better-sqlite3';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, msg } from '../../shared/messages/index.ts';

/** Step n brings a library from `user_version` n to n + 1. A released step is never changed. */
const MIGRATIONS = [
  `CREATE TABLE plans (
     id TEXT PRIMARY KEY,
     name TEXT NOT NULL,
     text TEXT NOT NULL,
     trains INTEGER NOT NULL,
     lines INTEGER NOT NULL,
     serial INTEGER NOT NULL,
     saved_at INTEGER NOT NULL,
     deleted_at INTEGER
   ) STRICT;
   CREATE TABLE revisions (
     id TEXT PRIMARY KEY,
     plan_id TEXT NOT NULL REFERENCES plans ON DELETE CASCADE,
     name TEXT NOT NULL,
     text TEXT NOT NULL,
     saved_at INTEGER NOT NULL
   ) STRICT;
   CREATE TABLE settings (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;`,
  `CREATE TABLE documents (
     id TEXT PRIMARY KEY,
     revision_id TEXT REFERENCES revisions ON DELETE CASCADE,
     name TEXT NOT NULL,
     format TEXT NOT NULL,
     paper TEXT,
     revision TEXT NOT NULL,
     signers TEXT NOT NULL,
     intact INTEGER NOT NULL,
     saved_at INTEGER NOT NULL,
     content BLOB NOT NULL
   ) STRICT;
   CREATE TABLE trusted (fingerprint TEXT PRIMARY KEY, der BLOB NOT NULL) STRICT;`,
  `ALTER TABLE documents ADD COLUMN subject TEXT NOT NULL DEFAULT 'plan';`,
];

export function libraryFile(folder: string): string {
  return join(folder, 'library.sqlite');
}

export function openDatabase(folder: string): Database.Database {
  const file = libraryFile(folder);
  let database: Database.Database | undefined;
  try {
    mkdirSync(folder, { recursive: true });
    database = new Database(file);
    migrate(database, file);
    return database;
  } catch (error) {
    database?.close();
    if (error instanceof InputError) throw error;
    throw new InputError(msg('library.unusable', { file, cause: (error as Error).message }));
  }
}

function migrate(database: Database.Database, file: string): void {
  const versionNow = (): number => database.pragma('user_version', { simple: true }) as number;
  if (versionNow() > MIGRATIONS.length) throw new InputError(msg('library.newer', { file }));
  database.pragma('journal_mode = WAL');
  // An edit shown as saved must survive a power cut.
  database.pragma('synchronous = FULL');
  if (versionNow() === MIGRATIONS.length) return;
  database
    .transaction(() => {
      for (const step of MIGRATIONS.slice(versionNow())) database.exec(step);
      database.pragma(`user_version = ${MIGRATIONS.length}`);
    })
    .immediate();
}
