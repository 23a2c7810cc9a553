import { Hono } from 'hono';
import type { Failure } from '../../shared/api.ts';
import { asInputError, InputError } from '../../shared/messages/index.ts';
import { isOfSqlite, unwritable } from '../library/faults.ts';
import type { Library } from '../library/library.ts';
import { RENDERER_FOLDER } from '../paths.ts';
import { documentRoutes } from './document-routes.ts';
import { keyRoutes } from './key-routes.ts';
import { libraryRoutes } from './library-routes.ts';
import { rendererFiles } from './renderer-files.ts';
import { solverRoutes } from './solver-routes.ts';
import { tableRoutes } from './table-routes.ts';

/** The whole back end. Each host only carries requests to it. */
export type Handler = (request: Request) => Promise<Response>;

const HEADERS = {
  // Menus and dialogs are positioned through style attributes; nothing else may be inline, and nothing remote.
  'Content-Security-Policy':
    "default-src 'self'; style-src-attr 'unsafe-inline'; img-src 'self' data: blob:; object-src 'none'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
};

export function createHandler(library: Library): Handler {
  const serveFile = rendererFiles(RENDERER_FOLDER);
  const app = new Hono()
    .route('/api', libraryRoutes(library))
    .route('/api', documentRoutes(library))
    .route('/api', keyRoutes(library))
    .route('/api', tableRoutes(library))
    .route('/api', solverRoutes())
    .get('*', (c) => serveFile(c.req.path))
    .onError((thrown, c) => {
      const error = isOfSqlite(thrown) ? unwritable(library.file, thrown) : thrown;
      const { summary, details } = asInputError(error);
      return c.json({ summary, details } satisfies Failure, error instanceof InputError ? 422 : 500);
    });
  return async (request) => {
    const { body, status, headers } = await app.fetch(request);
    return new Response(body, { status, headers: { ...Object.fromEntries(headers), ...HEADERS } });
  };
}
