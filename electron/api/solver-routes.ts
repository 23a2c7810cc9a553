import { Hono } from 'hono';
import { requestSchema } from '../../shared/drafting/solver/program.ts';
import { solve } from '../solver/index.ts';
import { jsonIn } from './request.ts';

/** The solver needs WebAssembly and shared memory, which the window is not given. */
export function solverRoutes(): Hono {
  return new Hono().post('/solve', async (c) => {
    const request = await jsonIn(c, requestSchema);
    // Electron never aborts a request, but it does cancel the answer's stream when the window gives up.
    const stop = new AbortController();
    const signal = AbortSignal.any([stop.signal, c.req.raw.signal]);
    const answer = new ReadableStream<Uint8Array>({
      async pull(out) {
        const solution = await solve(request, signal);
        if (stop.signal.aborted) return;
        out.enqueue(Buffer.from(JSON.stringify(solution)));
        out.close();
      },
      cancel: () => stop.abort(),
    });
    return c.body(answer, 200, { 'Content-Type': 'application/json' });
  });
}
