import { DAY_WIDTH, fromMm } from '../../../shared/sheet/geometry.ts';
import { BLACK, GREY } from '../../../shared/sheet/inks.ts';
import { formatClock } from '../../../shared/time/clock.ts';
import type { Camera } from '../camera.svelte.ts';
import { freshContext, SHEET_FONT } from './pen.ts';

export const RULER_PIXELS = 30;
const BASELINE = 17;
const STEPS = [1, 5, 10, 30, 60, 120, 240];

export function paintRuler(canvas: HTMLCanvasElement, { x, kx, width }: Camera): void {
  const context = freshContext(canvas, width, RULER_PIXELS, '#ffffff');
  const stepOver = (pixels: number): number => STEPS.find((minutes) => minutes * kx >= pixels) ?? DAY_WIDTH;
  const [tickStep, labelStep] = [stepOver(6), stepOver(26)];
  const first = Math.max(0, Math.floor(x.invert(-20) / tickStep) * tickStep);
  context.textAlign = 'center';
  const labelled: number[] = [];
  for (let minute = first; minute <= Math.min(DAY_WIDTH, x.invert(width + 20)); minute += tickStep) {
    const isHour = minute % 60 === 0;
    const height = isHour ? 9 : minute % labelStep === 0 ? 6 : 3;
    context.fillStyle = isHour ? BLACK : GREY;
    context.fillRect(Math.round(x(minute) - 0.5), RULER_PIXELS - height, 1, height);
    if (minute % labelStep === 0) labelled.push(minute);
  }

  // Font by font, since a canvas is slow to change it.
  Object.assign(context, { font: `400 11px ${SHEET_FONT}`, fillStyle: GREY });
  for (const minute of labelled) if (minute % 60 !== 0) context.fillText(String(minute % 60), x(minute), BASELINE);
  Object.assign(context, { font: `700 13px ${SHEET_FONT}`, fillStyle: BLACK });
  for (const minute of labelled.filter((it) => it % 60 === 0)) {
    const hour = minute === DAY_WIDTH ? '24:00' : formatClock(fromMm(minute));
    const label = labelStep * kx > 34 && labelStep < 60 ? hour : String(minute / 60);
    const half = minute % DAY_WIDTH === 0 ? context.measureText(label).width / 2 + 1 : 0;
    const centre =
      minute === 0
        ? Math.max(x(0), Math.min(half, x(0) + half))
        : Math.min(x(minute), Math.max(width - half, x(minute) - half));
    context.fillText(label, centre, BASELINE);
  }
}
