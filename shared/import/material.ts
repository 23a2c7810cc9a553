// Reads whatever the user has given: XML, GTFS, tables, and archives or folders of them.
import { sumOf } from '../collections.ts';
import { isArchive, membersOf } from '../files/archive.ts';
import { decodeText } from '../files/decode.ts';
import { MOST, requireCount, requireSize } from '../files/limits.ts';
import { requireLetters } from '../files/place.ts';
import { baseName, blobOf, bytesOf, firstChunkOf, folderOf, type Source } from '../files/source.ts';
import { InputError, type Message, msg } from '../messages/index.ts';
import { isTrainTable, layOutTable } from '../table/columns.ts';
import { readCsv } from '../table/csv.ts';
import type { TextTable } from '../table/table.ts';
import { isWorkbook, readXlsx } from '../table/xlsx.ts';
import { GTFS_FILES, readGtfs } from '../timetable/gtfs.ts';
import { emptyTimetable, type Timetable } from '../timetable/timetable.ts';
import { readXml } from '../timetable/xml.ts';

export interface Material {
  timetable: Timetable | undefined;
  tables: TextTable[];
  notes: Message[];
}

/** Told the share done before each chunk. It cancels the reading by throwing. */
export type Progress = (share: number) => void | Promise<void>;

/** An archive of archives, as a download of several operators may be, and a workbook in one of those. */
const MOST_NESTING = 3;
const KNOWN_NAME = /\.(xml|zip|csv|tsv|xlsx)$/;
/** What systems and Excel leave beside a user's files. */
const LITTER = /(^|[\\/])(__MACOSX[\\/]|\.[^\\/.][^\\/]*$|~\$[^\\/]*$)/;

class Reader {
  readonly timetable = emptyTimetable();
  readonly tables: TextTable[] = [];
  readonly notes: Message[] = [];
  readonly #progress: Progress;
  #files = 0;
  #bytes = 0;
  #done = 0;

  constructor(progress: Progress) {
    this.#progress = progress;
  }

  #watched(source: Source): Source {
    const advance = (bytes: number): unknown => this.#progress(Math.min(1, (this.#done += bytes) / this.#bytes));
    return {
      ...source,
      async *chunks() {
        for await (const chunk of source.chunks()) {
          await advance(chunk.length);
          yield chunk;
        }
      },
    };
  }

  #addTables(tables: TextTable[], isIncidental = false): void {
    const usable = tables.filter((table) => isTrainTable(layOutTable(table)));
    // A table with unknown headings is kept, so that its columns can be named by hand.
    const kept = usable.length > 0 || isIncidental ? usable : tables.slice(0, 1);
    this.tables.push(...kept);
    for (const { file } of tables.filter((it) => !kept.includes(it))) this.notes.push(msg('import.skipped', { file }));
  }

  async #readText(source: Source): Promise<void> {
    const file = source.name;
    requireSize(file, source.size, MOST.tableBytes);
    const bytes = await bytesOf(source);
    const text = decodeText(bytes);
    if (/^\s*(\{|%PDF)/.test(text) || text.includes('\0')) throw new InputError(msg('import.unknown', { file }));
    requireLetters(bytes, text, file);
    this.#addTables([readCsv(text, file)], source.isIncidental);
  }

  async #readFile(source: Source, depth: number): Promise<void> {
    const file = source.name;
    const head = await firstChunkOf(source);
    if (head[0] === 0xd0 && head[1] === 0xcf) throw new InputError(msg('import.oldWorkbook', { file }));
    if (!isArchive(head)) {
      const isXml = /^\s*</.test(decodeText(head.subarray(0, 1000))) || baseName(source).endsWith('.xml');
      const watched = this.#watched(source);
      return isXml ? readXml(watched.chunks(), file, this.timetable) : this.#readText(watched);
    }
    if (depth >= MOST_NESTING) throw new InputError(msg('archive.nested', { file }));
    const members = await membersOf(await blobOf(source), file);
    this.#done += source.size;
    if (members.some(({ name }) => name === `${file}/mimetype`))
      throw new InputError(msg('import.oldWorkbook', { file }));
    if (!isWorkbook(members)) return this.read(members, depth + 1, file);
    this.#admit(members, file);
    this.#addTables(
      await readXlsx(
        members.map((member) => this.#watched(member)),
        file,
      ),
      source.isIncidental,
    );
  }

  /** By their stated sizes, before any of them is read. */
  #admit(sources: readonly Source[], file: string): void {
    requireCount(file, 'files', (this.#files += sources.length));
    requireSize(file, (this.#bytes += sumOf(sources, ({ size }) => size)), MOST.importBytes);
  }

  async read(all: readonly Source[], depth: number, name?: string): Promise<void> {
    const isFeedFile = (source: Source): boolean => GTFS_FILES.includes(baseName(source));
    const feeds = Map.groupBy(all.filter(isFeedFile), folderOf);
    const others = all.filter((source) => !isFeedFile(source) && !(source.isIncidental && LITTER.test(source.name)));
    const isWanted = (source: Source): boolean =>
      KNOWN_NAME.test(baseName(source)) || !(source.isIncidental || feeds.has(folderOf(source)));
    const wanted = others.filter(isWanted);
    const largest = wanted.concat(...feeds.values()).sort((a, b) => b.size - a.size);
    this.#admit(largest, name ?? largest[0]?.name ?? '');
    for (const source of others) {
      if (!isWanted(source) && !feeds.has(folderOf(source)))
        this.notes.push(msg('import.skipped', { file: source.name }));
    }
    for (const [folder, files] of feeds)
      await readGtfs(
        files.map((it) => this.#watched(it)),
        folder || 'GTFS',
        this.timetable,
      );
    for (const source of wanted) await this.#readFile(source, depth);
  }
}

export async function readMaterial(
  sources: readonly Source[],
  progress: Progress = () => undefined,
): Promise<Material> {
  const reader = new Reader(progress);
  await reader.read(sources, 0);
  const { timetable, tables, notes } = reader;
  const hasTimetable = timetable.services.length + timetable.buses.length > 0;
  if (!hasTimetable && tables.length === 0) throw new InputError(msg('import.nothing'), notes.slice(0, 10));
  return { timetable: hasTimetable ? timetable : undefined, tables, notes };
}
