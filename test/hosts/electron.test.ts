import Database from 'better-sqlite3';
import type { HandlerDetails, WebContents } from 'electron';
import { EventEmitter } from 'node:events';
import { readdirSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { startElectronHost } from '../../electron/hosts/electron.ts';
import { standInElectron } from '../support/electron.ts';
import { examplePath, planText } from '../support/plans.ts';
import { tempFolder } from '../support/temp.ts';

let electron: ReturnType<typeof standInElectron>;

// Getters, so that each test has a stand-in of its own.
vi.mock('electron', () => {
  const names = ['app', 'BrowserWindow', 'dialog', 'Menu', 'protocol', 'session'] as const;
  const getters = names.map((name) => [name, { enumerable: true, get: () => electron[name] }]);
  return Object.defineProperties({}, Object.fromEntries(getters));
});

beforeEach(() => {
  electron = standInElectron();
  vi.stubEnv('PGL_DATA_DIR', tempFolder());
});

afterEach(() => void electron.app.emit('will-quit'));

async function start(...args: string[]): Promise<(typeof electron.windows)[number]> {
  const started = startElectronHost(args);
  electron.becomeReady();
  await started;
  const [window] = electron.windows;
  if (!window) throw new Error('No window was opened.');
  return window;
}

const shownAddress = (): string => electron.loadURL.mock.lastCall?.[0] ?? '';

async function ask(path: string, init?: RequestInit): Promise<Response> {
  const address = new URL(path, shownAddress());
  const handler = electron.protocol.handle.mock.calls.find(([scheme]) => `${scheme}:` === address.protocol)?.[1];
  if (!handler) throw new Error(`Nothing handles ${address}.`);
  return handler(new Request(address, init));
}

async function shownPlan(): Promise<string | undefined> {
  const id = /^location.replace\("#\/plan\/(.+)"\)$/.exec(electron.executeJavaScript.mock.lastCall?.[0] ?? '')?.[1];
  return id && (await (await ask(`api/plans/${id}`)).json()).name;
}

describe('start-up', () => {
  test('registers a standard, secure scheme with fetch before Electron is ready, and opens nothing yet', () => {
    void startElectronHost([]);
    expect(electron.protocol.registerSchemesAsPrivileged.mock.calls).toEqual([
      [[{ scheme: 'pgl', privileges: { standard: true, secure: true, supportFetchAPI: true } }]],
    ]);
    expect(electron.windows).toEqual([]);
  });

  test('loads the page from that scheme, where the handler answers', async () => {
    await start();
    expect(shownAddress()).toMatch(/^pgl:\/\/\w+\/$/);
    expect(electron.protocol.handle).toHaveBeenCalledBefore(electron.loadURL);
    const page = await ask('');
    expect(await page.text()).toContain('<title>');
    expect(page.headers.get('content-security-policy')).toContain("default-src 'self'");
    await ask('api/plans', { method: 'POST', body: planText() });
    expect(await (await ask('api/plans')).json()).toMatchObject([{ name: 'Șoimușul Țării' }]);
  });

  test('with a library from a newer version, says so and exits', async () => {
    new Database(join(process.env.PGL_DATA_DIR ?? '', 'library.sqlite')).exec('PRAGMA user_version = 999').close();
    await expect(start()).rejects.toThrow('No window');
    expect(electron.dialog.showErrorBox).toHaveBeenCalledWith('PGL', expect.stringContaining('library.sqlite'));
    expect(electron.app.exit).toHaveBeenCalledWith(2);
  });

  test('with a page that fails to load, says why and exits', async () => {
    electron.loadURL.mockRejectedValueOnce(new Error('ERR_FAILED'));
    await start();
    expect(electron.dialog.showErrorBox).toHaveBeenCalledWith('PGL', expect.stringContaining('ERR_FAILED'));
    expect(electron.app.exit).toHaveBeenCalledWith(2);
  });

  test('says nothing if the user closes the window while it loads', async () => {
    electron.loadURL.mockImplementationOnce(async () => {
      electron.windows[0]?.isDestroyed.mockReturnValue(true);
      throw new Error('ERR_FAILED');
    });
    await start(examplePath('valea-teiului'));
    expect(electron.dialog.showErrorBox).not.toHaveBeenCalled();
    expect(electron.loadURL).toHaveBeenCalledOnce();
  });
});

describe('the window', () => {
  test('is sandboxed and isolated, with no Node and no preload script', async () => {
    const { webPreferences } = (await start()).options;
    expect(webPreferences).toMatchObject({ sandbox: true, contextIsolation: true, nodeIntegration: false });
    expect(webPreferences).not.toHaveProperty('preload');
    expect(webPreferences).not.toHaveProperty('webSecurity');
  });

  test('cannot navigate, open another window or gain a permission', async () => {
    const { webContents } = await start();
    const url = 'https://example.invalid/';
    const navigation = { url, preventDefault: vi.fn() };
    webContents.emit('will-navigate', navigation, url);
    expect(navigation.preventDefault).toHaveBeenCalled();
    expect(webContents.setWindowOpenHandler.mock.lastCall?.[0]({ url } as HandlerDetails)).toEqual({ action: 'deny' });

    const answer = vi.fn();
    const decide = electron.session.defaultSession.setPermissionRequestHandler.mock.lastCall?.[0];
    decide?.({} as WebContents, 'geolocation', answer, { isMainFrame: true, requestingUrl: shownAddress() });
    expect(answer.mock.calls).toEqual([[false]]);
    const check = electron.session.defaultSession.setPermissionCheckHandler.mock.lastCall?.[0];
    expect(check?.(null, 'clipboard-read', shownAddress(), { isMainFrame: true })).toBe(false);
  });

  test('ends the application when it is closed', async () => {
    await start();
    expect(electron.app.quit).not.toHaveBeenCalled();
    electron.app.emit('window-all-closed');
    await expect.poll(() => electron.app.quit).toHaveBeenCalled();
    expect(readdirSync(join(process.env.PGL_DATA_DIR ?? '', 'backups'))).toHaveLength(1);
  });

  test.each([
    ['saved, it closes with no question', true, 0, 0, 1],
    ['not saved, it stays open if the user says so', false, 0, 1, 0],
    ['not saved, it closes if the user agrees', false, 1, 1, 1],
  ])('when the page has flushed and is %s', async (_, isSaved, response, questions, closings) => {
    const window = await start();
    const flushed = Promise.withResolvers<boolean>();
    electron.executeJavaScript.mockReturnValue(flushed.promise);
    electron.dialog.showMessageBox.mockResolvedValue({ response });
    const event = { preventDefault: vi.fn() };
    const clicks = [1, 2].map(() => window.listeners('close')[0]?.(event));
    expect([event.preventDefault.mock.calls.length, window.destroy.mock.calls.length]).toEqual([2, 0]);
    flushed.resolve(isSaved);
    await Promise.all(clicks);
    expect(electron.dialog.showMessageBox).toHaveBeenCalledTimes(questions);
    expect(window.destroy).toHaveBeenCalledTimes(closings);
  });

  test('offers to reopen after its page has crashed', async () => {
    const { webContents } = await start();
    webContents.emit('render-process-gone', {}, { reason: 'oom' });
    await expect.poll(() => webContents.reload).toHaveBeenCalled();
  });

  test('saves a file under its own type, and says once if it cannot be written', async () => {
    await start();
    const item = Object.assign(new EventEmitter(), {
      getFilename: () => 'Gara.pdf',
      getSavePath: () => 'E:\\Gara.pdf',
      setSaveDialogOptions: vi.fn(),
      cancel: vi.fn(),
    });
    electron.session.defaultSession.emit('will-download', {}, item);
    expect(item.setSaveDialogOptions.mock.lastCall?.[0].filters).toEqual([{ name: 'PDF', extensions: ['pdf'] }]);
    for (const [event, state] of [
      ['updated', 'progressing'],
      ['updated', 'interrupted'],
      ['done', 'interrupted'],
    ] as const)
      item.emit(event, {}, state);
    expect(electron.dialog.showErrorBox.mock.calls).toEqual([['PGL', expect.stringContaining('E:\\Gara.pdf')]]);
  });
});

describe('one instance', () => {
  test('a second one quits with no window', async () => {
    electron.app.requestSingleInstanceLock.mockReturnValue(false);
    await expect(start()).rejects.toThrow('No window');
    expect(electron.app.quit).toHaveBeenCalled();
    expect(electron.protocol.handle).not.toHaveBeenCalled();
  });

  test('the first comes to the front, and keeps its page', async () => {
    const window = await start();
    window.focus.mockClear();
    window.isMinimized.mockReturnValue(true);
    electron.app.emit('second-instance', {}, ['pgl', '--flag'], tempFolder(), { file: null });
    expect(window.restore).toHaveBeenCalled();
    expect(window.focus).toHaveBeenCalled();
    expect(electron.loadURL).toHaveBeenCalledOnce();
  });
});

describe('a .pgl file is opened', () => {
  const file = examplePath('valea-teiului');

  test('from the command line, among Electron’s own arguments', async () => {
    await start('.', file, '--log-file=other.pgl');
    expect(await shownPlan()).toBe('Valea Teiului');
  });

  test('from a second instance, which sends its whole path, in the same window', async () => {
    await start();
    electron.app.requestSingleInstanceLock.mockReturnValue(false);
    electron.app.setPath.mockReturnValue();
    await startElectronHost([relative(process.cwd(), file)]);
    electron.app.emit('second-instance', {}, [], '', electron.app.requestSingleInstanceLock.mock.lastCall?.[0]);
    await expect.poll(shownPlan).toBe('Valea Teiului');
    expect(electron.windows).toHaveLength(1);
  });

  test('from macOS, even before Electron is ready', async () => {
    const started = startElectronHost([]);
    const event = { preventDefault: vi.fn() };
    electron.app.emit('open-file', event, file);
    electron.becomeReady();
    await started;
    expect(event.preventDefault).toHaveBeenCalled();
    expect(await shownPlan()).toBe('Valea Teiului');
  });

  test('or, if it is broken, named in a message over the start page', async () => {
    const broken = join(tempFolder(), 'GARA.PGL');
    writeFileSync(broken, planText().slice(0, 200));
    await start(broken);
    expect(electron.dialog.showErrorBox).toHaveBeenCalledWith('PGL', expect.stringMatching(/GARA\.PGL.*rândul \d+/));
    expect(await shownPlan()).toBeUndefined();
    expect(electron.app.exit).not.toHaveBeenCalled();
  });
});
