import { markedEncoding, REPLACEMENT } from './decode.ts';

/** Enough to hold an XML declaration. */
const HEAD_BYTES = 200;

function decoderFor(head: Uint8Array): TextDecoder {
  const start = new TextDecoder('latin1').decode(head.subarray(0, HEAD_BYTES));
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(start)?.[1];
  const encoding = markedEncoding(head) ?? (declared && !/^utf/i.test(declared) ? declared : 'utf-8');
  try {
    return new TextDecoder(encoding, { fatal: true });
  } catch {
    return new TextDecoder('utf-8', { fatal: true });
  }
}

/** The same bytes, with a first chunk long enough to tell the encoding from. */
async function* withWholeHead(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  let head: Uint8Array | undefined = new Uint8Array();
  for await (const chunk of chunks) {
    const bytes: Uint8Array = head?.length ? Uint8Array.from([...head, ...chunk]) : chunk;
    head = head && bytes.length < HEAD_BYTES ? bytes : undefined;
    if (!head) yield bytes;
  }
  if (head) yield head;
}

/** The text of an XML stream. A broken part is the last, and ends where the bytes stop being the stated encoding. */
export async function* decodeXml(
  chunks: AsyncIterable<Uint8Array>,
): AsyncIterable<{ text: string; isBroken: boolean }> {
  let decoder: TextDecoder | undefined;
  for await (const chunk of withWholeHead(chunks)) {
    decoder ??= decoderFor(chunk);
    let text: string;
    try {
      text = decoder.decode(chunk, { stream: true });
    } catch {
      const lenient = new TextDecoder(decoder.encoding).decode(chunk);
      // The first bytes may only be the end of a letter begun in the chunk before.
      yield { text: lenient.slice(0, lenient.indexOf(REPLACEMENT, 3) + 1), isBroken: true };
      return;
    }
    yield { text, isBroken: false };
  }
}
