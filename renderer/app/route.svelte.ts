// The address's hash names the open plan, so that a reload, or a host, can come back to it.
const planInAddress = (): string | undefined => /^#\/plan\/([\w-]+)$/.exec(location.hash)?.[1];

export const route = $state({ planId: planInAddress() });
addEventListener('hashchange', () => (route.planId = planInAddress()));

/** With no id, shows the library. The history is left alone: a mouse's back button must not close a plan. */
export function showPlan(id?: string): void {
  history.replaceState(null, '', id ? `#/plan/${id}` : '#/');
  route.planId = id;
}
