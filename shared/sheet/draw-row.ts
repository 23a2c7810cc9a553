// Gives a row's marks their places. y = 0 is the row's line; signs stand on it, and no label covers another.
import { clamp } from '../collections.ts';
import { BAR_HEIGHT, COLUMNS, stretches, toMm, TRIANGLE_HEIGHT } from './geometry.ts';
import { BLACK, GREY, INKS, NOTE_COLOUR, WHITE } from './inks.ts';
import type { BarMark, LabelMark, Mark, NoteMark, StockMark, WagonsMark } from './marks/mark.ts';
import { type Box, figure, type Figure, type Owner, rectangle, type Shape, type Text } from './shapes.ts';
import { barSign } from './signs/bar.ts';
import { passageSign } from './signs/passage.ts';
import { wagonsSign } from './signs/wagons.ts';
import { Space } from './space.ts';
import { ALIGN_SHARE, SMALL, text, widthOf, wrapText } from './text.ts';

export interface RowDrawing {
  marks: readonly Mark[];
  /** Painted under the runs that cross the row. */
  backdrop: Shape[];
  shapes: Shape[];
  /** Every box that a later label must keep clear of. */
  used: Space;
  above: number;
  below: number;
}

const LANE = 2.9;
const TIER = BAR_HEIGHT + 0.4;
const TICK = 1.4;
/** Kept clear on both sides of a label. */
const GAP = 0.5;
/** Between a train's label and a triangle, whose tip is drawn beyond its box as letters hang below theirs. */
const TIP_GAP = 1.1;
/** A long bar repeats its label, so that any stretch of the sheet can be read alone. */
const LABEL_PITCH = 120;
const NOTE_WIDTH = 70;

function ownerOf({ item, part }: Exclude<Mark, StockMark>): Owner | undefined {
  return item && { item, part };
}

class RowPainter {
  readonly backdrop: Shape[] = [];
  readonly figures: Figure[] = [];
  readonly texts: Text[] = [];
  readonly used = new Space();
  readonly #bars = new Space();
  /** Labels and wagon triangles: what may lie on a bar, but not on each other. */
  readonly #fronts = new Space();

  sign(figures: Figure[]): void {
    for (const shape of figures) this.used.take(shape);
    this.figures.push(...figures);
  }

