<script lang="ts">
  import { change } from '../../shared/edits/change.ts';
  import { required } from '../../shared/edits/typed.ts';
  import type { Plan, Station } from '../../shared/plan/schema.ts';
  import { INTERLOCKINGS } from '../../shared/plan/vocabulary.ts';
  import { t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Field from '../ui/Field.svelte';
  import Select from '../ui/Select.svelte';
  import { choicesOf } from '../ui/types.ts';

  let { editor }: { editor: Editor } = $props();
  const { station, period, revision } = $derived(editor.plan);

  const setPlan = (fields: Partial<Plan>): void =>
    editor.commit(change(editor.plan, (draft) => Object.assign(draft, fields)));
  const set = (fields: Partial<Station>): void =>
    editor.commit(change(editor.plan, (draft) => Object.assign(draft.station, fields)));
</script>

<div class="card stack">
  <div class="columns">
    <Field label={t('field.stationName')} value={station.name} commit={(name) => set({ name: required(name) })} />
    <Field label={t('title.code')} value={station.code} commit={(text) => set({ code: text || undefined })} />
  </div>
  <div class="columns">
    <Field label={t('title.region')} value={station.region} commit={(text) => set({ region: text || undefined })} />
    <Select
      label={t('field.interlocking')}
      value={station.interlocking}
      choices={choicesOf(INTERLOCKINGS, (kind) => t(`interlocking.${kind}`))}
      choose={(interlocking) => set({ interlocking })}
    />
  </div>
  <div class="columns">
    <Field label={t('title.period')} value={period} commit={(text) => setPlan({ period: text || undefined })} />
    <Field
      label={t('title.revision')}
      value={revision}
      placeholder="1"
      commit={(text) => setPlan({ revision: text || undefined })}
    />
  </div>
</div>

<style>
  .columns {
    gap: 16px;
  }
</style>
