import { readdirSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
  '.ttf': 'font/ttf',
  '.woff2': 'font/woff2',
};

/** Serves the built window. A path is looked up in the list of its files and never joined to a folder. */
export function rendererFiles(folder: string): (path: string) => Promise<Response> {
  const files = new Map([['/', join(folder, 'index.html')]]);
  for (const name of readdirSync(join(folder, 'assets'))) files.set(`/assets/${name}`, join(folder, 'assets', name));
  return async (path) => {
    const file = files.get(path);
    if (!file) return new Response(null, { status: 404 });
    return new Response(await readFile(file), {
      headers: { 'Content-Type': TYPES[extname(file)] ?? 'application/octet-stream' },
    });
  };
}
