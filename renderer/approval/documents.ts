// The back end's documents, keys and certificates.
import type { DocumentSummary, OpenedDocument } from '../../shared/api.ts';
import { safeFileName } from '../../shared/files/names.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import type { Copy, Format, Paper, SignerRole, Subject } from '../../shared/plan/vocabulary.ts';
import { writePlan } from '../../shared/plan/write.ts';
import type { CertificateFacts, TokenCertificate } from '../../shared/signatures.ts';
import { call, send } from '../app/api.ts';
import { download, upload, type Upload } from '../app/files.ts';
import { t } from '../app/language.svelte.ts';

export type KeyChoice = { p12: Upload; password: string } | { fingerprint: string; pin: string };

export interface Signing {
  role: SignerRole;
  key: KeyChoice;
  isOrderWaived: boolean;
}

export interface ExportOrder {
  format: Format;
  subject?: Subject;
  paper?: Paper;
  copy?: Copy;
}

export const documents = {
  list: (): Promise<DocumentSummary[]> => call('GET', 'documents'),
  open: (id: string): Promise<OpenedDocument> => call('GET', `documents/${id}`),
  export: (planId: string, plan: Plan, order: ExportOrder): Promise<DocumentSummary> =>
    call('POST', `plans/${planId}/exports`, writePlan(plan), { ...order }),
  receive: async (file: File): Promise<DocumentSummary> =>
    call('POST', 'documents', JSON.stringify(await upload(file))),
  sign: (id: string, signing: Signing): Promise<DocumentSummary> =>
    call('POST', `documents/${id}/signatures`, JSON.stringify(signing)),
  copy: (id: string): Promise<{ id: string }> => call('POST', `documents/${id}/copy`),
  remove: (id: string): Promise<null> => call('DELETE', `documents/${id}`),
};

export const keys = {
  onTokens: (): Promise<TokenCertificate[]> => call('GET', 'tokens'),
  async create(name: string, password: string): Promise<File> {
    const response = await send('POST', 'identities', JSON.stringify({ name, password }));
    return new File([await response.blob()], safeFileName(t('identity.fileName', { name }), 'p12'));
  },
  trusted: (): Promise<CertificateFacts[]> => call('GET', 'trusted'),
  trust: (file: Upload): Promise<null> => call('POST', 'trusted', JSON.stringify(file)),
  distrust: (fingerprint: string): Promise<null> => call('DELETE', `trusted/${fingerprint}`),
};

/** Gives the file's name, which tells how far the approval has come. */
export async function saveDocument(summary: DocumentSummary): Promise<string> {
  const { id, subject, revision, signers, format, paper } = summary;
  const name = subject === 'capacity' ? t('capacity.fileName', { name: summary.name }) : summary.name;
  const stem = t('approval.fileName', { name, revision, paper: paper ?? 'sheet', count: signers.length });
  const file = new File([await (await send('GET', `documents/${id}/file`)).blob()], safeFileName(stem, format));
  download(file);
  return file.name;
}

const isApproved = (signers: DocumentSummary['signers']): boolean => signers.some(({ role }) => role === 'approved');
const countOf = (signers: DocumentSummary['signers']): number => signers.filter(({ role }) => role).length;

export function progressOf(signers: DocumentSummary['signers']): string {
  return isApproved(signers) ? t('approval.approved') : t('approval.count', { count: countOf(signers) });
}

/** "Revizia 2 · PDF A3 · 2 din 4 semnături". */
export function describeDocument({ revision, subject, format, paper, signers, intact }: DocumentSummary): string {
  const count = countOf(signers);
  const signed = isApproved(signers) ? t('approval.approved') : '';
  return [
    t('paper.revision', { revision }),
    subject === 'capacity' && t('view.capacity'),
    format.toUpperCase() + (paper && paper !== 'sheet' ? ` ${paper}` : ''),
    !intact ? t('approval.notIntact') : format === 'pdf' && t('approval.count', { count }),
    intact && signed,
  ]
    .filter(Boolean)
    .join(' · ');
}
