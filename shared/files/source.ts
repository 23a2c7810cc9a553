/** A file to be read, wherever it lies: on a disk, in the browser or in an archive. */
export interface Source {
  /** With its folders, for messages and for telling which files belong together. */
  name: string;
  size: number;
  chunks(): AsyncIterable<Uint8Array>;
  /** It came with a folder or an archive, so it may well be something else than trains. */
  isIncidental?: boolean;
}

/** Small enough that reading one never holds the window up. */
export const CHUNK_BYTES = 65_536;

export function sourceOf(name: string, blob: Blob): Source {
  return {
    name,
    size: blob.size,
    async *chunks() {
      for await (const chunk of blob.stream() as unknown as AsyncIterable<Uint8Array>) {
        for (let at = 0; at < chunk.length; at += CHUNK_BYTES) yield chunk.subarray(at, at + CHUNK_BYTES);
      }
    },
  };
}

export async function blobOf(source: Source): Promise<Blob> {
  const parts: BlobPart[] = [];
  for await (const chunk of source.chunks()) parts.push(chunk as BlobPart);
  return new Blob(parts);
}

export async function bytesOf(source: Source): Promise<Uint8Array> {
  return new Uint8Array(await (await blobOf(source)).arrayBuffer());
}

export async function firstChunkOf(source: Source): Promise<Uint8Array> {
  for await (const chunk of source.chunks()) return chunk;
  return new Uint8Array();
}

export const baseName = ({ name }: Source): string => name.replace(/^.*[\\/]/, '').toLowerCase();
export const folderOf = ({ name }: Source): string => name.replace(/[\\/]?[^\\/]*$/, '');
