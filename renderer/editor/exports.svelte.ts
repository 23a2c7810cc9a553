import type { DocumentSummary } from '../../shared/api.ts';
import { revisionOf, withOpenRevision } from '../../shared/plan/revision.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { documents, type ExportOrder } from '../approval/documents.ts';

/** What has been exported of one plan, and so which of its revisions are closed to edits. */
export class Exports {
  list: DocumentSummary[] = $state.raw([]);
  readonly #planId: string;
  /** The states that are exactly as they were exported. Undo can come back to them. */
  readonly #exported = new WeakSet<Plan>();

  /** Any edit would have moved `stored` out of a closed revision, so if it is in one, it is as exported. */
  constructor(planId: string, stored: Plan, all: DocumentSummary[]) {
    this.#planId = planId;
    this.#keep(all);
    if (this.list.some(({ revision }) => revision === revisionOf(stored))) this.#exported.add(stored);
  }

  #keep(all: DocumentSummary[]): void {
    this.list = all.filter(({ planId }) => planId === this.#planId);
  }

  async refresh(): Promise<void> {
    this.#keep(await documents.list());
  }

  /** An export closes its revision. */
  record(plan: Plan, order: ExportOrder): Promise<DocumentSummary> {
    this.#exported.add(plan);
    return documents.export(this.#planId, plan, order).finally(() => this.refresh());
  }

  /** The plan under a revision number that no different plan has been exported with. */
  numbered(plan: Plan): Plan {
    return this.#exported.has(plan)
      ? plan
      : withOpenRevision(
          plan,
          this.list.map(({ revision }) => revision),
        );
  }
}
