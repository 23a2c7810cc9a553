import { flushSync } from 'svelte';
import { clamp } from '../../shared/collections.ts';
import { endsOf, itemsOf, keysOf } from '../../shared/edits/items.ts';
import { startOf } from '../../shared/edits/copy.ts';
import { homeRows } from '../../shared/edits/relocate.ts';
import type { Finding } from '../../shared/findings/finding.ts';
import { type ItemKey, type RowKey, typeOf } from '../../shared/plan/item.ts';
import { fromMm, toMm } from '../../shared/sheet/geometry.ts';
import { buildSheet, type Sheet } from '../../shared/sheet/index.ts';
import { type Layout, rowAt } from '../../shared/sheet/layout.ts';
import type { Box } from '../../shared/sheet/shapes.ts';
import { MINUTE, type Time, wrap } from '../../shared/time/clock.ts';
import type { Editor } from '../editor/editor.svelte.ts';
import { Camera } from './camera.svelte.ts';
import type { Gesture } from './gestures/gesture.ts';
import type { Slide } from './paint/kept-picture.ts';
import type { Tool } from './tools.ts';

/** Where the next tool would draw or the next paste land. The pointer moves it, and so do the arrow keys. */
export interface Cursor {
  at: Time;
  row: RowKey;
  isByKeys: boolean;
}

const setOf = (...groups: string[]): ReadonlySet<string> => new Set(groups);

/** The Sheet view's own state. None of it belongs to the plan. */
export class Board {
  readonly camera = new Camera(() => this.layout.height);
  element: HTMLElement | undefined;
  tool: Tool = $state('select');
  folded: ReadonlySet<string> = $state.raw(setOf());
  cursor: Cursor | undefined = $state.raw();
  marquee: Box | undefined = $state.raw();
  slide: Slide | undefined = $state.raw();
  /** Pixels per millimetre at which the rows were last painted in full, while a zoom only stretches that picture. */
  stretchedFrom: number | undefined = $state();
  /** Times written beside the pointer during a gesture. */
  readout: string | undefined = $state();
  readonly #editor: Editor;
  #active: { gesture: Gesture; selection: readonly ItemKey[] } | undefined = $state.raw();
  #hasBegun = false;
  #previous: Sheet | undefined;

  readonly sheet: Sheet = $derived.by(() => {
    const { shown, preview } = this.#editor;
    const options = { previous: this.#previous, keepRows: preview !== undefined, folded: this.folded };
    return (this.#previous = buildSheet(shown, options));
  });

  /** The rows stay where they are during a drag, so that a frame made from the last picture needs no new sheet. */
  readonly layout: Layout = $derived.by(
    () => (this.#editor.preview && this.#previous ? this.#previous : this.sheet).layout,
  );

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  get gesture(): Gesture | undefined {
    return this.#active?.gesture;
  }

  get isBusy(): boolean {
    return this.#active !== undefined;
  }

  beginGesture(start: () => Gesture | undefined): void {
    const { selection } = this.#editor;
    const gesture = start();
    this.#active = gesture && { gesture, selection };
  }

  endGesture(): void {
    this.#active = this.marquee = this.slide = this.readout = this.#editor.preview = undefined;
  }

  cancelGesture(): void {
    if (this.#active) this.#editor.select(this.#active.selection);
    this.endGesture();
  }

  chooseTool(tool: Tool): void {
    this.tool = tool;
    this.element?.focus();
  }

  toggleFold(group: string): void {
    this.folded = this.folded.symmetricDifference(setOf(group));
  }

  moveCursor(seconds: number, steps: number): void {
    const { camera, cursor } = this;
    const { layout } = this;
    const rows = layout.rows.filter(({ top, bottom }) => bottom > top);
    const middle = rowAt(layout, Math.min(camera.y.invert(camera.height / 2), layout.height / 2));
    const index = rows.findIndex(({ key }) => key === (cursor?.row ?? middle?.key));
    const row = rows[clamp(index + steps, 0, rows.length - 1)];
    const at = wrap(Math.round((cursor?.at ?? fromMm(camera.x.invert(camera.width / 2))) / MINUTE) * MINUTE + seconds);
    this.cursor = row && { at, row: row.key, isByKeys: true };
    this.reveal(at, row?.key);
  }

  reveal(at: Time | undefined, row: RowKey | undefined): void {
    const group = this.layout.groups.find(({ rows }) => rows.some(({ key }) => key === row));
    if (group && this.folded.has(group.key)) this.toggleFold(group.key);
    this.camera.reveal(at === undefined ? at : toMm(at), row && this.layout.byKey.get(row)?.base);
  }

  revealSelection(): void {
    const { plan, selection } = this.#editor;
    const first = selection.slice(0, 1);
    this.reveal(endsOf(itemsOf(plan, first))[0]?.[0], [...homeRows(plan, first).values()][0]);
  }

  /** Opens on the first thing drawn, and not on an empty night. */
  showBeginning(): void {
    if (this.#hasBegun) return;
    this.#hasBegun = true;
    const { plan } = this.#editor;
    const starts = endsOf({ notes: [], ...plan }).map(([start]) => start);
    if (starts.length > 0) this.camera.panBy(this.camera.x(toMm(Math.min(...starts))) - 120, 0);
  }

  showFinding({ code, items, at, row, part }: Finding): void {
    const editor = this.#editor;
    editor.select(keysOf(itemsOf(editor.plan, items)));
    if (part ?? code === 'layout-broken') {
      editor.view = 'routes';
      return editor.desk.edit(part);
    }
    if (items.length === 0 && row && typeOf(row) !== 'switch') editor.litRow = row;
    if (row) this.reveal(at ?? (items.length > 0 ? startOf(itemsOf(editor.plan, items)) : undefined), row);
    else this.revealSelection();
  }

  /** Goes to the sheet, with the row lit and the time in the middle. */
  showPlace(at: Time, row: RowKey): void {
    const editor = this.#editor;
    editor.view = 'sheet';
    editor.select([]);
    if (typeOf(row) !== 'switch') editor.litRow = row;
    flushSync();
    this.cursor = { at, row, isByKeys: true };
    this.reveal(at, row);
    this.camera.centreOn(toMm(at));
    this.element?.focus();
  }

  /** Puts the caret in the first field of the selection's form. */
  focusPanel(): void {
    this.#editor.panel = 'selection';
    flushSync();
    document.querySelector<HTMLElement>('aside :is(input:not([type=checkbox]), textarea)')?.focus();
  }
}
