import { Hono } from 'hono';
import * as z from 'zod';
import type { OpenedDocument } from '../../shared/api.ts';
import { InputError, msg } from '../../shared/messages/index.ts';
import { COPIES, FORMATS, PAPERS, SIGNER_ROLES, SUBJECTS } from '../../shared/plan/vocabulary.ts';
import { writePlan } from '../../shared/plan/write.ts';
import { approve, type Key } from '../documents/approve.ts';
import { inspectPdf, planOf } from '../documents/inspect.ts';
import { editableCopy, recordExport, recordReceived } from '../documents/record.ts';
import type { Library } from '../library/library.ts';
import { openP12 } from '../signing/p12.ts';
import { certificatesOnTokens } from '../signing/token-choice.ts';
import { withToken } from '../signing/token.ts';
import { checked, fileResponse, jsonIn, planIn, upload } from './request.ts';

const exporting = z.object({
  format: z.enum(FORMATS),
  subject: z.enum(SUBJECTS).optional(),
  paper: z.enum(PAPERS).optional(),
  copy: z.enum(COPIES).optional(),
});
const key = z.union([
  z.object({ p12: upload, password: z.string() }),
  z.object({ fingerprint: z.string(), pin: z.string() }),
]);
const signing = z.object({ role: z.enum(SIGNER_ROLES), key, isOrderWaived: z.boolean().default(false) });

function keyOf(given: z.output<typeof key>): Key {
  if ('p12' in given) return async (use) => use(await openP12(given.p12.bytes, given.p12.name, given.password));
  // A driver is native code, so the window names only the certificate and never a file to load.
  return async (use) => {
    const found = (await certificatesOnTokens()).find(({ fingerprint }) => fingerprint === given.fingerprint);
    if (!found) throw new InputError(msg('token.noCertificates'));
    return withToken({ ...found, pin: given.pin }, use);
  };
}

export function documentRoutes(library: Library): Hono {
  const { documents } = library;
  return new Hono()
    .post('/plans/:id/exports', async (c) => {
      const options = { ...checked(exporting, c.req.query()), language: library.language };
      return c.json(await recordExport(library, c.req.param('id'), await planIn(c), options));
    })
    .get('/documents', (c) => c.json(documents.list()))
    .post('/documents', async (c) => {
      const { bytes, name } = await jsonIn(c, upload);
      return c.json(await recordReceived(library, bytes, name));
    })
    .get('/documents/:id', async (c) => {
      const summary = documents.get(c.req.param('id'));
      const inspection = await inspectPdf(documents.contentOf(summary.id), summary.name, library.trusted.list());
      const { intact, signatures, problems, planMatchesPages } = inspection;
      const text = writePlan(planOf(inspection, summary.name));
      return c.json({
        summary,
        text,
        planMatchesPages,
        verification: { intact, signatures, problems },
      } satisfies OpenedDocument);
    })
    .get('/documents/:id/file', (c) => fileResponse(documents.contentOf(c.req.param('id'))))
    .post('/documents/:id/signatures', async (c) => {
      const { id, name } = documents.get(c.req.param('id'));
      const { role, key, isOrderWaived } = await jsonIn(c, signing);
      const signed = await approve(documents.contentOf(id), name, {
        role,
        key: keyOf(key),
        confirm: (warning) => (isOrderWaived ? Promise.resolve() : Promise.reject(new InputError(warning))),
      });
      return c.json(await recordReceived(library, signed, name));
    })
    .post('/documents/:id/copy', async (c) => c.json({ id: await editableCopy(library, c.req.param('id')) }))
    .delete('/documents/:id', (c) => {
      documents.remove(c.req.param('id'));
      return c.json(null);
    });
}
