// A switch row is drawn only when it comes into view, which would make a pan stutter. Idle time does it sooner.
import type { Row } from '../../shared/sheet/layout.ts';
import { REST_MS } from './pan-zoom.ts';

/** It begins once the sheet has rested, so as not to hold up its painting. Gives the function that stops it. */
export function drawAhead(rows: readonly Row[]): () => void {
  const waiting = rows.filter(({ isFlat }) => isFlat).reverse();
  let request = 0;
  const work = (deadline: IdleDeadline): void => {
    while (waiting.length > 0 && deadline.timeRemaining() > 0) void waiting.pop()?.drawing;
    if (waiting.length > 0) request = requestIdleCallback(work);
  };
  const rest = setTimeout(() => (request = requestIdleCallback(work)), REST_MS);
  return () => {
    clearTimeout(rest);
    cancelIdleCallback(request);
  };
}
