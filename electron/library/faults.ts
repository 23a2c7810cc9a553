// What goes wrong with the library's file, in the user's words.
import { InputError, type Message, msg } from '../../shared/messages/index.ts';

const codeOf = (error: unknown): string => String((error as { code?: unknown } | undefined)?.code);

export const isOfSqlite = (error: unknown): boolean => codeOf(error).startsWith('SQLITE_');
export const isDamage = (error: unknown): boolean => /^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error));

function causeOf(error: unknown): Message {
  const code = codeOf(error);
  if (!isOfSqlite(error)) return msg('file.cause', { code });
  if (isDamage(error)) return msg('library.cause.damaged');
  if (/READONLY|CANTOPEN|PERM/.test(code)) return msg('library.cause.readOnly');
  if (/BUSY|LOCKED/.test(code)) return msg('file.cause', { code: 'EBUSY' });
  return code === 'SQLITE_FULL' ? msg('file.cause', { code: 'ENOSPC' }) : msg('library.cause.disk', { code });
}

export function unwritable(file: string, error: unknown): InputError {
  return new InputError(msg('library.unwritable', { file, cause: causeOf(error) }));
}
