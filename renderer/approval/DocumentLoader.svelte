<script lang="ts">
  import CannotOpen from '../editor/CannotOpen.svelte';
  import DocumentPage from './DocumentPage.svelte';
  import { documents } from './documents.ts';

  let { id }: { id: string } = $props();
</script>

{#await documents.open(id) then first}
  <DocumentPage {first} />
{:catch error}
  <CannotOpen {error} />
{/await}
