import { Hono } from 'hono';
import * as z from 'zod';
import { LANGUAGES } from '../../shared/messages/index.ts';
import type { Library } from '../library/library.ts';
import { listExamples, readExample } from './examples.ts';
import { checked, jsonIn, planIn } from './request.ts';

const settings = z.object({ language: z.enum(LANGUAGES) }).partial();
const planChanges = z.object({ name: z.string(), isDeleted: z.boolean() }).partial();

export function libraryRoutes(library: Library): Hono {
  return new Hono()
    .get('/plans', (c) => c.json(library.list()))
    .post('/plans', async (c) => {
      const plan = await planIn(c);
      const { file, name } = c.req.query();
      return c.json(file ? library.addUnlessPresent(plan, file) : library.add(plan, name));
    })
    .get('/plans/:id', (c) => c.json(library.get(c.req.param('id'))))
    .put('/plans/:id', async (c) => {
      const serial = checked(z.coerce.number().int(), c.req.query('serial'));
      return c.json({ serial: library.save(c.req.param('id'), await planIn(c), serial) });
    })
    .patch('/plans/:id', async (c) => {
      const { name, isDeleted } = await jsonIn(c, planChanges);
      if (name !== undefined) library.rename(c.req.param('id'), name);
      if (isDeleted !== undefined) library.setDeleted(c.req.param('id'), isDeleted);
      return c.json(library.get(c.req.param('id')));
    })
    .delete('/plans/:id', (c) => {
      library.erase(c.req.param('id'));
      return c.json(null);
    })
    .post('/plans/:id/revisions', async (c) => {
      const name = checked(z.string().trim().min(1), c.req.query('name'));
      return c.json(library.revisions.add(library.get(c.req.param('id')).id, name, await planIn(c)));
    })
    .get('/revisions', (c) => c.json(library.revisions.list()))
    .get('/revisions/:id', (c) => c.json({ text: library.revisions.textOf(c.req.param('id')) }))
    .get('/examples', async (c) => c.json(await listExamples()))
    .post('/examples/:id', async (c) => c.json(library.addUnlessPresent(await readExample(c.req.param('id')))))
    .get('/library', (c) => c.json(library.state()))
    .delete('/library/recovery', (c) => {
      library.dismissRecovery();
      return c.json(null);
    })
    .get('/settings', (c) => c.json(library.settings()))
    .put('/settings', async (c) => {
      library.changeSettings(await jsonIn(c, settings));
      return c.json(library.settings());
    });
}
