// Files named by the user. Every failure becomes a message that names the file.
import { createReadStream } from 'node:fs';
import { opendir, readFile, realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { MOST, requireCount, requireSize } from '../shared/files/limits.ts';
import { type Source, sourceOf } from '../shared/files/source.ts';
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

async function sourceAt(name: string): Promise<Source> {
  const facts = await stat(name);
  if (facts.isFile()) return { name, size: facts.size, chunks: () => readChunks(name) };
  // A pipe has no size, and can be read only once.
  const parts: BlobPart[] = [];
  let size = 0;
  for await (const chunk of readChunks(name)) {
    requireSize(name, (size += chunk.length), MOST.importBytes);
    parts.push(chunk as BlobPart);
  }
  return sourceOf(name, new Blob(parts));
}

async function sourcesIn(folder: string): Promise<Source[]> {
  const names: string[] = [];
  let count = 0;
  for await (const entry of await opendir(folder, { recursive: true })) {
    requireCount(folder, 'files', ++count);
    if (entry.isFile() || entry.isSymbolicLink()) names.push(join(entry.parentPath, entry.name));
  }
  return Promise.all(names.sort().map(async (name) => ({ ...(await sourceAt(name)), isIncidental: true })));
}

/** The named files, and all those in the named folders. */
export async function sourcesAt(paths: string[]): Promise<Source[]> {
  const sources: Source[] = [];
  for (const path of paths) {
    try {
      sources.push(...((await stat(path)).isDirectory() ? await sourcesIn(path) : [await sourceAt(path)]));
    } catch (error) {
      throw error instanceof InputError ? error : failure('file.unreadable', path, error);
    }
  }
  return sources;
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
