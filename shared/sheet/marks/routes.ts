// The signs on the switch rows (figures 10 to 12), and the hostile times that the layout gives a hump or a lead (21).
import { NONE } from '../../collections.ts';
import { keyOf } from '../../findings/finding.ts';
import { rowKey } from '../../plan/item.ts';
import { isWorkLine } from '../../plan/vocabulary.ts';
import { remembered } from '../../remembered.ts';
import { hostileTimesOn } from '../../timeline/stoppages.ts';
import type { Timeline } from '../../timeline/index.ts';
import { type SwitchUse, usesByHand, usesFromLayout } from '../../timeline/switch-uses.ts';
import { INKS } from '../inks.ts';
import type { RowSpec } from '../rows.ts';
import { type AddMark, bar, isWanted, type Mark } from './mark.ts';
import { passageMark } from './trains.ts';

function markOf(use: SwitchUse): Mark {
  const { passage, isHostile, subject } = use;
  const ink = isHostile ? INKS.switchHostile : INKS.switchShunting;
  return passage ? passageMark(passage, isHostile) : bar(use, ink, 'line', keyOf(subject));
}

const known = new WeakMap<SwitchUse, Mark>();

export function addRouteMarks(timeline: Timeline, add: AddMark, only?: RowSpec): void {
  if (only?.type === 'switch') {
    const { id, key } = only;
    for (const use of usesByHand(timeline, new Set([id])).get(id) ?? NONE) add(key, markOf(use));
    for (const use of usesFromLayout(timeline.traffic, id)) add(key, remembered(known, use, markOf));
  }
  for (const [id, role] of timeline.traffic ? timeline.lookup.roles : NONE) {
    if (!isWorkLine(role) || !isWanted(only, 'line', id)) continue;
    for (const time of hostileTimesOn(timeline, id))
      add(rowKey('line', id), bar(time, INKS.blocked, 'free', undefined));
  }
}
