// Exports and received PDFs on their way into the library.
import type { DocumentSummary } from '../../shared/api.ts';
import { translate } from '../../shared/messages/index.ts';
import { revisionOf } from '../../shared/plan/revision.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { exportAs, type ExportOptions } from '../export/index.ts';
import type { Library } from '../library/library.ts';
import { readAttached } from '../pdf/attachment.ts';
import { inspectPdf, planOf } from './inspect.ts';

/** The kept revision that is this very plan, made if there is none. */
function revisionFor(library: Library, planId: string, plan: Plan): string {
  const name = translate(library.language, 'paper.revision', { revision: revisionOf(plan) });
  return library.revisions.find(plan, planId) ?? library.revisions.add(planId, name, plan).id;
}

export async function recordExport(
  library: Library,
  planId: string,
  plan: Plan,
  options: ExportOptions,
): Promise<DocumentSummary> {
  const { name } = library.get(planId);
  const content = await exportAs(plan, options);
  const { format, paper = 'sheet' } = options;
  const subject = (format === 'pdf' && options.subject) || 'plan';
  return library.documents.add(content, {
    name,
    format,
    subject,
    paper: format === 'pdf' && subject === 'plan' ? paper : null,
    revision: revisionOf(plan),
    revisionId: revisionFor(library, planId, plan),
    signers: [],
    intact: true,
  });
}

/** One that comes back with more signatures takes the place of what was sent. One that was changed never does. */
export async function recordReceived(library: Library, content: Uint8Array, file: string): Promise<DocumentSummary> {
  const inspection = await inspectPdf(content, file);
  const plan = planOf(inspection, file);
  const { intact } = inspection;
  const signers = inspection.signatures.map(({ role, signer, signedAt }) => ({ role, signer, signedAt }));
  const earlier = library.documents.findBeginningOf(content);
  if (earlier?.isWhole) return library.documents.get(earlier.id);
  if (earlier && intact) return library.documents.extend(earlier.id, content, signers);
  return library.documents.add(content, {
    name: plan.station.name,
    format: 'pdf',
    subject: inspection.subject,
    paper: null,
    revision: revisionOf(plan),
    revisionId: intact ? (library.revisions.find(plan) ?? null) : null,
    signers,
    intact,
  });
}

/** A new plan in the library, which keeps the document as its first revision. Gives the plan's id. */
export async function editableCopy(library: Library, id: string): Promise<string> {
  const summary = library.documents.get(id);
  const content = library.documents.contentOf(id);
  const { plan } = await readAttached(content, summary.name);
  const changedName = translate(library.language, 'document.changedCopy', { name: plan.station.name });
  const planId = library.add(plan, summary.intact ? undefined : changedName).id;
  if (summary.intact) library.documents.add(content, { ...summary, revisionId: revisionFor(library, planId, plan) });
  return planId;
}
