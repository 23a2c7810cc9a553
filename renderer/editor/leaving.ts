// An open plan is left only when it is saved, or when the user has agreed to lose what is not.
import { FLUSH_HOOK } from '../../shared/api.ts';
import { t } from '../app/language.svelte.ts';
import { confirm } from '../app/questions.svelte.ts';
import { guardLeaving } from '../app/route.svelte.ts';
import type { Saver } from './saver.svelte.ts';

/** A field takes effect when it is left. */
function commitField(): void {
  if (document.activeElement?.matches('input, textarea')) (document.activeElement as HTMLElement).blur();
}

/** Gives the function that ends the watch. */
export function watchLeaving(saver: Saver): () => void {
  const flush = async (): Promise<boolean> => {
    commitField();
    await saver.flush();
    return saver.status === 'saved';
  };
  const beforeUnload = (event: Event): void => {
    commitField();
    if (saver.status !== 'saved') event.preventDefault();
  };
  const unguard = guardLeaving(
    async () =>
      (await flush()) ||
      confirm({ title: t('save.failed'), text: t('save.leave.question'), action: t('save.leave'), isFinal: true }),
  );
  Object.assign(globalThis, { [FLUSH_HOOK]: flush });
  addEventListener('beforeunload', beforeUnload);
  return () => {
    unguard();
    if (Reflect.get(globalThis, FLUSH_HOOK) === flush) Reflect.deleteProperty(globalThis, FLUSH_HOOK);
    removeEventListener('beforeunload', beforeUnload);
  };
}
