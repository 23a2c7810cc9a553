import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { analyse } from '../../shared/analysis.ts';
import { InputError, msg } from '../../shared/messages/index.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { SIGNER_ROLES } from '../../shared/plan/vocabulary.ts';
import { signatureCell } from '../../shared/sheet/frame/title-block.ts';
import { allShapes, buildSheet, type Sheet } from '../../shared/sheet/index.ts';
import { ro } from '../../shared/sheet/text.ts';
import { SHEET_FONTS } from '../paths.ts';
import { paintShapes } from './paint.ts';
import { MAX_PAGE_POINTS, POINTS_PER_MM } from './units.ts';

/** The parts of pdfkit that its published types leave out. */
interface Internals {
  _root: { data: Record<string, unknown> };
  page: { annotations: unknown[]; dictionary: unknown };
}

/** The whole sheet on one page, at true scale, with an empty signature field in each signer's cell. */
export async function exportPdf(plan: Plan): Promise<Uint8Array> {
  const sheet = buildSheet(analyse(plan));
  const { left, top, right, bottom } = sheet.bounds;
  // Whole points: a fraction could be written back differently when signing, and would look like a change.
  const [width, height] = [Math.ceil((right - left) * POINTS_PER_MM), Math.ceil((bottom - top) * POINTS_PER_MM)];
  if (height > MAX_PAGE_POINTS) {
    throw new InputError(
      msg('export.tooTall', { height: Math.ceil(bottom - top), most: Math.round(MAX_PAGE_POINTS / POINTS_PER_MM) }),
    );
  }
  const document = new PDFDocument({
    size: [width, height],
    margin: 0,
    font: SHEET_FONTS.regular,
    pdfVersion: '1.7',
    lang: 'ro',
    info: { Title: ro('sheet.heading', { station: plan.station.name }), Creator: ro('app.name') },
  });
  document.save().scale(POINTS_PER_MM).translate(-left, -top);
  paintShapes(document, allShapes(sheet));
  document.restore();
  addSignatureFields(document, sheet, height);
  (document as unknown as Internals)._root.data.ViewerPreferences = document.ref({ PrintScaling: 'None' });
  document.end();
  return buffer(document);
}

function addSignatureFields(document: PDFKit.PDFDocument, { bounds, titleBlockTop }: Sheet, pageHeight: number): void {
  const { _root: root, page } = document as unknown as Internals;
  const x = (mm: number): number => Math.round((mm - bounds.left) * POINTS_PER_MM);
  const y = (mm: number): number => pageHeight - Math.round((mm - bounds.top) * POINTS_PER_MM);
  const fields = SIGNER_ROLES.map((role) => {
    const cell = signatureCell(role, titleBlockTop);
    const field = document.ref({
      Type: 'Annot',
      Subtype: 'Widget',
      FT: 'Sig',
      // pdfkit writes a String object as text, and a plain string as a name.
      T: new String(role),
      TU: new String(ro(`signer.${role}`)),
      F: 4,
      P: page.dictionary,
      Rect: [x(cell.left), y(cell.bottom), x(cell.right), y(cell.top)],
    });
    field.end(undefined);
    return field;
  });
  page.annotations.push(...fields);
  document.initForm();
  const form = (root.data.AcroForm as Internals['_root']).data;
  // pdfkit asks viewers to redraw the fields, which would blank a signed cell.
  delete form.NeedAppearances;
  Object.assign(form, { Fields: fields, SigFlags: 3 });
}
