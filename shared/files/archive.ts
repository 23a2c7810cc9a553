import { BlobReader, type FileEntry, ZipReader } from '@zip.js/zip.js/lib/zip-core-native.js';
import { InputError, msg } from '../messages/index.ts';
import { requireCount } from './limits.ts';
import type { Source } from './source.ts';

/**
 * The window's content security policy allows no worker made from a text. Spreadsheet libraries write headers that
 * disagree with each other, so the checksum alone says whether a file is whole.
 */
export const ZIP_OPTIONS = { useWebWorkers: false, checkCrc32: true, strictness: 'tolerant' } as const;

export const isArchive = ([first, second, third]: Uint8Array): boolean =>
  first === 0x50 && second === 0x4b && (third === 3 || third === 5);

/** Never more than the entry declares, so that a limit on the declared sizes holds for an archive that lies. */
async function* unpacked(entry: FileEntry, file: string): AsyncIterable<Uint8Array> {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const reader = readable.getReader();
  const failure = entry.getData(writable).then(
    () => undefined,
    (error: unknown) =>
      reader.cancel().then(
        () => error,
        () => error,
      ),
  );
  const damaged = new InputError(msg('archive.damaged', { file }));
  try {
    for (let size = 0; ;) {
      const { value } = await reader.read().catch(() => Promise.reject(damaged));
      if (!value) break;
      if ((size += value.length) > entry.uncompressedSize) throw damaged;
      yield value;
    }
    if (await failure) throw damaged;
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

/** The files in a ZIP archive, each with the size that it unpacks to. Nothing is unpacked until it is read. */
export async function membersOf(archive: Blob, file: string): Promise<Source[]> {
  const members: Source[] = [];
  let count = 0;
  try {
    for await (const entry of new ZipReader(new BlobReader(archive), ZIP_OPTIONS).getEntriesGenerator()) {
      requireCount(file, 'files', ++count);
      if (entry.directory) continue;
      if (entry.encrypted) throw new InputError(msg('archive.locked', { file }));
      const name = `${file}/${entry.filename}`;
      members.push({ name, size: entry.uncompressedSize, isIncidental: true, chunks: () => unpacked(entry, name) });
    }
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(msg('archive.damaged', { file }));
  }
  return members;
}
