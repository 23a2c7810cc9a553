// Text from a stream of bytes. A file saved again keeps its old declaration, so the bytes outweigh what it declares.
import { isUtf8, LEGACY_ENCODING, markedEncoding, REPLACEMENT } from './decode.ts';

/** Enough to hold an XML declaration, or to tell UTF-8 from a code page. */
const SAMPLE_BYTES = 200;

const ascii = new TextDecoder();

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const bytes = new Uint8Array(first.length + second.length);
  bytes.set(first);
  bytes.set(second, first.length);
  return bytes;
}

/** The code page that an XML declaration names, or else the Romanian one. */
function codePageOf(head: string): string {
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(head)?.[1] ?? '';
  try {
    const { encoding } = new TextDecoder(declared);
    return encoding.startsWith('utf') || /ascii/i.test(declared) ? LEGACY_ENCODING : encoding;
  } catch {
    return LEGACY_ENCODING;
  }
}

/** Leaves the choice of encoding open for as long as the text is plain ASCII. */
class Sniffer {
  #head: string | undefined;
  #held: Uint8Array = new Uint8Array();
  decoder: TextDecoder | undefined;

  /** Gives the bytes that can be read now. With no chunk, the stream has ended. */
  take(chunk?: Uint8Array): Uint8Array {
    let bytes = chunk ? joined(this.#held, chunk) : this.#held;
    this.#held = new Uint8Array();
    if (this.decoder) return bytes;
    const marked = this.#head === undefined ? markedEncoding(bytes) : undefined;
    const foreign = bytes.findIndex((byte) => byte > 127);
    const isOpen = this.#head === undefined || foreign >= 0;
    if (chunk && isOpen && bytes.length - Math.max(0, foreign) < SAMPLE_BYTES) {
      [this.#held, bytes] = [bytes, this.#held];
      return bytes;
    }
    this.#head ??= ascii.decode(bytes.subarray(0, SAMPLE_BYTES));
    if (marked || foreign >= 0) {
      this.decoder = new TextDecoder(marked ?? (isUtf8(bytes) ? 'utf-8' : codePageOf(this.#head)), { fatal: true });
    }
    return bytes;
  }
}

export interface Decoded {
  text: string;
  /** A broken part is the last, and ends where the bytes stop being text. */
  isBroken: boolean;
}

export async function* decodeStream(chunks: AsyncIterable<Uint8Array>): AsyncIterable<Decoded> {
  const sniffer = new Sniffer();
  const decode = (chunk?: Uint8Array): Decoded => {
    const bytes = sniffer.take(chunk);
    const { decoder = ascii } = sniffer;
    try {
      return { text: decoder.decode(bytes, { stream: decoder !== ascii }), isBroken: false };
    } catch {
      const lenient = new TextDecoder(decoder.encoding).decode(bytes);
      // The first bytes may only be the end of a letter begun in the chunk before.
      return { text: lenient.slice(0, lenient.indexOf(REPLACEMENT, 3) + 1), isBroken: true };
    }
  };
  for await (const chunk of chunks) {
    const part = decode(chunk);
    yield part;
    if (part.isBroken) return;
  }
  yield decode();
}
