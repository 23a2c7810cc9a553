// What can be done to a plan as a whole, from the library's list and from the editor alike.
import type { Plan } from '../../shared/plan/schema.ts';
import { api } from '../app/api.ts';
import { t } from '../app/language.svelte.ts';
import { ask } from '../app/questions.svelte.ts';
import { showPlan } from '../app/route.svelte.ts';

/** Gives the name that the plan has afterwards. */
export async function renamePlan(id: string, value: string): Promise<string> {
  const name = await ask({
    title: t('library.rename'),
    field: { label: t('library.name'), value },
    action: t('library.rename'),
  });
  return name === undefined ? value : (await api.change(id, { name })).name;
}

export async function duplicatePlan(plan: Plan, original: string): Promise<void> {
  const name = await ask({
    title: t('library.duplicate'),
    text: t('library.duplicate.hint'),
    field: { label: t('library.name'), value: t('library.variantName', { name: original }) },
    action: t('library.duplicate.action'),
  });
  if (name !== undefined) showPlan((await api.add(plan, name)).id);
}
