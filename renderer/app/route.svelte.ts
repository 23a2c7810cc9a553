// The address's hash names what is open, so that a reload, or a host, can come back to it.
type Kind = 'plan' | 'document';

function inAddress(): { kind?: Kind; id?: string } {
  const [, kind, id] = /^#\/(plan|document)\/([\w-]+)$/.exec(location.hash) ?? [];
  return { kind: kind as Kind | undefined, id };
}

export const route = $state(inAddress());
addEventListener('hashchange', () => Object.assign(route, inAddress()));

/** The history is left alone: a mouse's back button must not close a plan. */
function show(hash: string): void {
  history.replaceState(null, '', hash);
  Object.assign(route, inAddress());
}

/** With no id, shows the library. */
export function showPlan(id?: string): void {
  show(id ? `#/plan/${id}` : '#/');
}

export function showDocument(id: string): void {
  show(`#/document/${id}`);
}
