// Files named by the user. Every failure becomes a message that names the file.
import { createReadStream } from 'node:fs';
import { readFile, realpath } from 'node:fs/promises';
import writeFileAtomic from 'write-file-atomic';
import { InputError, msg } from '../shared/messages/index.ts';

function failure(key: 'file.unreadable' | 'file.unwritable', file: string, error: unknown): InputError {
  const { code, message } = error as NodeJS.ErrnoException;
  return new InputError(msg(key, { file, cause: msg('file.cause', { code: code ?? message }) }));
}

export async function readBytes(file: string): Promise<Uint8Array> {
  return readFile(file).catch((error: unknown) => Promise.reject(failure('file.unreadable', file, error)));
}

export async function* readChunks(file: string): AsyncIterable<Uint8Array> {
  try {
    yield* createReadStream(file);
  } catch (error) {
    throw failure('file.unreadable', file, error);
  }
}

/** The same for every name of one file. A file that cannot be found is reported when it is read. */
function identityOf(file: string): Promise<string> {
  return realpath(file).catch(() => file);
}

/** Patterns that overlap name a file twice. */
export async function distinctFiles(files: string[]): Promise<string[]> {
  const identities = await Promise.all(files.map(identityOf));
  return files.filter((_, n) => identities.indexOf(identities[n] ?? '') === n);
}

/** Keeps a slip after `-o` from destroying a timetable or a key. */
export async function requireNotAmong(output: string, inputs: string[]): Promise<void> {
  const [own, ...others] = await Promise.all([output, ...inputs].map(identityOf));
  if (others.some((other) => other === own)) throw new InputError(msg('file.isInput', { file: output }));
}

/** The file is whole or untouched, whatever happens on the way. */
export async function writeOutput(file: string, content: Uint8Array | string, mode?: number): Promise<void> {
  const data = typeof content === 'string' ? content : Buffer.from(content);
  await writeFileAtomic(file, data, { mode }).catch((error: unknown) =>
    Promise.reject(failure('file.unwritable', file, error)),
  );
}
