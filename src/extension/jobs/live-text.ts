import type { TextChange } from '../../protocol/jobs';

/** The log of changes is cleared when it grows past this. A worker that is further behind is sent the whole text. */
const MAX_CHANGES = 1000;
/** A longer insertion also clears the log. */
const MAX_INSERTION_LENGTH = 10_000;

/** An open document's text, with a log of its latest changes. A job gets the text as it is when the job starts. */
export class LiveText {
  private changes: TextChange[] = [];
  /** The number of earlier changes that are no longer in the log. */
  private forgotten = 0;

  constructor(
    readonly whole: () => string,
    public length: number,
  ) {}

  /** The total number of changes so far. */
  get revision(): number {
    return this.forgotten + this.changes.length;
  }

  record(change: TextChange): void {
    this.length += change.text.length - change.length;
    this.changes.push(change);
    if (this.changes.length > MAX_CHANGES || change.text.length > MAX_INSERTION_LENGTH) this.forget();
  }

  /** Records a change whose details are unknown. */
  reset(length: number): void {
    this.length = length;
    this.forget();
    this.forgotten++;
  }

  /** Returns undefined if the log no longer goes back to `revision`. */
  changesSince(revision: number): TextChange[] | undefined {
    return revision < this.forgotten ? undefined : this.changes.slice(revision - this.forgotten);
  }

  private forget(): void {
    this.forgotten = this.revision;
    this.changes = [];
  }
}
