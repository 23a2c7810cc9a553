import { Hono } from 'hono';
import * as z from 'zod';
import { SIGNER_ROLES } from '../../shared/plan/vocabulary.ts';
import { exportPdf } from '../pdf/export.ts';
import { openP12 } from '../signing/p12.ts';
import { signPdf } from '../signing/sign.ts';
import { jsonIn, planIn } from './request.ts';

// Files come inside JSON: a text body is the one kind that every host passes on in the same way.
const upload = z
  .object({ name: z.string(), base64: z.string() })
  .transform(({ name, base64 }) => ({ name, bytes: Buffer.from(base64, 'base64') }));
const signing = z.object({ pdf: upload, p12: upload, password: z.string(), role: z.enum(SIGNER_ROLES) });

function pdfResponse(bytes: Uint8Array): Response {
  return new Response(new Uint8Array(bytes), { headers: { 'Content-Type': 'application/pdf' } });
}

export function documentRoutes(): Hono {
  return new Hono()
    .post('/export', async (c) => pdfResponse(await exportPdf(await planIn(c))))
    .post('/sign', async (c) => {
      const { pdf, p12, password, role } = await jsonIn(c, signing);
      return pdfResponse(await signPdf(pdf.bytes, pdf.name, role, await openP12(p12.bytes, p12.name, password)));
    });
}
