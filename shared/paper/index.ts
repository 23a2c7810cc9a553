// From a plan to printed pages. The PDF, the SVG and the window's preview all paint these.
import type { Analysis } from '../analysis.ts';
import { countErrors } from '../findings/finding.ts';
import { revisionOf } from '../plan/revision.ts';
import type { Copy, Paper, Subject } from '../plan/vocabulary.ts';
import { tickCopy } from '../sheet/frame/copies.ts';
import { drawCopyNumber } from '../sheet/frame/title-block.ts';
import { buildSheet, type Sheet } from '../sheet/index.ts';
import { block } from '../sheet/shapes.ts';
import { ro } from '../sheet/text.ts';
import { keyPage } from './key-page.ts';
import type { Page } from './page.ts';
import { plotterPage } from './plotter.ts';
import { reportPages } from './report/index.ts';
import { roomOn, tilePage } from './tile-page.ts';
import { tilesOf } from './tiling.ts';

const SIZES = { A3: [420, 297], A4: [297, 210] } as const;

export interface PrintOptions {
  /** The capacity report is always on A4. */
  subject?: Subject | undefined;
  paper?: Paper | undefined;
  /** With none, the three boxes are left to be ticked by hand. */
  copy?: Copy | undefined;
  /** The SHA-256 of the plan's file, in hexadecimal. */
  fingerprint?: string | undefined;
}

function asCopy(sheet: Sheet, copy: Copy): Sheet {
  const { copies, titleBlock, blocks } = sheet;
  const marks = [
    block(copies, () => tickCopy(copies, copy)),
    block(titleBlock, () => drawCopyNumber(titleBlock, copy)),
  ];
  return { ...sheet, blocks: [...blocks, ...marks] };
}

export function paginate(
  analysis: Analysis,
  { subject, paper = 'sheet', copy, fingerprint }: PrintOptions = {},
): Page[] {
  if (subject === 'capacity') return reportPages(analysis, copy, fingerprint);
  const { plan, findings } = analysis;
  const sheet = copy ? asCopy(buildSheet(analysis), copy) : buildSheet(analysis);
  if (paper === 'sheet') return [plotterPage(sheet, fingerprint)];

  const [width, height] = SIZES[paper];
  const room = roomOn(width, height);
  const errors = countErrors(findings);
  const title = [
    errors > 0 && ro('draft.short', { errors }),
    ro('sheet.heading', { station: plan.station.name }),
    ro('paper.revision', { revision: revisionOf(plan) }),
    copy && ro('copies.number', { copy }),
  ];
  const tiles = tilesOf(sheet, room.right - room.left, room.bottom - room.top);
  const booklet = { sheet, width, height, tiles, fingerprint, title: title.filter(Boolean).join(' · ') };
  return [keyPage(booklet), ...tiles.map((tile) => tilePage(booklet, tile))];
}
