<script lang="ts">
  import { readPlan } from '../../shared/plan/read.ts';
  import { api } from '../app/api.ts';
  import { documents } from '../approval/documents.ts';
  import CannotOpen from './CannotOpen.svelte';
  import { Editor } from './editor.svelte.ts';
  import EditorPage from './EditorPage.svelte';

  let { id }: { id: string } = $props();

  async function open(): Promise<Editor> {
    const [stored, exports] = await Promise.all([api.stored(id), documents.list()]);
    return new Editor(stored, readPlan(stored.text, stored.name), exports);
  }
</script>

{#await open() then editor}
  <EditorPage {editor} />
{:catch error}
  <CannotOpen {error} />
{/await}
