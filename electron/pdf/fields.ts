import { SIGNER_ROLES } from '../../shared/plan/vocabulary.ts';
import { signatureCell } from '../../shared/sheet/frame/title-block.ts';
import type { Box } from '../../shared/sheet/shapes.ts';
import { ro } from '../../shared/sheet/text.ts';
import { POINTS_PER_MM } from './units.ts';

/** The parts of pdfkit that its published types leave out. */
interface Internals {
  _root: { data: Record<string, unknown> };
  page: { annotations: unknown[]; dictionary: unknown; height: number };
}

export function catalogueOf(document: PDFKit.PDFDocument): Record<string, unknown> {
  return (document as unknown as Internals)._root.data;
}

/** An empty field in each signer's cell of the title block, which is on the current page. */
export function addSignatureFields(document: PDFKit.PDFDocument, titleBlock: Box): void {
  const { page } = document as unknown as Internals;
  const points = (mm: number): number => Math.round(mm * POINTS_PER_MM);
  const fields = SIGNER_ROLES.map((role) => {
    const { left, top, right, bottom } = signatureCell(role, titleBlock);
    const field = document.ref({
      Type: 'Annot',
      Subtype: 'Widget',
      FT: 'Sig',
      // pdfkit writes a String object as text, and a plain string as a name.
      T: new String(role),
      TU: new String(ro(`signer.${role}`)),
      F: 4,
      P: page.dictionary,
      Rect: [points(left), page.height - points(bottom), points(right), page.height - points(top)],
    });
    field.end(undefined);
    return field;
  });
  page.annotations.push(...fields);
  document.initForm();
  const form = (catalogueOf(document).AcroForm as Internals['_root']).data;
  // pdfkit asks viewers to redraw the fields, which would blank a signed cell.
  delete form.NeedAppearances;
  Object.assign(form, { Fields: fields, SigFlags: 3 });
}
