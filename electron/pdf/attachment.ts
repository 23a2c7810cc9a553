// The plan inside an exported PDF. Each page's drawing begins with the fingerprint of the plan that it was drawn from.
import { PDF, PdfArray, type PDFPage, PdfRef, PdfStream } from '@libpdf/core';
import { createHash } from 'node:crypto';
import { InputError, msg } from '../../shared/messages/index.ts';
import { readPlan } from '../../shared/plan/read.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { type Subject, SUBJECTS } from '../../shared/plan/vocabulary.ts';
import { isPdf } from './is-pdf.ts';

export const ATTACHMENT = 'plan.pgl';

export function fingerprintOf(content: Uint8Array | string): string {
  return createHash('sha256').update(content).digest('hex');
}

/** A marked-content point, which viewers pass over and programs that rewrite a PDF keep. */
export function pageMark(fingerprint: string, subject: Subject = 'plan'): string {
  return `/PGL << /Plan (${fingerprint})${subject === 'plan' ? '' : ` /Subject (${subject})`} >> DP`;
}

interface Mark {
  fingerprint: string | undefined;
  subject: Subject;
}

function markOn(pdf: PDF, page: PDFPage): Mark {
  const resolve = (value: unknown): unknown => (value instanceof PdfRef ? pdf.getObject(value) : value);
  const contents = resolve(page.dict.get('Contents'));
  const streams = (contents instanceof PdfArray ? contents.toArray() : [contents]).map(resolve);
  const starts = streams.map((stream) => (stream instanceof PdfStream ? stream.getDecodedData().subarray(0, 400) : []));
  const text = starts.map((start) => Buffer.from(start).toString('latin1')).join('\n');
  const [, fingerprint, subject] = /\/PGL\s*<<\s*\/Plan\s*\((\w+)\)\s*(?:\/Subject\s*\((\w+)\))?/.exec(text) ?? [];
  return { fingerprint, subject: SUBJECTS.find((it) => it === subject) ?? 'plan' };
}

export interface Attached {
  plan: Plan;
  /** Every page was drawn from this very plan. */
  matchesPages: boolean;
  subject: Subject;
}

async function unpack(bytes: Uint8Array): Promise<{ content: Uint8Array | null; marks: Mark[] }> {
  const pdf = await PDF.load(new Uint8Array(bytes));
  const names = [...pdf.getAttachments().values()].filter(({ filename }) => /\.pgl$/i.test(filename));
  const own = names.find(({ name }) => name === ATTACHMENT) ?? names[0];
  return { content: own ? pdf.getAttachment(own.name) : null, marks: pdf.getPages().map((page) => markOn(pdf, page)) };
}

export async function readAttached(bytes: Uint8Array, file: string): Promise<Attached> {
  if (!isPdf(bytes)) throw new InputError(msg('sign.notPdf', { file }));
  const { content, marks } = await unpack(bytes).catch(() =>
    Promise.reject(new InputError(msg('document.damaged', { file }))),
  );
  if (!content) throw new InputError(msg('document.noPlan', { file }));
  const fingerprint = fingerprintOf(content);
  return {
    plan: readPlan(content, `${file} › ${ATTACHMENT}`),
    matchesPages: marks.length > 0 && marks.every((mark) => mark.fingerprint === fingerprint),
    subject: marks[0]?.subject ?? 'plan',
  };
}
