// The options of `pgl import` as the choices that the window offers.
import { typedDate } from '../../shared/edits/typed-days.ts';
import { type DirectionChoices, isSameName } from '../../shared/import/directions.ts';
import { type Choices, layoutOf, type Outcome } from '../../shared/import/index.ts';
import type { Material } from '../../shared/import/material.ts';
import { InputError, msg } from '../../shared/messages/index.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { readHeading } from '../../shared/table/headings.ts';
import { asRole, COLUMN_ROLES, type ColumnRole } from '../../shared/table/roles.ts';
import { columnLetter, type TextTable } from '../../shared/table/table.ts';
import { fold } from '../../shared/text.ts';
import { chooseStation, stationOfPlan } from '../../shared/timetable/stations.ts';

export interface ImportOptions {
  output: string;
  station?: string;
  date?: string;
  into?: string;
  keep?: boolean;
  links?: boolean;
  column?: string[];
  direction?: string[];
}

function pairIn(option: string, text: string): [string, string] {
  const [, name, value = ''] = /^(.+)=(.*)$/.exec(text) ?? [];
  if (!name) throw new InputError(msg('cli.pair', { option, text }));
  return [name.trim(), value.trim()];
}

function refuse(option: string, text: string, choices: string[]): never {
  throw new InputError(
    msg('cli.misuse', { kind: 'invalidArgument', name: option, value: text, choices: choices.join(', ') }),
  );
}

/** By its key, or by a heading that PGL knows. */
function roleNamed(text: string): ColumnRole | undefined {
  const { side, field } = readHeading(text) ?? {};
  return [text, `${side}.${field}`, field].map(asRole).find(Boolean);
}

function columnChoices(texts: string[], tables: TextTable[]): Choices['columns'] {
  const chosen = new Map(tables.map((table) => [table, new Map<number, ColumnRole>()]));
  const columns = tables.flatMap((table) => {
    const { roles, heading } = layoutOf(table, {});
    return roles.map((_, n) => ({ table, n, letter: columnLetter(n), title: heading.texts[n] ?? '' }));
  });
  for (const [name, value] of texts.map((text) => pairIn('--column', text))) {
    const role = roleNamed(value) ?? refuse('--column', value, COLUMN_ROLES);
    const titled = columns.filter(({ title }) => fold(title) === fold(name));
    const meant = titled.length > 0 ? titled : columns.filter(({ letter }) => letter === name.toUpperCase());
    if (meant.length === 0)
      refuse(
        '--column',
        name,
        columns.map(({ letter, title }) => title || letter),
      );
    for (const { table, n } of meant) chosen.get(table)?.set(n, role);
  }
  return chosen;
}

/** The points and directions that can be named are those of the import as it was guessed. */
export function directionChoices(texts: string[], { plan, mappings }: Outcome): DirectionChoices {
  const find = <T extends { id: string; name: string }>(entries: T[], text: string): string =>
    (entries.find(({ id }) => id === text) ?? entries.find(({ name }) => isSameName(text, name)))?.id ??
    refuse(
      '--direction',
      text,
      entries.map(({ name, id }) => name || id),
    );
  const points = mappings.map(({ point }) => point);
  return new Map(
    texts
      .map((text) => pairIn('--direction', text))
      .map(([point, direction]) => [find(points, point), direction ? find(plan.station.directions, direction) : null]),
  );
}

export function choicesOf(options: ImportOptions, { timetable, tables }: Material, into: Plan | undefined): Choices {
  const query = options.station?.trim() || (timetable && into && stationOfPlan(timetable, into.station));
  return {
    station: timetable && query ? chooseStation(timetable, query).code : undefined,
    date: options.date === undefined ? undefined : typedDate(options.date),
    columns: columnChoices(options.column ?? [], tables),
    keep: options.keep,
    links: options.links,
  };
}
