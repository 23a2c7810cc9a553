// The pointer and the keys on the layout. One gesture is one undo step, and Esc leaves no trace.
import { editLayout } from '../../../shared/edits/layout/index.ts';
import { moveParts, removeParts } from '../../../shared/edits/layout/move.ts';
import { isAt } from '../../../shared/edits/layout/place.ts';
import { partAt, partsWithin } from '../../../shared/layout/draw/hit.ts';
import type { Network } from '../../../shared/layout/network.ts';
import { axisOf } from '../../../shared/layout/numbering.ts';
import type { PartKey } from '../../../shared/layout/parts.ts';
import type { Point, TrackLayout } from '../../../shared/plan/layout-data.ts';
import type { Box } from '../../../shared/sheet/shapes.ts';
import { attempt } from '../../editor/commands/index.ts';
import type { Editor } from '../../editor/editor.svelte.ts';
import { applyTool, isDragged, snapped, type Stroke } from './tools.ts';

const REACH_PIXELS = 7;
const ARROWS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export type Gesture = ({ type: 'draw' } & Stroke) | { type: 'move' | 'box'; from: Point; to: Point };

export const shiftOf = ({ from, to }: Gesture): Point => ({
  x: Math.round(to.x - from.x),
  y: Math.round(to.y - from.y),
});

export function areaOf({ from, to }: Gesture): Box {
  const [left, top] = [Math.min(from.x, to.x), Math.min(from.y, to.y)];
  return { left, top, right: Math.max(from.x, to.x), bottom: Math.max(from.y, to.y) };
}

export class LayoutInput {
  gesture: Gesture | undefined = $state.raw();
  /** Where the tool would work. */
  cursor: Point | undefined = $state.raw();
  readonly #editor: Editor;
  readonly #network: () => Network;

  constructor(editor: Editor, network: () => Network) {
    [this.#editor, this.#network] = [editor, network];
  }

  #pointOf({ currentTarget, clientX, clientY }: MouseEvent): Point {
    const { left, top } = (currentTarget as HTMLElement).getBoundingClientRect();
    return this.#editor.desk.lens.toGrid(clientX - left, clientY - top);
  }

  #partAt(at: Point): PartKey | undefined {
    return partAt(this.#network().layout, at, Math.max(0.6, REACH_PIXELS / this.#editor.desk.lens.position.k));
  }

  #edit(recipe: (layout: TrackLayout) => unknown): void {
    const editor = this.#editor;
    editor.desk.lens.hold();
    attempt(() => editor.commit(editLayout(editor.plan, recipe)));
  }

  #apply(stroke: Stroke): void {
    const { desk, plan } = this.#editor;
    this.#edit((layout) => (desk.parts = applyTool(plan.station, layout, desk.tool, stroke, axisOf(this.#network()))));
  }

  readonly pans = (event: MouseEvent): boolean =>
    event.button !== 0 || (!this.gesture && this.#editor.desk.tool === 'select');

  readonly down = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    const [{ desk }, at, element] = [this.#editor, this.#pointOf(event), event.currentTarget as HTMLElement];
    // A field takes effect when it is left, and must do so before the selection changes under it.
    element.focus();
    const from = snapped(this.#network().layout, desk.tool, at);
    const stroke = { from, to: from, side: at.y < from.y ? -1 : 1, isReversed: event.shiftKey };
    if (isDragged(desk.tool)) this.gesture = { type: 'draw', ...stroke };
    else if (desk.tool !== 'select') return this.#apply(stroke);
    else this.#select(at, event.shiftKey);
    if (this.gesture) element.setPointerCapture(event.pointerId);
  };

  #select(at: Point, adds: boolean): void {
    const [{ desk }, part] = [this.#editor, this.#partAt(at)];
    if (!part && !adds) desk.parts = [];
    else if (!part) this.gesture = { type: 'box', from: at, to: at };
    else if (adds)
      desk.parts = desk.parts.includes(part) ? desk.parts.filter((it) => it !== part) : [...desk.parts, part];
    else {
      if (!desk.parts.includes(part)) desk.parts = [part];
      this.gesture = { type: 'move', from: at, to: at };
    }
  }

  readonly move = (event: PointerEvent): void => {
    const [{ tool }, at] = [this.#editor.desk, this.#pointOf(event)];
    this.cursor = tool === 'select' ? undefined : snapped(this.#network().layout, tool, at);
    if (this.gesture) this.gesture = { ...this.gesture, to: this.cursor ?? at };
  };

  readonly up = (): void => {
    const [{ gesture }, { desk }] = [this, this.#editor];
    this.gesture = undefined;
    if (gesture?.type === 'box') desk.parts = partsWithin(this.#network().layout, areaOf(gesture));
    else if (gesture?.type === 'move') this.#moveBy(shiftOf(gesture));
    else if (gesture?.type === 'draw' && (desk.tool !== 'track' || !isAt(gesture.from, gesture.to)))
      this.#apply(gesture);
  };

  #moveBy(by: Point): void {
    const { parts } = this.#editor.desk;
    if ((by.x !== 0 || by.y !== 0) && parts.length > 0) this.#edit((layout) => moveParts(layout, parts, by));
  }

  readonly remove = (): void => {
    const { desk } = this.#editor;
    if (desk.parts.length > 0) this.#edit((layout) => removeParts(layout, desk.parts));
    desk.parts = [];
  };

  readonly key = (event: KeyboardEvent): void => {
    const [{ key }, { desk }] = [event, this.#editor];
    const arrow = ARROWS[key];
    if (key === 'Escape' && this.gesture) this.gesture = undefined;
    else if (key === 'Escape') desk.edit();
    else if (key === 'Delete' || key === 'Backspace') this.remove();
    else if (arrow) this.#moveBy(arrow);
    else return;
    event.preventDefault();
  };
}
