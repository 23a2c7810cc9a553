// Opens the library whatever state it is in. Only one from a newer version is refused.
import Database from 'better-sqlite3';
import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { InputError, type Message } from '../../shared/messages/index.ts';
import { listBackups } from './backups.ts';
import { libraryFile, migrate, openDatabase, requireSound, usingDatabase } from './database.ts';
import { isDamage, unwritable } from './faults.ts';
import { recover } from './recovery.ts';

export interface Store {
  database: Database.Database;
  /** Why the library is only a copy in memory. */
  failure?: Message;
}

const sizeOf = (file: string): number => statSync(file, { throwIfNoEntry: false })?.size ?? 0;

function openOnDisk(folder: string): Database.Database {
  const file = libraryFile(folder);
  mkdirSync(folder, { recursive: true });
  try {
    // SQLite takes an empty or missing file for a new library.
    if (sizeOf(file) > 0 || listBackups(folder).length === 0) return openDatabase(file);
  } catch (error) {
    if (!isDamage(error)) throw error;
  }
  recover(folder);
  return openDatabase(file);
}

/** With the saves that are still in its log, which SQLite can read only where it can write. */
function bytesOf(file: string): Buffer {
  if (sizeOf(`${file}-wal`) === 0) return readFileSync(file);
  let folder: string | undefined;
  try {
    const copy = libraryFile((folder = mkdtempSync(join(tmpdir(), 'pgl-library-'))));
    for (const ending of ['', '-wal']) copyFileSync(file + ending, copy + ending);
    return usingDatabase(new Database(copy), (database) => database.serialize());
  } catch {
    return readFileSync(file);
  } finally {
    if (folder) rmSync(folder, { recursive: true, force: true });
  }
}

function openInMemory(file: string): Database.Database {
  try {
    // Bytes 18 and 19 of the header say that there is a log, which a database in memory cannot have.
    const copy = new Database(bytesOf(file).fill(1, 18, 20));
    requireSound(copy);
    return migrate(copy);
  } catch {
    // What cannot even be read leaves an empty library, in which files can still be opened and saved.
  }
  return migrate(new Database(':memory:'));
}

export function openStore(folder: string): Store {
  const file = libraryFile(folder);
  try {
    return { database: openOnDisk(folder) };
  } catch (error) {
    if (error instanceof InputError) throw error;
    return { database: openInMemory(file), failure: unwritable(file, error).summary };
  }
}
