// What is left to draw, as jobs for the search. Times here are seconds that run on past midnight without wrapping.
import type { Counts } from '../../edits/propose/wagons.ts';
import type { Train } from '../../plan/schema.ts';
import type { WagonKind } from '../../plan/vocabulary.ts';
import type { Timeline } from '../../timeline/index.ts';

export interface Interval {
  start: number;
  end: number;
}

/** Forward: as early as can be. Backward: as late as can be. */
export type Way = 1 | -1;

/** A `carry` takes wagons or a set between two known lines. `kept` is work that is drawn already. */
export type Task =
  | 'inspection'
  | 'breakup'
  | 'makeup'
  | 'detach'
  | 'attach'
  | 'carry'
  | 'placing'
  | 'cargo'
  | 'collecting'
  | 'service'
  | 'kept';

export interface Step {
  /** Its place in the list of slots. */
  index: number;
  task: Task;
  seconds: number;
  way: Way;
  train?: Train | undefined;
  kept?: Interval;
  /** Left out, with a remark, where the rest cannot be done with it. */
  isOptional?: boolean;
  /** The humps, leads or servicing lines of which it needs one. */
  workLines?: string[];
  /** Seconds of it, at the end next to the train's timetable time, for which it holds the train's line. */
  onLine?: number;
  /** Where the locomotive begins and ends, as far as that is known before the wagons have their lines. */
  from?: string | undefined;
  to?: string | undefined;
  counts?: Counts;
  /** A lead on which the wagons stand between this step and drawn work. */
  stands?: { line: string; at: number };
}

export interface LineChoice {
  id: string;
  misfit: number;
  capacity: number;
}

/** The order of art. 13(8). */
export const RANKS = { passenger: 0, transit: 1, breakup: 2, makeup: 3, local: 4, service: -1 };

interface JobBase {
  index: number;
  rank: number;
  /** A time by which jobs are told to be near each other. */
  at: number;
}

/** A train, or two that are one set. */
export interface TrainJob extends JobBase {
  type: 'train';
  trains: Train[];
  whole: Train;
  /** The best first. One alone, and `isFixed`, where the user has chosen. */
  lines: LineChoice[];
  isFixed: boolean;
  /** Set where the user has it leave from another line than it comes to. */
  otherLine: string | undefined;
  arrives: number | undefined;
  leaves: number | undefined;
  /** From the start of the entry to the end of the exit, as far as it has them. */
  passing: Interval;
  /** The same with the margins that are kept where there is a choice. */
  roomy: Interval;
  /** Seconds that a locomotive needs to reach the standing train, and to get clear of it. */
  clearance: number;
  /** From the arrival on. */
  after: Step[];
  /** From the departure back. */
  before: Step[];
  /** Trains that run in its place on other days, and so may share its line. */
  twins: Set<Job>;
  rounds: Round[];
}

/** A train's local wagons for one loading line: placed, worked and brought back. */
export interface Round extends JobBase {
  type: 'round';
  train: Train;
  line: string;
  capacity: number;
  count: number;
  /** The step that takes them off the train. */
  drop: Step;
  /** With no sorting lines, that step also places them, and their train fetches them. */
  isPlacedByDrop: boolean;
  steps: Step[];
}

export interface Service extends JobBase {
  type: 'service';
  locomotive: string;
  step: Step;
}

export type Job = TrainJob | Round | Service;

/** Wagons that a step leaves on a sorting line. */
export interface Lot {
  kind: WagonKind;
  count: number;
  destination: string | undefined;
  /** The folded names of the groups that they may leave in; none for any. */
  names: string[];
  train: Train | undefined;
  arrived: number;
  step: Step;
  /** The step that brings them, where that is not the one after which they are ready. */
  broughtBy?: Step;
  /** Set where it is not the drafter's to choose. */
  line: string | undefined;
}

/** Wagons that a step takes from sorting lines. */
export interface Demand {
  step: Step;
  least: number;
  most: number;
  /** Set for a train that is formed within its `takes`. Any other demand is for an exact count. */
  formed?: { job: TrainJob; staying: number };
  train: Train | undefined;
  destination: string | undefined;
  leaves: number;
  line: string | undefined;
  accepts: (lot: Lot) => boolean;
}

/** Local wagons on their way to a placing. */
export interface Leg {
  lot: Lot;
  step: Step;
  line: string | undefined;
}

export interface Problem {
  timeline: Timeline;
  jobs: Job[];
  steps: Step[];
  lots: Lot[];
  demands: Demand[];
  legs: Leg[];
  /** Seconds of a light run. */
  run: number;
}

export const usesLocomotive = ({ task }: Step): boolean => task !== 'inspection' && task !== 'cargo' && task !== 'kept';

export function stepsOf(job: Job): Step[] {
  return job.type === 'train' ? [...job.after, ...job.before] : job.type === 'round' ? job.steps : [job.step];
}

export function trainOf(job: Job): Train | undefined {
  return job.type === 'train' ? job.trains[0] : job.type === 'round' ? job.train : undefined;
}

/** Whether the train both arrives and leaves. */
export const isThrough = ({ arrives, leaves }: TrainJob): boolean => arrives !== undefined && leaves !== undefined;
