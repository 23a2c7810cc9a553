// Headings as staff write them, in Romanian or English.
import { LANGUAGES, translate } from '../messages/index.ts';
import type { Side } from '../plan/vocabulary.ts';
import { fold } from '../text.ts';
import { COLUMN_ROLES, type ColumnRole, labelOfRole, type SideField, type TrainField } from './roles.ts';

/** `index` is a column that is known to say nothing about the train. A side's `time` may still lack its side. */
export interface Heading {
  field: TrainField | SideField | 'index';
  side?: Side | undefined;
  /** Gives way to another column that claims the same field more plainly. */
  isVague?: boolean;
}

const SIDE_WORDS: Record<Side, RegExp> = {
  arrival: /^(sos|sosir(e|ea|ii|i)|soseste|sosit[ae]?|intrar(e|ii)|primire|arr|arriv(al|als|es|ing|e|ed)|inbound)$/,
  departure:
    /^(pl|plec|plecar(e|ea|ii|i)|pleaca|plecat[ae]?|iesir(e|ii)|exp|expediere|dep|depart(ure|ures|s|ing|ed)?|outbound)$/,
};
const TRAIN_WORD = /^(tr|tren|trenul|trenului|trains?)$/;
/** Units, and words that only join the others. */
const FILLER =
  /^(la|de|al|a|cu|of|the|at|s|m|t|min|hh|mm|ss|hhmm|buc|brut[ae]?|gross|total|totala|statie|statia|station)$/;
const COUNT = '((nr|no|num|numar|numarul|number|count) )?';
const DIRECTION = '(dir|directi[ae]|direction)';

const PHRASES: [string, Heading][] = [
  ['(nr |no )?(crt|curent)|id|poz|pozitia|rang|rank|km|an|year', { field: 'index' }],
  [
    '(viteza|speed|v max|vmax|stationare|oprire|dwell|stop|obs|not[ae]|remark|procent|franare|locomotiv|operator).*|loc',
    { field: 'index' },
  ],
  ['nr|no|n|num|numar|numarul|number', { field: 'number', isVague: true }],
  ['fel|felul|tip|tipul|type|kind|trafic|traffic', { field: 'type' }],
  ['cat|categ|categori[ae]|category|class', { field: 'category' }],
  ['l|lg|lung|lungime|lungimea|len|length|metri|metres|meters', { field: 'length' }],
  ['zile(le)?( circulatie)?|circula|circulatie|calendar|((running|operating) )?days|runs', { field: 'days' }],
  ['prel|prelucrare|process(ing|ed)', { field: 'processing', isVague: true }],
  ['(pleaca|continua) (ca|drept)|devine|(continues|leaves) as', { field: 'continuesAs' }],
  ['max (vag|vagoane|wagons)|(vag|vagoane|wagons) max(im|imum)?', { field: 'maxWagons' }],
  [
    `(vine |venind )?(din|dinspre|from)( ${DIRECTION})?|${DIRECTION} (din|dinspre|from)`,
    { field: 'direction', side: 'arrival' },
  ],
  [
    `(merge )?(spre|catre|inspre|to|towards)( ${DIRECTION})?|(merge|pleaca) (la|spre)|in ${DIRECTION}|${DIRECTION} (spre|to)`,
    { field: 'direction', side: 'departure' },
  ],
  ['vine|origin[e]?|originea|provenienta', { field: 'direction', side: 'arrival', isVague: true }],
  ['dest|destinati[ae]|destination|pana', { field: 'direction', side: 'departure', isVague: true }],
  [DIRECTION, { field: 'direction' }],
  ['ora|orele|h|timp|time|hour', { field: 'time' }],
  [`${COUNT}(lin|lini[ae]|liniei|ln|line|track|platform)( garare| no| nr| number)?`, { field: 'line' }],
  [
    `${COUNT}(vag|vg|vagoane|vagoanelor|wag|wagons?|waggons|cars)( count| no| nr)?|compunere(a)?|consist`,
    { field: 'wagons' },
  ],
  [`${COUNT}(os|osii|osiilor|ax|axles?)( count)?`, { field: 'axles' }],
  ['tone|tonaj|tonajul|tb|tonnes?|tons?|tonnage|greutate(a)?|masa|weight|mass', { field: 'tonnes' }],
];
const PATTERNS = PHRASES.map(([source, heading]) => ({ pattern: new RegExp(`^(?:${source})$`), heading }));

