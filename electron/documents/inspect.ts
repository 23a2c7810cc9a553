// All that can be said of a PDF that has come from someone else.
import type { X509Certificate } from 'node:crypto';
import { InputError, msg } from '../../shared/messages/index.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import type { Subject } from '../../shared/plan/vocabulary.ts';
import type { Verification } from '../../shared/signatures.ts';
import { readAttached } from '../pdf/attachment.ts';
import { verifySignatures } from '../signing/verify.ts';

export interface Inspection extends Verification {
  /** Undefined where damage has made it unreadable, which is then among the problems. */
  plan: Plan | undefined;
  planMatchesPages: boolean;
  subject: Subject;
}

export async function inspectPdf(
  bytes: Uint8Array,
  file: string,
  trusted: readonly X509Certificate[] = [],
): Promise<Inspection> {
  const { intact, signatures, problems } = await verifySignatures(bytes, file, trusted);
  try {
    const { plan, matchesPages, subject } = await readAttached(bytes, file);
    const all = matchesPages ? problems : [...problems, msg('document.otherPlan')];
    return { intact: intact && matchesPages, signatures, problems: all, plan, planMatchesPages: matchesPages, subject };
  } catch (error) {
    if (!(error instanceof InputError) || (intact && signatures.length === 0)) throw error;
    return {
      intact: false,
      signatures,
      problems: [...problems, error.summary],
      plan: undefined,
      planMatchesPages: false,
      subject: 'plan',
    };
  }
}

export function planOf({ plan, problems }: Inspection, file: string): Plan {
  if (plan) return plan;
  throw new InputError(msg('document.changed', { file }), problems);
}
