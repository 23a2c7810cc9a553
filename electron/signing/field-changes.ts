// What a further signature may do to the form.
import { PdfDict, PdfStream } from '@libpdf/core';
import { SIGNER_ROLES } from '../../shared/plan/vocabulary.ts';
import { type Comparison, keysOf } from './comparison.ts';
import type { Field, Revision } from './revision.ts';

/** What signing programs set in the field that they fill. None of it reaches outside the field's rectangle. */
const SET_BY_SIGNING = ['V', 'AP', 'AS', 'F', 'Ff', 'P', 'MK', 'DA', 'DR', 'M', 'NM', 'Lock', 'Type'];
const IN_NEW_FIELD = [...SET_BY_SIGNING, 'Subtype', 'FT', 'T', 'TU', 'Rect', 'Border', 'BS', 'H', 'Q'];
/** Print, read-only and locked. The other flags hide a widget, or let it outgrow its rectangle. */
const HARMLESS_FLAGS = 4 | 64 | 128;

/** A viewer clips an appearance to its box and fits that to the rectangle, so there must be a box. */
function hasBoundedAppearance(revision: Revision, { dict }: Field): boolean {
  return [...revision.dict(dict.get('AP'))].every(([, look]) => {
    const stream = revision.resolve(look);
    const box = stream instanceof PdfStream ? revision.numbers(stream.get('BBox')) : [];
    return box.length === 4 && box.every(Number.isFinite);
  });
}

function isProperlyFilled(comparison: Comparison, old: Field, now: Field): boolean {
  const { before, after } = comparison;
  const flags = (before.number(old.dict.get('F')) ?? 0) ^ (after.number(now.dict.get('F')) ?? 0);
  return (
    comparison.changedKeys(old.dict, now.dict, SET_BY_SIGNING).length === 0 &&
    (flags & ~HARMLESS_FLAGS) === 0 &&
    hasBoundedAppearance(after, now)
  );
}

/** The earlier fields that were changed or removed, other than by signing an empty one. */
export function alteredFields(comparison: Comparison): Field[] {
  return [...comparison.before.fields.values()].filter((old) => {
    const now = comparison.after.fields.get(old.id);
    if (!now) return true;
    if (!old.value && now.value) return !isProperlyFilled(comparison, old, now);
    return comparison.changedKeys(old.dict, now.dict).length > 0;
  });
}

/** The new signature fields that take up no room. What a visible one covers cannot be told without drawing the page. */
export function harmlessNewFields({ before, after }: Comparison): Set<string> {
  const taken = new Set<string>([...SIGNER_ROLES, ...[...before.fields.values()].map(({ name }) => name)]);
  const harmless = [...after.fields.values()].filter((field) => {
    const { id, name, dict, isSignature } = field;
    const [left, bottom, right, top] = after.numbers(dict.get('Rect'));
    return (
      isSignature &&
      !before.fields.has(id) &&
      !taken.has(name) &&
      keysOf(dict).every((key) => IN_NEW_FIELD.includes(key)) &&
      (!dict.has('Subtype') || dict.getName('Subtype')?.value === 'Widget') &&
      left === right &&
      bottom === top &&
      (left !== undefined || !dict.has('AP')) &&
      hasBoundedAppearance(after, field)
    );
  });
  return new Set(harmless.map(({ id }) => id));
}

/** The form's own fonts may be added to, but not replaced: an earlier appearance may draw with them. */
function keepsResources(comparison: Comparison): boolean {
  const { before, after } = comparison;
  const now = after.dict(after.form.get('DR'));
  return [...before.dict(before.form.get('DR'))].every(([kind, group]) => {
    const old = before.resolve(group);
    if (!(old instanceof PdfDict)) return true;
    return comparison.changedKeys(old, after.dict(now.get(kind))).every((key) => !old.has(key));
  });
}

export function isFormKept(comparison: Comparison, added: ReadonlySet<string>): boolean {
  const [old, now] = [comparison.before.form, comparison.after.form];
  const changed = comparison.changedKeys(old, now, ['Fields', 'SigFlags', 'DA', 'DR']);
  return (
    changed.every((key) => key === 'NeedAppearances' && (!now.has(key) || now.getBool(key)?.value === false)) &&
    comparison.sameList(old.get('Fields'), now.get('Fields'), added) &&
    keepsResources(comparison)
  );
}