const OWN = new Map(
  COLUMN_ROLES.filter((role) => role !== 'ignored').flatMap((role) =>
    LANGUAGES.map((language): [string, ColumnRole] => [fold(translate(language, labelOfRole(role))), role]),
  ),
);

function sideOf(word: string): Side | undefined {
  return SIDE_WORDS.arrival.test(word) ? 'arrival' : SIDE_WORDS.departure.test(word) ? 'departure' : undefined;
}

function readFolded(folded: string): Heading | undefined {
  const own = OWN.get(folded)?.split('.');
  if (own) return { field: own.at(-1), side: own.at(-2) } as Heading;
  const whole = PATTERNS.find(({ pattern }) => pattern.test(folded));
  if (whole) return whole.heading;
  if (/^(de la|t)$/.test(folded)) return folded === 't' ? { field: 'tonnes' } : { field: 'direction', side: 'arrival' };

  const words = folded.split(' ');
  const side = words.map(sideOf).find(Boolean);
  const rest = words.filter((word) => !sideOf(word) && !TRAIN_WORD.test(word) && !FILLER.test(word)).join(' ');
  const namesTrain = words.some((word) => TRAIN_WORD.test(word));
  if (rest === '' && side && /\b(de la|stati[ae]|station)\b/.test(folded) && !/\bin\b/.test(folded))
    return { field: 'direction', side };
  if (rest === '' && side && words.includes('t')) return { field: 'tonnes', side };
  if (rest === '' && words.includes('total')) return { field: 'wagons', side, isVague: true };
  if (rest === '') return namesTrain ? { field: 'number' } : side && { field: 'time', side };
  if (rest === 'in' && side) return { field: 'time', side };
  const found = PATTERNS.find(({ pattern }) => pattern.test(rest))?.heading;
  return found && { ...found, side: side ?? found.side, isVague: found.isVague && !namesTrain };
}

export function readHeading(text: string): Heading | undefined {
  if (text.length > 80) return undefined;
  // The Romanian code page has no ș or ț with a comma, and Excel saves each as a question mark.
  const spellings = text.includes('?') ? ['t', 's', ''].map((letter) => text.replaceAll('?', letter)) : [text];
  const spaced = spellings.flatMap((spelling) => [spelling, spelling.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')]);
  return spaced.map((spelling) => readFolded(fold(spelling))).find(Boolean);
}

/** The destination in a heading such as "Nord", "Vagoane Nord" or "Sosire: vag. pt. Nord". */
export function readGroupHeading(text: string): { name: string; side: Side | undefined; namesWagons: boolean } {
  const lead =
    /^(vag|vagoane|wagons?|nr|no|pt|pentru|spre|pe|to|for|by|per|dest|destinati(a|e|i|ile)|destinations?|din|care|)$/;
  const words = text.split(/(?<=[\s.:_])/);
  const folded = words.map(fold);
  const start = folded.findIndex((word) => !lead.test(word) && !sideOf(word));
  const before = folded.slice(0, Math.max(0, start));
  const name = words.slice(start).join('').trim();
  const bare = name.replace(/\s*\(?\b(vag\.?|vagoane|wagons)\)?$/i, '');
  return {
    name: start < 0 ? '' : bare,
    side: before.map(sideOf).find(Boolean),
    namesWagons: bare !== name || before.some((word) => /^(vag|wagon|dest)/.test(word)),
  };
}
