<script lang="ts">
  import { changeNote } from '../../shared/edits/change.ts';
  import { required, typedTime } from '../../shared/edits/typed.ts';
  import type { Note } from '../../shared/plan/schema.ts';
  import { formatClock } from '../../shared/time/clock.ts';
  import { t } from '../app/language.svelte.ts';
  import type { Editor } from '../editor/editor.svelte.ts';
  import Field from '../ui/Field.svelte';

  let { editor, note }: { editor: Editor; note: Note } = $props();

  function set(fields: Partial<Note>): void {
    editor.commit(changeNote(editor.plan, note.id, (draft) => Object.assign(draft, fields)));
  }
</script>

<label class="field">
  <span class="caption">{t('field.text')}</span>
  <textarea
    rows="4"
    maxlength="1000"
    value={note.text}
    onchange={({ currentTarget }) => set({ text: currentTarget.value.trim() })}
    onkeydown={(event) => event.key === 'Enter' && event.preventDefault()}></textarea>
</label>
<Field label={t('field.time')} value={formatClock(note.at)} commit={(text) => set({ at: required(typedTime(text)) })} />

<style>
  textarea {
    resize: vertical;
  }
</style>
