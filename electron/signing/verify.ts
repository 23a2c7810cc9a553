import type { X509Certificate } from 'node:crypto';
import { InputError, type Message, msg } from '../../shared/messages/index.ts';
import type { SignatureReport, Verification } from '../../shared/signatures.ts';
import { cellNamed, changesBetween, roleNamed } from './changes.ts';
import { type Cms, coveredBytes, readCms } from './cms.ts';
import { factsOf, nameIn } from './identity.ts';
import { Revision } from './revision.ts';
import { coversRevision, endOf, findSeals, isSameSeal, type Seal, sealIn } from './seals.ts';
import { isTrusted } from './trust.ts';
import { areUpdates } from './updates.ts';

interface Source {
  bytes: Uint8Array;
  /** One character a byte. */
  text: string;
  latest: Revision | undefined;
}

interface Checked {
  seal: Seal;
  cms: Cms | undefined;
  /** Why it is not valid. */
  fault?: 'unreadable' | 'rewritten' | 'mismatch' | 'misplaced';
  /** What it signed, if it is valid. */
  revision?: Revision;
}

async function check(seal: Seal, { bytes, text }: Source): Promise<Checked> {
  const cms = readCms(seal.contents);
  // A time-stamp is nobody's signature, so it cannot stand in a cell.
  if (!cms?.signer || (cms.isTimeStamp && roleNamed(seal.name))) return { seal, cms, fault: 'unreadable' };
  if (!coversRevision(seal, text)) return { seal, cms, fault: 'rewritten' };
  if (!(await cms.matches(coveredBytes(bytes, seal.range)))) return { seal, cms, fault: 'mismatch' };

  const revision = await Revision.load(bytes.subarray(0, endOf(seal)));
  if (revision && seal.fieldId) {
    const field = revision.fields.get(seal.fieldId);
    if (field?.name !== seal.name || !isSameSeal(seal, sealIn(field))) return { seal, cms, fault: 'misplaced' };
  }
  return { seal, cms, revision };
}

function describe({ seal, cms }: Checked): Message {
  const [cell, signer] = [cellNamed(seal.name), cms?.signer && nameIn(cms.signer, 'subject')];
  if (!signer) return msg('verify.signature.in', { cell });
  if (roleNamed(seal.name)) return msg('verify.signature.ofIn', { signer, cell });
  return msg(cms?.isTimeStamp ? 'verify.signature.timeStamp' : 'verify.signature.of', { signer });
}

/** What happened between one valid signature and the next, or the end of the file. */
async function changesAfter(
  signed: Revision,
  start: number,
  next: Checked | undefined,
  { bytes, text, latest }: Source,
): Promise<Message[]> {
  const [later, end] = next ? [next.revision, endOf(next.seal)] : [latest, bytes.length];
  if (start === end) return [];
  try {
    const changes = later ? changesBetween(signed, later) : [];
    if (!(await areUpdates(bytes, text, signed, start, end))) changes.push(msg('verify.change.bytes'));
    return changes;
  } catch {
    // Objects are parsed as they are reached, so a broken one shows only now.
    return [msg('verify.change.unreadable')];
  }
}

async function problemsOf(all: Checked[], source: Source): Promise<Message[]> {
  const isDamaged = !source.latest || all.some(({ fault, revision }) => !fault && !revision);
  const problems = isDamaged ? [msg('verify.damaged')] : [];
  const valid = all.filter(({ revision }) => revision);
  for (const checked of all) {
    const { seal, fault, revision } = checked;
    const signature = describe(checked);
    if (fault) problems.push(msg(`verify.${fault}`, { signature }));
    else if (source.latest && !seal.fieldId) problems.push(msg('verify.removed', { signature }));
    if (!revision) continue;

    const next = valid[valid.indexOf(checked) + 1];
    if (next && endOf(next.seal) === endOf(seal)) problems.push(msg('verify.shared', { signature }));
    const changes = await changesAfter(revision, endOf(seal), next, source);
    problems.push(...changes.map((change) => msg('verify.after', { signature, change })));
  }
  return problems;
}

function reportOf({ seal, cms, fault }: Checked, trusted: readonly X509Certificate[]): SignatureReport {
  const time = [cms?.time, seal.time].find((date) => date && !Number.isNaN(date.getTime()));
  const signer = cms?.signer;
  return {
    role: roleNamed(seal.name),
    signer: signer ? nameIn(signer, 'subject') : '',
    valid: !fault,
    trusted: Boolean(!fault && signer && isTrusted(signer, cms.certificates, trusted, time ?? new Date())),
    signedAt: time?.toISOString() ?? null,
    certificate: signer ? { ...factsOf(signer), der: signer.raw.toString('base64') } : null,
  };
}

/** Checks every signature, and that nothing but further signatures has been added since the first. Works offline. */
export async function verifySignatures(
  bytes: Uint8Array,
  file: string,
  trusted: readonly X509Certificate[],
): Promise<Verification> {
  const source: Source = { bytes, text: Buffer.from(bytes).toString('latin1'), latest: await Revision.load(bytes) };
  const seals = findSeals(source.text, source.latest);
  if (seals.length === 0 && !source.text.slice(0, 1024).includes('%PDF-'))
    throw new InputError(msg('sign.notPdf', { file }));

  const all: Checked[] = [];
  for (const seal of seals) all.push(await check(seal, source));
  const problems = await problemsOf(all, source);
  const signatures = all.filter(({ seal, cms }) => !cms?.isTimeStamp || roleNamed(seal.name));
  return { intact: problems.length === 0, signatures: signatures.map((one) => reportOf(one, trusted)), problems };
}
