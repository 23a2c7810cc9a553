// What the back end and the window say to each other. Plans travel as the text of a `.pgl` file.
import type { Language, Message } from './messages/index.ts';

export interface PlanSummary {
  id: string;
  name: string;
  trains: number;
  lines: number;
  /** Milliseconds since 1970. */
  savedAt: number;
  /** Set while the plan is in the bin. */
  deletedAt: number | null;
}

/** A named state of a plan, which never changes. */
export interface Revision {
  id: string;
  planId: string;
  name: string;
  savedAt: number;
}

export interface StoredPlan {
  id: string;
  name: string;
  text: string;
  /** Grows with every save. A save names the one it builds on, so that two windows cannot overwrite each other. */
  serial: number;
}

export interface Example {
  id: string;
  name: string;
  trains: number;
  lines: number;
}

export interface Settings {
  language: Language;
}

export interface Failure {
  summary: Message;
  details: Message[];
}
