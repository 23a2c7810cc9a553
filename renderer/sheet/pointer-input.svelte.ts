// From the pointer's events to gestures, and to what hovering shows.
import { clamp } from '../../shared/collections.ts';
import { summaryOf } from '../../shared/describe/summary.ts';
import { rowAt } from '../../shared/sheet/layout.ts';
import { language, t } from '../app/language.svelte.ts';
import { attempt } from '../editor/commands/index.ts';
import type { Editor } from '../editor/editor.svelte.ts';
import { hitAt, type Pointer } from './gestures/gesture.ts';
import { edgeAt } from './gestures/resize.ts';
import { cursorAt, startGesture } from './gestures/start.ts';
import { findingsAt } from './paint/markers.ts';
import { worksOn } from './tools.ts';

const DRAG_PIXELS = 3;
const TOOLTIP_MS = 450;
const MOST_SCROLL_PIXELS = 22;

export class PointerInput {
  /** Pixels from the sheet's corner in the window. */
  position = $state.raw({ px: 0, py: 0 });
  look = $state('default');
  tooltip: string[] | undefined = $state.raw();
  isSpaceDown = $state(false);
  readonly #editor: Editor;
  #last: MouseEvent | undefined;
  #pressedAt = { px: 0, py: 0 };
  #wasDragged = false;
  #corner = { left: 0, top: 0 };
  #scrollFrame = 0;
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(editor: Editor) {
    this.#editor = editor;
  }

  #read(event: MouseEvent): Pointer {
    const { board } = this.#editor;
    // Asking for the corner makes the browser lay the page out, which a drag cannot afford.
    if (!board.isBusy && board.element) this.#corner = board.element.getBoundingClientRect();
    const [px, py] = [event.clientX - this.#corner.left, event.clientY - this.#corner.top];
    this.position = { px, py };
    this.#last = event;
    this.hideTooltip();
    const [x, y] = [board.camera.x.invert(px), board.camera.y.invert(py)];
    return { x, y, row: rowAt(board.layout, y), isAdding: event.shiftKey || event.ctrlKey, isFree: event.altKey };
  }

  hideTooltip(): void {
    clearTimeout(this.#timer);
    this.tooltip = undefined;
  }

  down(event: PointerEvent): void {
    const editor = this.#editor;
    // A field takes effect when it is left, which must happen before the selection changes under it.
    editor.board.element?.focus();
    const pointer = this.#read(event);
    const item = event.button === 2 ? hitAt(editor, pointer)?.owner.item : undefined;
    if (item && !editor.selection.includes(item)) editor.select([item]);
    if (event.button !== 0 || this.isSpaceDown) return;
    (event.currentTarget as HTMLElement).setPointerCapture(event.pointerId);
    [this.#pressedAt, this.#wasDragged] = [this.position, false];
    attempt(() => editor.board.beginGesture(() => startGesture(editor, pointer)));
  }

  move(event: MouseEvent): void {
    const { gesture } = this.#editor.board;
    const pointer = this.#read(event);
    if (!gesture) return this.#hover(pointer);
    const { px, py } = this.position;
    this.#wasDragged ||= Math.hypot(px - this.#pressedAt.px, py - this.#pressedAt.py) > DRAG_PIXELS;
    if (this.#wasDragged) gesture.move(pointer);
    this.#scrollAtEdge();
  }

  up(): void {
    const { board } = this.#editor;
    const { gesture } = board;
    gesture?.end(this.#wasDragged);
    board.endGesture();
  }

  leave(): void {
    this.hideTooltip();
    // The menu that opens on a right click pastes where that click was.
    if (!document.querySelector('[role=menu]')) this.#editor.board.cursor = undefined;
  }

  #hover(pointer: Pointer): void {
    const editor = this.#editor;
    const { board } = editor;
    board.cursor = cursorAt(editor, pointer);
    if (board.tool !== 'select') {
      this.look = pointer.row && worksOn(board.tool, pointer.row.key) ? 'crosshair' : 'not-allowed';
      return;
    }
    const findings = findingsAt(
      editor.settled.findings,
      board.layout,
      board.camera,
      this.position.px,
      this.position.py,
    );
    const hit = hitAt(editor, pointer);
    this.look =
      findings.length > 0 ? 'pointer' : !hit ? 'default' : edgeAt(editor, pointer, hit) ? 'ew-resize' : 'move';
    this.#timer = setTimeout(() => {
      this.tooltip = findings[0]
        ? [t(`severity.${findings[0].severity}`), ...findings.slice(0, 4).map(({ text }) => t(text))]
        : hit && summaryOf(editor.plan, hit.owner.item, language());
    }, TOOLTIP_MS);
  }

  /** While a drag is held beyond an edge, the sheet scrolls that way. */
  #scrollAtEdge(): void {
    const { board } = this.#editor;
    const { camera } = board;
    const beyond = (pixel: number, size: number): number =>
      clamp((pixel - clamp(pixel, 0, size)) / 3, -MOST_SCROLL_PIXELS, MOST_SCROLL_PIXELS);
    const [right, down] = [beyond(this.position.px, camera.width), beyond(this.position.py, camera.height)];
    cancelAnimationFrame(this.#scrollFrame);
    if (right === 0 && down === 0) return;
    this.#scrollFrame = requestAnimationFrame(() => {
      if (!board.isBusy) return;
      const { left, top } = camera;
      camera.panBy(right, down);
      if (this.#last && (camera.left !== left || camera.top !== top)) this.move(this.#last);
    });
  }
}
