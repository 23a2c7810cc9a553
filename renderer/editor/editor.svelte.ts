import { analyse, type Analysis } from '../../shared/analysis.ts';
import type { DocumentSummary, StoredPlan } from '../../shared/api.ts';
import type { Addition } from '../../shared/edits/change.ts';
import { itemsOf, keysOf } from '../../shared/edits/items.ts';
import { lockEdited } from '../../shared/edits/locks.ts';
import type { ItemKey, RowKey } from '../../shared/plan/item.ts';
import { revisionOf } from '../../shared/plan/revision.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import type { Subject } from '../../shared/plan/vocabulary.ts';
import { t } from '../app/language.svelte.ts';
import { tell } from '../app/questions.svelte.ts';
import { RoutesDesk } from '../routes/desk.svelte.ts';
import { Board } from '../sheet/board.svelte.ts';
import { Exports } from './exports.svelte.ts';
import { History } from './history.svelte.ts';
import { Saver } from './saver.svelte.ts';

export const VIEWS = ['sheet', 'station', 'trains', 'indicators', 'capacity', 'routes', 'approval'] as const;
export type View = (typeof VIEWS)[number];
export type Dialog = 'help' | 'revisions' | 'compare' | 'repeat' | 'draft';

interface State {
  plan: Plan;
  selection: readonly ItemKey[];
}

/** One open plan: its edits, what is selected, and which part of the window shows. */
export class Editor {
  readonly id: string;
  readonly saver: Saver;
  readonly exports: Exports;
  readonly history = new History<State>();
  readonly board: Board;
  readonly desk = new RoutesDesk();
  name: string;
  view: View;
  dialog: Dialog | undefined = $state();
  /** The document that the Approval view shows. */
  subject: Subject = $state('plan');
  comparedRevision: string | undefined = $state();
  panel: 'selection' | 'findings' | undefined = $state('selection');
  /** Which of the panel's details are open. They stay so from one train to the next. */
  readonly unfolded = $state({ arrival: false, departure: false });
  selection: readonly ItemKey[] = $state.raw([]);
  /** A locomotive, crew or line whose whole day is lit. */
  litRow: RowKey | undefined = $state();

  /** The plan as it has been decided. */
  settled: Analysis;
  /** The plan as the gesture under way would leave it. */
  preview: Analysis | undefined = $state.raw();

  #isGrouping = false;

  constructor(stored: StoredPlan, analysis: Analysis, documents: DocumentSummary[]) {
    const { plan } = analysis;
    this.id = stored.id;
    this.name = $state(stored.name);
    this.view = $state(plan.trains.length + plan.operations.length === 0 ? 'station' : 'sheet');
    this.settled = $state.raw(analysis);
    this.saver = new Saver(stored.id, stored.serial);
    this.exports = new Exports(stored.id, plan, documents);
    this.board = new Board(this);
  }

  get plan(): Plan {
    return this.settled.plan;
  }

  /** What the sheet and the figures show. */
  get shown(): Analysis {
    return this.preview ?? this.settled;
  }

  showPreview(plan: Plan): void {
    this.preview = plan === this.plan ? this.settled : analyse(plan, this.settled);
  }

  /** An edit by hand. What it changes of an automatic draft becomes the user's, and so is locked. */
  commit(plan: Plan, selection = this.selection): void {
    this.replace(plan === this.plan ? plan : lockEdited(this.plan, plan, selection), selection);
  }

  /** One call is one undo step. */
  replace(plan: Plan, selection = this.selection): void {
    if (plan !== this.plan && !this.#isGrouping) this.history.record({ plan: this.plan, selection: this.selection });
    this.#enter({ plan, selection });
  }

  /** Makes one undo step of all that `edits` commits. If it throws, none of it stays. */
  together(edits: () => void): void {
    const before = { plan: this.plan, selection: this.selection };
    this.#isGrouping = true;
    try {
      edits();
      if (this.plan !== before.plan) this.history.record(before);
    } catch (error) {
      this.#enter(before);
      throw error;
    } finally {
      this.#isGrouping = false;
    }
  }

  add({ plan, keys }: Addition): void {
    this.commit(plan, keys);
  }

  undo(): void {
    this.#enter(this.history.undo({ plan: this.plan, selection: this.selection }));
  }

  redo(): void {
    this.#enter(this.history.redo({ plan: this.plan, selection: this.selection }));
  }

  select(keys: readonly ItemKey[]): void {
    this.selection = keys;
    this.litRow = undefined;
  }

  async compare(revision?: string): Promise<void> {
    await this.saver.flush();
    this.comparedRevision = revision;
    this.dialog = 'compare';
  }

  #enter(state: State | undefined): void {
    if (state && state.plan !== this.plan) {
      const plan = this.exports.numbered(state.plan);
      const [closed, revision] = [revisionOf(state.plan), revisionOf(plan)];
      if (revision !== closed && revision !== revisionOf(this.plan))
        tell(t('approval.newRevision', { closed, revision }));
      this.settled = this.preview?.plan === plan ? this.preview : analyse(plan, this.settled);
      this.saver.save(plan);
    }
    if (state) this.selection = keysOf(itemsOf(state.plan, state.selection));
    this.preview = undefined;
  }
}
