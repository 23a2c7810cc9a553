import { PdfArray, PdfDict, type PdfObject, PdfRef, PdfStream, PdfString } from '@libpdf/core';
import type { Revision } from './revision.ts';

export function keysOf(...dicts: PdfDict[]): string[] {
  return [...new Set(dicts.flatMap((dict) => [...dict.keys()].map(({ value }) => value)))];
}

/** Compares objects of two revisions by what they hold, following their references. */
export class Comparison {
  readonly before: Revision;
  readonly after: Revision;
  /** The catalogue, pages and fields. Signing changes them, so each is judged by itself and not where it is named. */
  private readonly judgedApart: Set<string>;

  constructor(before: Revision, after: Revision) {
    this.before = before;
    this.after = after;
    this.judgedApart = new Set([before.trailer.get('Root'), ...before.pages, ...before.fields.keys()].map(String));
  }

  same(old: PdfObject | undefined, now: PdfObject | undefined, seen = new Map<object, Set<unknown>>()): boolean {
    if (old instanceof PdfRef && this.judgedApart.has(String(old)))
      return now instanceof PdfRef && String(old) === String(now);
    const [a, b] = [this.before.resolve(old), this.after.resolve(now)];
    if (!a || !b || a.type !== b.type) return a === b;
    if (seen.get(a)?.has(b)) return true;
    seen.set(a, (seen.get(a) ?? new Set()).add(b));

    if (a instanceof PdfStream && b instanceof PdfStream && Buffer.compare(a.data, b.data) !== 0) return false;
    if (a instanceof PdfDict && b instanceof PdfDict)
      return keysOf(a, b).every((key) => this.same(a.get(key), b.get(key), seen));
    if (a instanceof PdfArray && b instanceof PdfArray)
      return a.length === b.length && a.toArray().every((item, n) => this.same(item, b.at(n), seen));
    if (a instanceof PdfString && b instanceof PdfString) return Buffer.compare(a.bytes, b.bytes) === 0;
    return 'value' in a && 'value' in b && a.value === b.value;
  }

  /** The keys whose values differ, leaving out those in `except`. */
  changedKeys(old: PdfDict, now: PdfDict, except: readonly string[] = []): string[] {
    return keysOf(old, now).filter((key) => !except.includes(key) && !this.same(old.get(key), now.get(key)));
  }

  /** Whether a list is as it was, once the references in `added` are taken out. */
  sameList(old: PdfObject | undefined, now: PdfObject | undefined, added: ReadonlySet<string>): boolean {
    const kept = this.after.list(now).filter((item) => !(item instanceof PdfRef && added.has(String(item))));
    return this.same(new PdfArray(this.before.list(old)), new PdfArray(kept));
  }
}
