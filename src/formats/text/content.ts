import type { Diagnostic } from '../../network/diagnostic';
import { LIMITS, pastLimit } from '../../network/limits';
import { decode, decodeHead, wideEncoding, type Decoded } from './encoding';
import type { ByteSource, Input } from '../reading/input';

const HEAD_BYTES = 1 << 16;

function sourceOf(bytes: Uint8Array): ByteSource {
  return { size: bytes.length, chunks: () => [bytes] };
}

function bytesOf(source: ByteSource, most = source.size): Uint8Array {
  const bytes = new Uint8Array(Math.min(most, source.size));
  let length = 0;
  for (const chunk of source.chunks()) {
    if (length === 0 && chunk.length === source.size) return chunk.subarray(0, most);
    const part = chunk.subarray(0, bytes.length - length);
    bytes.set(part, length);
    length += part.length;
    if (length === bytes.length) break;
  }
  return bytes.subarray(0, length);
}

/**
 * Removes the Markdown code fence that text copied from a web page or a chat often has. The fence's lines are left
 * empty, so that line numbers do not change.
 */
function withoutFence(text: string): string {
  const opening = /^\s*```(?!mermaid)[\w+-]*(?=[\r\n])/.exec(text);
  if (!opening) return text;
  const body = opening[0].replace(/`.*/, '') + text.slice(opening[0].length).trimEnd();
  return body.endsWith('```') ? body.slice(0, -3) : body;
}

/**
 * Gives a file's content as bytes or as text. The text is decoded on first use and cached. Any member may throw a
 * Refusal.
 */
export class Content {
  private readonly source: string | ByteSource;
  private decoded?: Decoded;

  constructor(
    content: Input['content'],
    private readonly encoding?: string,
  ) {
    this.source = content instanceof Uint8Array ? sourceOf(content) : content;
    const size = typeof this.source === 'string' ? this.source.length : this.source.size;
    if (size > LIMITS.fileBytes) throw pastLimit('This file is too large', LIMITS.fileBytes, 'bytes');
  }

  /** The start of the text, good enough to tell its format. */
  get head(): string {
    return withoutFence(
      typeof this.source === 'string'
        ? this.text.slice(0, HEAD_BYTES)
        : decodeHead(bytesOf(this.source, HEAD_BYTES), this.encoding),
    );
  }

  get text(): string {
    const { source } = this;
    this.decoded ??=
      typeof source === 'string' ? { text: source.replace(/^\ufeff/, '') } : decode(bytesOf(source), this.encoding);
    return this.decoded.text;
  }

  /** The text with LF line ends and ordinary spaces, and without the Ctrl-Z that old programs put at its end. */
  get plainText(): string {
    return withoutFence(this.text)
      .replace(/\r\n?/g, '\n')
      .replace(/[\u00a0\u2007\u202f]/g, ' ')
      .replace(/\cZ\n*$/, '');
  }

  /** A workbook is a zip archive. */
  get isArchive(): boolean {
    return typeof this.source !== 'string' && String.fromCharCode(...bytesOf(this.source, 4)) === 'PK\x03\x04';
  }

  get bytes(): Uint8Array {
    return typeof this.source === 'string' ? new TextEncoder().encode(this.source) : bytesOf(this.source);
  }

  /**
   * The content in an ASCII-compatible encoding. The file's own bytes are used, without decoding, unless it is UTF-16
   * or the user gave an encoding.
   */
  get asciiBytes(): ByteSource {
    const { source } = this;
    const isUsable = typeof source !== 'string' && !this.encoding && !wideEncoding(bytesOf(source, HEAD_BYTES));
    return isUsable ? source : sourceOf(new TextEncoder().encode(this.text));
  }

  /** What was assumed, or found damaged, in decoding the text. */
  get note(): Diagnostic | undefined {
    return this.decoded?.note;
  }
}
