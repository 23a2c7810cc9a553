// The browser host: the handler on the loopback address, behind a secret that lasts one launch.
import { serve } from '@hono/node-server';
import { randomBytes, timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { translate } from '../../shared/messages/index.ts';
import type { Handler } from '../api/handler.ts';

export interface BrowserHost {
  /** Holds the secret as its first folder, so that the window's relative requests carry it with no cookie. */
  address: string;
  close(): Promise<void>;
}

function startsWithSecret(path: string, prefix: string): boolean {
  const given = Buffer.from(path.slice(0, prefix.length));
  return given.length === prefix.length && timingSafeEqual(given, Buffer.from(prefix));
}

export async function startBrowserHost(handler: Handler): Promise<BrowserHost> {
  const prefix = `/${randomBytes(24).toString('base64url')}/`;
  let host = '';

  const fetch = async (request: Request): Promise<Response> => {
    const url = new URL(request.url);
    const origin = request.headers.get('origin');
    // Host defeats DNS rebinding, Origin other sites' pages, and the secret other users of this computer.
    const isOwn = request.headers.get('host') === host && (origin === null || origin === `http://${host}`);
    if (!isOwn || !startsWithSecret(url.pathname, prefix))
      return new Response(translate('ro', 'error.forbidden'), { status: 403 });
    url.pathname = url.pathname.slice(prefix.length - 1);
    const body = request.method === 'GET' || request.method === 'HEAD' ? undefined : await request.arrayBuffer();
    return handler(
      new Request(url, { method: request.method, headers: request.headers, body, signal: request.signal }),
    );
  };

  const server = serve({ fetch, hostname: '127.0.0.1', port: 0, overrideGlobalObjects: false }) as Server;
  await once(server, 'listening');
  host = `127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    address: `http://${host}${prefix}`,
    close: async () => {
      server.close();
      server.closeAllConnections();
      await once(server, 'close');
    },
  };
}
