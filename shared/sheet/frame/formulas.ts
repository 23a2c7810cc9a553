import type { Analysis } from '../../analysis.ts';
import { workedDwell, workedNeed } from '../../indicators/worked.ts';
import { WAGON_KINDS } from '../../plan/vocabulary.ts';
import { GREY, INKS } from '../inks.ts';
import { box, type Box, rectangle, type Shape } from '../shapes.ts';
import { cell, ro, type TextStyle } from '../text.ts';

export const FORMULAS_WIDTH = 176;

export function drawFormulas({ dwell, locomotives, timeline }: Analysis, area: Box): Shape[] {
  const shapes: Shape[] = [rectangle(area, INKS.frame)];
  let y = area.top + 2;
  const line = (height: number, cells: string[], style: TextStyle, widths = [FORMULAS_WIDTH - 4]): void => {
    let left = area.left + 2;
    cells.forEach((content, n) => {
      shapes.push(...cell(content, box(left, y, widths[n] ?? 0, height), style));
      left += widths[n] ?? 0;
    });
    y += height;
  };
  const widths = [38, 67, 67];
  const body = { size: 3 };

  line(7, [ro('dwell.title')], { size: 3.6, bold: true });
  line(6, [ro('dwell.formula')], body);
  line(5, ['', ro('dwell.station'), ro('dwell.columnTotals')], { ...body, bold: true }, widths);
  line(7, ['', ro('dwell.station.note'), ro('dwell.columnTotals.note')], { colour: GREY }, widths);
  for (const kind of [...WAGON_KINDS, 'all'] as const) {
    line(
      5,
      [ro(`dwell.${kind}`), workedDwell('ro', dwell.station[kind]), workedDwell('ro', dwell.columnTotals[kind])],
      body,
      widths,
    );
  }
  y += 4;
  line(7, [ro('need.title')], { size: 3.6, bold: true });
  line(6, [ro('need.formula')], body);
  const whole = locomotives.whole === null ? '' : ro('need.whole', { count: locomotives.whole });
  // The formula takes work done at the same time as if it were done in turn, so a day may be drawn with more.
  const drawn = timeline.lookup.byLocomotive.size;
  const result = whole && drawn > 0 && drawn !== locomotives.whole ? ro('need.drawn', { whole, drawn }) : whole;
  line(6, [workedNeed('ro', locomotives), result], { ...body, bold: true }, [70, 100]);
  line(7, [ro('need.note')], { colour: GREY });
  return shapes;
}
