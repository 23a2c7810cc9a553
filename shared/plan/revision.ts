import type { Plan } from './schema.ts';

/** What the title block shows. A plan that states none is in its first. */
export function revisionOf({ revision }: { revision?: string | null | undefined }): string {
  return revision?.trim() || '1';
}

/** A revision that has been exported is closed: the edited plan gets the next free number. */
export function withOpenRevision(plan: Plan, closed: readonly string[]): Plan {
  let revision = revisionOf(plan);
  if (!closed.includes(revision)) return plan;
  while (closed.includes(revision)) {
    const number = /\d{1,9}$/.exec(revision);
    revision = number ? revision.slice(0, number.index) + (Number(number[0]) + 1) : `${revision} 2`;
  }
  return { ...plan, revision };
}
