// The one window of the Electron host, which never closes on unsaved work without asking.
import { BrowserWindow, dialog } from 'electron';
import { setTimeout } from 'node:timers/promises';
import { FLUSH_HOOK } from '../../shared/api.ts';
import type { MessageKey } from '../../shared/messages/index.ts';

const FLUSH_MS = 5000;

export type Say = (key: MessageKey) => string;

/** The safe answer is first, and is that of Esc and Enter too. A synchronous dialog would hold up the save itself. */
async function chooses(
  window: BrowserWindow,
  say: Say,
  texts: Record<'message' | 'detail' | 'safe' | 'other', MessageKey>,
): Promise<boolean> {
  const { response } = await dialog.showMessageBox(window, {
    type: 'warning',
    title: say('app.name'),
    message: say(texts.message),
    detail: say(texts.detail),
    buttons: [say(texts.safe), say(texts.other)],
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  });
  return response === 1;
}

function guardClosing(window: BrowserWindow, say: Say): void {
  const { webContents } = window;
  const flush = (): Promise<unknown> =>
    Promise.race([
      webContents.executeJavaScript(`globalThis.${FLUSH_HOOK}?.() ?? true`).catch(() => false),
      setTimeout(FLUSH_MS, false, { ref: false }),
    ]);
  const question = {
    message: 'save.failed',
    detail: 'save.leave.question',
    safe: 'dialog.cancel',
    other: 'save.leave',
  } as const;
  let isAsking = false;
  // Electron shows nothing for `beforeunload`, and would just stay open. `destroy` passes over that event.
  window.on('close', async (event) => {
    event.preventDefault();
    if (isAsking) return;
    isAsking = true;
    if (webContents.isCrashed() || (await flush()) === true || (await chooses(window, say, question))) window.destroy();
    isAsking = false;
  });
  // When Windows logs off, the window gets no `close`.
  window.on('query-session-end', () => void flush());
}

export function createWindow(say: Say): BrowserWindow {
  const window = new BrowserWindow({
    width: 1366,
    height: 768,
    minWidth: 1000,
    minHeight: 600,
    backgroundColor: '#f4f6f8',
    webPreferences: { sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false },
  });
  const { webContents } = window;
  webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  webContents.on('will-navigate', (event) => event.preventDefault());
  // There is no menu from which to reload a blank window. Its address still names the plan.
  webContents.on('render-process-gone', async (_event, { reason }) => {
    if (reason === 'clean-exit') return;
    const question = {
      message: 'crash.title',
      detail: 'crash.text',
      safe: 'crash.reopen',
      other: 'dialog.close',
    } as const;
    if (await chooses(window, say, question)) window.destroy();
    else webContents.reload();
  });
  guardClosing(window, say);
  return window;
}
