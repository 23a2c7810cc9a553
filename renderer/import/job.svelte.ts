import { SvelteMap } from 'svelte/reactivity';
import { typedDate } from '../../shared/edits/typed-days.ts';
import { sourceOf } from '../../shared/files/source.ts';
import { type Choices, importTrains, type Outcome } from '../../shared/import/index.ts';
import { type Material, readMaterial } from '../../shared/import/material.ts';
import { asInputError, InputError } from '../../shared/messages/index.ts';
import type { Direction, Plan } from '../../shared/plan/schema.ts';
import { readCsv } from '../../shared/table/csv.ts';
import type { ColumnRole } from '../../shared/table/roles.ts';
import type { TextTable } from '../../shared/table/table.ts';
import { t } from '../app/language.svelte.ts';

/** Reading lets the window paint and take a click this often. */
const SLICE_MS = 30;

/** An import as it is prepared. It changes no plan: `outcome` is only what it would give. */
export class ImportJob {
  readonly into: Plan | undefined;
  names: string[] = $state.raw([]);
  /** The share read, while files are being read. */
  progress: number | undefined = $state();
  material: Material | undefined = $state.raw();
  failure: InputError | undefined = $state.raw();

  station: string | undefined = $state();
  name = $state('');
  date = $state('');
  removes = $state(true);
  links = $state(true);
  readonly columns = new SvelteMap<TextTable, SvelteMap<number, ColumnRole>>();
  readonly directions = new SvelteMap<string, string | null>();
  readonly ends = new SvelteMap<string, Direction['end']>();
  #reading: AbortController | undefined;

  readonly choices: Choices = $derived.by(() => {
    const { station, name, links, columns, directions, ends } = this;
    return { station, name, links, columns, directions, ends, keep: !this.removes };
  });

  readonly #result = $derived.by((): Outcome | InputError | undefined => {
    if (!this.material || (this.material.timetable && this.station === undefined)) return undefined;
    try {
      const date = this.date.trim() ? typedDate(this.date) : undefined;
      return importTrains(this.material, { ...this.choices, date }, this.into);
    } catch (error) {
      return asInputError(error);
    }
  });

  constructor(into?: Plan) {
    this.into = into;
  }

  get outcome(): Outcome | undefined {
    return this.#result instanceof InputError ? undefined : this.#result;
  }

  /** Why there is no outcome. */
  get refusal(): InputError | undefined {
    return this.failure ?? (this.#result instanceof InputError ? this.#result : undefined);
  }

  /** Stops any reading, and forgets what was read. */
  clear(): void {
    this.#reading?.abort();
    this.#reading = this.progress = this.material = this.failure = this.station = undefined;
    this.names = [];
    for (const choices of [this.columns, this.directions, this.ends]) choices.clear();
  }

  async read(files: File[]): Promise<void> {
    if (files.length === 0) return;
    this.clear();
    const { signal } = (this.#reading = new AbortController());
    const folder = files[0]?.webkitRelativePath.split('/')[0];
    [this.names, this.progress, this.removes] = [folder ? [folder] : files.map(({ name }) => name), 0, true];
    this.name ||= this.names[0]?.replace(/\.\w+$/, '') ?? '';
    const sources = files.map((file) => ({
      ...sourceOf(file.webkitRelativePath || file.name, file),
      isIncidental: !!folder,
    }));
    let sliceStart = performance.now();
    try {
      const material = await readMaterial(sources, async (share) => {
        if (performance.now() - sliceStart > SLICE_MS) {
          if (!signal.aborted) this.progress = share;
          await new Promise((resolve) => setTimeout(resolve));
          sliceStart = performance.now();
        }
        signal.throwIfAborted();
      });
      if (!signal.aborted) this.material = material;
    } catch (error) {
      if (!signal.aborted) this.failure = asInputError(error);
    }
    if (!signal.aborted) this.progress = undefined;
  }

  paste(text: string): void {
    this.clear();
    // A few copied rows are more often additions than the whole list.
    [this.names, this.removes] = [[t('import.pasted')], false];
    try {
      this.material = { timetable: undefined, tables: [readCsv(text, t('import.pasted'))], notes: [] };
    } catch (error) {
      this.failure = asInputError(error);
    }
  }

  setRole(table: TextTable, column: number, role: ColumnRole): void {
    const chosen = this.columns.get(table) ?? new SvelteMap<number, ColumnRole>();
    // The latest choice counts last, and so takes a field from any column that had it.
    chosen.delete(column);
    this.columns.set(table, chosen.set(column, role));
  }
}
