const MOST_STEPS = 500;

/** Undo and redo over whole states. */
export class History<T> {
  #past: T[] = $state.raw([]);
  #future: T[] = $state.raw([]);
  readonly canUndo = $derived(this.#past.length > 0);
  readonly canRedo = $derived(this.#future.length > 0);

  /** Keeps the state that an edit is about to replace. */
  record(state: T): void {
    this.#past = [...this.#past.slice(1 - MOST_STEPS), state];
    this.#future = [];
  }

  undo(current: T): T | undefined {
    const state = this.#past.at(-1);
    if (state) [this.#past, this.#future] = [this.#past.slice(0, -1), [...this.#future, current]];
    return state;
  }

  redo(current: T): T | undefined {
    const state = this.#future.at(-1);
    if (state) [this.#past, this.#future] = [[...this.#past, current], this.#future.slice(0, -1)];
    return state;
  }
}
