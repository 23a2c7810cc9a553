import { COLUMNS, DAY_WIDTH, RULER_HEIGHT } from '../geometry.ts';
import { GREY, INKS } from '../inks.ts';
import type { Layout } from '../layout.ts';
import { figure, type Shape } from '../shapes.ts';
import { text } from '../text.ts';

/** The millimetre paper of art. 12(4), finest lines first so that the stronger ones lie on top. */
export function drawGrid(height: number): Shape[] {
  const shapes: Shape[] = [];
  for (let y = 1; y < height; y++) shapes.push(figure([0, y, DAY_WIDTH, y], INKS.gridMinute));
  for (let x = 1; x < DAY_WIDTH; x++) if (x % 10 !== 0) shapes.push(figure([x, 0, x, height], INKS.gridMinute));
  for (let x = 10; x < DAY_WIDTH; x += 10) if (x % 60 !== 0) shapes.push(figure([x, 0, x, height], INKS.gridTen));
  for (let x = 0; x <= DAY_WIDTH; x += 60) shapes.push(figure([x, -1.5, x, height + 1.5], INKS.gridHour));
  return shapes;
}

export function drawTracks({ rows, groups }: Layout): Shape[] {
  return [
    ...rows.map(({ base }) => figure([0, base, DAY_WIDTH, base], INKS.track)),
    ...[0, ...groups.map((group) => group.bottom)].map((y) =>
      figure([COLUMNS.element.left, y, COLUMNS.closing.right, y], INKS.frame),
    ),
  ];
}

/** Hours from 0 to 24, and the tens of minutes between them, above and below the rows. */
export function drawRulers(height: number): Shape[] {
  const shapes: Shape[] = [];
  for (const baseline of [-2.2, height + RULER_HEIGHT - 1.6]) {
    for (let x = 0; x <= DAY_WIDTH; x += 10) {
      const style = x % 60 === 0 ? { size: 4.6, bold: true } : { colour: GREY };
      shapes.push(text(String(x % 60 || x / 60), x, baseline, { ...style, align: 'middle' }));
    }
  }
  return shapes;
}
