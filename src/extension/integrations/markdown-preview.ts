import * as vscode from 'vscode';
import type { Fence } from '../../tasks/fence';
import { mistakeMarkup } from '../../text/escape';
import { Cancelled, JobQueue, type Spawn } from '../jobs/job-queue';
import { failureText } from '../ui/notifications';

/** The parts of markdown-it's types that are needed to render a fenced code block. */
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
/** The size of the picture cache, in characters. The least recently used pictures are evicted first. */
const MAX_CACHE_SIZE = 60_000_000;
/** Longer than the 300 ms for which the preview delays an update. */
const REFRESH_INTERVAL_MS = 700;
/** A preview that has been closed never renders again, so the attempts must end. */
const REFRESH_ATTEMPTS = 4;

/**
 * Draws `maxflow` code blocks in the Markdown preview. The preview renders synchronously, so a block first gets a
 * cached picture or a placeholder, and the preview is refreshed once a worker has drawn the new picture.
 */
export class FencePreview {
  private readonly queue: JobQueue;
  /** The cache, keyed by a block's options and text, with the least recently used picture first. */
  private readonly pictures = new Map<string, string>();
  private cacheSize = 0;
  /** For each block's place in its document, the key of its last picture, which is shown until the next is ready. */
  private readonly lastKeys = new Map<string, string>();
  /** The blocks that are waiting to be drawn, by their place. */
  private readonly pending = new Map<string, Fence>();
  /** The places whose picture is ready, but has not been rendered yet. */
  private readonly unshown = new Set<string>();
  private isDrawing = false;
  private refreshTimer?: ReturnType<typeof setTimeout>;

  constructor(spawn: Spawn) {
    this.queue = new JobQueue(spawn);
  }

  extend(markdown: MarkdownIt): MarkdownIt {
    const { rules } = markdown.renderer;
    const defaultRule = rules.fence;
    rules.fence = (tokens, index, options, env, renderer) => {
      const token = tokens[index];
      if (!TAG.test(token.info)) return defaultRule?.(tokens, index, options, env, renderer) ?? '';
      const order = tokens.slice(0, index).filter(({ type, info }) => type === 'fence' && TAG.test(info)).length;
      const picture = this.pictureFor(`${order} ${String(env?.currentDocument)}`, {
        words: token.info.replace(TAG, ''),
        text: token.content,
      });
      // The token's attributes keep the scrolling of the preview and the text in step.
      return `<div${renderer.renderAttrs(token)}><figure class="maxflow">${picture}</figure></div>\n`;
    };
    return markdown;
  }

  dispose(): void {
    clearTimeout(this.refreshTimer);
    this.pending.clear();
    this.queue.dispose();
  }

  private pictureFor(place: string, fence: Fence): string {
    const key = keyOf(fence);
    const picture = this.pictures.get(key);
    if (picture === undefined) {
      this.pending.set(place, fence);
      if (!this.isDrawing) void this.drawPending();
      return this.pictures.get(this.lastKeys.get(place) ?? '') ?? '<p>Drawing the network…</p>';
    }
    this.pictures.delete(key);
    this.pictures.set(key, picture);
    this.lastKeys.set(place, key);
    this.unshown.delete(place);
    return picture;
  }

  private async drawPending(): Promise<void> {
    clearTimeout(this.refreshTimer);
    this.isDrawing = true;
    for (const [place, fence] of this.pending) {
      this.pending.delete(place);
      this.unshown.add(place);
      if (this.pictures.has(keyOf(fence))) continue;
      const picture = await this.queue
        .run('drawFence', fence, { deadlineMs: DEADLINE_MS })
        .catch((error) =>
          mistakeMarkup(error instanceof Cancelled ? 'This network took too long to draw here.' : failureText(error)),
        );
      this.addToCache(keyOf(fence), picture);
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

  private addToCache(key: string, picture: string): void {
    for (const [oldKey, old] of this.pictures) {
      if (this.cacheSize <= MAX_CACHE_SIZE) break;
      this.pictures.delete(oldKey);
      this.cacheSize -= oldKey.length + old.length;
    }
    this.pictures.set(key, picture);
    this.cacheSize += key.length + picture.length;
  }
}

function keyOf({ words, text }: Fence): string {
  return `${words}\n${text}`;
}
