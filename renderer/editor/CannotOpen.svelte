<script lang="ts">
  import { t } from '../app/language.svelte.ts';
  import { reasonOf } from '../app/questions.svelte.ts';
  import { showPlan } from '../app/route.svelte.ts';
  import Empty from '../ui/Empty.svelte';

  let { error }: { error: unknown } = $props();
</script>

<main>
  <Empty title={t('editor.cannotOpen')} text={reasonOf(error)}>
    <button class="primary" onclick={() => showPlan()}>{t('library.title')}</button>
  </Empty>
</main>
