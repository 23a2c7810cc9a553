// One end of a generated layout. Trains reach the groups by one diagonal, and shunting by another, further in.
import { isDirect } from '../../plan/line-use.ts';
import type { Direction } from '../../plan/schema.ts';
import { opposite } from '../graph.ts';
import { LONG_OVERLAP, SHORT_OVERLAP } from '../overlap.ts';
import { isDeadEnd, type Row, type Rows } from './rows.ts';
import { ROW_PITCH, type Sketch } from './sketch.ts';

/** Room on the drawing for a signal, and between two switches on a row. */
const [SIGNAL_ROOM, GAP] = [4, 3];
const LEAD_WIDTH = 22;
/** Metres, where the station states none. */
const [HEADSHUNT, TO_FIRST_SWITCH, OPEN_LINE] = [200, 250, 1000];
/** With more rows than this the diagonals are drawn steeper, to keep the drawing short. */
const MANY_ROWS = 16;

const rowsIn = (lines: readonly Row[]): number[] => lines.map(({ row }) => row);

export class Throat {
  readonly #sketch: Sketch;
  readonly #rows: Rows;
  readonly #slant: number;
  /** Rows that are used again further out, and the place from which they are. */
  readonly #reused = new Map<number, number>();

  constructor(sketch: Sketch, rows: Rows) {
    [this.#sketch, this.#rows] = [sketch, rows];
    this.#slant = (rows.yard.at(-1)?.row ?? rows.yardRow) > MANY_ROWS ? 1 : 2;
  }

  /** Joins the rows to the first of them, and returns where. */
  #ladder(rows: readonly number[]): number {
    const outAt = (row: number): number => SIGNAL_ROOM + Math.abs((rows.at(-1) ?? 0) - row) * this.#slant;
    this.#sketch.diagonal(rows, outAt);
    return outAt(rows[0] ?? 0);
  }

