<script lang="ts">
  import { Tabs } from 'bits-ui';
  import type { Station } from '../../shared/plan/schema.ts';
  import { legendEntries } from '../../shared/sheet/frame/legend.ts';
  import { t } from '../app/language.svelte.ts';
  import SignPicture from '../sheet/SignPicture.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { keyName } from '../editor/commands/command.ts';
  import { COMMAND_GROUPS } from '../editor/commands/index.ts';
  import Guide from './Guide.svelte';

  const MOUSE = ['zoom', 'pan', 'box', 'add', 'free', 'light'] as const;
  const TABLE = ['edit', 'next', 'add', 'remove', 'move', 'leave'] as const;

  /** With no plan open, it begins at the guide. */
  let { station, onclose }: { station?: Station; onclose: () => void } = $props();
  const groups = $derived([
    ...COMMAND_GROUPS.map(({ title, commands }) => ({
      title: t(title),
      rows: commands.flatMap(({ label, keys, shownAs }) => (keys ? [[t(label), shownAs ?? keyName(keys[0])]] : [])),
    })),
    { title: t('help.mouse'), rows: MOUSE.map((key) => [t(`help.mouse.${key}`), t(`help.mouse.${key}.how`)]) },
    { title: t('help.table'), rows: TABLE.map((key) => [t(`help.table.${key}`), t(`help.table.${key}.how`)]) },
  ]);
</script>

<Dialog title={t('command.help')} width={1240} {onclose}>
  <Tabs.Root value={station ? 'keys' : 'guide'} class="stack">
    <Tabs.List class="tabs">
      <Tabs.Trigger type="button" value="guide" data-first={station ? undefined : ''}>{t('help.guide')}</Tabs.Trigger>
      <Tabs.Trigger type="button" value="keys" data-first>{t('help.keys')}</Tabs.Trigger>
      {#if station}<Tabs.Trigger type="button" value="signs">{t('help.signs')}</Tabs.Trigger>{/if}
    </Tabs.List>
    <Tabs.Content value="guide" tabindex={-1}><Guide /></Tabs.Content>
    <Tabs.Content value="keys">
      <div class="flow">
        {#each groups as { title, rows } (title)}
          <h3>{title}</h3>
          {#each rows as [label, keys] (label)}<p class="row">
              <span class="grow">{label}</span><kbd>{keys}</kbd>
            </p>{/each}
        {/each}
      </div>
    </Tabs.Content>
    <Tabs.Content value="signs">
      <div class="flow signs">
        {#each station ? legendEntries(station) : [] as { key, figure, sample } (key)}
          <p class="row">
            <SignPicture shapes={sample(0)} width={14} scale={4.5} />
            {figure ? t('legend.figure', { name: t(key), figure }) : t(key)}
          </p>
        {/each}
      </div>
    </Tabs.Content>
  </Tabs.Root>
</Dialog>

<style>
  .flow {
    columns: 4;
    column-gap: 28px;
    font-size: 12.5px;
  }

  h3 {
    padding: 10px 0 2px;
    break-after: avoid;
  }

  p {
    padding: 2px 0;
    break-inside: avoid;
  }

  .signs {
    columns: 3;
  }

  .signs p {
    gap: 12px;
    min-height: 48px;
  }
</style>
