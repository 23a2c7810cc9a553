// The sheet's tables, and the plan's lists, as the leaves of a workbook.
import type { Analysis } from '../analysis.ts';
import { Describer } from '../describe/facts.ts';
import { citationOf } from '../findings/finding.ts';
import { type DwellRow, halfSum } from '../indicators/dwell.ts';
import { type Language, type MessageKey, translate } from '../messages/index.ts';
import { WAGON_KINDS } from '../plan/vocabulary.ts';
import { DWELL_FIGURES } from '../sheet/frame/dwell-table.ts';
import { trainTable } from '../table/write.ts';
import { formatClock } from '../time/clock.ts';

export type Cell = string | number | null | undefined;

export interface Table {
  name: string;
  /** The first row is the heading. */
  rows: Cell[][];
  /** Empty rows formatted as text, so that Excel does not make a date of a typed 7.05. */
  textRows?: number;
}

type Say = (key: MessageKey) => string;

function dwellTable({ plan, dwell, timeline }: Analysis, t: Say): Table {
  const figures = (row: DwellRow | undefined): Cell[] =>
    row
      ? WAGON_KINDS.map((kind) => row[kind]).flatMap((it) => [it.in, it.out, halfSum(it), it.wagonHours, it.meanHours])
      : [];
  const heading = [
    ...(['sheet.compartment', 'sheet.line', 'sheet.opening', 'sheet.closing'] as const).map(t),
    ...WAGON_KINDS.flatMap((kind) => DWELL_FIGURES.map((key) => `${t(`dwell.${kind}`)}: ${t(`dwell.${key}`)}`)),
  ];
  const compartments = plan.station.compartments.flatMap(({ id, name }) => [
    ...[...timeline.ledgers.values()]
      .filter(({ line }) => line.compartment === id)
      .map(({ line, opening, closing }) => [
        name || id,
        line.id,
        opening,
        closing,
        ...figures(dwell.lines.get(line.id)),
      ]),
    [name || id, t('word.total'), null, null, ...figures(dwell.compartments.get(id))],
  ]);
  const totals = (['columnTotals', 'station'] as const).map((reading) => [
    t(`dwell.${reading}`),
    t('word.total'),
    null,
    null,
    ...figures(dwell[reading]),
  ]);
  return { name: t('workbook.dwell'), rows: [heading, ...compartments, ...totals] };
}

function locomotiveTable({ locomotives }: Analysis, t: Say): Table {
  const keys = ['workMinutes', 'servicingMinutes', 'required', 'whole'] as const;
  return {
    name: t('workbook.locomotives'),
    rows: [[t('need.title'), t('workbook.value')], ...keys.map((key) => [t(`workbook.${key}`), locomotives[key]])],
  };
}

function operationTable({ plan }: Analysis, t: Say, describer: Describer): Table {
  const fields = ['kind', 'start', 'minutes', 'line', 'from', 'to', 'locomotive', 'crew', 'train', 'wagons'] as const;
  const heading = fields.map((field) => t(`field.${field}`));
  const rows = plan.operations
    .toSorted((a, b) => a.at - b.at)
    .map((operation) => {
      const facts = describer.operation(operation);
      return fields.map((field) => (field === 'minutes' ? operation.minutes : facts.get(t(`field.${field}`))));
    });
  return { name: t('list.operations'), rows: [heading, ...rows] };
}

export function tablesOf(analysis: Analysis, language: Language): Table[] {
  const t: Say = (key) => translate(language, key);
  const describer = new Describer(language, analysis.plan);
  const findings = analysis.findings.map((found) => [
    t(`severity.${found.severity}`),
    found.at === undefined ? null : formatClock(found.at),
    translate(language, found.text),
    translate(language, citationOf(found)),
  ]);
  return [
    dwellTable(analysis, t),
    locomotiveTable(analysis, t),
    trainTable(analysis.plan, language),
    operationTable(analysis, t, describer),
    {
      name: t('panel.findings'),
      rows: [[t('field.type'), t('field.time'), t('field.text'), t('workbook.article')], ...findings],
    },
  ];
}
