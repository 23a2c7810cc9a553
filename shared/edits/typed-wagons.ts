// Wagons as they are typed in one cell: "35", or "20 Est; 12 Vest; 4 locale > M > Est".
import { InputError, LANGUAGES, msg, translate } from '../messages/index.ts';
import type { WagonGroup } from '../plan/schema.ts';
import { WAGON_KINDS, type WagonKind } from '../plan/vocabulary.ts';
import { fold } from '../text.ts';
import { hideQuoted } from './typed-names.ts';
import { LIMITS, typedNumber } from './typed.ts';

/** The longest first, since "tranzit cu prelucrare" begins like a shorter name. */
const KIND_NAMES = WAGON_KINDS.flatMap((kind) =>
  LANGUAGES.flatMap((language) => [
    translate(language, `wagons.${kind}`),
    translate(language, `wagons.${kind}.short`),
  ]).map((name) => ({ kind, words: fold(name).split(' ') })),
)
  .concat({ kind: 'transit', words: ['tranzit'] })
  .sort((a, b) => b.words.length - a.words.length);

function groupOf(text: string, usual: WagonKind, reveal: (part: string) => string): WagonGroup {
  const countFirst = text.replace(/^(\D[^:=]*)[:=]\s*(\d+)$/, '$2 $1');
  const [, digits, rest = ''] =
    /^(\d+)(?![\d.,])\s*(?:(?:vagoane|vag\.?|wagons?)(?:\s+|$))?(.*)$/i.exec(countFirst) ?? [];
  if (!digits) throw new InputError(msg('typed.wagons', { text: reveal(text) }));
  const [first = '', ...onward] = rest.split(/\s*(?:→|-?>)\s*/);
  const words = first.split(/\s+/).filter(Boolean);
  const named = KIND_NAMES.find(({ words: own }) => fold(words.slice(0, own.length).join(' ')) === own.join(' '));
  const [destination, then] = [words.slice(named?.words.length).join(' '), ...onward]
    .filter(Boolean)
    .map((name) => reveal(name) || undefined);
  const kind = named?.kind ?? (then ? 'local' : destination ? 'processed' : usual);
  return { kind, count: typedNumber(digits, LIMITS.count) ?? 0, destination, then };
}

/** `usual` is the kind of a bare number. The total that the table writes before a list is passed over. */
export function typedWagons(text: string, usual: WagonKind): WagonGroup[] {
  const [hidden, reveal] = hideQuoted(text);
  // A comma between two digits is a decimal sign, and is refused as one.
  const parts = hidden.replace(/^\s*\d+:/, '').split(/[;+]|(?<!\d),(?=\s*\d)|,(?=\s)/);
  return parts.flatMap((part) => (/^[-–]?$/.test(part.trim()) ? [] : groupOf(part.trim(), usual, reveal)));
}
