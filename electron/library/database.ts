import Database from 'better-sqlite3';
import { closeSync, existsSync, openSync, readSync } from 'node:fs';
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

/** The endings of a database's own file, its log and the log's index. */
export const COMPANIONS = ['', '-wal', '-shm'];

export function libraryFile(folder: string): string {
  return join(folder, 'library.sqlite');
}

export function usingDatabase<T>(database: Database.Database, use: (database: Database.Database) => T): T {
  try {
    return use(database);
  } finally {
    database.close();
  }
}

const versionOf = (database: Database.Database): number => database.pragma('user_version', { simple: true }) as number;

function versionInHeader(file: string): number {
  const [header, descriptor] = [Buffer.alloc(64), openSync(file, 'r')];
  try {
    readSync(descriptor, header);
  } finally {
    closeSync(descriptor);
  }
  return header.toString('latin1').startsWith('SQLite format 3\0') ? header.readUInt32BE(60) : 0;
}

/** Without opening it for writing, which would fold its log into it. */
function refuseNewer(file: string): void {
  let version = 0;
  try {
    version = versionInHeader(file);
    if (existsSync(`${file}-wal`)) version = usingDatabase(new Database(file, { readonly: true }), versionOf);
  } catch {
    // Opening it tells what is wrong.
  }
  if (version > MIGRATIONS.length) throw new InputError(msg('library.newer', { file }));
}

export function requireSound(database: Database.Database): void {
  const verdict = String(database.pragma('quick_check(1)', { simple: true }));
  if (verdict !== 'ok') throw new Database.SqliteError(verdict, 'SQLITE_CORRUPT');
}

/** It always writes, and so shows at once whether the database can be written. */
export function migrate(database: Database.Database): Database.Database {
  database
    .transaction(() => {
      const version = versionOf(database);
      for (const step of MIGRATIONS.slice(version)) database.exec(step);
      database.pragma(`user_version = ${Math.max(version, MIGRATIONS.length)}`);
    })
    .immediate();
  return database;
}

export function openDatabase(file: string): Database.Database {
  refuseNewer(file);
  const database = new Database(file);
  try {
    requireSound(database);
    database.pragma('journal_mode = WAL');
    // An edit shown as saved must survive a power cut.
    database.pragma('synchronous = FULL');
    return migrate(database);
  } catch (error) {
    database.close();
    throw error;
  }
}
