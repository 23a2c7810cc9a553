// A PDF as it stood at the end of one of its updates.
import { PDF, PdfArray, PdfDict, PdfNumber, type PdfObject, PdfRef, PdfString } from '@libpdf/core';

export interface Field {
  /** Its object's reference, which stays the same from one revision to the next. */
  id: string;
  name: string;
  dict: PdfDict;
  isSignature: boolean;
  /** The signature in it or, for a field's separate widget, in that field. */
  value: PdfDict | undefined;
}

export class Revision {
  readonly pdf: PDF;
  readonly trailer: PdfDict;
  readonly catalog: PdfDict;
  readonly form: PdfDict;
  readonly pages: PdfRef[];
  readonly fields = new Map<string, Field>();

  private constructor(pdf: PDF) {
    this.pdf = pdf;
    this.trailer = pdf.context.info.trailer;
    this.catalog = pdf.getCatalog();
    this.form = this.dict(this.catalog.get('AcroForm'));
    this.pages = pdf.getPages().map(({ ref }) => ref);
    this.addFields(this.form.get('Fields'));
  }

  /** Undefined where the bytes would need repair, since each viewer repairs in its own way. */
  static async load(bytes: Uint8Array): Promise<Revision | undefined> {
    try {
      const view = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length);
      return new Revision(await PDF.load(view, { lenient: false }));
    } catch {
      return undefined;
    }
  }

  /** To a PDF reader, a null, a missing entry and a reference to nothing are all the same. */
  resolve(object: PdfObject | undefined): PdfObject | undefined {
    const value = object instanceof PdfRef ? this.pdf.getObject(object) : object;
    return value && value.type !== 'null' ? value : undefined;
  }

  dict(object: PdfObject | undefined): PdfDict {
    const value = this.resolve(object);
    return value instanceof PdfDict ? value : new PdfDict();
  }

  list(object: PdfObject | undefined): PdfObject[] {
    const value = this.resolve(object);
    return value instanceof PdfArray ? value.toArray() : [];
  }

  number(object: PdfObject | undefined): number | undefined {
    const value = this.resolve(object);
    return value instanceof PdfNumber ? value.value : undefined;
  }

  numbers(object: PdfObject | undefined): number[] {
    return this.list(object).map((item) => this.number(item) ?? NaN);
  }

  private addFields(kids: PdfObject | undefined, parent?: Field): void {
    for (const ref of this.list(kids)) {
      if (!(ref instanceof PdfRef) || this.fields.has(String(ref))) continue;
      const dict = this.dict(ref);
      const [title, value] = [this.resolve(dict.get('T')), this.resolve(dict.get('V'))];
      const kind = dict.getName('FT');
      const isSignature = kind ? kind.value === 'Sig' : Boolean(parent?.isSignature);
      const field: Field = {
        id: String(ref),
        name: [parent?.name, title instanceof PdfString && title.asString()].filter(Boolean).join('.'),
        dict,
        isSignature,
        value: isSignature && value instanceof PdfDict ? value : parent?.value,
      };
      this.fields.set(field.id, field);
      this.addFields(dict.get('Kids'), field);
    }
  }
}
