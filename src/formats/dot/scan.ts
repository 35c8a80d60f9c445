import { ReadError, type Span } from '../../network/diagnostic';
import { LineCounter } from '../text/scanning';

export interface Token extends Span {
  /** `id` for a name, a number or a string; `end` after the last; otherwise the keyword or the symbol itself. */
  readonly kind: string;
  readonly text: string;
  /** Set for an id in double quotes, or in angle brackets. */
  readonly quote?: '"' | '<';
}

const SKIPPED = /\s+|(?:\/\/|#).*|\/\*[^]*?(?:\*\/|$)/y;
const SYMBOL = /-[->]|[{}[\];,=:+]/y;
// Graphviz splits 1e6 into two tokens, with a warning. It is read as one number here, as the file's author intended.
const NUMBER = /-?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?(?![\w.])/iy;
const WORD = /(?:\w|[^\0-\x7f\s])+/y;
const KEYWORD = /^(strict|digraph|graph|subgraph|node|edge)$/i;

/** Splits DOT text, with LF line ends, into tokens. */
export class DotScanner {
  token: Token;
  private offset = 0;
  private readonly lines: LineCounter;

  constructor(private readonly text: string) {
    this.lines = new LineCounter(text);
    this.token = this.scan();
  }

  /** Returns the current token and advances to the next. */
  next(): Token {
    const { token } = this;
    this.token = this.scan();
    return token;
  }

  private scan(): Token {
    const { text } = this;
    while (this.take(SKIPPED));
    const from = this.offset;
    const line = this.lines.at(from);
    const start = from - this.lines.lineStart;
    const made = (kind: string, content: string, quote?: Token['quote']): Token => {
      return { kind, text: content, quote, line, start, end: start + this.offset - from };
    };
    if (from >= text.length) return made('end', '');
    if (text[from] === '"' || text[from] === '<') {
      const close = text[from] === '"' ? this.closingQuote() : this.closingBracket();
      if (close < 0)
        throw new ReadError({ line, start, end: start + 1 }, 'dot-syntax', `This ${text[from]} is never closed.`);
      this.offset = close + 1;
      const inner = text.slice(from + 1, close);
      if (text[from] === '<') return made('id', inner, '<');
      return made(
        'id',
        inner.replace(/\\[^]/g, (escape) => ({ '\\"': '"', '\\\n': '' })[escape] ?? escape),
        '"',
      );
    }
    const symbol = this.take(SYMBOL);
    if (symbol) return made(symbol, symbol);
    const word = this.take(NUMBER) ?? this.take(WORD);
    if (word) return made(KEYWORD.test(word) ? word.toLowerCase() : 'id', word);
    this.offset++;
    return made('other', text[from]);
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.text)?.[0];
    this.offset += match?.length ?? 0;
    return match;
  }

  private closingQuote(): number {
    const { text } = this;
    for (let i = this.offset + 1; i < text.length; i += text[i] === '\\' ? 2 : 1) if (text[i] === '"') return i;
    return -1;
  }

  private closingBracket(): number {
    const { text } = this;
    for (let i = this.offset, depth = 0; i < text.length; i++) {
      depth += Number(text[i] === '<') - Number(text[i] === '>');
      if (depth === 0) return i;
    }
    return -1;
  }
}
