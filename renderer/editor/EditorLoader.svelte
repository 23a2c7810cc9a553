<script lang="ts">
  import CannotOpen from './CannotOpen.svelte';
  import EditorPage from './EditorPage.svelte';
  import { openEditor } from './opening.ts';

  let { id }: { id: string } = $props();
</script>

{#await openEditor(id) then editor}
  <EditorPage {editor} />
{:catch error}
  <CannotOpen {error} />
{/await}
