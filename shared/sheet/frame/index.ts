// All that surrounds the day: heading, columns, tables, legend and title block.
import type { Analysis } from '../../analysis.ts';
import { COLUMNS, HEAD_HEIGHT, MARGIN, RULER_HEIGHT } from '../geometry.ts';
import type { Layout } from '../layout.ts';
import { block, type Block, box, type Box } from '../shapes.ts';
import { cell, ro } from '../text.ts';
import { drawNameColumns, drawStockColumn } from './columns.ts';
import { drawLineDwell, dwellTotals } from './dwell-table.ts';
import { drawFormulas, FORMULAS_WIDTH } from './formulas.ts';
import { drawRulers } from './grid.ts';
import { drawLegend, LEGEND_WIDTH } from './legend.ts';
import { drawSchematic } from './schematic.ts';
import { drawTitleBlock, TITLE_BLOCK_HEIGHT } from './title-block.ts';

const HEADING_HEIGHT = 14;
const GAP = 6;

export interface Frame {
  /** The paper's edges. */
  bounds: Box;
  titleBlockTop: number;
  legend: Box;
  blocks: Block[];
}

export function buildFrame(analysis: Analysis, layout: Layout): Frame {
  const { plan, timeline } = analysis;
  const { schematic, element, opening, day, closing, dwell } = COLUMNS;
  const top = -HEAD_HEIGHT - HEADING_HEIGHT;
  const body = { top, bottom: layout.height + RULER_HEIGHT };
  const totals = dwellTotals(analysis, body.bottom);
  const titleBlockTop = totals.bottom + GAP;
  const formulas = box(dwell.left - GAP - FORMULAS_WIDTH, titleBlockTop, FORMULAS_WIDTH, TITLE_BLOCK_HEIGHT);
  const legend = box(formulas.left - GAP - LEGEND_WIDTH, titleBlockTop, LEGEND_WIDTH, TITLE_BLOCK_HEIGHT);
  const heading = box(element.left, top, 900, HEADING_HEIGHT - 2);

  return {
    bounds: {
      left: schematic.left - MARGIN,
      top: top - MARGIN,
      right: dwell.right + MARGIN,
      bottom: legend.bottom + MARGIN,
    },
    titleBlockTop,
    legend,
    blocks: [
      block(heading, () => cell(ro('sheet.heading', { station: plan.station.name }), heading, { size: 8, bold: true })),
      block({ ...day, ...body }, () => drawRulers(layout.height)),
      block({ ...schematic, ...body }, () => drawSchematic(layout)),
      block({ left: element.left, right: opening.right, ...body }, () => [
        ...drawNameColumns(layout),
        ...drawStockColumn(layout, timeline.ledgers, 'opening'),
      ]),
      block({ ...closing, ...body }, () => drawStockColumn(layout, timeline.ledgers, 'closing')),
      block({ ...dwell, ...body }, () => drawLineDwell(analysis, layout)),
      block({ ...dwell, top: body.bottom, bottom: totals.bottom }, totals.draw),
      block(legend, () => drawLegend(plan.station, legend)),
      block(formulas, () => drawFormulas(analysis, formulas)),
      block({ ...dwell, top: titleBlockTop, bottom: legend.bottom }, () => drawTitleBlock(plan, titleBlockTop)),
    ],
  };
}
