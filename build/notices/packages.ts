// The npm packages that are shipped, whole or bundled into the window.
import { svelte } from '@sveltejs/vite-plugin-svelte';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { root } from '../setup/runtime.js';
import { LEFT_OUT } from '../shipped-files.ts';
import { type Component, standardTexts } from './component.ts';

interface Manifest {
  name: string;
  version: string;
  license?: string;
  author?: string | { name: string };
}

const readJson = <T>(...path: string[]): T => JSON.parse(readFileSync(join(...path), 'utf8'));

/** Their folders. A package for one system only is a binary of koffi's, under koffi's licence. */
export function productionPackages(): string[] {
  const lock = readJson<{ packages: Record<string, { dev?: boolean; os?: string[] }> }>(root, 'package-lock.json');
  return Object.entries(lock.packages)
    .filter(([path, { dev, os }]) => path && !dev && !os && !LEFT_OUT.some((name) => path === `node_modules/${name}`))
    .map(([path]) => join(root, path));
}

/**
 * Their folders. Only the bundler knows which development dependencies end up in the window.
 * Its worker is not searched: that runs code from shared/, whose packages are production dependencies.
 */
export async function windowPackages(): Promise<string[]> {
  const result = await build({
    root: join(root, 'renderer'),
    configFile: false,
    logLevel: 'error',
    plugins: [svelte({ configFile: join(root, 'svelte.config.js') })],
    build: { write: false, minify: false },
  });
  const bundled = [result]
    .flat()
    .flatMap((bundle) => ('output' in bundle ? bundle.output : []))
    .flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []))
    .flatMap((id) => /^[^\0]*\/node_modules\/(?:@[^/]+\/)?[^/]+/.exec(id) ?? []);
  // The bundler writes forward slashes on Windows too.
  return bundled.map((folder) => join(folder));
}

export function componentIn(folder: string): Component {
  const { name, version, license, author } = readJson<Manifest>(folder, 'package.json');
  const texts = readdirSync(folder)
    .filter((file) => /^(licen[cs]e|copying|notice)/i.test(file))
    .sort()
    .map((file) => readFileSync(join(folder, file), 'utf8'));
  const component = { name: `${name} ${version}`, licence: license ?? 'see its text', texts };
  if (texts.length > 0) return component;
  if (!license) throw new Error(`${name} states no licence`);
  const holder = typeof author === 'string' ? author.replace(/ *[<(].*/, '') : author?.name;
  return { ...component, texts: standardTexts(license), credit: holder && `By ${holder}` };
}
