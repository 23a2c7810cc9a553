<script lang="ts">
  import { InputError } from '../shared/messages/index.ts';
  import { libraryState } from './app/library-state.svelte.ts';
  import { openFiles } from './app/open-files.ts';
  import { report } from './app/questions.svelte.ts';
  import { route } from './app/route.svelte.ts';
  import DocumentLoader from './approval/DocumentLoader.svelte';
  import EditorLoader from './editor/EditorLoader.svelte';
  import ImportDialog from './import/ImportDialog.svelte';
  import { importing } from './import/importing.svelte.ts';
  import RecoveryDialog from './library/RecoveryDialog.svelte';
  import StartScreen from './start/StartScreen.svelte';
  import Questions from './ui/Questions.svelte';
  import Toast from './ui/Toast.svelte';

  // Left to itself, the browser would leave the application to show a dropped file.
  function drop(event: DragEvent): void {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    void openFiles([...event.dataTransfer.files]);
  }

  /** A refusal of bad input is no fault of the program, and stays out of its log. */
  function refuse(event: PromiseRejectionEvent): void {
    if (event.reason instanceof InputError) event.preventDefault();
    report(event.reason);
  }
</script>

<svelte:window
  ondragover={(event) => event.dataTransfer?.types.includes('Files') && event.preventDefault()}
  ondrop={drop}
  onunhandledrejection={refuse}
/>

{#if route.id}
  {@const Loader = route.kind === 'plan' ? EditorLoader : DocumentLoader}
  {#key `${route.id} ${route.openings}`}<Loader id={route.id} />{/key}
{:else}
  <StartScreen />
{/if}
{#each importing.job ? [importing.job] : [] as job (job)}<ImportDialog {job} />{/each}
{#if libraryState.recovery}<RecoveryDialog recovery={libraryState.recovery} />{/if}
<Questions />
<Toast />
