// The Electron host: the handler behind a scheme of its own, with no port and no preload script.
import { app, BrowserWindow, dialog, Menu, protocol, session } from 'electron';
import { resolve } from 'node:path';
import { asInputError, translate } from '../../shared/messages/index.ts';
import { createHandler } from '../api/handler.ts';
import { openFile } from '../documents/open-file.ts';
import { Library } from '../library/library.ts';
import { dataFolder } from '../paths.ts';

const SCHEME = 'pgl';
const ADDRESS = `${SCHEME}://app/`;

function planFileIn(args: string[], folder: string): string | undefined {
  const file = args.findLast((arg) => !arg.startsWith('-') && /\.(pgl|pdf)$/i.test(arg));
  return file && resolve(folder, file);
}

function showError(error: unknown, library?: Library): void {
  const { summary, details } = asInputError(error);
  const language = library?.settings().language ?? 'ro';
  dialog.showErrorBox(
    translate(language, 'app.name'),
    [summary, ...details].map((line) => translate(language, line)).join('\n'),
  );
}

function createWindow(): BrowserWindow {
  const window = new BrowserWindow({
    width: 1366,
    height: 768,
    minWidth: 1000,
    minHeight: 600,
    backgroundColor: '#f4f6f8',
    // The spell checker would download its dictionaries.
    webPreferences: { sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false },
  });
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.webContents.on('will-navigate', (event) => event.preventDefault());
  return window;
}

export async function startElectronHost(args: string[]): Promise<void> {
  if (!app.requestSingleInstanceLock()) return app.quit();
  // All that comes before the first `await` must be in place before Electron is ready.
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ]);
  // On macOS the menu carries the keys for copying, pasting and quitting.
  if (process.platform !== 'darwin') Menu.setApplicationMenu(null);
  const waiting = [planFileIn(args, process.cwd())];
  let open = (file: string | undefined): unknown => waiting.push(file);
  app.on('second-instance', (_event, otherArgs, folder) => open(planFileIn(otherArgs, folder)));
  app.on('open-file', (event, file) => {
    event.preventDefault();
    open(file);
  });
  app.on('window-all-closed', () => app.quit());

  await app.whenReady();
  let library: Library;
  try {
    library = new Library(dataFolder());
    protocol.handle(SCHEME, createHandler(library));
  } catch (error) {
    showError(error);
    return app.exit(2);
  }
  app.on('will-quit', () => library.close());
  session.defaultSession.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));

  const window = createWindow();
  try {
    await window.loadURL(ADDRESS);
  } catch (error) {
    // Closing the window also fails the load, and is no error.
    if (window.isDestroyed()) return;
    showError(error, library);
    return app.exit(2);
  }
  open = async (file): Promise<void> => {
    if (window.isMinimized()) window.restore();
    window.focus();
    try {
      if (file) await window.loadURL(ADDRESS + (await openFile(library, file)));
    } catch (error) {
      showError(error, library);
    }
  };
  for (const file of waiting) await open(file);
}
