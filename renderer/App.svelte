<script lang="ts">
  import { openFiles } from './app/open-files.svelte.ts';
  import { report } from './app/questions.svelte.ts';
  import { route } from './app/route.svelte.ts';
  import EditorLoader from './editor/EditorLoader.svelte';
  import ImportDialog from './start/ImportDialog.svelte';
  import StartScreen from './start/StartScreen.svelte';
  import Questions from './ui/Questions.svelte';
  import Toast from './ui/Toast.svelte';

  // Left to itself, the browser would leave the application to show a dropped file.
  function drop(event: DragEvent): void {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void openFiles([...event.dataTransfer.files]);
  }
</script>

<svelte:window
  ondragover={(event) => event.dataTransfer?.types.includes('Files') && event.preventDefault()}
  ondrop={drop}
  onunhandledrejection={(event) => report(event.reason)}
/>

{#if route.planId}
  {#key route.planId}<EditorLoader id={route.planId} />{/key}
{:else}
  <StartScreen />
{/if}
<ImportDialog />
<Questions />
<Toast />
