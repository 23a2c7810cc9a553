// Values and choices stated for the capacity calculation.
import { holderAt, type Place } from '../capacity/places.ts';
import type { Key } from '../capacity/quantities.ts';
import type { CapacityData, ChoiceKey, Option } from '../plan/capacity-data.ts';
import type { Plan } from '../plan/schema.ts';
import { change } from './change.ts';
import { changeEntry } from './station.ts';

type Interval = NonNullable<CapacityData['intervals']>[number];

function changeData(plan: Plan, place: Place, recipe: (data: CapacityData) => unknown): Plan {
  return change(plan, ({ station }) => {
    const holder = holderAt(station, place);
    if (!holder) return;
    recipe((holder.capacity ??= {}));
    if (Object.keys(holder.capacity).length === 0) delete holder.capacity;
  });
}

/** A section has a first interval before any is stated. */
function intervalsOf(data: CapacityData): Interval[] {
  if (!data.intervals?.length) data.intervals = [{}];
  return data.intervals;
}

export function changeStated(plan: Plan, place: Place, recipe: (stated: Interval) => unknown): Plan {
  const { interval } = place;
  return changeData(plan, place, (data) => recipe(interval === undefined ? data : (intervalsOf(data)[interval] ?? {})));
}

/** No value gives the input back to the plan, or leaves it missing. */
export function setValue(plan: Plan, place: Place, key: Key, value: number | undefined): Plan {
  if (key === 'lu') return changeEntry(plan, 'lines', place.id ?? '', { usefulLength: value });
  if (key === 'lv') return change(plan, ({ station }) => ((station.norms ??= {}).wagonLength = value));
  return changeStated(plan, place, (stated) => {
    const entries = Object.entries({ ...stated.values, [key]: value }).filter(([, it]) => it !== undefined);
    if (entries.length > 0) stated.values = Object.fromEntries(entries) as Record<string, number>;
    else delete stated.values;
  });
}

export function setChoice(plan: Plan, place: Place, key: ChoiceKey, option: Option): Plan {
  return changeStated(plan, place, (stated) => Object.assign(stated, { [key]: option }));
}

/** It begins as a copy of the last, since most of a section's values are the same all along it. */
export function addInterval(plan: Plan, place: Place): Plan {
  return changeData(plan, place, (data) => {
    const intervals = intervalsOf(data);
    const next = { ...intervals.at(-1) };
    delete next.name;
    const kept = Object.entries(next.values ?? {}).filter(([key]) => !/^(t_?\d|tHeld)$/.test(key));
    intervals.push({ ...next, values: Object.fromEntries(kept) });
  });
}

export function removeInterval(plan: Plan, place: Place): Plan {
  return changeData(plan, place, (data) => data.intervals?.splice(place.interval ?? Infinity, 1));
}

/** A norm must not change as trains are drawn, so the mean train that it rests on is stated. */
export function adoptBreakupTime(plan: Plan, hump: Place, wagons: number): Plan {
  const stated = setValue(plan, hump, 'm', Number(wagons.toFixed(2)));
  return change(stated, ({ station }) => delete station.norms?.breakup);
}
