// The address's hash names what is open, so that a reload, or a host, can come back to it.
type Kind = 'plan' | 'document';

function routeOf(hash: string): { kind?: Kind; id?: string } {
  const [, kind, id] = /^#\/(plan|document)\/([\w-]+)$/.exec(hash) ?? [];
  return { kind: kind as Kind | undefined, id };
}

export const route = $state({ ...routeOf(location.hash), openings: 0 });

let shown = location.hash;
let mayLeave: (() => Promise<boolean>) | undefined;

/** `guard` is asked before anything else is shown, whoever asks for that. Gives the function that removes it. */
export function guardLeaving(guard: () => Promise<boolean>): () => void {
  mayLeave = guard;
  return () => {
    if (mayLeave === guard) mayLeave = undefined;
  };
}

/** The history is left alone: a mouse's back button must not close a plan. */
async function show(hash: string): Promise<void> {
  if (!mayLeave || routeOf(hash).id === route.id || (await mayLeave())) shown = hash;
  history.replaceState(null, '', shown || '#/');
  Object.assign(route, routeOf(shown));
}

addEventListener('hashchange', () => void show(location.hash));

/** With no id, shows the library. */
export function showPlan(id?: string): void {
  void show(id ? `#/plan/${id}` : '#/');
}

export function showDocument(id: string): void {
  void show(`#/document/${id}`);
}

/** Reads what is shown from the library again. Electron's window does not let the page reload itself. */
export function reopen(): void {
  route.openings++;
}
