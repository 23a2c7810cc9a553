<script lang="ts">
  import { pending } from '../app/questions.svelte.ts';
  import Dialog from './Dialog.svelte';
</script>

{#each pending.questions.slice(0, 1) as question (question)}
  <Dialog
    title={question.title}
    action={question.action}
    isFinal={question.isFinal}
    width={question.details?.length ? 560 : 460}
    isReady={question.field?.value.trim() !== ''}
    onclose={() => question.answer(undefined)}
    onsubmit={() => question.answer(question.field?.value.trim() ?? '')}
  >
    {#if question.text}<p>{question.text}</p>{/if}
    {#if question.details?.length}
      <ul>
        {#each question.details as detail, n (n)}<li>{detail}</li>{/each}
      </ul>
    {/if}
    {#if question.field}
      <label class="field">
        <span class="caption">{question.field.label}</span><input bind:value={question.field.value} />
      </label>
    {/if}
  </Dialog>
{/each}

<style>
  p,
  li {
    overflow-wrap: anywhere;
  }

  ul {
    display: grid;
    gap: 4px;
    padding-left: 18px;
    list-style: disc;
  }
</style>
