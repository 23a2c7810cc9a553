// What differs between a signed revision and a later one, apart from further signatures.
import { PdfStream } from '@libpdf/core';
import { type Message, msg } from '../../shared/messages/index.ts';
import { SIGNER_ROLES, type SignerRole } from '../../shared/plan/vocabulary.ts';
import { Comparison } from './comparison.ts';
import { alteredFields, harmlessNewFields, isFormKept } from './field-changes.ts';
import type { Field, Revision } from './revision.ts';

const JUDGED_APART = ['Pages', 'AcroForm', 'Names', 'AF', 'Metadata'];
/** Data for checking certificates, and the notes of which PDF features it needs. */
const ADDED_BY_SIGNING = ['DSS', 'Extensions', 'Version'];
const DATES_AND_IDS = /\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-]\d\d:\d\d)?|uuid:[\da-f-]+|\s/gi;

export function roleNamed(name: string): SignerRole | null {
  return SIGNER_ROLES.find((role) => role === name) ?? null;
}

export function cellNamed(name: string): Message | string {
  const role = roleNamed(name);
  return role ? msg(`signer.${role}`) : name || '?';
}

function pageChanges(comparison: Comparison, addedFields: ReadonlySet<string>): Message[] {
  const { before, after } = comparison;
  if (!comparison.same(before.catalog.get('Pages'), after.catalog.get('Pages'))) {
    const [was, is] = [before.pages.length, after.pages.length];
    return [was === is ? msg('verify.change.pages') : msg('verify.change.pageCount', { was, is })];
  }
  const redrawn: number[] = [];
  const annotated: number[] = [];
  before.pages.forEach((page, n) => {
    const [old, now] = [before.dict(page), after.dict(page)];
    if (comparison.changedKeys(old, now, ['Annots']).length > 0) redrawn.push(n + 1);
    if (!comparison.sameList(old.get('Annots'), now.get('Annots'), addedFields)) annotated.push(n + 1);
  });
  const on = (key: 'drawing' | 'annotations', pages: number[]): Message[] =>
    pages.length > 0 ? [msg(`verify.change.${key}`, { count: pages.length, pages: pages.join(', ') })] : [];
  return [...on('drawing', redrawn), ...on('annotations', annotated)];
}

function fieldChange({ name, value }: Field): Message {
  return msg(value ? 'verify.change.signature' : 'verify.change.cell', { cell: cellNamed(name) });
}

function undatedXmp(revision: Revision): string {
  const stream = revision.resolve(revision.catalog.get('Metadata'));
  return stream instanceof PdfStream ? Buffer.from(stream.getDecodedData()).toString().replace(DATES_AND_IDS, '') : '';
}

function keepsProperties(comparison: Comparison): boolean {
  const { before, after } = comparison;
  const [old, now] = [before.dict(before.trailer.get('Info')), after.dict(after.trailer.get('Info'))];
  const isSigning = [...after.fields.values()].some(({ id, value }) => value && !before.fields.get(id)?.value);
  return (
    comparison.changedKeys(old, now, ['ModDate', 'Producer']).length === 0 &&
    // Signing programs write the XMP copy of the properties anew, each in its own way.
    (isSigning || undatedXmp(before) === undatedXmp(after))
  );
}

export function changesBetween(before: Revision, after: Revision): Message[] {
  const comparison = new Comparison(before, after);
  const added = harmlessNewFields(comparison);
  const changes = [...pageChanges(comparison, added), ...alteredFields(comparison).map(fieldChange)];

  const names = comparison.changedKeys(
    before.dict(before.catalog.get('Names')),
    after.dict(after.catalog.get('Names')),
  );
  if (names.includes('EmbeddedFiles') || !comparison.same(before.catalog.get('AF'), after.catalog.get('AF')))
    changes.push(msg('verify.change.attachment'));
  if (!isFormKept(comparison, added)) changes.push(msg('verify.change.form'));
  if (!keepsProperties(comparison)) changes.push(msg('verify.change.properties'));
  if (
    names.some((name) => name !== 'EmbeddedFiles') ||
    comparison.changedKeys(before.catalog, after.catalog, [...JUDGED_APART, ...ADDED_BY_SIGNING]).length > 0 ||
    !comparison.same(before.trailer.get('Encrypt'), after.trailer.get('Encrypt'))
  )
    changes.push(msg('verify.change.settings'));
  return changes;
}
