import { CapacityWords } from '../../shared/describe/capacity.ts';
import { language } from '../app/language.svelte.ts';

/** In the window's language at the time of the call. */
export const words = (): CapacityWords => new CapacityWords(language());
