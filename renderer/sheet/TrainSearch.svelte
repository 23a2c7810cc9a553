<script lang="ts">
  import { findTrains } from '../../shared/describe/find-trains.ts';
  import { trainKey } from '../../shared/plan/item.ts';
  import { t } from '../app/language.svelte.ts';
  import { tell } from '../app/questions.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';

  let { editor }: { editor: Editor } = $props();
  let query = $state('');

  /** Typing goes to the best match, and Enter to the one after it, or to the sheet if there is no other. */
  function find(step: number): void {
    const keys = findTrains(editor.plan, query).map(trainKey);
    const key = keys[step && (keys.findIndex((match) => match === editor.selection[0]) + step) % keys.length];
    if (key) editor.select([key]);
    if (key) editor.board.revealSelection();
    else if (step) tell(t('search.none', { query }));
    if (step && keys.length === 1) editor.board.element?.focus();
  }

  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'Enter') find(1);
    if (key === 'Escape') editor.board.element?.focus();
  }
</script>

<input
  type="search"
  aria-label={t('command.search')}
  placeholder={t('search.placeholder')}
  bind:value={() => query, (text) => ((query = text), find(0))}
  onfocus={(event) => event.currentTarget.select()}
  {onkeydown}
/>

<style>
  input {
    height: 24px;
    min-height: 0;
    font-size: 12px;
  }
</style>
