// A shunting locomotive's day: where each operation leaves it, and when it stands idle.
import { spanOf } from '../plan/facts.ts';
import type { Operation } from '../plan/schema.ts';
import { isRun } from '../plan/vocabulary.ts';
import { DAY } from '../time/clock.ts';
import { joinAtMidnight, type Piece, pieces, type Span, subtract } from '../time/span.ts';

export interface Idle extends Span {
  line: string | undefined;
}

/** Where the locomotive must be to begin. Sorting work begins at its wagons, or on the hump or lead itself. */
export function startLine(operation: Operation): string | undefined {
  if (isRun(operation.kind)) return operation.from;
  // A hostile time interrupts the locomotive wherever it is.
  return operation.kind === 'hostile' ? undefined : (operation.moves?.[0]?.from ?? operation.line);
}

export function endLine(operation: Operation): string | undefined {
  if (isRun(operation.kind)) return operation.to;
  return operation.kind === 'hostile' ? undefined : operation.line;
}

function canStartOn(operation: Operation, line: string | undefined): boolean {
  if (isRun(operation.kind)) return operation.from === line;
  return operation.line === line || (operation.moves?.some((move) => move.from === line) ?? false);
}

/** Whether the locomotive can go on from one to the other with no run between them. */
export function followsOn(before: Operation, after: Operation): boolean {
  if (canStartOn(after, endLine(before))) return true;
  // A make-up may also leave the locomotive on the line where it sets the train.
  return before.kind === 'makeup' && (before.moves?.some((move) => canStartOn(after, move.to)) ?? false);
}

/** Calls `visit` wherever an operation begins away from where the one before, round the clock, has ended. */
export function eachJump(duty: readonly Operation[], visit: (before: Operation, after: Operation) => void): void {
  let before = duty.findLast((operation) => endLine(operation) !== undefined);
  for (const after of duty) {
    if (!before || endLine(after) === undefined) continue;
    if (!followsOn(before, after)) visit(before, after);
    before = after;
  }
}

/** The line on which the last operation begun before `time` leaves the locomotive. */
export function positionAt(duty: readonly Operation[], time: number): string | undefined {
  const last =
    duty.findLast((operation) => operation.at < time && endLine(operation) !== undefined) ??
    duty.findLast((operation) => endLine(operation) !== undefined);
  return last && endLine(last);
}

export function idleSpans(duty: readonly Operation[]): Idle[] {
  if (duty.length === 0) return [];
  const busy: Piece[] = [];
  for (const operation of duty) busy.push(...pieces(spanOf(operation)));
  // The spans and the duty are both in order of time, so one walk finds where the locomotive stands in each.
  let line = positionAt(duty, 0);
  let next = 0;
  return joinAtMidnight(subtract([[0, DAY]], busy)).map(({ start, length }) => {
    for (let begun = duty[next]; begun && begun.at <= start; begun = duty[++next]) line = endLine(begun) ?? line;
    return { start, length, line };
  });
}
