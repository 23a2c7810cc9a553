// All that surrounds the day: heading, columns, tables, legend and title block.
import type { Analysis } from '../../analysis.ts';
import { countErrors } from '../../findings/finding.ts';
import { COLUMNS, DAY_WIDTH, HEAD_HEIGHT, MARGIN, RULER_HEIGHT } from '../geometry.ts';
import type { Layout } from '../layout.ts';
import { block, type Block, box, type Box } from '../shapes.ts';
import { cell, ro } from '../text.ts';
import { drawNameColumns, drawStockColumn } from './columns.ts';
import { COPIES_WIDTH, drawCopies } from './copies.ts';
import { drawDraftStamp, drawErrorList, errorListArea, errorListHeight } from './draft.ts';
import { drawLineDwell, dwellTotals } from './dwell-table.ts';
import { drawFormulas, FORMULAS_WIDTH } from './formulas.ts';
import { drawRulers } from './grid.ts';
import { drawLegend, LEGEND_WIDTH } from './legend.ts';
import { type Picture, placePicture } from './picture.ts';
import { drawSchematic, drawSchematicHeading } from './schematic.ts';
import { drawTitleBlock, TITLE_BLOCK_HEIGHT, TITLE_BLOCK_WIDTH } from './title-block.ts';
import { placeTrackLayout } from './track-layout.ts';

const HEADING_HEIGHT = 14;
const GAP = 6;

export interface Frame {
  /** What is drawn, with a margin. */
  bounds: Box;
  titleBlock: Box;
  copies: Box;
  legend: Box;
  picture: Picture | undefined;
  blocks: Block[];
}

export function buildFrame(analysis: Analysis, layout: Layout): Frame {
  const { plan, timeline, findings } = analysis;
  const { schematic, element, opening, day, closing, dwell } = COLUMNS;
  const errors = countErrors(findings);
  const top = -HEAD_HEIGHT - HEADING_HEIGHT;
  const body = { top, bottom: layout.height + RULER_HEIGHT };
  const totals = dwellTotals(analysis, body.bottom);
  const picture = placePicture(plan.station.schematic, layout.height);
  const network = timeline.traffic?.ways.network;
  const tracks = !picture && network?.layout.tracks.length ? placeTrackLayout(network, layout.height) : undefined;
  const bottom =
    Math.max(totals.bottom + TITLE_BLOCK_HEIGHT, body.bottom + errorListHeight(errors), tracks?.bottom ?? 0) + GAP;
  const endingAt = (right: number, width: number): Box =>
    box(right - width, bottom - TITLE_BLOCK_HEIGHT, width, TITLE_BLOCK_HEIGHT);
  const titleBlock = endingAt(dwell.right, TITLE_BLOCK_WIDTH);
  const copies = endingAt(titleBlock.left - GAP, COPIES_WIDTH);
  // They end with the day, where a page of a sheet printed in parts ends too.
  const formulas = endingAt(DAY_WIDTH, FORMULAS_WIDTH);
  const legend = endingAt(formulas.left - GAP, LEGEND_WIDTH);
  const heading = box(0, top, 700, HEADING_HEIGHT - 2);
  const stamp = box(725, top, 230, HEADING_HEIGHT - 2);
  const errorList = errorListArea(body.bottom + GAP, bottom);
  const left = Math.min(schematic.left, Math.floor((picture ?? tracks)?.left ?? 0));

  return {
    bounds: { left: left - MARGIN, top: top - MARGIN, right: dwell.right + MARGIN, bottom: bottom + MARGIN },
    titleBlock,
    copies,
    legend,
    picture,
    blocks: [
      block(heading, () => cell(ro('sheet.heading', { station: plan.station.name }), heading, { size: 8, bold: true })),
      block(stamp, () => (errors > 0 ? drawDraftStamp(ro('draft.stamp', { errors }), stamp, 7) : [])),
      block({ ...day, ...body }, () => drawRulers(layout.height)),
      block({ ...schematic, left, ...body }, () =>
        (picture ?? tracks) ? drawSchematicHeading('sheet.picture', left) : drawSchematic(layout),
      ),
      ...(tracks ? [tracks] : []),
      block({ left: element.left, right: opening.right, ...body }, () => [
        ...drawNameColumns(layout),
        ...drawStockColumn(layout, timeline.ledgers, 'opening'),
      ]),
      block({ ...closing, ...body }, () => drawStockColumn(layout, timeline.ledgers, 'closing')),
      block({ ...dwell, ...body }, () => drawLineDwell(analysis, layout)),
      block({ ...dwell, top: body.bottom, bottom: totals.bottom }, totals.draw),
      block(errorList, () => (errors > 0 ? drawErrorList(findings, errorList) : [])),
      block(legend, () => drawLegend(plan.station, legend)),
      block(formulas, () => drawFormulas(analysis, formulas)),
      block(copies, () => drawCopies(copies)),
      block(titleBlock, () => drawTitleBlock(plan, titleBlock, errors)),
    ],
  };
}
