// The columns of each of the station's tables, and the entry that a new row starts as.
import { expandNames, nextName, splitList } from '../../shared/edits/ranges.ts';
import { changeEntry, type Entry, renameEntry, setOpeningStock } from '../../shared/edits/station.ts';
import { LIMITS, required, typedNumber } from '../../shared/edits/typed.ts';
import { InputError, type MessageKey, msg, translate } from '../../shared/messages/index.ts';
import { statedOpening } from '../../shared/plan/facts.ts';
import { listOf, type StationList } from '../../shared/plan/references.ts';
import type { Compartment, Direction, Line, Plan } from '../../shared/plan/schema.ts';
import { type Role, ROLES, WAGON_KINDS } from '../../shared/plan/vocabulary.ts';
import { num, t } from '../app/language.svelte.ts';
import type { Editor } from '../editor/editor.svelte.ts';
import type { Column } from '../ui/grid/columns.ts';
import { choicesOf, namedChoices } from '../ui/types.ts';

export type AnyEntry = Entry<StationList>;

const FIRST_NAMES = {
  directions: 'D1',
  compartments: 'G1',
  lines: '1',
  crews: 'R1',
  locomotives: 'M1',
  switches: 'D1',
};

function idColumn(editor: Editor, list: StationList, label: MessageKey, width?: number): Column<{ id: string }> {
  return {
    label: t(label),
    width,
    text: ({ id }) => id,
    set: ({ id }, text) => editor.commit(renameEntry(editor.plan, list, id, text)),
  };
}

function setter<L extends StationList>(
  editor: Editor,
  list: L,
): (entry: { id: string }, fields: Partial<Entry<L>>) => void {
  return ({ id }, fields) => editor.commit(changeEntry(editor.plan, list, id, fields));
}

function directionColumns(editor: Editor): Column<Direction>[] {
  const set = setter(editor, 'directions');
  return [
    idColumn(editor, 'directions', 'field.symbol', 110),
    { label: t('field.name'), text: ({ name }) => name, set: (entry, name) => set(entry, { name: required(name) }) },
    {
      label: t('field.end'),
      width: 300,
      text: ({ end }) => t(`end.${end}`),
      choices: () => choicesOf(['X', 'Y'] as const, (end) => t(`end.${end}`)),
      set: (entry, end) => set(entry, { end: required(end) as Direction['end'] }),
    },
  ];
}

function compartmentColumns(editor: Editor): Column<Compartment>[] {
  const set = setter(editor, 'compartments');
  return [
    idColumn(editor, 'compartments', 'field.symbol', 110),
    {
      label: t('field.role'),
      width: 320,
      text: ({ role }) => t(`role.${role}`),
      choices: () => choicesOf(ROLES, (role) => t(`role.${role}`)),
      set: (entry, text) => {
        const role = required(text) as Role;
        // A name that only repeats the role follows it.
        const isPlain = entry.name === translate('ro', `role.${entry.role}`);
        set(entry, { role, name: isPlain ? translate('ro', `role.${role}`) : entry.name });
      },
    },
    {
      label: t('field.sheetName'),
      text: ({ name }) => name,
      set: (entry, name) => set(entry, { name: required(name) }),
    },
  ];
}

function lineColumns(editor: Editor): Column<Line>[] {
  const set = setter(editor, 'lines');
  const compartments = (): ReturnType<typeof namedChoices> => namedChoices(editor.plan.station.compartments);
  return [
    idColumn(editor, 'lines', 'field.line', 76),
    {
      label: t('field.compartment'),
      width: 230,
      text: (line) => compartments().find(({ value }) => value === line.compartment)?.label ?? '',
      choices: compartments,
      set: (line, id) => set(line, { compartment: required(id) }),
    },
    {
      label: t('field.usefulLength'),
      width: 132,
      isNumber: true,
      text: (line) => num(line.usefulLength),
      set: (line, text) => set(line, { usefulLength: typedNumber(text, LIMITS.metres) }),
    },
    { label: t('field.use'), text: ({ use = '' }) => use, set: (line, text) => set(line, { use: text || undefined }) },
    {
      label: t('field.destinations'),
      text: (line) => line.destinations?.join(', ') ?? '',
      set: (line, text) => set(line, { destinations: text ? splitList(text) : undefined }),
    },
    ...WAGON_KINDS.map((kind): Column<Line> => ({
      group: t('sheet.opening'),
      label: t(`wagons.${kind}.short`),
      width: 78,
      isNumber: true,
      text: (line) => num(statedOpening(line, kind)),
      set: (line, text) => editor.commit(setOpeningStock(editor.plan, line, kind, typedNumber(text, LIMITS.count))),
    })),
  ];
}

export function columnsOf(editor: Editor, list: StationList): Column<AnyEntry>[] {
  const own: Partial<Record<StationList, (editor: Editor) => unknown>> = {
    directions: directionColumns,
    compartments: compartmentColumns,
    lines: lineColumns,
  };
  return (own[list]?.(editor) ?? [idColumn(editor, list, 'field.name')]) as Column<AnyEntry>[];
}

/** The entries named in `names`, such as "1–12", or else one with the next free name. */
export function newEntries(plan: Plan, list: StationList, names: string, compartment: string | undefined): AnyEntry[] {
  const taken = listOf(plan, list).map(({ id }) => id);
  // A diagonal is named after its switches, so 1-3 is one name and no range.
  const typed = list === 'switches' ? splitList(names) : expandNames(names);
  const free = typed.filter((id) => !taken.includes(id));
  // Of a range, those that exist are passed over; if all exist, the first is refused by name.
  const ids = free.length > 0 ? free : [typed[0] ?? nextName(taken, FIRST_NAMES[list])];
  if (list === 'lines' && compartment === undefined) throw new InputError(msg('edit.noCompartments'));
  return ids.map((id) => {
    if (list === 'directions') return { id, name: id, end: 'Y' };
    if (list === 'compartments') return { id, name: translate('ro', 'role.siding'), role: 'siding' };
    return list === 'lines' ? { id, compartment } : { id };
  });
}
