// The built application in a real window: Electron where its binary is present, else the browser host in Chromium.
import { once } from 'node:events';
import { _electron, chromium, type Page } from 'playwright-core';
import { findBrowser, hasDisplay, QUIET_FLAGS, rootFlags } from '../../electron/hosts/browser-window.ts';
import { findElectron } from '../../electron/hosts/electron-binary.ts';
import { HEAP_FLAG } from '../../electron/hosts/heap.ts';
import { startBackEnd } from './back-end.ts';
import { PROJECT_ROOT } from './reference.ts';

export const SMALL_SCREEN = { width: 1366, height: 768 };

export interface App {
  page: Page;
  /** Script errors, policy violations and requests to anywhere but the application. */
  faults: string[];
  /** Runs an action that saves a file, puts the file at `path`, and gives the name that was proposed for it. */
  saveTo(path: string, action: () => Promise<unknown>): Promise<string>;
  /** Ends the back end at once, as a crash would, and leaves the window open. */
  kill(): Promise<void>;
  close(): Promise<void>;
  /** Of the back end. */
  pid: number | undefined;
}

export interface AppOptions {
  dataFolder: string;
  file?: string;
  viewport?: { width: number; height: number };
  scale?: number;
  env?: NodeJS.ProcessEnv;
}

export const electronProgram = process.env.PGL_HOST !== 'browser' && hasDisplay() ? findElectron() : undefined;

if (process.env.PGL_HOST === 'electron' && !electronProgram)
  throw new Error('Electron’s binary or a display is missing.');

async function inElectron(executablePath: string, options: AppOptions): Promise<Omit<App, 'faults'>> {
  const args = [PROJECT_ROOT, ...rootFlags(), `--force-device-scale-factor=${options.scale ?? 1}`];
  const env = { ...process.env, ...options.env, PGL_DATA_DIR: options.dataFolder };
  const electron = await _electron.launch({ executablePath, args: [...args, options.file ?? []].flat(), env });
  const page = await electron.firstWindow();
  await page.waitForURL(/^pgl:/);
  await page.setViewportSize(options.viewport ?? SMALL_SCREEN);
  return {
    page,
    saveTo: async (path, action) => {
      const saved = electron.evaluate(
        ({ session }, target) =>
          new Promise<string>((resolve) =>
            session.defaultSession.once('will-download', (_event, item) => {
              const name = item.getFilename();
              item.setSavePath(target);
              item.once('done', () => resolve(name));
            }),
          ),
        path,
      );
      await action();
      return saved;
    },
    kill: () => electron.evaluate(({ protocol }) => protocol.unhandle('pgl')),
    // As a crash would, like the other host's. `quit` would ask about a plan that is not saved.
    close: async () => {
      const ended = once(electron.process(), 'exit');
      await electron.evaluate(({ app }) => app.exit()).catch(() => undefined);
      await ended;
    },
    pid: electron.process().pid,
  };
}

async function inChromium(options: AppOptions): Promise<Omit<App, 'faults'>> {
  const { viewport = SMALL_SCREEN, scale } = options;
  const { address, kill, pid } = await startBackEnd(options);
  const browser = await chromium.launch({ executablePath: findBrowser(), args: [...QUIET_FLAGS, HEAP_FLAG] });
  const page = await (await browser.newContext({ viewport, deviceScaleFactor: scale })).newPage();
  await page.goto(address);
  return {
    page,
    saveTo: async (path, action) => {
      const [download] = await Promise.all([page.waitForEvent('download', { timeout: 60_000 }), action()]);
      await download.saveAs(path);
      return download.suggestedFilename();
    },
    kill,
    pid,
    close: async () => void (await Promise.all([browser.close(), kill()])),
  };
}

export async function launch(options: AppOptions): Promise<App> {
  const app = await (electronProgram ? inElectron(electronProgram, options) : inChromium(options));
  const { page } = app;
  const faults: string[] = [];
  const own = page.url().split('/').slice(0, 3).join('/');
  page.setDefaultTimeout(20_000);
  page.on('pageerror', (error) => faults.push(error.stack ?? error.message));
  page.on('console', (message) => {
    // The browser logs a refusal of bad input as a failed request.
    if (message.type() === 'error' && !message.text().startsWith('Failed to load resource'))
      faults.push(message.text());
  });
  page.on('request', (request) => {
    if (!request.url().replace('blob:', '').startsWith(own)) faults.push(`request to ${request.url()}`);
  });
  return { ...app, faults };
}
