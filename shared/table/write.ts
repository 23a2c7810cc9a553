// The plan's trains as a table that imports back the same, and an empty one to fill in.
import { byId } from '../collections.ts';
import { Describer } from '../describe/facts.ts';
import { daysText } from '../edits/typed-days.ts';
import { quoted } from '../edits/typed-names.ts';
import { type Language, type MessageKey, translate } from '../messages/index.ts';
import type { Cell, Table } from '../paper/tables.ts';
import { directionOf, firstTimeOf } from '../plan/facts.ts';
import type { Plan, Train } from '../plan/schema.ts';
import { type Side, SIDES } from '../plan/vocabulary.ts';
import { fold } from '../text.ts';
import { formatClock } from '../time/clock.ts';
import { writeCsv } from './csv.ts';
import { type ColumnRole, labelOfRole, type SideField } from './roles.ts';
import { numberText } from './values.ts';

const forSides = (...fields: SideField[]): ColumnRole[] =>
  SIDES.flatMap((side) => fields.map((field): ColumnRole => `${side}.${field}`));

const COLUMNS: ColumnRole[] = [
  ...(['number', 'category', 'type'] as const),
  ...forSides('time', 'direction', 'line', 'wagons'),
  ...(['length', 'days', 'processing', 'continuesAs', 'takes', 'maxWagons'] as const),
  ...forSides('axles', 'tonnes', 'minutes', 'prepare', 'via', 'hostile'),
];

const TEMPLATE = [
  ['number', '20401'],
  ['type', 'type.freight'],
  ['arrival.direction', 'template.from'],
  ['arrival.time', '7:05'],
  ['departure.time', '7:50'],
  ['departure.direction', 'template.to'],
  ['line', '3'],
  ['wagons', 'template.groups'],
  ['axles', '160'],
  ['tonnes', '2150'],
  ['length', '600'],
  ['days', '1-5'],
  ['takes', 'template.destinations'],
  ['maxWagons', '45'],
] as const;

const listOf = (names: readonly string[] | undefined): Cell => names?.map(quoted).join('; ');

export function trainTable(plan: Plan, language: Language): Table {
  const t = (key: MessageKey): string => translate(language, key);
  const describer = new Describer(language, plan);
  const trains = byId(plan.trains);
  const direction = (id: string | undefined): Cell => {
    const name = describer.direction(id);
    const isShared = plan.station.directions.some((it) => it.id !== id && fold(it.name) === fold(name));
    return isShared ? id : name;
  };
  const sideCells = (train: Train, side: Side): Partial<Record<SideField, Cell>> => {
    const movement = train[side];
    if (!movement) return {};
    const { at, line, wagons, axles, tonnes, minutes, prepare, via, hostile } = movement;
    const lists = { wagons: describer.wagons(wagons), via: listOf(via), hostile: listOf(hostile) };
    return {
      time: formatClock(at),
      direction: direction(directionOf(train, side)),
      line,
      axles,
      tonnes,
      minutes,
      prepare,
      ...lists,
    };
  };
  const rowOf = (train: Train): Cell[] => {
    const onward = trains.get(train.continuesAs ?? '');
    const { number, category, type, length, days, processing, departure } = train;
    const cells: Record<string, Cell> = {
      number,
      category,
      type: t(`type.${type}`),
      length,
      days: daysText(language, days),
      processing: processing === undefined ? '' : t(processing ? 'word.yes' : 'word.no'),
      continuesAs: onward && `${onward.number} (${formatClock(firstTimeOf(onward))})`,
      takes: listOf(departure?.takes?.destinations),
      maxWagons: departure?.takes?.maxWagons,
    };
    for (const side of SIDES)
      for (const [field, cell] of Object.entries(sideCells(train, side))) cells[`${side}.${field}`] = cell;
    return COLUMNS.map((role) => cells[role]);
  };
  const heading = COLUMNS.map((role) => translate(language, labelOfRole(role)));
  return {
    name: t('list.trains'),
    rows: [heading, ...plan.trains.toSorted((a, b) => firstTimeOf(a) - firstTimeOf(b)).map(rowOf)],
  };
}

/** With the separator and decimal sign that Excel expects in the language's country. */
export function trainCsv(plan: Plan, language: Language): string {
  const [delimiter, decimal] = language === 'ro' ? [';', ','] : [',', '.'];
  const text = (cell: Cell): string =>
    typeof cell === 'number' ? numberText(cell).replace('.', decimal) : (cell ?? '');
  return writeCsv(
    trainTable(plan, language).rows.map((row) => row.map(text)),
    delimiter,
  );
}

/** A leaf to fill in, and one that explains its columns. */
export function templateTables(language: Language): Table[] {
  const t = (key: MessageKey): string => translate(language, key);
  const headings = TEMPLATE.map(([role]) => translate(language, labelOfRole(role)));
  const notes = TEMPLATE.map(([role, example], n) => [
    headings[n],
    /^\d/.test(example) ? example : t(example as MessageKey),
    t(`template.${role}`),
  ]);
  return [
    { name: t('list.trains'), rows: [headings], textRows: 300 },
    {
      name: t('template.notes'),
      rows: [
        [t('template.column'), t('template.example'), t('template.meaning')],
        ...notes,
        [t('template.group'), '12', t('template.group.hint')],
      ],
    },
  ];
}
