// Findings, pinned where they happen.
import type { Finding } from '../../../shared/findings/finding.ts';
import { toMm } from '../../../shared/sheet/geometry.ts';
import type { Layout } from '../../../shared/sheet/layout.ts';
import type { Camera } from '../camera.svelte.ts';

export const SEVERITY_COLOURS = { error: '#c21c85', warning: '#d98e00' };
const RADIUS = 6.5;

/** It hangs under the line, clear of the signs that it is about. */
function placeOf({ at, row }: Finding, layout: Layout, camera: Camera): [x: number, y: number] | undefined {
  const base = row && layout.byKey.get(row)?.base;
  return at === undefined || base === undefined ? undefined : [camera.x(toMm(at)), camera.y(base) + RADIUS + 3];
}

export function findingsAt(
  findings: readonly Finding[],
  layout: Layout,
  camera: Camera,
  px: number,
  py: number,
): Finding[] {
  return findings.filter((finding) => {
    const place = placeOf(finding, layout, camera);
    return place && Math.hypot(place[0] - px, place[1] - py) <= RADIUS;
  });
}

export function paintMarkers(
  context: CanvasRenderingContext2D,
  findings: readonly Finding[],
  layout: Layout,
  camera: Camera,
): void {
  // Errors are first in the list, and must end up on top.
  for (const finding of findings.toReversed()) {
    const [x = -99, y = -99] = placeOf(finding, layout, camera) ?? [];
    if (x < -RADIUS || x > camera.width + RADIUS || y < -RADIUS || y > camera.height + 30) continue;
    context.fillStyle = SEVERITY_COLOURS[finding.severity];
    context.fillRect(Math.round(x) - 1, y - RADIUS - 3 - 5 * camera.ky, 2, 5 * camera.ky + 4);
    context.beginPath();
    context.arc(Math.round(x), y, RADIUS, 0, 2 * Math.PI);
    context.fill();
    context.fillStyle = '#fff';
    context.fillRect(Math.round(x) - 1, y - 4, 2, 5);
    context.fillRect(Math.round(x) - 1, y + 2.2, 2, 2);
  }
}
