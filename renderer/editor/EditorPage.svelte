<script lang="ts">
  import { t } from '../app/language.svelte.ts';
  import { tell } from '../app/questions.svelte.ts';
  import { reopen } from '../app/route.svelte.ts';
  import ApprovalView from '../approval/ApprovalView.svelte';
  import CapacityView from '../capacity/CapacityView.svelte';
  import DraftDialog from '../drafting/DraftDialog.svelte';
  import { importing } from '../import/importing.svelte.ts';
  import IndicatorsView from '../indicators/IndicatorsView.svelte';
  import CompareDialog from '../library/CompareDialog.svelte';
  import RevisionsDialog from '../library/RevisionsDialog.svelte';
  import RoutesView from '../routes/RoutesView.svelte';
  import SheetView from '../sheet/SheetView.svelte';
  import StationView from '../station/StationView.svelte';
  import TrainsView from '../trains/TrainsView.svelte';
  import { runKey } from './commands/index.ts';
  import type { Editor } from './editor.svelte.ts';
  import FiguresBar from './FiguresBar.svelte';
  import Header from './Header.svelte';
  import { watchLeaving } from './leaving.ts';
  import RepeatDialog from './RepeatDialog.svelte';
  import SaveFailure from './SaveFailure.svelte';
  import HelpDialog from '../help/HelpDialog.svelte';

  const COMPONENTS = {
    sheet: SheetView,
    station: StationView,
    trains: TrainsView,
    indicators: IndicatorsView,
    capacity: CapacityView,
    routes: RoutesView,
    approval: ApprovalView,
  };

  let { editor }: { editor: Editor } = $props();
  const View = $derived(COMPONENTS[editor.view]);
  const onclose = (): void => (editor.dialog = undefined);

  async function onfocus(): Promise<void> {
    if (!(await editor.saver.isStale())) return;
    tell(t('save.reopened'));
    reopen();
  }

  // Kept with the address, so that a reload comes back to it.
  $effect(() => history.replaceState({ view: editor.view }, ''));
  $effect(() => watchLeaving(editor.saver));
  $effect(() => {
    importing.editor = editor;
    return () => {
      importing.close();
      importing.editor = undefined;
    };
  });
</script>

<svelte:head><title>{editor.name} – {t('app.name')}</title></svelte:head>
<svelte:window onkeydown={(event) => runKey(editor, event)} {onfocus} />

<div class="window">
  <Header {editor} />
  {#if editor.saver.status === 'failed'}<SaveFailure {editor} />{/if}
  <main><View {editor} /></main>
  <FiguresBar {editor} />
</div>

{#if editor.dialog === 'help'}
  <HelpDialog station={editor.plan.station} {onclose} />
{:else if editor.dialog === 'revisions'}
  <RevisionsDialog {editor} />
{:else if editor.dialog === 'compare'}
  <CompareDialog source="plans/{editor.id}" revisionId={editor.comparedRevision} {onclose} />
{:else if editor.dialog === 'repeat'}
  <RepeatDialog {editor} {onclose} />
{:else if editor.dialog === 'draft'}
  <DraftDialog {editor} {onclose} />
{/if}
