import Database from 'better-sqlite3';
import { chmodSync, cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { listBackups } from '../../electron/library/backups.ts';
import { Library } from '../../electron/library/library.ts';
import { translate } from '../../shared/messages/index.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { example, plan, sortingDay } from '../support/plans.ts';
import { tempFolder } from '../support/temp.ts';

const [EMPTY, DRAWN] = [plan(), plan(sortingDay())];
const fileIn = (folder: string) => join(folder, 'library.sqlite');
const contentsOf = (folder: string) => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]);

afterEach(() => void vi.useRealTimers());

function inLibrary<T>(folder: string, use: (library: Library) => T): T {
  const library = new Library(folder);
  try {
    return use(library);
  } finally {
    library.close();
  }
}

/** A backup holds the first plan, empty. After it, that plan was drawn and a large one added. */
async function usedLibrary() {
  const folder = tempFolder();
  const library = new Library(folder);
  const { id } = library.add(EMPTY, 'Întâiul');
  await library.backups?.take();
  library.save(id, DRAWN, 1);
  library.add(example('podu-morii-triaj'), 'Mare');
  library.close();
  return { folder, id };
}

describe('a damaged library', () => {
  test.each([
    ['overwritten', (bytes: Buffer) => bytes.fill('x')],
    ['emptied', () => Buffer.alloc(0)],
    ['cut off', (bytes: Buffer) => bytes.subarray(0, 5000)],
  ])('that is %s is set aside, and restored from the backup', async (_, spoil) => {
    const { folder, id } = await usedLibrary();
    const spoilt = spoil(readFileSync(fileIn(folder)));
    writeFileSync(fileIn(folder), spoilt);
    const [text, { recovery, failure }] = inLibrary(folder, (library) => [library.get(id).text, library.state()]);
    expect([text, failure, recovery?.backupAt]).toEqual([writePlan(EMPTY), null, listBackups(folder)[0]?.madeAt]);
    expect(readFileSync(recovery?.aside ?? '')).toEqual(spoilt);
    inLibrary(folder, (library) => library.dismissRecovery());
    expect(inLibrary(folder, (library) => library.state())).toEqual({ failure: null, recovery: null });
  });

  test('gives up the newer plans that can still be read', async () => {
    const { folder, id } = await usedLibrary();
    const bytes = readFileSync(fileIn(folder));
    // A page in the middle of the large plan.
    const page = Math.floor(bytes.lastIndexOf('"breakup"') / 4096) - 2;
    writeFileSync(fileIn(folder), bytes.fill(0xff, page * 4096, (page + 1) * 4096));
    inLibrary(folder, (library) => {
      expect(library.list().map(({ name }) => name)).toEqual(['Întâiul']);
      expect([library.get(id).text, library.state().recovery?.salvaged]).toEqual([writePlan(DRAWN), 1]);
    });
  });

  test('passes over a damaged backup, and with none begins anew', async () => {
    const { folder } = await usedLibrary();
    await new Library(folder).finish();
    const countAfterDamage = (backup: number) => {
      for (const file of [fileIn(folder), listBackups(folder)[backup]?.file ?? ''])
        writeFileSync(file, 'x'.repeat(5000));
      return inLibrary(folder, (library) => [library.list().length, library.state().recovery?.backupAt === null]);
    };
    expect([countAfterDamage(0), countAfterDamage(1)]).toEqual([
      [1, false],
      [0, true],
    ]);
  });

  test('is restored too if it is missing', async () => {
    const { folder } = await usedLibrary();
    rmSync(fileIn(folder));
    expect(inLibrary(folder, (library) => [library.list().length, library.state().recovery?.aside])).toEqual([1, null]);
  });
});

test('backups roll: the three newest stay, and the last of seven days; nothing unchanged is copied', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  const folder = tempFolder();
  const library = new Library(folder);
  for (let day = 1; day <= 9; day++) {
    for (const hour of [8, 10, 12, 14]) {
      vi.setSystemTime(Date.UTC(2027, 0, day, hour));
      library.add(EMPTY);
      await library.backups?.take();
    }
  }
  vi.setSystemTime(Date.UTC(2027, 0, 10));
  await library.finish();
  expect(readdirSync(join(folder, 'backups')).map((name) => name.slice(16, 21))).toEqual([
    ...['03', '04', '05', '06', '07', '08'].map((day) => `${day}T14`),
    ...['09T10', '09T12', '09T14'],
  ]);
});

describe('a library from a newer version', () => {
  const newer = (folder: string) =>
    new Database(fileIn(folder)).exec('PRAGMA journal_mode = WAL; PRAGMA user_version = 999');

  test('is refused, and its folder is untouched', () => {
    const folder = tempFolder();
    newer(folder).close();
    const before = contentsOf(folder);
    expect(() => new Library(folder)).toThrow(/written by a newer PGL/);
    expect(contentsOf(folder)).toEqual(before);
  });

  test('also where it crashed, and its version is only in its log', () => {
    const [folder, crashed] = [tempFolder(), tempFolder()];
    const database = newer(folder);
    cpSync(folder, crashed, { recursive: true });
    database.close();
    const kept = () => contentsOf(crashed).filter(([name]) => name !== 'library.sqlite-shm');
    const before = kept();
    expect(() => new Library(crashed)).toThrow(/written by a newer PGL/);
    expect(kept()).toEqual(before);
  });
});

test.skipIf(process.platform === 'win32').each([
  ['closed', false],
  ['left by a crash', true],
])('a library that was %s, in a read-only folder, opens whole in memory and says so', async (_, hasLog) => {
  const [own, folder] = [tempFolder(), tempFolder()];
  const library = new Library(own);
  const { id } = library.add(DRAWN);
  if (!hasLog) library.close();
  cpSync(own, folder, { recursive: true });
  library.close();
  const before = contentsOf(folder);
  for (const name of readdirSync(folder)) chmodSync(join(folder, name), 0o444);
  chmodSync(folder, 0o555);
  // Root may write anywhere.
  const user = process.geteuid?.();
  if (user === 0) process.seteuid?.(65534);
  try {
    inLibrary(folder, (copy) => {
      expect(copy.get(id).text).toBe(writePlan(DRAWN));
      expect(translate('en', copy.state().failure ?? 'app.name')).toMatch(/cannot be written: its folder is read-only/);
      copy.save(id, EMPTY, 1);
    });
  } finally {
    if (user === 0) process.seteuid?.(0);
    chmodSync(folder, 0o755);
  }
  expect(contentsOf(folder)).toEqual(before);
});

test('a save that is sent again is no conflict, and one to a plan in the bin brings it back', () => {
  inLibrary(tempFolder(), (library) => {
    const { id } = library.add(EMPTY);
    expect([library.save(id, DRAWN, 1), library.save(id, DRAWN, 1)]).toEqual([2, 2]);
    library.setDeleted(id, true);
    library.save(id, EMPTY, 2);
    expect(library.list()[0]?.deletedAt).toBeNull();
  });
});
