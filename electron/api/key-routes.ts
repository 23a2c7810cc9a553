// Passwords and PINs come in a request's body, never in its address, and nothing here keeps them.
import { Hono } from 'hono';
import * as z from 'zod';
import type { Library } from '../library/library.ts';
import { factsOf } from '../signing/identity.ts';
import { createIdentity } from '../signing/self-signed.ts';
import { certificatesOnTokens } from '../signing/token-choice.ts';
import { readCertificates } from '../signing/trust.ts';
import { fileResponse, jsonIn, upload } from './request.ts';

export function keyRoutes({ trusted }: Library): Hono {
  return new Hono()
    .post('/identities', async (c) => {
      const { name, password } = await jsonIn(c, z.object({ name: z.string(), password: z.string() }));
      return fileResponse(await createIdentity(name, password));
    })
    .get('/tokens', async (c) => c.json(await certificatesOnTokens()))
    .get('/trusted', (c) => c.json(trusted.list().map(factsOf)))
    .post('/trusted', async (c) => {
      const { bytes, name } = await jsonIn(c, upload);
      for (const certificate of readCertificates(bytes, name)) trusted.add(certificate);
      return c.json(null);
    })
    .delete('/trusted/:fingerprint', (c) => {
      trusted.remove(c.req.param('fingerprint'));
      return c.json(null);
    });
}
