// All that a plan can be compared with.
import { api, type Source } from '../app/api.ts';
import { dateAndTime } from '../app/language.svelte.ts';
import { describeDocument, documents } from '../approval/documents.ts';
import type { Choice } from '../ui/types.ts';

export interface Comparable extends Choice<Source> {
  /** The plan of the library that it is, or is a revision of. */
  planId: string | null;
  isApproved: boolean;
}

export async function listSources(): Promise<Comparable[]> {
  const [plans, revisions, all] = await Promise.all([api.plans(), api.revisions(), documents.list()]);
  const signed = all.filter(({ planId, signers }) => planId === null || signers.length > 0);
  const ofDocuments = (planId: string | null): Comparable[] =>
    signed
      .filter((it) => it.planId === planId)
      .map((it) => ({
        value: `documents/${it.id}`,
        label: `${it.name} › ${describeDocument(it)}`,
        planId,
        isApproved: it.intact && it.signers.some(({ role }) => role === 'approved'),
      }));
  const kept = plans
    .filter(({ deletedAt }) => deletedAt === null)
    .flatMap(({ id: planId, name }): Comparable[] => [
      { value: `plans/${planId}`, label: name, planId, isApproved: false },
      ...revisions
        .filter((it) => it.planId === planId)
        .map(({ id, name: own, savedAt }): Comparable => {
          return {
            value: `revisions/${id}`,
            label: `${name} › ${own} (${dateAndTime(savedAt)})`,
            planId,
            isApproved: false,
          };
        }),
      ...ofDocuments(planId),
    ]);
  return [...kept, ...ofDocuments(null)];
}

/** The likeliest: its own approved revision, then its latest, then another approved one, then anything. */
export function likelyRival(sources: readonly Comparable[], source: Source): Source | undefined {
  const planId = sources.find(({ value }) => value === source)?.planId ?? null;
  const rank = (it: Comparable): number => (it.planId === planId ? 0 : 2) + (it.isApproved ? 0 : 1);
  const others = sources.filter(({ value }) => value !== source);
  return (planId ? others.filter((it) => it.planId === planId || !it.isApproved) : others).sort(
    (a, b) => rank(a) - rank(b),
  )[0]?.value;
}
