import { once } from 'node:events';
import { type IncomingMessage, request } from 'node:http';
import { text } from 'node:stream/consumers';
import { afterAll, describe, expect, test, vi } from 'vitest';
import { createHandler } from '../../electron/api/handler.ts';
import { startBrowserHost } from '../../electron/hosts/browser.ts';
import { Library } from '../../electron/library/library.ts';
import { planText } from '../support/plans.ts';
import { tempFolder } from '../support/temp.ts';

const folder = tempFolder();
vi.stubEnv('PGL_DATA_DIR', folder);
const library = new Library(folder);
const handler = vi.fn(createHandler(library));
const host = await startBrowserHost(handler);
const { hostname, port, origin, pathname: secret } = new URL(host.address);

afterAll(async () => {
  await host.close();
  library.close();
});

/** Unlike `fetch`, this sends the path and the Host header exactly as given. */
async function raw(path: string, headers = {}, body?: string): Promise<{ status?: number; body: string }> {
  const sent = request({ hostname, port, path, headers, method: body ? 'POST' : 'GET', agent: false }).end(body);
  const [response] = (await once(sent, 'response')) as [IncomingMessage];
  return { status: response.statusCode, body: await text(response) };
}

test('the address is on the loopback, with a long secret that is new at each launch', async () => {
  const other = await startBrowserHost(handler);
  await other.close();
  expect(host.address).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\w-]{22,}\/$/);
  expect(new URL(other.address).pathname).not.toBe(secret);
});

test('the page and the files that it names are served, under a strict policy', async () => {
  const page = await fetch(host.address);
  expect(page.headers.get('content-type')).toContain('text/html');
  expect(page.headers.get('content-security-policy')).toContain("default-src 'self'");
  expect(page.headers.get('content-security-policy')).not.toMatch(/unsafe-eval|script-src[^;]*unsafe|https?:/);
  // The secret is in the address, so it must not travel on as a referrer.
  expect(page.headers.get('referrer-policy')).toBe('no-referrer');
  const links = [...(await page.text()).matchAll(/(?:src|href)="(.*?)"/g)].map((match) => match[1] ?? '');
  expect(links).toContainEqual(expect.stringMatching(/\.js$/));
  for (const link of links) {
    expect(link).toMatch(/^\.\//);
    expect((await fetch(new URL(link, host.address))).status, link).toBe(200);
  }
});

test('the API takes a plan from its own page and gives it back', async () => {
  const added = await raw(`${secret}api/plans`, { origin }, planText());
  const stored = await raw(`${secret}api/plans/${JSON.parse(added.body).id}`);
  expect(JSON.parse(JSON.parse(stored.body).text).station.name).toBe('Șoimușul Țării');
});

test('a PDF comes through whole, and a bad plan comes back as a message', async () => {
  const post = (path: string, body: string) => fetch(`${host.address}api/${path}`, { method: 'POST', body });
  const { id } = await (await post('plans', planText())).json();
  const exported = await (await post(`plans/${id}/exports?format=pdf`, planText())).json();
  const pdf = await fetch(`${host.address}api/documents/${exported.id}/file`);
  expect(await pdf.text()).toMatch(/^%PDF-[^]*%%EOF\s*$/);
  const failure = await post('plans', '{');
  expect([failure.status, (await failure.json()).summary.key]).toEqual([422, 'file.cutOff']);
});

describe('a request never reaches the handler with', () => {
  const nearly = `${secret.slice(0, -2)}${secret.at(-2) === 'a' ? 'b' : 'a'}/`;

  test.each([
    ['no secret', '/', {}],
    ['a secret wrong in one letter', nearly, {}],
    ['half of the secret', `${secret.slice(0, 16)}/`, {}],
    ['a path that climbs out of the secret', `${secret}../`, {}],
    ['a foreign Host', secret, { host: `example.invalid:${port}` }],
    ['a foreign Origin', secret, { origin: 'https://example.invalid' }],
    ['an Origin that only begins like its own', secret, { origin: `${origin}0` }],
    ['an opaque Origin', secret, { origin: 'null' }],
  ])('%s', async (_name, base, headers) => {
    handler.mockClear();
    const answers = [await raw(base, headers), await raw(`${base}api/plans`, headers, planText())];
    expect(answers.map(({ status }) => status)).toEqual([403, 403]);
    expect(answers[0]?.body).not.toContain(secret);
    expect(handler).not.toHaveBeenCalled();
  });
});

test.each([
  'cli.js',
  'assets/',
  'assets/../../cli.js',
  'assets/%2e%2e/%2e%2e/cli.js',
  'assets/..%2f..%2fcli.js',
  'assets/..%5c..%5ccli.js',
  '..%2f..%2fpackage.json',
  'assets/%00',
  'assets/%',
])('%s is not one of the window’s files', async (path) => {
  expect([400, 403, 404]).toContain((await raw(secret + path)).status);
});
