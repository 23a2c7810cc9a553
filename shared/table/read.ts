// A whole train table. Every row becomes a train, is refused with its place, or is named as left out.
import { type Message, msg } from '../messages/index.ts';
import { shareADate } from '../plan/days.ts';
import { firstTimeOf } from '../plan/facts.ts';
import { idMaker } from '../plan/ids.ts';
import type { Train } from '../plan/schema.ts';
import { SIDES } from '../plan/vocabulary.ts';
import { fold } from '../text.ts';
import { HOUR, parseClock, until } from '../time/clock.ts';
import { isTrainTable, type Layout } from './columns.ts';
import { isGroup } from './roles.ts';
import { RowReader } from './row.ts';
import { columnLetter, type TextTable } from './table.ts';
import { notationOf } from './times.ts';

export interface TableReading {
  trains: Train[];
  /** Nothing is imported while there is one. */
  problems: Message[];
  notes: Message[];
}

/** A stand longer than this is more often two times in the wrong order. */
const LONG_STAND = 12 * HOUR;
const TOTAL = /^(total|totaluri|totale?s?|subtotal|sum|suma|grand total|medi[ae]|average)( |$)/;

/** Totals, the heading again on a new page, subtitles and signatures. */
function isNoTrain(cells: string[], { roles, heading }: Layout, rows: string[][]): boolean {
  const filled = cells.filter(Boolean);
  const number = cells[roles.indexOf('number')] ?? '';
  const hasTime = SIDES.some((side) => /^\d/.test(cells[roles.indexOf(`${side}.time`)] ?? ''));
  const repeats = (row: string[]): boolean => row.filter(Boolean).join() === filled.join();
  if (rows.slice(heading.top, heading.end).some(repeats)) return true;
  if (TOTAL.test(fold(number || filled[0] || ''))) return true;
  const looksLikeNumber = /^\D{0,6}\d[\d ,.]*\S{0,6}$/.test(number);
  const hasDirection = roles.some((role, n) => role.endsWith('direction') && cells[n]);
  return !hasTime && !looksLikeNumber && !(hasDirection && filled.length > 3);
}

function columnNotes({ file, rows }: TextTable, { roles, heading }: Layout): Message[] {
  const named = (isWanted: (n: number) => boolean): string =>
    [...roles.keys()]
      .filter(isWanted)
      .map((n) => heading.texts[n] || columnLetter(n))
      .join(', ');
  const groups = named((n) => isGroup(roles[n] ?? 'ignored'));
  const unread = named((n) => roles[n] === 'ignored' && rows.slice(heading.end).some((row) => row[n]));
  const undirected = SIDES.filter(
    (side) => roles.includes(`${side}.time`) && !roles.includes(`${side}.direction`) && !roles.includes('direction'),
  );
  return [
    ...(groups ? [msg('table.groups', { file, names: groups })] : []),
    ...(unread ? [msg('table.unread', { file, names: unread })] : []),
    ...undirected.map((side) => msg('table.noDirections', { file, side })),
  ];
}

/** "1622", or "1622 (08:00)" where several trains have that number. */
function onwardOf(text: string, free: Train[]): Train | undefined {
  const [, name = text, time] = /^(.*) \(([\d:]+)\)$/.exec(text) ?? [];
  const named = free.filter(({ number, category }) => [number, `${category} ${number}`].includes(name));
  return named.find((train) => time === undefined || firstTimeOf(train) === parseClock(time));
}

export function readTrains(table: TextTable, layout: Layout, loadingPoints: readonly string[] = []): TableReading {
  const { file, rows } = table;
  const { roles, heading } = layout;
  if (!isTrainTable(layout)) {
    const problem = msg(roles.includes('number') ? 'table.needsTimes' : 'table.needsNumber', { file });
    return { trains: [], problems: [problem], notes: [] };
  }
  const notes = columnNotes(table, layout);
  const problems = new Map<string, Message>();
  const refuserOf =
    (index: number) =>
    (column: number, cause: Message): void => {
      const name = [columnLetter(column), heading.texts[column] && `(${heading.texts[column]})`]
        .filter(Boolean)
        .join(' ');
      const place = msg('table.problem', { file, row: index + 1, column: name, cause });
      if (!problems.has(`${index} ${column}`)) problems.set(`${index} ${column}`, place);
    };

  const body = [...rows.entries()].filter(([index, cells]) => {
    if (!cells.some(Boolean) || (index >= heading.top && index < heading.end)) return false;
    const isAbove = index < heading.top;
    if (!isAbove && !isNoTrain(cells, layout, rows)) return true;
    const text = cells.filter(Boolean).join(' ').slice(0, 60);
    if (!isAbove || cells.filter(Boolean).length > 2) notes.push(msg('table.leftOut', { file, row: index + 1, text }));
    return false;
  });
  const times = body.flatMap(([, cells]) => SIDES.map((side) => cells[roles.indexOf(`${side}.time`)] ?? ''));
  const notation = notationOf(times);
  const newId = idMaker([]);
  const seen = new Map<string, { row: number; train: Train }>();
  const read = body.map(([index, cells]) => {
    const refuse = refuserOf(index);
    // A decimal comma in a file of commas pushes every later cell out of its column.
    const stray = cells.findIndex((cell, n) => cell && n >= heading.texts.length && roles[n] === 'ignored');
    if (stray >= 0 && heading.known > 1) refuse(stray, msg('table.stray', { text: cells[stray] ?? '' }));
    const train = { id: '', ...new RowReader(cells, { layout, notation, loadingPoints, refuse }).train() };
    const { number, arrival, departure } = train;
    const row = index + 1;
    const first = seen.get(number);
    if (!first) seen.set(number, { row, train });
    else if (shareADate(first.train.days, train.days))
      notes.push(msg('table.repeated', { file, row, first: first.row, number }));
    if (arrival && departure && until(arrival.at, departure.at) > LONG_STAND)
      notes.push(msg('table.longStand', { file, row, number }));
    return { train: { ...train, id: newId(number) }, refuse };
  });

  const trains = read.map(({ train }) => train);
  let free = trains.filter(({ arrival }) => !arrival);
  for (const { train, refuse } of read) {
    if (train.continuesAs === undefined) continue;
    const onward = train.departure ? undefined : onwardOf(train.continuesAs, free);
    if (!onward) refuse(roles.indexOf('continuesAs'), msg('table.onward', { text: train.continuesAs }));
    train.continuesAs = onward?.id;
    free = free.filter((other) => other !== onward);
  }
  return {
    trains,
    problems: trains.length > 0 ? [...problems.values()] : [msg('timetable.noTrains', { file })],
    notes,
  };
}
