// The signs on the switch rows (figures 10 to 12), and the hostile times that the layout gives a hump or a lead (21).
import { NONE } from '../../collections.ts';
import { keyOf } from '../../findings/finding.ts';
import { rowKey } from '../../plan/item.ts';
import { isWorkLine } from '../../plan/vocabulary.ts';
import { hostileTimesOn } from '../../timeline/hostile.ts';
import type { Timeline } from '../../timeline/index.ts';
import { signsAmong, switchUses } from '../../timeline/switch-uses.ts';
import { INKS } from '../inks.ts';
import type { RowSpec } from '../rows.ts';
import { type AddMark, bar, isWanted } from './mark.ts';
import { passageMark } from './trains.ts';

export function addRouteMarks(timeline: Timeline, add: AddMark, only?: RowSpec): void {
  const rows = { has: (id: string): boolean => isWanted(only, 'switch', id) };
  for (const [id, uses] of !only || only.type === 'switch' ? switchUses(timeline, rows) : NONE) {
    for (const use of signsAmong(uses)) {
      const { passage, isHostile, subject, hold } = use;
      const ink = isHostile ? INKS.switchHostile : INKS.switchShunting;
      // Other movements may pass during sorting work, so it keeps out of their way.
      const place = hold?.type === 'sorting' ? 'below' : 'line';
      add(rowKey('switch', id), passage ? passageMark(passage, isHostile) : bar(use, ink, place, keyOf(subject)));
    }
  }
  for (const [id, role] of timeline.traffic ? timeline.lookup.roles : NONE) {
    if (!isWorkLine(role) || !isWanted(only, 'line', id)) continue;
    for (const time of hostileTimesOn(timeline, id))
      add(rowKey('line', id), bar(time, INKS.blocked, 'free', undefined));
  }
}
