<script lang="ts">
  import type { Recovery } from '../../shared/api.ts';
  import { dateAndTime, t } from '../app/language.svelte.ts';
  import { dismissRecovery } from '../app/library-state.svelte.ts';
  import Dialog from '../ui/Dialog.svelte';

  let { recovery }: { recovery: Recovery } = $props();
  const { aside, backupAt, salvaged } = $derived(recovery);
</script>

<Dialog title={t('recovery.title')} width={560} onclose={dismissRecovery}>
  <p>{backupAt === null ? t('recovery.noBackup') : t('recovery.backup', { time: dateAndTime(backupAt) })}</p>
  {#if salvaged > 0}<p>{t('recovery.salvaged', { count: salvaged })}</p>{/if}
  <p>{t('recovery.check')}</p>
  {#if aside}<p class="muted">{t('recovery.aside', { file: aside })}</p>{/if}
</Dialog>

<style>
  p {
    overflow-wrap: anywhere;
  }
</style>
