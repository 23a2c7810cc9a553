import type { LibraryState } from '../../shared/api.ts';
import { api } from './api.ts';

/** What has gone wrong with the library as a whole. */
export const libraryState: LibraryState = $state({ failure: null, recovery: null });

export async function loadLibraryState(): Promise<void> {
  Object.assign(libraryState, await api.libraryState());
}

export async function dismissRecovery(): Promise<void> {
  libraryState.recovery = null;
  await api.dismissRecovery();
}