  /** Spreads from the first row outwards, and returns where it ends. */
  #fan(rows: readonly number[], from: number): number {
    const outAt = (row: number): number => from + Math.abs(row - (rows[0] ?? 0)) * this.#slant;
    this.#sketch.diagonal(rows, outAt);
    for (const row of rows.slice(1)) this.#reused.set(row, outAt(row));
    return outAt(rows.at(-1) ?? 0);
  }

  /** Exit signals stand back from the switches by their overlap (Regulation 002, art. 68(5)). */
  #exitSignals(): void {
    const [sketch, { near, mains, groups }] = [this.#sketch, this.#rows];
    for (const it of [...near, ...mains, ...groups.flat()]) {
      const signal = sketch.at(it.row, 0, {
        kind: 'signal',
        towards: sketch.end,
        name: opposite(sketch.end) + it.line.id,
      });
      sketch.outside.set(signal, { length: isDirect(it.line) || mains.includes(it) ? LONG_OVERLAP : SHORT_OVERLAP });
    }
  }

  #leads(from: number): void {
    const [sketch, { leads, yardRow }] = [this.#sketch, this.#rows];
    const lines = leads[sketch.end].length > 0 ? leads[sketch.end] : [undefined];
    const rows = lines.map((_, n) => yardRow + n);
    const start = (lines.length > 1 ? this.#fan(rows, from + GAP) : from) + SIGNAL_ROOM;
    lines.forEach((line, n) => {
      const name = `M${2 * n + (sketch.end === 'X' ? 1 : 2)}`;
      const signal = sketch.at(yardRow + n, start, { kind: 'shunting-signal', towards: opposite(sketch.end), name });
      sketch.inside.set(signal, { length: SHORT_OVERLAP });
      const buffer = sketch.at(yardRow + n, start + (line ? LEAD_WIDTH : 2 * GAP), { kind: 'buffer' });
      sketch.inside.set(buffer, line ? { line: line.id } : { length: HEADSHUNT });
    });
  }

  /** The ladders and the shunting diagonal. Returns the first free place on each row that trains use. */
  #inner(): (row: number) => number {
    const [sketch, { near, mains, groups, yard, yardRow, leads, deadEndSide }] = [this.#sketch, this.#rows];
    const tops = new Map(
      [[...mains.slice(0, 1), ...near.toReversed()], ...groups]
        .map(rowsIn)
        .map((rows) => [rows[0], this.#ladder(rows)]),
    );
    const taken = (row: number): number => tops.get(row) ?? 0;
    const joined = yard.filter(({ role }) => !isDeadEnd(role) || sketch.end === deadEndSide);
    if (joined.length + leads[sketch.end].length === 0) return (row) => taken(row) + GAP;

    const served = rowsIn(groups.length > 0 ? groups.map(([first]) => first as Row) : mains.slice(-1));
    const foot = Math.max(
      this.#ladder(rowsIn(joined)) + GAP,
      ...served.map((row) => Math.max(taken(row), 1) + GAP + (yardRow - row) * this.#slant),
    );
    const outAt = (row: number): number => foot - (yardRow - row) * this.#slant;
    sketch.diagonal([yardRow, ...served.toReversed()], outAt);
    if (joined[0]?.row !== yardRow) this.#reused.set(yardRow, foot);
    this.#leads(foot);
    // The first switch of the main line is the outermost of all, and so is number 1 or 2.
    const own = (row: number): number => (served.includes(row) ? outAt(row) : row === mains.at(-1)?.row ? foot - 1 : 0);
    return (row) => Math.max(taken(row), own(row)) + GAP;
  }

  /** `tracks` has a direction once for each of its open lines. */
  #approach(tracks: readonly Direction[], from: number): void {
    const [sketch, { mains, down }] = [this.#sketch, this.#rows];
    const [first = 0, second] = rowsIn(mains);
    let out = from;
    const cross = (inner: number, outer: number): void => {
      sketch.diagonal([inner, outer], (row) => out + (row === outer ? ROW_PITCH : 0));
      out += ROW_PITCH + GAP;
    };
    if (second !== undefined) cross(second, first);
    if (second !== undefined && tracks.length > 1) cross(first, second);
    const extra = tracks.slice(mains.length).map((_, n) => first - 1 - n);
    if (extra.length > 0) out = this.#fan([first, ...extra], out) + GAP;
    const rows = [...rowsIn(mains), ...extra];
    tracks.forEach((direction, n) => {
      const [row = 0, twin] = [rows[n], rows[tracks.findIndex((it, m) => it === direction && m !== n)]];
      // The lower of two tracks is on the right of a train that runs towards Y (Regulation 002, art. 158(4)).
      const isInward = twin === undefined || (row - twin) * down > 0 === (sketch.end === 'X');
      const name = sketch.end + (direction === tracks[0] ? '' : direction.id) + (isInward ? '' : 'F');
      const signal = sketch.at(row, out + GAP, { kind: 'signal', towards: opposite(sketch.end), name });
      sketch.inside.set(signal, { length: direction.capacity?.values?.ls ?? TO_FIRST_SWITCH });
      const running = twin === undefined ? {} : ({ running: isInward ? 'in' : 'out' } as const);
      const gate = sketch.at(row, out + GAP + 2 * SIGNAL_ROOM, {
        kind: 'open-line',
        direction: direction.id,
        ...running,
      });
      sketch.inside.set(gate, { length: OPEN_LINE });
    });
    if (tracks.length === 0) sketch.inside.set(sketch.at(first, out + GAP, { kind: 'buffer' }), { length: HEADSHUNT });
  }

  draw(tracks: readonly Direction[]): void {
    const { mains, groups } = this.#rows;
    this.#exitSignals();
    const freeOn = this.#inner();
    const rows = [...rowsIn(mains.slice(-1)), ...groups.map(([first]) => (first as Row).row)];
    const main = rows[0] ?? 0;
    const head = Math.max(SIGNAL_ROOM, ...rows.map((row) => freeOn(row) + (row - main) * this.#slant));
    this.#sketch.diagonal(rows, (row) => head - (row - main) * this.#slant);
    this.#approach(tracks, Math.max(head + (rows.length > 1 ? GAP : 0), freeOn(mains[0]?.row ?? 0)));
    this.#sketch.finish((row, _, to) => this.#reused.get(row) === to);
  }
}
