// Findings, pinned where they happen.
import { NONE } from '../../../shared/collections.ts';
import type { Finding } from '../../../shared/findings/finding.ts';
import { remembered } from '../../../shared/remembered.ts';
import { toMm } from '../../../shared/sheet/geometry.ts';
import type { Layout, Row } from '../../../shared/sheet/layout.ts';
import type { Camera } from '../camera.svelte.ts';
import { freshContext, type Pen } from './pen.ts';

export const SEVERITY_COLOURS = { error: '#c21c85', warning: '#d98e00' };
const RADIUS = 6.5;

/** It hangs under the line, clear of the signs that it is about. */
const heightOn = ({ base }: Row, view: Pick<Pen, 'y'>): number => view.y(base) + RADIUS + 3;

export function findingsAt(
  findings: readonly Finding[],
  layout: Layout,
  camera: Camera,
  px: number,
  py: number,
): Finding[] {
  const row = layout.rows.find((it) => Math.abs(heightOn(it, camera) - py) <= RADIUS);
  const isNear = (at: number, y: number): boolean => Math.hypot(camera.x(toMm(at)) - px, y - py) <= RADIUS;
  return findings.filter(
    ({ at, row: key }) => row && key === row.key && at !== undefined && isNear(at, heightOn(row, camera)),
  );
}

const HALF = Math.ceil(RADIUS);
const heads = new Map<string, HTMLCanvasElement>();

/** Painted once, since a picture is far quicker to copy than a circle is to fill. */
function headIn(colour: string): HTMLCanvasElement {
  return remembered(heads, `${colour} ${devicePixelRatio}`, () => {
    const context = freshContext(document.createElement('canvas'), 2 * HALF, 2 * HALF);
    context.fillStyle = colour;
    context.arc(HALF, HALF, RADIUS, 0, 2 * Math.PI);
    context.fill();
    context.fillStyle = '#fff';
    context.fillRect(HALF - 1, HALF - 4, 2, 5);
    context.fillRect(HALF - 1, HALF + 2, 2, 2);
    return context.canvas;
  });
}

/** A pan paints one strip after another from the same list, which may hold thousands. */
const groups = new WeakMap<readonly Finding[], Map<Finding['row'], Finding[]>>();

/** Of markers that would cover each other the first is painted, and errors are first in the list. */
export function paintMarkers(pen: Pen, findings: readonly Finding[], layout: Layout): void {
  if (findings.length === 0) return;
  const { context, view, projection } = pen;
  const stem = Math.round(5 * projection.ky);
  const byRow = remembered(groups, findings, () => Map.groupBy(findings, ({ row }) => row));
  const [left, right] = [pen.x(view.left) - HALF, pen.x(view.right) + HALF];
  for (const row of layout.rows) {
    const y = Math.round(heightOn(row, pen));
    if (y <= pen.y(view.top) - HALF || y >= pen.y(view.bottom) + 2 * HALF + stem) continue;
    const taken: number[] = [];
    for (const { at, severity } of byRow.get(row.key) ?? NONE) {
      if (at === undefined) continue;
      const x = Math.round(pen.x(toMm(at)));
      if (x < left || x > right || taken.some((other) => Math.abs(other - x) < 2 * RADIUS)) continue;
      taken.push(x);
      context.fillStyle = SEVERITY_COLOURS[severity];
      context.fillRect(x - 1, y - HALF - 2 - stem, 2, stem + 4);
      context.drawImage(headIn(SEVERITY_COLOURS[severity]), x - HALF, y - HALF, 2 * HALF, 2 * HALF);
    }
  }
  pen.forget();
}
