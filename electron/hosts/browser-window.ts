import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { mkdir, mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import which from 'which';
import { HEAP_FLAG } from './heap.ts';

const PROGRAMS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge'];
const WINDOWS_PATHS = ['Microsoft/Edge/Application/msedge.exe', 'Google/Chrome/Application/chrome.exe'];
const MAC_NAMES = ['Google Chrome', 'Chromium', 'Microsoft Edge'];

/** They keep the browser from calling home, and from offering its own features over the application. */
export const QUIET_FLAGS = [
  '--no-first-run',
  '--no-default-browser-check',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-features=Translate',
  '--password-store=basic',
];

/** The size is for a desktop that does not maximise. */
const WINDOW_FLAGS = ['--start-maximized', '--window-size=1366,768'];

/** No flag stops the offers to translate the page, which would send it away, and to keep a certificate's password. */
const PREFERENCES = { translate: { enabled: false }, credentials_enable_service: false };

export function findBrowser(env = process.env): string | undefined {
  if (env.PGL_BROWSER) return which.sync(env.PGL_BROWSER, { nothrow: true }) ?? undefined;
  const folders = [env['ProgramFiles(x86)'], env.ProgramFiles, env.LOCALAPPDATA].filter(
    (folder) => folder !== undefined,
  );
  return [
    ...PROGRAMS.map((name) => which.sync(name, { nothrow: true }) ?? ''),
    ...folders.flatMap((folder) => WINDOWS_PATHS.map((path) => join(folder, path))),
    ...MAC_NAMES.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
  ].find((path) => existsSync(path));
}

export function hasDisplay(env = process.env): boolean {
  return process.platform !== 'linux' || Boolean(env.DISPLAY || env.WAYLAND_DISPLAY);
}

/** Chromium, and so Electron, refuses to start as root with its sandbox on. */
export function rootFlags(): string[] {
  return process.getuid?.() === 0 ? ['--no-sandbox'] : [];
}

/** Resolves when the program ends: true if it ran, false if it could not. */
export function runWindow(program: string, args: string[], signal: AbortSignal): Promise<boolean> {
  return new Promise((resolve) => {
    spawn(program, args, { stdio: 'ignore', signal })
      .on('error', () => undefined)
      .on('close', (code) => resolve(code === 0 || signal.aborted));
  });
}

export async function showAppWindow(browser: string, address: string, signal: AbortSignal): Promise<boolean> {
  // With a profile of its own the browser is a new process, which ends when its window is closed.
  const profile = await mkdtemp(join(tmpdir(), 'pgl-window-'));
  await mkdir(join(profile, 'Default'));
  await writeFile(join(profile, 'Default', 'Preferences'), JSON.stringify(PREFERENCES));
  const flags = [
    `--app=${address}`,
    `--user-data-dir=${profile}`,
    ...WINDOW_FLAGS,
    ...QUIET_FLAGS,
    HEAP_FLAG,
    ...rootFlags(),
  ];
  const ran = await runWindow(browser, flags, signal);
  await rm(profile, { recursive: true, force: true, maxRetries: 5 }).catch(() => undefined);
  return ran;
}
