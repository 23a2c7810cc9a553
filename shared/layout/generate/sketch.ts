// One end of a layout while it is generated: places on rows, counted outwards from the ends of the lines.
import type { LayoutNode, Track, TrackLayout } from '../../plan/layout-data.ts';
import { remembered } from '../../remembered.ts';
import type { Heading } from '../graph.ts';

export const ROW_PITCH = 2;
/** Half the drawn length of a line. */
const HALF_LINE = 16;
/** Metres between two switches. */
const LINK = 10;

type Fields = Omit<Track, 'id' | 'from' | 'to'>;

export function addTrack({ tracks }: TrackLayout, from: LayoutNode, to: LayoutNode, fields: Fields): void {
  tracks.push({ id: `t${tracks.length + 1}`, from: from.id, to: to.id, ...fields });
}

export class Sketch {
  readonly end: Heading;
  readonly #layout: TrackLayout;
  readonly #down: number;
  readonly #rows = new Map<number, Map<number, LayoutNode>>();
  /** Of the track that goes on outwards from a node, and of the one that comes to it. The second has the last word. */
  readonly outside = new Map<LayoutNode, Fields>();
  readonly inside = new Map<LayoutNode, Fields>();

  /** `down` is −1 where the rows are counted upwards. */
  constructor(layout: TrackLayout, end: Heading, down: number) {
    [this.#layout, this.end, this.#down] = [layout, end, down];
  }

  at(row: number, out: number, fields?: Partial<LayoutNode>): LayoutNode {
    const own = remembered(this.#rows, row, () => new Map<number, LayoutNode>());
    const node = remembered(own, out, () => {
      const { nodes } = this.#layout;
      const x = (HALF_LINE + out) * (this.end === 'X' ? -1 : 1);
      nodes.push({ id: `n${nodes.length + 1}`, x, y: row * ROW_PITCH * this.#down || 0 });
      return nodes.at(-1) as LayoutNode;
    });
    return Object.assign(node, fields);
  }

  /** Joins the rows in turn, each at the place that `outAt` gives. */
  diagonal(rows: readonly number[], outAt: (row: number) => number): void {
    const nodes = rows.length > 1 ? rows.map((row) => this.at(row, outAt(row))) : [];
    nodes.slice(1).forEach((node, n) => addTrack(this.#layout, nodes[n] as LayoutNode, node, { length: LINK }));
  }

  /** Joins the places of each row, except across `isGap`. */
  finish(isGap: (row: number, from: number, to: number) => boolean): void {
    for (const [row, own] of this.#rows) {
      const places = [...own].sort(([a], [b]) => a - b);
      places.slice(1).forEach(([out, node], n) => {
        const [inner, before] = places[n] as [number, LayoutNode];
        if (!isGap(row, inner, out))
          addTrack(this.#layout, before, node, this.inside.get(node) ?? this.outside.get(before) ?? { length: LINK });
      });
    }
  }
}
