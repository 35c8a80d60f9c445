import type { Choices } from '../../protocol/panel-state';
import type { Sibling } from '../../tasks/siblings';

/** The part of VS Code's `Memento` that is needed here. */
export interface Storage {
  get<T>(key: string, fallback: T): T;
  update(key: string, value: unknown): PromiseLike<void>;
}

/** What a file looked like when the user corrected or accepted its reading. */
export interface Reviewed {
  readonly header: string;
  readonly layout?: string;
}

/** Released versions store a list of [URI, choices] pairs under this key, so the key and format must not change. */
const CHOICES_KEY = 'choices';
const REVIEWED_KEY = 'reviewedReadings';
const MOST_FILES = 200;

function folderOf(uri: string): string {
  return uri.slice(0, uri.lastIndexOf('/') + 1);
}

/** How the user wants each file read, by URI. It is kept with the workspace, so it outlasts the panel and the window. */
export class ChoiceStore {
  protected readonly choices: Map<string, Choices>;
  protected readonly reviewed: Map<string, Reviewed>;

  constructor(private readonly storage: Storage) {
    this.choices = new Map(storage.get<[string, Choices][]>(CHOICES_KEY, []));
    this.reviewed = new Map(storage.get<[string, Reviewed][]>(REVIEWED_KEY, []));
  }

  of(uri: { toString(): string }): Choices | undefined {
    return this.choices.get(uri.toString());
  }

  set(uri: { toString(): string }, choices: Choices): void {
    this.save(CHOICES_KEY, this.choices, uri.toString(), Object.keys(choices).length > 0 ? choices : undefined);
  }

  isReviewed(uri: string, { header, layout }: Reviewed): boolean {
    const known = this.reviewed.get(uri);
    return known?.header === header && known.layout === layout;
  }

  setReviewed(uri: string, file: Reviewed | undefined): void {
    this.save(REVIEWED_KEY, this.reviewed, uri, file && { header: file.header, layout: file.layout });
  }

  /**
   * The other files in the same folder that have choices, the latest first. Choices about tables of nodes are left out,
   * because those tables belong to one file.
   */
  siblingsOf(uri: string): Sibling[] {
    return [...this.choices].reverse().flatMap(([other, choices]) => {
      const header = this.reviewed.get(other)?.header;
      if (other === uri || folderOf(other) !== folderOf(uri) || header === undefined) return [];
      const isAboutNodeTables = (key: string): boolean =>
        choices.nodeTables !== undefined && ['nodeTables', 'supply', 'demand'].includes(key);
      const shared = Object.entries(choices).filter(([key]) => !isAboutNodeTables(key));
      const name = decodeURIComponent(other.slice(folderOf(other).length));
      return shared.length > 0 ? { name, header, choices: Object.fromEntries(shared) } : [];
    });
  }

  /** Nothing is stored for an untitled document, because VS Code reuses its name for other documents. */
  private save<T>(key: string, byFile: Map<string, T>, uri: string, value: T | undefined): void {
    byFile.delete(uri);
    if (value !== undefined && !uri.startsWith('untitled:')) byFile.set(uri, value);
    void this.storage.update(key, [...byFile].slice(-MOST_FILES));
  }
}
