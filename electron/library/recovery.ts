// A damaged library is set aside, and a new one is made from the newest sound backup and all that can still be read.
import Database from 'better-sqlite3';
import { copyFileSync, existsSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Recovery } from '../../shared/api.ts';
import { readPlan } from '../../shared/plan/read.ts';
import { type Backup, listBackups, stampOf } from './backups.ts';
import { COMPANIONS, libraryFile, openDatabase, usingDatabase } from './database.ts';
import { isDamage } from './faults.ts';

/** In the order in which they refer to each other. */
const TABLES = ['plans', 'revisions', 'documents'];
/** Tried where a table cannot say how many rows it has. */
const ROWS_TRIED = 5000;

function orNothing<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Row by row, so that a damaged page costs only what is on it. Gives how many were newer than the backup. */
function salvageTable(from: Database.Database, to: Database.Database, table: string): number {
  const last = orNothing(() => from.prepare(`SELECT max(rowid) FROM ${table}`).pluck().get() ?? 0) ?? ROWS_TRIED;
  const select = from.prepare<[number], Record<string, unknown>>(`SELECT * FROM ${table} WHERE rowid = ?`);
  const known = (to.pragma(`table_info(${table})`) as { name: string }[]).map(({ name }) => name);
  const columns = known.filter((name) => select.columns().some((column) => column.name === name));
  const each = (form: (name: string) => string): string => columns.map(form).join(', ');
  const upsert = to.prepare(
    `INSERT INTO ${table} (${each(String)}) VALUES (${each((name) => `@${name}`)})
     ON CONFLICT (id) DO UPDATE SET ${each((name) => `${name} = excluded.${name}`)} WHERE excluded.saved_at > saved_at`,
  );
  let count = 0;
  for (let rowid = 1; rowid <= Math.min(Number(last), 100 * ROWS_TRIED); rowid++) {
    const changes = orNothing(() => {
      const row = select.get(rowid);
      if (row && 'text' in row) readPlan(String(row.text), table);
      return row && upsert.run(row).changes;
    });
    count += changes ?? 0;
  }
  return count;
}

/** Gives the number of plans. */
function salvage(damaged: string, to: Database.Database): number {
  const counts = orNothing(() =>
    usingDatabase(new Database(damaged, { readonly: true }), (from) =>
      TABLES.map((table) => orNothing(() => salvageTable(from, to, table))),
    ),
  );
  return counts?.[0] ?? 0;
}

const remove = (file: string): void => COMPANIONS.forEach((ending) => rmSync(file + ending, { force: true }));

/** At `file`, from the first of the backups that is sound, or else empty. */
function openFrom(file: string, [backup, ...older]: Backup[]): [Database.Database, Backup | undefined] {
  remove(file);
  if (backup) copyFileSync(backup.file, file);
  try {
    return [openDatabase(file), backup];
  } catch (error) {
    if (!backup || !isDamage(error)) throw error;
    return openFrom(file, older);
  }
}

/** The damaged file is moved only when the new one is ready, and is never deleted. */
export function recover(folder: string): void {
  const file = libraryFile(folder);
  const fresh = `${file}.restoring`;
  const aside = existsSync(file) ? join(folder, `library-damaged-${stampOf(new Date())}.sqlite`) : null;
  const [database, backup] = openFrom(fresh, listBackups(folder));
  usingDatabase(database, () => {
    const recovery: Recovery = { aside, backupAt: backup?.madeAt ?? null, salvaged: salvage(file, database) };
    database
      .prepare(`INSERT OR REPLACE INTO settings (key, value) VALUES ('recovery', ?)`)
      .run(JSON.stringify(recovery));
  });
  for (const ending of COMPANIONS) if (aside && existsSync(file + ending)) renameSync(file + ending, aside + ending);
  remove(file);
  renameSync(fresh, file);
}
