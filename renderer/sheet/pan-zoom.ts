import { pointer, select } from 'd3-selection';
import { type D3ZoomEvent, zoom, zoomIdentity } from 'd3-zoom';
import type { Attachment } from 'svelte/attachments';
import { clamp } from '../../shared/collections.ts';

/** A gesture that has paused for so long is painted afresh. */
export const REST_MS = 120;

export interface Movable {
  panBy(right: number, down: number): void;
  zoomBy(factor: number, px: number, py: number): void;
}

/** d3 reads the gestures, and the camera keeps the position: its rows do not scale as its hours do. */
export function panAndZoom(camera: Movable, accepts: (event: MouseEvent) => boolean): Attachment<HTMLElement> {
  return (element) => {
    let last = zoomIdentity;
    const behaviour = zoom<HTMLElement, unknown>()
      .filter((event: MouseEvent) => event.type !== 'dblclick' && accepts(event))
      // d3 takes Ctrl for a pinch and multiplies by ten, which is far too much for the notch of a wheel.
      .wheelDelta(({ deltaY, deltaMode }: WheelEvent) => clamp(-deltaY * (deltaMode ? 0.1 : 0.01), -0.3, 0.3))
      .on('zoom', ({ transform, sourceEvent }: D3ZoomEvent<HTMLElement, unknown>) => {
        if (transform.k === last.k) camera.panBy(last.x - transform.x, last.y - transform.y);
        else camera.zoomBy(transform.k / last.k, ...pointer(sourceEvent, element));
        last = transform;
      });
    select(element).call(behaviour);
    return () => void select(element).on('.zoom', null);
  };
}
