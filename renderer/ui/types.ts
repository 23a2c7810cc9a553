import type { Component } from 'svelte';

export interface Choice<T extends string = string> {
  value: T;
  label: string;
}

export interface MenuItem {
  label: string;
  icon?: Component | undefined;
  keys?: string | undefined;
  isDisabled?: boolean;
  run(): unknown;
}

export function choicesOf<T extends string>(values: readonly T[], labelOf: (value: T) => string): Choice<T>[] {
  return values.map((value) => ({ value, label: labelOf(value) }));
}

export function namedChoices(entries: readonly { id: string; name?: string }[]): Choice[] {
  return entries.map(({ id, name }) => ({ value: id, label: name || id }));
}
