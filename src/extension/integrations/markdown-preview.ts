import * as vscode from 'vscode';
import type { Fence } from '../../tasks/fence';
import { mistakeMarkup } from '../../text/escape';
import { Cancelled, JobQueue, type Spawn } from '../jobs/job-queue';
import { failureText } from '../ui/notifications';

/** As much of markdown-it as a fence needs. */
interface Token {
  readonly type: string;
  readonly info: string;
  readonly content: string;
}

interface Renderer {
  readonly rules: { fence?: FenceRule };
  renderAttrs(token: Token): string;
}

type FenceRule = (
  tokens: Token[],
  index: number,
  options: unknown,
  env: { currentDocument?: vscode.Uri } | undefined,
  renderer: Renderer,
) => string;

export interface MarkdownIt {
  readonly renderer: Renderer;
}

const TAG = /^\s*maxflow(?:\s+|$)/i;
const DEADLINE_MS = 20_000;
/** Pictures are kept until they take this many characters, and then those not seen for longest go. */
const MOST_KEPT = 60_000_000;
/** Longer than the 300 ms for which the preview delays an update. */
const REFRESH_INTERVAL_MS = 700;
/** A preview that has been closed never renders again, so the attempts must end. */
const REFRESH_ATTEMPTS = 4;

/** The preview renders synchronously. So a fence gets the picture that is ready, and the preview is refreshed once its own is. */
export class FencePreview {
  private readonly queue: JobQueue;
  /** By a fence's words and text, the one seen longest ago first. */
  private readonly pictures = new Map<string, string>();
  private keptSize = 0;
  /** These two are by a fence's place in its document. The last picture there stays up while the next is drawn. */
  private readonly lastKeys = new Map<string, string>();
  private readonly wanted = new Map<string, Fence>();
  /** The places whose picture is ready, but has not been rendered yet. */
  private readonly unshown = new Set<string>();
  private isDrawing = false;
  private refreshTimer?: ReturnType<typeof setTimeout>;

  constructor(spawn: Spawn) {
    this.queue = new JobQueue(spawn);
  }

  extend(markdown: MarkdownIt): MarkdownIt {
    const { rules } = markdown.renderer;
    const usual = rules.fence;
    rules.fence = (tokens, index, options, env, renderer) => {
      const token = tokens[index];
      if (!TAG.test(token.info)) return usual?.(tokens, index, options, env, renderer) ?? '';
      const order = tokens.slice(0, index).filter(({ type, info }) => type === 'fence' && TAG.test(info)).length;
      const picture = this.pictureFor(`${order} ${String(env?.currentDocument)}`, {
        words: token.info.replace(TAG, ''),
        text: token.content,
      });
      // The token's attributes tie the preview's scrolling to the text's.
      return `<div${renderer.renderAttrs(token)}><figure class="maxflow">${picture}</figure></div>\n`;
    };
    return markdown;
  }

  dispose(): void {
    clearTimeout(this.refreshTimer);
    this.wanted.clear();
    this.queue.dispose();
  }

  private pictureFor(place: string, fence: Fence): string {
    const key = keyOf(fence);
    const picture = this.pictures.get(key);
    if (picture === undefined) {
      this.wanted.set(place, fence);
      if (!this.isDrawing) void this.drawWanted();
      return this.pictures.get(this.lastKeys.get(place) ?? '') ?? '<p>Drawing the network…</p>';
    }
    this.pictures.delete(key);
    this.pictures.set(key, picture);
    this.lastKeys.set(place, key);
    this.unshown.delete(place);
    return picture;
  }

  private async drawWanted(): Promise<void> {
    clearTimeout(this.refreshTimer);
    this.isDrawing = true;
    for (const [place, fence] of this.wanted) {
      this.wanted.delete(place);
      this.unshown.add(place);
      if (this.pictures.has(keyOf(fence))) continue;
      const picture = await this.queue
        .run('drawFence', fence, { deadlineMs: DEADLINE_MS })
        .catch((error) =>
          mistakeMarkup(error instanceof Cancelled ? 'This network took too long to draw here.' : failureText(error)),
        );
      this.keep(keyOf(fence), picture);
    }
    this.isDrawing = false;
    this.refreshPreview(REFRESH_ATTEMPTS);
  }

  /**
   * VS Code 1.100 drops a refresh while the preview has an update of its own pending, as it has just after its file is
   * opened or saved. So the refresh is repeated until the preview has rendered the new pictures.
   */
  private refreshPreview(attemptsLeft: number): void {
    void vscode.commands.executeCommand('markdown.preview.refresh');
    this.refreshTimer = setTimeout(() => {
      if (this.unshown.size > 0 && attemptsLeft > 1) this.refreshPreview(attemptsLeft - 1);
      else this.unshown.clear();
    }, REFRESH_INTERVAL_MS);
  }

  private keep(key: string, picture: string): void {
    for (const [oldKey, old] of this.pictures) {
      if (this.keptSize <= MOST_KEPT) break;
      this.pictures.delete(oldKey);
      this.keptSize -= oldKey.length + old.length;
    }
    this.pictures.set(key, picture);
    this.keptSize += key.length + picture.length;
  }
}

function keyOf({ words, text }: Fence): string {
  return `${words}\n${text}`;
}
