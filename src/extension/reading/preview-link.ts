import * as vscode from 'vscode';
import { extensionOf } from '../../formats/formats';
import type { Choices, PanelRequest } from '../../protocol/panel-state';
import type { ReadingPreview } from '../../tasks/preview';
import { folderFor, isSame } from '../documents/locations';
import type { PageConnection } from '../panel/page-connection';
import type { ChoiceStore } from './choice-store';

/**
 * Why a file is read: a command solves it, a command asks for its preview, the user changed a choice, the file was
 * edited, or the page needs more of the same result.
 */
export type Cause = 'solve' | 'preview' | 'choice' | 'edit' | 'page';

const TABLE_EXTENSIONS = ['csv', 'tsv', 'txt', 'xlsx', 'tntp'];

/** The files in the folder of `uri` that could be its tables of nodes. Such tables are nearly always kept there. */
async function tablesBeside(uri: vscode.Uri): Promise<string[]> {
  const folder = folderFor(uri);
  if (!folder) return [];
  const entries = await vscode.workspace.fs.readDirectory(folder).then(undefined, () => []);
  return entries
    .filter(([name]) => TABLE_EXTENSIONS.includes(extensionOf(name)))
    .map(([name]) => vscode.Uri.joinPath(folder, name))
    .filter((table) => !isSame(table, uri) || extensionOf(uri.path) === 'xlsx')
    .map(String)
    .sort();
}

/** Removes from the choices any table of nodes whose file no longer exists. */
export async function withoutLostTables(choices: Choices): Promise<Choices> {
  const exists = (table: string): Thenable<boolean> =>
    vscode.workspace.fs.stat(vscode.Uri.parse(table)).then(Boolean, () => false);
  const { nodeTables = [], ...others } = choices;
  const found = await Promise.all(nodeTables.map(exists));
  return found.includes(true) ? { ...others, nodeTables: nodeTables.filter((_, i) => found[i]) } : others;
}

/** Sends a file's preview to its page, and decides when the preview opens automatically. */
export class PreviewLink {
  /** The number that the page gave its latest change of the choices. */
  revision = 0;
  private nearbyTables: readonly string[] = [];
  /** Whether the user has accepted the reading. The store records this too, but not for an untitled document. */
  private isAccepted = false;

  constructor(
    private readonly page: PageConnection,
    private readonly store: ChoiceStore,
  ) {}

  get isRefused(): boolean {
    return this.page.preview?.preview.verdict === 'refused';
  }

  /** Returns true if the preview opens. */
  show(request: PanelRequest, preview: ReadingPreview, cause: Cause): boolean {
    // A draft has no settings, so replacing a preview with it would remove controls that the user may be using.
    if (preview.isDraft && this.page.preview) return false;
    const hasChoices = Object.keys(request.options).length > 0;
    const isOutdated = hasChoices && preview.hasUnfitChoices && cause !== 'choice';
    const opens = this.opens(request, preview, cause, isOutdated);
    if (cause === 'choice') this.store.setReviewed(request.uri, hasChoices ? preview : undefined);
    this.page.showPreview({
      type: 'preview',
      request,
      preview,
      isOutdated,
      revision: this.revision,
      opening: opens ? crypto.randomUUID() : this.page.preview?.opening,
      nearbyTables: this.nearbyTables,
    });
    return opens;
  }

  async findNearbyTables(uri: vscode.Uri): Promise<void> {
    this.nearbyTables = await tablesBeside(uri);
  }

  /** Records that the user has closed the preview, so that it does not reopen for the same ambiguity. */
  accept(uri: string): void {
    this.isAccepted = true;
    this.store.setReviewed(uri, this.page.preview?.preview);
  }

  private opens({ uri, pair }: PanelRequest, preview: ReadingPreview, cause: Cause, isOutdated: boolean): boolean {
    const isRefused = preview.verdict === 'refused';
    // A row is briefly invalid while it is typed. If there is a result, the banner above it reports the error instead.
    if (cause === 'edit') return isRefused && !this.isRefused && (isOutdated || !this.page.result);
    // With a picked pair there is an answer, although the file itself is refused for its lack of terminals.
    if (cause === 'page' || (cause === 'choice' && pair && preview.lacksTerminals)) return false;
    if (cause === 'preview' || isRefused) return true;
    const isReviewed = this.isAccepted || this.store.isReviewed(uri, preview);
    return cause === 'solve' && preview.verdict === 'ambiguous' && !isReviewed;
  }
}
