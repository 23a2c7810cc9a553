import { InputError, type Message, msg } from '../messages/index.ts';
import { hasStrayBytes, REPLACEMENT } from './decode.ts';

export function placeAt(text: string, offset: number): Message {
  const lines = text.slice(0, offset).split('\n');
  return msg('file.place', { row: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 });
}

/** Refuses a file in which some of the `bytes` gave no letter of its `text`, naming the first place. */
export function requireLetters(bytes: Uint8Array, text: string, file: string): void {
  if (!text.includes(REPLACEMENT) || !hasStrayBytes(bytes)) return;
  throw new InputError(msg('file.encoding', { file, place: placeAt(text, text.indexOf(REPLACEMENT)) }));
}
