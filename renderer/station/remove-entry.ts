import { comparePlans } from '../../shared/describe/compare.ts';
import { removeEntry } from '../../shared/edits/station.ts';
import type { StationList } from '../../shared/plan/references.ts';
import { language, t } from '../app/language.svelte.ts';
import { confirm } from '../app/questions.svelte.ts';
import type { Editor } from '../editor/editor.svelte.ts';

const NAMES_SHOWN = 8;

/** Deletes at once what nothing uses; otherwise first says what would go, or change, with it. */
export async function removeWithCare(editor: Editor, list: StationList, id: string, name: string): Promise<void> {
  const plan = removeEntry(editor.plan, list, id);
  const effects = comparePlans(editor.plan, plan, language()).filter(({ topic }) => topic !== list);
  const details = [...Map.groupBy(effects, ({ topic, type }) => `${topic} ${type}`).values()].flatMap((changes) => {
    const [first] = changes;
    const names =
      changes
        .slice(0, NAMES_SHOWN)
        .map((change) => change.name)
        .join(', ') + (changes.length > NAMES_SHOWN ? '…' : '');
    if (!first) return [];
    const params = { topic: t(`list.${first.topic}`), count: changes.length, names, list };
    return t(first.type === 'removed' ? 'station.goes' : 'station.stays', params);
  });
  const question = {
    title: t('station.remove', { name }),
    text: t('station.inUse'),
    details,
    action: t('action.delete'),
  };
  if (details.length === 0 || (await confirm(question))) editor.commit(plan);
}
