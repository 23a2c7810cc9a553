import type { PartKey } from '../../shared/layout/parts.ts';
import type { RouteKind } from '../../shared/layout/route.ts';
import type { Time } from '../../shared/time/clock.ts';
import type { LayoutTool } from './edit/tools.ts';
import { Lens } from './lens.svelte.ts';

export const TABS = ['routes', 'conflicts', 'day', 'edit'] as const;

/** What the Routes view shows. It is kept while the user looks at another view. */
export class RoutesDesk {
  tab: (typeof TABS)[number] = $state('routes');
  kind: RouteKind = $state('entry');
  /** By id, since every edit of the station makes the routes anew. */
  route: string | undefined = $state();
  /** The one that `route` is set against. */
  other: string | undefined = $state();
  time: Time = $state(0);
  tool: LayoutTool = $state('select');
  parts: readonly PartKey[] = $state.raw([]);
  isGenerating = $state(false);
  readonly lens = new Lens();

  choose(route: string | undefined, other?: string): void {
    [this.route, this.other] = [route, other];
  }

  edit(part?: PartKey): void {
    [this.tab, this.tool, this.parts] = ['edit', 'select', part ? [part] : []];
  }
}
