<script lang="ts">
  import { RouteWords } from '../../../shared/describe/routes.ts';
  import { renameNode } from '../../../shared/edits/layout/index.ts';
  import { HEADINGS } from '../../../shared/layout/graph.ts';
  import type { Network } from '../../../shared/layout/network.ts';
  import { nameOfDirection } from '../../../shared/plan/facts.ts';
  import { isEndKind, isSignal, type LayoutNode } from '../../../shared/plan/layout-data.ts';
  import { language, t } from '../../app/language.svelte.ts';
  import type { Editor } from '../../editor/editor.svelte.ts';
  import Check from '../../ui/Check.svelte';
  import Field from '../../ui/Field.svelte';
  import Select from '../../ui/Select.svelte';
  import SwitchForm from './SwitchForm.svelte';

  interface Props {
    editor: Editor;
    network: Network;
    node: LayoutNode;
    set: (fields: Partial<LayoutNode>) => void;
  }

  let { editor, network, node, set }: Props = $props();
  const isSwitch = $derived(network.graph.switches.some((spot) => spot.node === node));
  const overlap = $derived(
    network.trains.all.find((route) => route.endSignal?.node === node && route.overlap?.options.length)?.overlap,
  );
  const overlaps = $derived([
    ...(overlap?.options ?? []).map((it) => ({
      value: String(it.number),
      label: new RouteWords(language(), network).option(it),
    })),
    { value: '0', label: t('overlap.zero') },
  ]);
</script>

{#if isSwitch || (node.kind && !isEndKind(node.kind))}
  <Field
    label={t('layout.field.name')}
    value={node.name}
    commit={(name) => editor.commit(renameNode(editor.plan, node, name))}
  />
{/if}
{#if isSwitch}<SwitchForm {node} {set} />
{:else if isSignal(node)}
  <Select
    label={t('layout.field.towards')}
    value={node.towards ?? 'Y'}
    choices={HEADINGS.map((value) => ({ value, label: t('layout.end', { end: value }) }))}
    choose={(towards) => set({ towards })}
  />
  {#if overlap}
    <Select
      label={t('layout.field.overlap')}
      value={overlaps.find(({ value }) => value === String(node.overlap ?? 1))?.value}
      choices={overlaps}
      choose={(number) => set({ overlap: Number(number) })}
    />
  {/if}
  <Check label={t('layout.field.protects')} value={node.protects} commit={(protects) => set({ protects })} />
{:else if node.kind === 'derailer'}
  <Check label={t('layout.field.covering')} value={node.covering} commit={(covering) => set({ covering })} />
{:else if node.kind === 'open-line'}
  <Select
    label={t('layout.field.direction')}
    value={node.direction}
    choices={network.station.directions.map((it) => ({ value: it.id, label: `${nameOfDirection(it)} (${it.end})` }))}
    choose={(direction) => set({ direction })}
  />
  <Select
    label={t('layout.field.running')}
    value={node.running ?? 'both'}
    choices={(['both', 'in', 'out'] as const).map((value) => ({ value, label: t(`layout.running.${value}`) }))}
    choose={(running) => set({ running: running === 'both' ? undefined : running })}
  />
{/if}
