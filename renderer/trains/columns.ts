import type { Snippet } from 'svelte';
import { Describer } from '../../shared/describe/facts.ts';
import { changeTrain } from '../../shared/edits/change.ts';
import { setDirection, setLine, setOnward, setTime, setWagons } from '../../shared/edits/trains.ts';
import { required, typedTime } from '../../shared/edits/typed.ts';
import { daysText, typedDays } from '../../shared/edits/typed-days.ts';
import { typedWagons } from '../../shared/edits/typed-wagons.ts';
import { directionOf, wagonCount } from '../../shared/plan/facts.ts';
import type { Train } from '../../shared/plan/schema.ts';
import { type Side, SIDES, TRAIN_TYPES, type TrainType } from '../../shared/plan/vocabulary.ts';
import { formatClock } from '../../shared/time/clock.ts';
import { language, t } from '../app/language.svelte.ts';
import type { Editor } from '../editor/editor.svelte.ts';
import type { Column } from '../ui/grid/columns.ts';
import { choicesOf, namedChoices } from '../ui/types.ts';
import { labelOf, onwardOptions } from './choices.ts';

const NOTHING = { value: '', label: '–' };

function sideColumns(editor: Editor, side: Side, wagonsEditor: Snippet<[Train]>): Column<Train>[] {
  const describer = (): Describer => new Describer(language(), editor.plan);
  const columns: Column<Train>[] = [
    {
      label: t('field.time'),
      width: 76,
      text: (train) => (train[side] ? formatClock(train[side].at) : ''),
      set: (train, text) => editor.commit(setTime(editor.plan, train, side, typedTime(text))),
    },
    {
      label: t(`field.direction.${side}`),
      width: 130,
      text: (train) => describer().direction(directionOf(train, side)),
      choices: () => [...namedChoices(editor.plan.station.directions), NOTHING],
      set: (train, id) => editor.commit(setDirection(editor.plan, train, side, id || undefined)),
    },
    {
      label: t('field.line'),
      width: 64,
      text: (train) => train[side]?.line ?? '',
      isClosed: (train) => !train[side],
      choices: () => [...namedChoices(editor.plan.station.lines), NOTHING],
      set: (train, id) => editor.commit(setLine(editor.plan, train, side, id || undefined)),
    },
    {
      label: t('field.wagons'),
      text: (train) => {
        const groups = describer().wagons(train[side]?.wagons);
        // A long list is cut off by its cell, so the total goes first.
        return (train[side]?.wagons?.length ?? 0) > 1 ? `${wagonCount(train[side])}: ${groups}` : groups;
      },
      sortKey: (train) => wagonCount(train[side]) || undefined,
      isClosed: (train) => !train[side] || (train.type !== 'freight' && !train[side].wagons),
      set: (train, text) => {
        const groups = typedWagons(text, train.arrival && train.departure ? 'transit' : 'processed');
        editor.commit(setWagons(editor.plan, train, side, groups));
      },
      editor: wagonsEditor,
    },
  ];
  return columns.map((column) => ({ ...column, group: t(`side.${side}`) }));
}

export function trainColumns(editor: Editor, wagonsEditors: Record<Side, Snippet<[Train]>>): Column<Train>[] {
  const set = (train: Train, fields: Partial<Train>): void =>
    editor.commit(changeTrain(editor.plan, train.id, (draft) => Object.assign(draft, fields)));
  return [
    {
      label: t('field.number'),
      width: 90,
      text: ({ number }) => number,
      set: (train, text) => set(train, { number: required(text) }),
    },
    {
      label: t('field.category'),
      width: 86,
      text: ({ category = '' }) => category,
      set: (train, text) => set(train, { category: text || undefined }),
    },
    {
      label: t('field.type'),
      width: 92,
      text: ({ type }) => t(`type.${type}`),
      choices: () => choicesOf(TRAIN_TYPES, (type) => t(`type.${type}`)),
      set: (train, type) => set(train, { type: required(type) as TrainType }),
    },
    ...SIDES.flatMap((side) => sideColumns(editor, side, wagonsEditors[side])),
    {
      label: t('field.continuesAs'),
      width: 148,
      text: ({ continuesAs }) => {
        const onward = continuesAs === undefined ? undefined : editor.settled.timeline.lookup.trains.get(continuesAs);
        return onward ? labelOf(onward) : '';
      },
      isClosed: ({ type, departure }) => type === 'freight' || departure !== undefined,
      choices: (train) => [...onwardOptions(editor.plan, train), NOTHING],
      set: (train, id) => editor.commit(setOnward(editor.plan, train, id || undefined)),
    },
    {
      label: t('field.days'),
      width: 132,
      text: ({ days }) => daysText(language(), days),
      set: (train, text) => set(train, { days: typedDays(text) }),
    },
  ];
}
