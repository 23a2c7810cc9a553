import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { analyse } from '../../shared/analysis.ts';
import { InputError, msg } from '../../shared/messages/index.ts';
import { paginate, type PrintOptions } from '../../shared/paper/index.ts';
import type { Page } from '../../shared/paper/page.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { ro } from '../../shared/sheet/text.ts';
import { SHEET_FONTS } from '../paths.ts';
import { ATTACHMENT, fingerprintOf, pageMark } from './attachment.ts';
import { addSignatureFields, catalogueOf } from './fields.ts';
import { Painter } from './paint.ts';
import { MAX_PAGE_POINTS, POINTS_PER_MM } from './units.ts';

/** Whole points: a fraction could be written back differently when signing, and would look like a change. */
function sizeOf({ width, height }: Page): [number, number] {
  if (height * POINTS_PER_MM <= MAX_PAGE_POINTS)
    return [Math.round(width * POINTS_PER_MM), Math.round(height * POINTS_PER_MM)];
  const most = Math.round(MAX_PAGE_POINTS / POINTS_PER_MM);
  throw new InputError(msg('export.tooTall', { height: Math.ceil(height), most }));
}

/** The sheet at true scale or the capacity report, with its plan attached and an empty signature field in each signer's cell. */
export async function exportPdf(plan: Plan, options: PrintOptions = {}): Promise<Uint8Array> {
  const text = writePlan(plan);
  const fingerprint = fingerprintOf(text);
  const document = new PDFDocument({
    autoFirstPage: false,
    font: SHEET_FONTS.regular,
    pdfVersion: '1.7',
    lang: 'ro',
    info: {
      Title: ro(options.subject === 'capacity' ? 'capacity.heading' : 'sheet.heading', { station: plan.station.name }),
      Creator: ro('app.name'),
    },
  });
  const painter = new Painter(document);
  for (const page of paginate(analyse(plan), { ...options, fingerprint })) {
    document.addPage({ size: sizeOf(page), margin: 0 }).addContent(pageMark(fingerprint, options.subject));
    for (const patch of page.patches) painter.patch(patch);
    if (page.titleBlock) addSignatureFields(document, page.titleBlock);
  }
  const attachment = {
    name: ATTACHMENT,
    type: 'application/json',
    description: ro('paper.attachment'),
    relationship: 'Source',
  };
  document.file(Buffer.from(text), attachment);
  catalogueOf(document).ViewerPreferences = document.ref({ PrintScaling: 'None', PickTrayByPDFSize: true });
  document.end();
  return buffer(document);
}
