import { analyse } from '../../shared/analysis.ts';
import { addCopies } from '../../shared/edits/copy.ts';
import { itemsOf, keysOf, withLinkedWork } from '../../shared/edits/items.ts';
import { findMend } from '../../shared/edits/mends.ts';
import { addOperations, setOperationFields, setOperationLine } from '../../shared/edits/operations.ts';
import { addChains } from '../../shared/edits/propose/chain.ts';
import { addNote } from '../../shared/edits/propose/note.ts';
import { canDrawOn, proposeOperation } from '../../shared/edits/propose/operation.ts';
import { addTrain, TRAIN_FORMS } from '../../shared/edits/propose/train.ts';
import { relocate, stepRows } from '../../shared/edits/relocate.ts';
import { removeItems } from '../../shared/edits/remove.ts';
import { resizeItems, shiftItems } from '../../shared/edits/shift.ts';
import { moveEntry, removeEntry, renameEntry, setOpeningStock } from '../../shared/edits/station.ts';
import { onwardChoices, setDirection, setLine, setOnward, setTime, setWagons } from '../../shared/edits/trains.ts';
import { InputError } from '../../shared/messages/index.ts';
import type { ItemKey, RowKey } from '../../shared/plan/item.ts';
import { listOf, STATION_LISTS } from '../../shared/plan/references.ts';
import type { Plan } from '../../shared/plan/schema.ts';
import { OPERATION_KINDS, SIDES, WAGON_KINDS } from '../../shared/plan/vocabulary.ts';
import { listGroups } from '../../shared/sheet/rows.ts';
import { buildTimeline } from '../../shared/timeline/index.ts';

class NothingToPick extends Error {}

/** Makes one edit, with its choices taken from `dice`. */
function edit(plan: Plan, first: Plan, dice: number[]): Plan {
  let thrown = 0;
  const roll = (sides: number): number => (dice[thrown++ % dice.length] ?? 0) % sides;
  const pick = <T>(items: readonly T[]): T => {
    if (items.length === 0) throw new NothingToPick();
    return items[roll(items.length)] as T;
  };
  const maybe = <T>(value: T): T | undefined => (roll(4) === 0 ? undefined : value);
  const rows: RowKey[] = listGroups(plan, 1).flatMap((group) => group.rows.map(({ key }) => key));
  const time = (): number => roll(2880) * 30;
  const line = (): string => pick(plan.station.lines).id;
  const keys = (of = plan): ItemKey[] => Array.from({ length: 1 + roll(4) }, () => pick(keysOf(of)));
  const copy = (of: Plan): Plan => addCopies(plan, itemsOf(of, withLinkedWork(of, keys(of))), [time(), time()]).plan;
  const list = pick(STATION_LISTS);
  const entry = (): string => pick(listOf(plan, list)).id;
  const draw = (): Plan => {
    const kind = pick(OPERATION_KINDS);
    const row = pick(rows.filter((key) => canDrawOn(kind, key)));
    const stroke = { row, at: time(), seconds: pick([undefined, 600, time() * 2]), toLine: maybe(line()) };
    return addOperations(plan, [proposeOperation(buildTimeline(plan), kind, stroke)]).plan;
  };
  return pick<() => Plan>([
    draw,
    draw,
    () => shiftItems(plan, keys(), time() - time()),
    () => resizeItems(plan, keys(), pick(['start', 'end']), time() - time()),
    () => relocate(plan, keys(), pick(rows), pick(rows)),
    () => stepRows(plan, keys(), rows, pick([-2, -1, 1, 3])),
    () => removeItems(plan, keys()),
    () => copy(pick([plan, first])),
    () => addTrain(plan, pick(TRAIN_FORMS), maybe(line()), time(), maybe(time())).plan,
    () => addNote(plan, pick(rows), time()).plan,
    () =>
      addChains({ ...plan, operations: plan.operations.filter(() => roll(3) > 0) }, [
        pick(plan.trains),
        pick(plan.trains),
      ]).plan,
    () => setTime(plan, pick(plan.trains), pick(SIDES), maybe(time())),
    () => setLine(plan, pick(plan.trains), pick(SIDES), maybe(line())),
    () => setDirection(plan, pick(plan.trains), pick(SIDES), maybe(pick(plan.station.directions).id)),
    () => setWagons(plan, pick(plan.trains), pick(SIDES), [{ kind: pick(WAGON_KINDS), count: pick([0, 7, 9999]) }]),
    () => {
      const train = pick(plan.trains.filter((it) => onwardChoices(plan, it).length > 0));
      return setOnward(plan, train, maybe(pick(onwardChoices(plan, train)).id));
    },
    () => setOperationLine(plan, pick(plan.operations).id, pick(['line', 'from', 'to']), line()),
    () => setOperationFields(plan, pick(plan.operations), { [pick(['line', 'crew', 'locomotive'])]: undefined }),
    () => renameEntry(plan, list, entry(), pick(['', '1', 'Ș "2":<b>', 'constructor', `N${roll(99)}`])),
    () => moveEntry(plan, list, entry(), entry()),
    () => removeEntry(plan, list, entry()),
    () => setOpeningStock(plan, pick(plan.station.lines), pick(WAGON_KINDS), maybe(roll(30))),
    () => {
      const analysis = analyse(plan);
      return findMend(analysis, pick(analysis.findings))?.plan ?? plan;
    },
  ])();
}

export function editOrKeep(plan: Plan, first: Plan, dice: number[]): Plan {
  try {
    return edit(plan, first, dice);
  } catch (error) {
    if (error instanceof InputError || error instanceof NothingToPick) return plan;
    throw error;
  }
}
