import { errorAt, type Diagnostic, type Fix, type Span } from '../network/diagnostic';
import type { DiagnosticCode } from '../network/diagnostic-codes';
import { canonicalName } from '../network/names';
import { visible } from '../text/escape';
import type { Name } from './syntax';

/** An error that stops the parsing or interpretation of one line. */
export class LineError extends Error {
  readonly diagnostic: Diagnostic;

  constructor(span: Span, code: DiagnosticCode, message: string, fixes?: Fix[]) {
    super(message);
    this.diagnostic = errorAt(span, code, message, fixes);
  }
}

const LOOK_ALIKES: Readonly<Record<string, string>> = {
  '−': '-',
  '、': ',',
  '“': '"',
  '\u200b': ' ',
  '\u2060': ' ',
  '\x1a': ' ',
};

function toAscii(character: string): string {
  const code = character.charCodeAt(0);
  if (code >= 0x20 && code < 0x7f) return character;
  if (code >= 0xff01 && code <= 0xff5e) return String.fromCharCode(code - 0xfee0);
  return LOOK_ALIKES[character] ?? (/\s/.test(character) ? ' ' : character);
}

const CLOSING_QUOTES: Readonly<Record<string, string>> = { '"': '"', '“': '”', '＂': '＂' };

/** Where the quote that opens at `start` closes, or −1. */
function closingQuote(text: string, start: number): number {
  const closer = CLOSING_QUOTES[text[start]];
  for (let i = start + 1; i < text.length; i++) {
    if (text[i] === closer) return i;
    if (text[i] === '\\') i++;
  }
  return -1;
}

/**
 * The line without its comment. Outside quotes, look-alike characters from an IME or a word processor are replaced with
 * ASCII.
 */
function codeOf(text: string): string {
  if (/^[ !$-.0-~]*$/.test(text)) return text;
  let code = '';
  for (let i = 0; i < text.length; i++) {
    const character = toAscii(text[i]);
    if (character === '#' || (character === '/' && i + 1 < text.length && toAscii(text[i + 1]) === '/')) break;
    if (character !== '"') {
      code += character;
      continue;
    }
    const close = closingQuote(text, i);
    if (close < 0) return `${code}"${text.slice(i + 1)}`;
    code += `"${text.slice(i + 1, close)}"`;
    i = close;
  }
  return code;
}

export const ARROW = /->|→|--(?![->])/y;

/** A name ends at space, punctuation, or the first character of an arrow. */
const NAME_END = /[\s\p{Cc}",:;(){}=<>→←↔⇒⟶]|[-–—ー]>|--|$/gu;

function unescaped(text: string): string {
  return text.replace(/\\(["\\])|\\u\{([0-9a-f]{1,4})\}/gi, (_, literal?: string, hex?: string) => {
    return literal ?? String.fromCharCode(parseInt(hex ?? '', 16));
  });
}

/** The name as it must be written in a file, in quotes if it needs them. */
export function nameText(name: string): string {
  const isBare = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_.'-]*$/u.test(name) && !name.includes('--') && codeOf(name) === name;
  return isBare ? name : `"${visible(name.replace(/["\\]/g, '\\$&'))}"`;
}

/** A cursor over one line. It skips spaces, so it is always at the start of the next token. */
export class Scanner {
  readonly code: string;
  /** Where the code ends, without trailing space. */
  readonly end: number;
  position = 0;

  constructor(
    private readonly text: string,
    readonly line: number,
  ) {
    this.code = codeOf(text);
    this.end = this.code.trimEnd().length;
    this.moveTo(0);
  }

  get isAtEnd(): boolean {
    return this.position >= this.end;
  }

  /** Lets the parser skip its Unicode patterns at the start of a number. They take milliseconds to compile. */
  get isAtDigit(): boolean {
    const code = this.code.charCodeAt(this.position);
    return code >= 0x30 && code <= 0x39;
  }

  /** Everything not yet read. */
  get rest(): Name {
    return this.token(Math.min(this.position, this.end), this.end);
  }

  token(start: number, end: number): Name {
    return { line: this.line, start, end, text: this.code.slice(start, end) };
  }

  source({ start, end }: Span): string {
    return this.code.slice(start, end);
  }

  moveTo(position: number): void {
    while (this.code[position] === ' ') position++;
    this.position = position;
  }

  /** The token that `pattern` matches at the cursor, without moving it. `pattern` must have the sticky flag. */
  peek(pattern: RegExp): Name | undefined {
    pattern.lastIndex = this.position;
    return pattern.test(this.code) ? this.token(this.position, pattern.lastIndex) : undefined;
  }

  take(pattern: RegExp): Name | undefined {
    const token = this.peek(pattern);
    if (token) this.moveTo(token.end);
    return token;
  }

  takeName(): Name | undefined {
    const { code, line, position: start } = this;
    if (code[start] === '"') return this.takeQuotedName();
    NAME_END.lastIndex = start;
    const end = NAME_END.exec(code)?.index ?? start;
    if (end === start) return undefined;
    this.moveTo(end);
    return { line, start, end, text: canonicalName(code.slice(start, end)) };
  }

  private takeQuotedName(): Name {
    const start = this.position;
    const close = closingQuote(this.text, start);
    if (close < 0) throw new LineError(this.rest, 'unclosed-quote', 'This quote is never closed. End the name with ".');
    const token = this.token(start, close + 1);
    if (close === start + 1)
      throw new LineError(token, 'empty-name', 'A name cannot be empty. Write one between the quotes.');
    this.moveTo(token.end);
    return { ...token, text: canonicalName(unescaped(token.text.slice(1, -1))) };
  }
}
