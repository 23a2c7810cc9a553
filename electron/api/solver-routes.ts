import { Hono } from 'hono';
import { requestSchema } from '../../shared/drafting/solver/program.ts';
import { solve } from '../solver/index.ts';
import { jsonIn } from './request.ts';

/** The solver needs WebAssembly and shared memory, which the window is not given. */
export function solverRoutes(): Hono {
  return new Hono().post('/solve', async (c) => c.json(await solve(await jsonIn(c, requestSchema), c.req.raw.signal)));
}
