import { asInputError, InputError, msg } from '../../shared/messages/index.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { api } from '../app/api.ts';
import { libraryState } from '../app/library-state.svelte.ts';

/** Writes every edit to the library, one save at a time, without ever making the window wait. */
export class Saver {
  status: 'saved' | 'saving' | 'failed' = $state('saved');
  failure: unknown = $state.raw();
  readonly #id: string;
  #serial: number;
  #unsaved: Plan | undefined;
  #running: Promise<void> | undefined;

  constructor(id: string, serial: number) {
    this.#id = id;
    this.#serial = serial;
    this.#settle();
  }

  /** What a library in memory has taken is not saved. */
  #settle(): void {
    const { failure } = libraryState;
    this.failure = failure && new InputError(failure, [msg('library.inMemory')]);
    this.status = failure ? 'failed' : 'saved';
  }

  get isOvertaken(): boolean {
    return this.status === 'failed' && asInputError(this.failure).summary.key === 'library.changed';
  }

  /** Whether another window has saved since, while this one has nothing of its own to lose. */
  async isStale(): Promise<boolean> {
    const serial = this.#serial;
    const stored = await api.stored(this.#id).catch(() => undefined);
    return this.status === 'saved' && serial === this.#serial && (stored?.serial ?? serial) > serial;
  }

  /** For edits that have been kept elsewhere, or that the user has let go. */
  giveUp(): void {
    this.#unsaved = undefined;
    this.status = 'saved';
  }

  save(plan: Plan): void {
    this.#unsaved = plan;
    void this.flush();
  }

  /** Settles when all is saved or a save has failed. After a failure it tries again. */
  flush(): Promise<void> {
    if (this.#unsaved) this.#running ??= this.#run().finally(() => (this.#running = undefined));
    return this.#running ?? Promise.resolve();
  }

  async #run(): Promise<void> {
    if (this.status === 'saved') this.status = 'saving';
    // The edit is painted first; writing a large plan out takes most of a frame.
    await new Promise((resolve) => setTimeout(resolve));
    try {
      for (let plan = this.#unsaved; plan; plan = this.#unsaved) {
        this.#serial = (await api.save(this.#id, plan, this.#serial)).serial;
        if (this.#unsaved === plan) this.#unsaved = undefined;
      }
      this.#settle();
    } catch (error) {
      this.failure = error;
      this.status = 'failed';
    }
  }
}