  bar(mark: BarMark): Figure[] {
    for (let tier = mark.place === 'below' ? 1 : 0; ; tier++) {
      const figures = barSign(mark, mark.ink, tier * TIER, ownerOf(mark));
      if (mark.place !== 'line' && !figures.every((shape) => this.#bars.isFree(shape))) continue;
      for (const shape of figures) this.#bars.take(shape);
      this.sign(figures);
      return figures;
    }
  }

  /** An idle locomotive must not hide a train that passes it. */
  reserve(figures: Figure[]): void {
    for (const shape of figures) this.#bars.take(shape);
  }

  /** Returns where the line's new total should be written. */
  wagons(mark: WagonsMark): Box {
    const x = toMm(mark.at);
    for (let bottom = 0; ; bottom -= TRIANGLE_HEIGHT + 0.4) {
      const [triangle, count] = wagonsSign(x, bottom, mark.count, ownerOf(mark));
      const area = {
        ...triangle,
        left: Math.min(triangle.left, count.left),
        right: Math.max(triangle.right, count.right),
      };
      if (!this.#fronts.isFree(area)) continue;
      if (bottom < 0) this.backdrop.push(figure([x, 0, x, bottom], INKS.leader));
      this.#take(area);
      this.figures.push(triangle);
      this.texts.push(count);
      return area;
    }
  }

  total(mark: WagonsMark, triangle: Box): void {
    const content = String(mark.total);
    const width = widthOf(content, SMALL, true);
    const isDrop = mark.count > 0;
    const left = Math.min(triangle.right + GAP + 0.05, COLUMNS.day.right - width);
    const first = triangle.bottom - (isDrop ? 2.9 : 0.5);
    const baseline = this.#freeBaseline(left, width, first, triangle.bottom - 3.5);
    if (baseline < triangle.top - LANE)
      this.backdrop.push(figure([toMm(mark.at), triangle.top, left, baseline], INKS.leader));
    this.#write(text(content, left, baseline, { bold: true, owner: ownerOf(mark) }), true);
  }

  label(mark: LabelMark): void {
    const x = toMm(mark.at);
    const isTick = mark.form === 'tick';
    const bold = !isTick;
    const headWidth = widthOf(mark.text, SMALL, bold);
    const width = headWidth + (mark.detail ? 1 + widthOf(mark.detail) : 0);
    const gap = isTick ? GAP : TIP_GAP;
    const inset = (gap + 0.05) * (1 - 2 * ALIGN_SHARE[mark.align]);
    const left = clamp(
      x + inset - width * ALIGN_SHARE[mark.align],
      COLUMNS.day.left + GAP,
      COLUMNS.day.right - GAP - width,
    );
    const first = isTick ? -TICK - 0.5 : -BAR_HEIGHT - 0.6;
    const second = isTick ? first - LANE : -TRIANGLE_HEIGHT - TIP_GAP;
    const baseline = this.#freeBaseline(left, width, first, second, gap);
    const owner = ownerOf(mark);
    if (isTick) this.figures.push(figure([x, 0, x, -TICK], INKS.tick, owner));
    if (baseline < (isTick ? first : second)) this.backdrop.push(figure([x, 0, x, baseline], INKS.leader));
    this.#write(text(mark.text, left, baseline, { bold, colour: mark.colour, isKey: true, owner }), true);
    if (mark.detail) this.#write(text(mark.detail, left + headWidth + 1, baseline, { colour: GREY, owner }), true);
  }

  note(mark: NoteMark): void {
    const x = toMm(mark.at);
    const owner = ownerOf(mark);
    const lines = wrapText(mark.text.trim() || '…', NOTE_WIDTH);
    const width = Math.max(...lines.map((line) => widthOf(line)));
    const left = Math.min(x + 1, COLUMNS.day.right - width - 1);
    const frameAt = (bottom: number): Box => ({
      left: left - 1,
      right: left + width + 1,
      top: bottom - lines.length * LANE - 0.9,
      bottom,
    });
    let frame = frameAt(-1);
    while (!this.used.isFree(frame)) frame = frameAt(frame.bottom - 1);
    this.backdrop.push(figure([x, 0, x, frame.bottom], INKS.leader));
    this.sign([rectangle(frame, INKS.note, owner)]);
    lines.forEach((line, n) =>
      this.#write(text(line, left, frame.top + (n + 1) * LANE - 0.2, { colour: NOTE_COLOUR, owner }), false),
    );
  }

  inside(mark: BarMark, area: Figure): void {
    const width = widthOf(mark.label);
    const room = area.right - area.left;
    const repeats = Math.max(1, Math.round(room / LABEL_PITCH));
    const style = { colour: mark.ink === INKS.process ? WHITE : BLACK, align: 'middle', owner: area.owner } as const;
    for (let n = 0; n < repeats; n++) {
      const centre = area.left + (room * (n + 0.5)) / repeats;
      const slack = (room / repeats - width) / 2 - 0.1;
      const shift = [0, 6, -6, slack, -slack].find(
        (by) => Math.abs(by) <= slack && this.#fronts.isFree(text(mark.label, centre + by, area.bottom - 0.6, style)),
      );
      if (shift !== undefined)
        this.#write(text(mark.label, centre + shift, area.bottom - 0.6, style), !!mark.ink.hatch);
    }
  }

  /** `first` if it is free, else `second` or the lowest free lane above it. */
  #freeBaseline(left: number, width: number, first: number, second: number, gap = GAP): number {
    const isFree = (y: number): boolean =>
      this.used.isFree({ left: left - gap, right: left + width + gap, top: y - 2.3, bottom: y + 0.4 });
    if (isFree(first)) return first;
    let baseline = second;
    while (!isFree(baseline)) baseline -= LANE;
    return baseline;
  }

  #write(shape: Text, patch: boolean): void {
    shape.patch = patch;
    this.#take(shape);
    this.texts.push(shape);
  }

  #take(area: Box): void {
    this.used.take(area);
    this.#fronts.take(area);
  }
}

export function drawRow(marks: readonly Mark[]): RowDrawing {
  const painter = new RowPainter();
  const ofType = <T extends Mark['type']>(type: T): Extract<Mark, { type: T }>[] =>
    marks.filter((mark): mark is Extract<Mark, { type: T }> => mark.type === type);

  for (const mark of ofType('stock')) {
    const top = -TRIANGLE_HEIGHT * mark.fullness;
    for (const { left, right } of stretches(mark))
      painter.backdrop.push(rectangle({ left, right, top, bottom: 0 }, INKS.stock));
  }
  // Stands and waits own the line; drawn work comes next, and what is derived takes what is left.
  const bars = ofType('bar');
  const drawBars = (wanted: (mark: BarMark) => boolean): { mark: BarMark; figures: Figure[] }[] =>
    bars.filter(wanted).map((mark) => ({ mark, figures: painter.bar(mark) }));
  const placed = drawBars(({ place }) => place === 'line');
  placed.push(...drawBars(({ place, item }) => place !== 'line' && item !== undefined));
  // A hollow sign is white, and must not hide a solid one of the same minutes.
  for (const mark of ofType('passage').toSorted((a, b) => Number(b.isHostile) - Number(a.isHostile))) {
    const figures = passageSign(mark, ownerOf(mark));
    painter.sign(figures);
    painter.reserve(figures);
  }
  placed.push(...drawBars(({ place, item }) => place !== 'line' && item === undefined));

  const triangles = ofType('wagons').map((mark) => ({ mark, area: painter.wagons(mark) }));
  for (const { mark, figures } of placed) if (mark.label) for (const area of figures) painter.inside(mark, area);
  for (const { mark, area } of triangles) painter.total(mark, area);
  for (const mark of ofType('label').sort((a, b) => a.at - b.at)) painter.label(mark);
  for (const mark of ofType('note')) painter.note(mark);

  const shapes = [...painter.figures, ...painter.texts];
  let [above, below] = [0, 0];
  for (const shape of shapes) {
    above = Math.max(above, -shape.top);
    below = Math.max(below, shape.bottom);
  }
  return { marks, backdrop: painter.backdrop, shapes, used: painter.used, above, below };
}
