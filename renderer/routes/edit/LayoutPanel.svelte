<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash-2';
  import { describedParts } from '../../../shared/describe/layout.ts';
  import { changePart, editLayout, renumberSwitches, withLayout } from '../../../shared/edits/layout/index.ts';
  import { citationOf } from '../../../shared/findings/finding.ts';
  import { findingsOfLayout } from '../../../shared/findings/layout.ts';
  import type { Network } from '../../../shared/layout/network.ts';
  import { type PartKey, partsOf } from '../../../shared/layout/parts.ts';
  import { DECLARATIONS, isSignal } from '../../../shared/plan/layout-data.ts';
  import { language, t } from '../../app/language.svelte.ts';
  import { confirm } from '../../app/questions.svelte.ts';
  import { attempt } from '../../editor/commands/index.ts';
  import type { Editor } from '../../editor/editor.svelte.ts';
  import Check from '../../ui/Check.svelte';
  import IconButton from '../../ui/IconButton.svelte';
  import Select from '../../ui/Select.svelte';
  import FeatureForm from './FeatureForm.svelte';
  import NodeForm from './NodeForm.svelte';
  import TrackForm from './TrackForm.svelte';

  let { editor, network, remove }: { editor: Editor; network: Network; remove: () => void } = $props();
  const { desk } = $derived(editor);
  const { layout, station, graph } = $derived(network);
  const { nodes, tracks, features } = $derived(partsOf(layout, desk.parts));
  const count = $derived(nodes.length + tracks.length + features.length);
  const key = $derived(count === 1 ? desk.parts[0] : undefined);
  const choices = $derived(
    describedParts(language(), station)
      .flatMap(({ id, name }) => (id ? { value: id, label: name } : []))
      .sort((a, b) => a.label.localeCompare(b.label, language(), { numeric: true })),
  );
  const findings = $derived(
    findingsOfLayout(network).filter(({ part }) => count === 0 || (part && desk.parts.includes(part))),
  );
  const set = (fields: Parameters<typeof changePart>[2]): void =>
    editor.commit(changePart(editor.plan, key as PartKey, fields));

  async function removeLayout(): Promise<void> {
    const question = { title: t('layout.remove'), text: t('layout.remove.question'), action: t('action.delete') };
    if (await confirm(question)) editor.commit(withLayout(editor.plan, undefined));
  }
</script>

<div class="row pick">
  <div class="grow">
    <Select
      label={t('layout.part')}
      value={key}
      {choices}
      choose={(part) => desk.edit(part)}
      clear={() => desk.edit()}
    />
  </div>
  <IconButton icon={Trash} label={t('action.delete')} hint="Del" disabled={count === 0} onclick={remove} />
</div>
{#key key}
  {#if count > 1}<p>{t('layout.selected', { count })}</p>
  {:else if nodes[0]}<NodeForm {editor} {network} node={nodes[0]} {set} />
  {:else if tracks[0]}<TrackForm {network} track={tracks[0]} {set} />
  {:else if features[0]}<FeatureForm feature={features[0]} {set} />{/if}
{/key}
{#if count === 0}
  <p class="muted">
    {t('layout.size', { switches: graph.switches.length, signals: layout.nodes.filter(isSignal).length })}
  </p>
  <div class="row actions">
    <button onclick={() => (desk.isGenerating = true)}>{t('layout.generate')}</button>
    <button onclick={() => attempt(() => editor.commit(renumberSwitches(editor.plan)))}>{t('layout.renumber')}</button>
    <button onclick={removeLayout}>{t('layout.remove')}</button>
  </div>
  {#if findings.length === 0}<p class="notice good">{t('layout.sound')}</p>{:else}<h3>{t('layout.faults')}</h3>{/if}
{/if}
{#each findings as finding, n (n)}
  {@const isBroken = finding.code === 'layout-broken'}
  <button class="notice {isBroken ? 'error' : 'warning'} fault" onclick={() => desk.edit(finding.part)}>
    {t(finding.text)}{isBroken ? '' : ` (${t(citationOf(finding))})`}
  </button>
{/each}
{#if count === 0}
  <h3>{t('layout.declarations')}</h3>
  {#each DECLARATIONS as name (name)}
    <Check
      label={t(`layout.${name}`)}
      value={layout[name]}
      commit={(value) => editor.commit(editLayout(editor.plan, (draft) => (draft[name] = value)))}
    />
  {/each}
{/if}

<style>
  .pick {
    align-items: end;
    gap: 2px;
  }

  .actions {
    flex-wrap: wrap;
    gap: 6px;
  }

  .fault {
    justify-content: start;
    border: 0;
    font-weight: 400;
    text-align: left;
    white-space: normal;
  }
</style>
