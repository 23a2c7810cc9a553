// What the window may do beyond its page: save files, and nothing else.
import { app, type DownloadItem, type Session } from 'electron';
import { extname } from 'node:path';
import { InputError, msg } from '../../shared/messages/index.ts';
import type { Say } from './electron-window.ts';

/** To be called before Electron is ready. */
export function keepOffline(): void {
  // `spellcheck: false` does not stop the dictionaries' download, and an empty list of languages does.
  app.on('session-created', (session) => {
    session.setSpellCheckerLanguages([]);
    session.setSpellCheckerEnabled(false);
  });
  app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
  app.commandLine.appendSwitch('no-proxy-server');
}

function watchDownload(item: DownloadItem, say: Say, report: (error: InputError) => void): void {
  const type = extname(item.getFilename()).slice(1);
  // With no filter, Windows drops the ending of a file that the user renames.
  item.setSaveDialogOptions({ title: say('app.name'), filters: [{ name: type.toUpperCase(), extensions: [type] }] });
  let isReported = false;
  const check = (_event: unknown, state: string): void => {
    if (state !== 'interrupted' || isReported) return;
    isReported = true;
    report(new InputError(msg('file.notSaved', { file: item.getSavePath() || item.getFilename() })));
  };
  item.on('updated', (event, state) => {
    check(event, state);
    if (isReported) item.cancel();
  });
  item.once('done', check);
}

export function restrict(session: Session, say: Say, report: (error: InputError) => void): void {
  session.setPermissionRequestHandler((_contents, _permission, answer) => answer(false));
  session.setPermissionCheckHandler(() => false);
  session.on('will-download', (_event, item) => watchDownload(item, say, report));
}
