import type { TextChange } from '../../protocol/jobs';

/** With more changes than this to catch up on, a worker is sent the whole text. */
const MOST_CHANGES = 1000;
/** Nor is a larger insertion remembered. */
const LONGEST_INSERTION = 10_000;

/** An open document's text, with its latest changes. A job gets it as it is when the job starts. */
export class LiveText {
  private changes: TextChange[] = [];
  /** How many changes came before those. */
  private forgotten = 0;

  constructor(
    readonly whole: () => string,
    public length: number,
  ) {}

  /** How many changes there have been. */
  get revision(): number {
    return this.forgotten + this.changes.length;
  }

  record(change: TextChange): void {
    this.length += change.text.length - change.length;
    this.changes.push(change);
    if (this.changes.length > MOST_CHANGES || change.text.length > LONGEST_INSERTION) this.forget();
  }

  /** For a change that cannot be told. */
  reset(length: number): void {
    this.length = length;
    this.forget();
    this.forgotten++;
  }

  /** Undefined if they are no longer known. */
  changesSince(revision: number): TextChange[] | undefined {
    return revision < this.forgotten ? undefined : this.changes.slice(revision - this.forgotten);
  }

  private forget(): void {
    this.forgotten = this.revision;
    this.changes = [];
  }
}
