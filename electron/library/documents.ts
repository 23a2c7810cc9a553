import type Database from 'better-sqlite3';
import { randomUUID } from 'node:crypto';
import type { DocumentSummary } from '../../shared/api.ts';
import { InputError, msg } from '../../shared/messages/index.ts';

type Row = Omit<DocumentSummary, 'signers' | 'intact'> & { signers: string; intact: number };
type Facts = Omit<DocumentSummary, 'id' | 'planId' | 'savedAt'>;

const SUMMARIES = `SELECT d.id, r.plan_id AS planId, d.revision_id AS revisionId, d.name, d.subject, d.format, d.paper, d.revision,
  d.signers, d.intact, d.saved_at AS savedAt FROM documents d LEFT JOIN revisions r ON r.id = d.revision_id`;

const summaryOf = (row: Row): DocumentSummary => ({
  ...row,
  signers: JSON.parse(row.signers),
  intact: row.intact === 1,
});

function found<T>(row: T | undefined): T {
  if (row === undefined) throw new InputError(msg('document.missing'));
  return row;
}

/** Exported files and received PDFs, each kept whole. */
export class Documents {
  readonly #database: Database.Database;

  constructor(database: Database.Database) {
    this.#database = database;
  }

  /** The newest first. */
  list(): DocumentSummary[] {
    return this.#database.prepare<[], Row>(`${SUMMARIES} ORDER BY d.rowid DESC`).all().map(summaryOf);
  }

  get(id: string): DocumentSummary {
    return summaryOf(found(this.#database.prepare<[string], Row>(`${SUMMARIES} WHERE d.id = ?`).get(id)));
  }

  contentOf(id: string): Uint8Array {
    return found(
      this.#database.prepare<[string], Buffer>('SELECT content FROM documents WHERE id = ?').pluck().get(id),
    );
  }

  add(
    content: Uint8Array,
    { revisionId, name, subject, format, paper, revision, signers, intact }: Facts,
  ): DocumentSummary {
    const id = randomUUID();
    this.#database
      .prepare(
        `INSERT INTO documents (id, revision_id, name, subject, format, paper, revision, signers, intact, saved_at, content)
         VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
      )
      .run(
        id,
        revisionId,
        name,
        subject,
        format,
        paper,
        revision,
        JSON.stringify(signers),
        Number(intact),
        Date.now(),
        content,
      );
    return this.get(id);
  }

  /** The longest document that `content` begins with: a signature only ever appends to a file. */
  findBeginningOf(content: Uint8Array): { id: string; isWhole: boolean } | undefined {
    const query = `SELECT id, length(content) AS size FROM documents
      WHERE format = 'pdf' AND content = substr(?, 1, length(content)) ORDER BY size DESC, rowid DESC`;
    const row = this.#database.prepare<[Uint8Array], { id: string; size: number }>(query).get(content);
    return row && { id: row.id, isWhole: row.size === content.length };
  }

  /** Gives the further signatures to the document, and to its copies under other plans. */
  extend(id: string, content: Uint8Array, signers: DocumentSummary['signers']): DocumentSummary {
    this.#database
      .prepare(
        `UPDATE documents SET content = ?, signers = ?, saved_at = ?
         WHERE content = (SELECT content FROM documents WHERE id = ?)`,
      )
      .run(content, JSON.stringify(signers), Date.now(), id);
    return this.get(id);
  }

  /** Only a received one: an export stays on record as long as its plan does. */
  remove(id: string): void {
    this.#database.prepare('DELETE FROM documents WHERE id = ? AND revision_id IS NULL').run(id);
  }
}
