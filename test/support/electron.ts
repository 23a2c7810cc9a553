// A stand-in for the `electron` module. It refuses calls made at a time when Electron refuses them.
import type {
  App,
  BrowserWindowConstructorOptions,
  CustomScheme,
  Dialog,
  Protocol,
  Session,
  WebContents,
} from 'electron';
import { EventEmitter } from 'node:events';
import { vi } from 'vitest';

export function standInElectron() {
  const ready = Promise.withResolvers<undefined>();
  let isReady = false;
  const only = (when: 'before' | 'after', what: string): void => {
    if (isReady !== (when === 'after')) throw new Error(`${what} can only be used ${when} the app is ready.`);
  };
  const windows: BrowserWindow[] = [];
  const loadURL = vi.fn<WebContents['loadURL']>(async () => undefined);
  const executeJavaScript = vi.fn<WebContents['executeJavaScript']>(async () => true);
  const defaultSession = Object.assign(new EventEmitter(), {
    setPermissionRequestHandler: vi.fn<Session['setPermissionRequestHandler']>(),
    setPermissionCheckHandler: vi.fn<Session['setPermissionCheckHandler']>(),
  });

  class BrowserWindow extends EventEmitter {
    readonly options: BrowserWindowConstructorOptions;
    readonly webContents = Object.assign(new EventEmitter(), {
      setWindowOpenHandler: vi.fn<WebContents['setWindowOpenHandler']>(),
      executeJavaScript,
      isCrashed: vi.fn(() => false),
      reload: vi.fn(),
    });
    readonly loadURL = loadURL;
    readonly isDestroyed = vi.fn(() => false);
    readonly isMinimized = vi.fn(() => false);
    readonly restore = vi.fn();
    readonly focus = vi.fn();
    readonly destroy = vi.fn();

    constructor(options: BrowserWindowConstructorOptions) {
      super();
      only('after', 'BrowserWindow');
      this.options = options;
      windows.push(this);
    }
  }

  return {
    app: Object.assign(new EventEmitter(), {
      requestSingleInstanceLock: vi.fn<App['requestSingleInstanceLock']>(() => true),
      setPath: vi.fn<App['setPath']>(() => only('before', 'The profile’s folder')),
      setAppUserModelId: vi.fn(),
      commandLine: { appendSwitch: vi.fn(() => only('before', 'A switch')) },
      whenReady: () => ready.promise,
      quit: vi.fn<App['quit']>(),
      exit: vi.fn<App['exit']>(),
    }),
    BrowserWindow,
    dialog: { showErrorBox: vi.fn<Dialog['showErrorBox']>(), showMessageBox: vi.fn(async () => ({ response: 0 })) },
    Menu: { setApplicationMenu: vi.fn() },
    protocol: {
      registerSchemesAsPrivileged: vi.fn<(schemes: CustomScheme[]) => void>(() =>
        only('before', 'A privileged scheme'),
      ),
      handle: vi.fn<Protocol['handle']>(() => only('after', 'protocol.handle')),
    },
    session: {
      get defaultSession() {
        only('after', 'session');
        return defaultSession;
      },
    },

    windows,
    loadURL,
    executeJavaScript,
    becomeReady(): void {
      isReady = true;
      ready.resolve(undefined);
    },
  };
}
