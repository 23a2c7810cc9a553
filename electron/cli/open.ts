import { once } from 'node:events';
import { resolve } from 'node:path';
import { createHandler } from '../api/handler.ts';
import { openFile } from '../documents/open-file.ts';
import { findBrowser, hasDisplay, rootFlags, runWindow, showAppWindow } from '../hosts/browser-window.ts';
import { startBrowserHost } from '../hosts/browser.ts';
import { findElectron } from '../hosts/electron-binary.ts';
import { Library } from '../library/library.ts';
import { dataFolder, PACKAGE_ROOT } from '../paths.ts';
import { planFrom } from './plan-from.ts';
import { EXIT, type Terminal } from './terminal.ts';

const START_MS = 30_000;

/** Runs until the window is closed or the command is interrupted. */
export async function open(terminal: Terminal, file: string | undefined): Promise<number> {
  // A file that cannot be opened is refused here, before there is a window.
  if (file !== undefined) await planFrom(terminal, file);
  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => stop.abort());

  if (process.env.PGL_HOST !== 'browser') {
    const electron = hasDisplay() ? findElectron() : undefined;
    const args = [PACKAGE_ROOT, ...rootFlags(), ...(file ? [resolve(file)] : [])];
    const began = Date.now();
    if (electron && (await runWindow(electron, args, stop.signal))) return EXIT.fine;
    // One that has run for a while and then failed is not missing, and a second window would be a surprise.
    if (Date.now() - began > START_MS) return EXIT.unusable;
    terminal.tell(terminal.t('cli.noElectron'));
  }

  const library = new Library(dataFolder());
  library.backups?.start();
  const host = await startBrowserHost(createHandler(library));
  const address = host.address + (file === undefined ? '' : await openFile(library, file));
  const browser = hasDisplay() ? findBrowser() : undefined;
  if (!browser || !(await showAppWindow(browser, address, stop.signal))) {
    terminal.print(terminal.t('cli.address'), address);
    if (!stop.signal.aborted) await once(stop.signal, 'abort');
  }
  await host.close();
  await library.finish();
  return EXIT.fine;
}
