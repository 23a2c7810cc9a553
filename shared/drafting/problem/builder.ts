// The problem while it is being put together, and the drawn moves that no train has accounted for yet.
import { minutesFor } from '../../edits/propose/resources.ts';
import { gatheringLines } from '../../edits/propose/wagons.ts';
import { capacityOf } from '../../plan/line-use.ts';
import type { Move, Operation, Train } from '../../plan/schema.ts';
import { gathersWagons, isLoadingPoint, type Norm, type WagonKind } from '../../plan/vocabulary.ts';
import { fold } from '../../text.ts';
import { toSeconds } from '../../time/clock.ts';
import type { Timeline } from '../../timeline/index.ts';
import type { Interval, Problem, Step, Task, Way } from './model.ts';

/** A drawn move, with how many of its wagons are still unexplained at each end. */
export interface KeptMove extends Move {
  operation: Operation;
  /** Not yet known as a train's or a round's, where they are left. */
  unnamed: number;
  /** Not yet supplied by a leg, where they are taken. */
  unfed: number;
  /** Not yet taken for a part of some round. */
  free: { placing: number; collecting: number };
}

export class Builder {
  readonly problem: Problem;
  readonly timeline: Timeline;
  readonly moves: KeptMove[];
  /** With no sorting lines, local wagons go straight between the trains and the loading lines. */
  readonly isDirect: boolean;

  constructor(timeline: Timeline) {
    this.timeline = timeline;
    this.problem = { timeline, jobs: [], steps: [], lots: [], demands: [], legs: [], run: this.seconds('lightRun') };
    this.isDirect = gatheringLines(timeline).length === 0;
    this.moves = timeline.lookup.operations.flatMap((operation) =>
      (operation.moves ?? []).map(({ count, ...move }) => ({
        ...move,
        count,
        operation,
        unnamed: count,
        unfed: count,
        free: { placing: count, collecting: count },
      })),
    );
  }

  seconds(norm: Norm): number {
    return toSeconds(minutesFor(this.timeline.plan.station, norm));
  }

  step(task: Task, seconds: number, way: Way, train: Train | undefined, rest: Partial<Step> = {}): Step {
    const step = { index: this.problem.steps.length, task, seconds, way, train, ...rest };
    this.problem.steps.push(step);
    return step;
  }

  /** One step for drawn operations, given where each starts on the job's own run of time. */
  kept(operations: readonly Operation[], startOf: (operation: Operation) => number, way: Way = 1): Step {
    const kept: Interval = {
      start: Math.min(...operations.map(startOf)),
      end: Math.max(...operations.map((operation) => startOf(operation) + toSeconds(operation.minutes))),
    };
    return this.step('kept', kept.end - kept.start, way, undefined, { kept, onLine: kept.end - kept.start });
  }

  capacity(line: string): number {
    return capacityOf(this.timeline.plan.station, this.timeline.lookup.lines.get(line));
  }

  isLoading(line: string): boolean {
    return isLoadingPoint(this.timeline.lookup.roles.get(line));
  }

  /** Whether wagons wait on the line for whichever train takes them. */
  stores(line: string, kind: WagonKind): boolean {
    if (gathersWagons(this.timeline.lookup.roles.get(line))) return true;
    return this.isDirect && kind !== 'local' && this.isLoading(line);
  }

  gatheredOn(line: string): string[] {
    return this.timeline.lookup.lines.get(line)?.destinations ?? [];
  }
}

export function namesOf(...destinations: (string | undefined)[]): string[] {
  return destinations.flatMap((name) => (name ? fold(name) : []));
}
