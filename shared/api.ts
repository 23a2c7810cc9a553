// What the back end and the window say to each other. Plans travel as the text of a `.pgl` file.
import type { Language, Message } from './messages/index.ts';
import type { Format, Paper, Subject } from './plan/vocabulary.ts';
import type { SignatureReport, Verification } from './signatures.ts';

export interface PlanSummary {
  id: string;
  name: string;
  trains: number;
  lines: number;
  /** As the plan states it, if it does. */
  revision: string | null;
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

/** An export, or a PDF that was received. */
export interface DocumentSummary {
  id: string;
  /** Both null for a received PDF that belongs to no plan of this library. */
  planId: string | null;
  revisionId: string | null;
  name: string;
  subject: Subject;
  format: Format;
  paper: Paper | null;
  /** As the title block has it. */
  revision: string;
  signers: Pick<SignatureReport, 'role' | 'signer' | 'signedAt'>[];
  intact: boolean;
  savedAt: number;
}

export interface OpenedDocument {
  summary: DocumentSummary;
  /** The attached plan. */
  text: string;
  planMatchesPages: boolean;
  verification: Verification;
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

/** What was done about a damaged or missing library. */
export interface Recovery {
  /** Where the damaged file now is. */
  aside: string | null;
  /** When the backup was made. Null where there was none. */
  backupAt: number | null;
  /** The plans that were newer in the damaged file, and could still be read. */
  salvaged: number;
}

export interface LibraryState {
  /** Why nothing reaches the disk. The library is then a copy in memory. */
  failure: Message | null;
  /** Until the user has seen it. */
  recovery: Recovery | null;
}

/** A function of the page, which a host calls before it closes the window. It tells whether all is saved. */
export const FLUSH_HOOK = 'pglFlush';

export interface Failure {
  summary: Message;
  details: Message[];
}
