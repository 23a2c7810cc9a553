// The Electron host: the handler behind a scheme of its own, with no port and no preload script.
import { app, dialog, Menu, protocol, session } from 'electron';
import { mkdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { asInputError, type Message, type MessageKey, translate } from '../../shared/messages/index.ts';
import { createHandler } from '../api/handler.ts';
import { openFile } from '../documents/open-file.ts';
import { Library } from '../library/library.ts';
import { dataFolder } from '../paths.ts';
import { keepOffline, restrict } from './electron-session.ts';
import { createWindow } from './electron-window.ts';
import { HEAP_SWITCH } from './heap.ts';

const SCHEME = 'pgl';
const ADDRESS = `${SCHEME}://app/`;
/** The installer's `appId`, by which Windows ties the window to its shortcut. */
const APP_ID = 'org.pgl.editor';

function planFileIn(args: string[]): string | undefined {
  const file = args.findLast((arg) => !arg.startsWith('-') && /\.(pgl|pdf)$/i.test(arg));
  return file && resolve(file);
}

/** The lock on one instance follows the profile, and so there is one instance for each library. */
function keepProfileBeside(folder: string): void {
  try {
    mkdirSync(join(folder, 'window'), { recursive: true });
    app.setPath('userData', join(folder, 'window'));
  } catch {
    // Electron's own folder will do. The window reports the library's.
  }
}

export async function startElectronHost(args: string[]): Promise<void> {
  // All that comes before the first `await` must be in place before Electron is ready.
  keepProfileBeside(dataFolder());
  const waiting = [planFileIn(args)];
  // Chromium adds to a second instance's arguments and may withhold them, so it sends the file itself.
  if (!app.requestSingleInstanceLock({ file: waiting[0] ?? null })) return app.quit();
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  keepOffline();
  app.commandLine.appendSwitch(...HEAP_SWITCH);
  if (process.platform === 'win32') app.setAppUserModelId(APP_ID);
  // On macOS the menu carries the keys for copying, pasting and quitting.
  if (process.platform !== 'darwin') Menu.setApplicationMenu(null);
  let open = (file: string | undefined): unknown => waiting.push(file);
  app.on('second-instance', (_event, _args, _folder, data) => open((data as { file?: string } | null)?.file));
  app.on('open-file', (event, file) => {
    event.preventDefault();
    open(file);
  });

  await app.whenReady();
  let library: Library | undefined;
  const say = (text: Message | MessageKey): string => translate(library?.language ?? 'ro', text);
  const report = (error: unknown): void => {
    const { summary, details } = asInputError(error);
    dialog.showErrorBox(say('app.name'), [summary, ...details].map(say).join('\n'));
  };
  try {
    library = new Library(dataFolder());
    protocol.handle(SCHEME, createHandler(library));
  } catch (error) {
    report(error);
    return app.exit(2);
  }
  const opened = library;
  opened.backups?.start();
  app.on('window-all-closed', () => void opened.finish().finally(() => app.quit()));
  app.on('will-quit', () => opened.close());
  restrict(session.defaultSession, say, report);

  const window = createWindow(say);
  try {
    await window.loadURL(ADDRESS);
  } catch (error) {
    // Closing the window also fails the load, and is no error.
    if (window.isDestroyed()) return;
    report(error);
    return app.exit(2);
  }
  open = async (file): Promise<void> => {
    if (window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
    try {
      // Only the hash changes, and the page asks before it leaves a plan that is not saved.
      const hash = file && JSON.stringify(await openFile(opened, file));
      if (hash) await window.webContents.executeJavaScript(`location.replace(${hash})`);
    } catch (error) {
      report(error);
    }
  };
  for (const file of waiting) await open(file);
}
