import { Hono } from 'hono';
import * as z from 'zod';
import { LANGUAGES } from '../../shared/messages/index.ts';
import type { Library } from '../library/library.ts';
import { listExamples, readExample } from './examples.ts';
import { checked, jsonIn, planIn } from './request.ts';

const settings = z.object({ language: z.enum(LANGUAGES) }).partial();

export function libraryRoutes(library: Library): Hono {
  return new Hono()
    .get('/plans', (c) => c.json(library.list()))
    .post('/plans', async (c) => {
      const plan = await planIn(c);
      return c.json(c.req.query('file') ? library.addUnlessPresent(plan) : library.add(plan, c.req.query('name')));
    })
    .get('/plans/:id', (c) => c.json(library.get(c.req.param('id'))))
    .put('/plans/:id', async (c) => {
      const serial = checked(z.coerce.number().int(), c.req.query('serial'));
      return c.json({ serial: library.save(c.req.param('id'), await planIn(c), serial) });
    })
    .get('/examples', async (c) => c.json(await listExamples()))
    .post('/examples/:id', async (c) => c.json(library.addUnlessPresent(await readExample(c.req.param('id')))))
    .get('/settings', (c) => c.json(library.settings()))
    .put('/settings', async (c) => {
      library.changeSettings(await jsonIn(c, settings));
      return c.json(library.settings());
    });
}
