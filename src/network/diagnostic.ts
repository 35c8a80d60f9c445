import { grouped } from '../text/wording';
import type { DiagnosticCode } from './diagnostic-codes';
import { LIMITS } from './limits';
import { FieldRefusal, Refusal } from './refusal';
import type { Remedy } from './remedy';

/** Part of one line. Lines and columns count from 0, and columns are in UTF-16 code units. */
export interface Span {
  readonly line: number;
  readonly start: number;
  readonly end: number;
}

export interface Edit extends Span {
  readonly text: string;
  /** Set when `end` is a column of a later line. */
  readonly endLine?: number;
}

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
}

export interface Diagnostic extends Span {
  readonly severity: 'error' | 'warning';
  readonly code: DiagnosticCode;
  readonly message: string;
  readonly fixes?: readonly Fix[];
  readonly remedy?: Remedy;
  /** The texts of the fields at fault, if an error is not about its whole line. */
  readonly fields?: readonly string[];
  /** Set when the diagnostic is about a file other than the network's own, such as a table of nodes. */
  readonly file?: string;
}

/** A column beyond the end of any real line. */
export const LINE_END = 2 ** 30;

export function wholeLine(line: number): Span {
  return { line, start: 0, end: LINE_END };
}

export function edit({ line, start, end }: Span, text: string): Edit {
  return { line, start, end, text };
}

export function replaceWith(span: Span, text: string, title = `Write ${text}`): Fix {
  return { title, edits: [edit(span, text)] };
}

export function errorAt({ line, start, end }: Span, code: DiagnosticCode, message: string, fixes?: Fix[]): Diagnostic {
  return { severity: 'error', code, message, line, start, end, fixes };
}

export function warningAt(span: Span, code: DiagnosticCode, message: string, fixes?: Fix[]): Diagnostic {
  return { ...errorAt(span, code, message, fixes), severity: 'warning' };
}

/** Turns a Refusal or a ReadError into a diagnostic. Any other error is a bug, and is rethrown. */
export function refusalAt(span: Span, thrown: unknown): Diagnostic {
  if (thrown instanceof ReadError) return thrown.diagnostic;
  if (!(thrown instanceof Refusal)) throw thrown;
  const error = { ...errorAt(span, thrown.code, thrown.message), remedy: thrown.remedy };
  return thrown instanceof FieldRefusal ? { ...error, fields: thrown.fields } : error;
}

/** An error that stops the reading of a file, because nothing after it can be trusted. */
export class ReadError extends Error {
  readonly diagnostic: Diagnostic;

  constructor(
    place: Span | number,
    code: DiagnosticCode,
    message: string,
    remedy?: Remedy,
    fields?: readonly string[],
  ) {
    super(message);
    this.diagnostic = {
      ...errorAt(typeof place === 'number' ? wholeLine(place) : place, code, message),
      remedy,
      fields,
    };
  }
}

export function isError(diagnostic: Diagnostic): boolean {
  return diagnostic.severity === 'error';
}

export function inFileOrder(diagnostics: Diagnostic[]): Diagnostic[] {
  return diagnostics.sort((a, b) => Number('file' in a) - Number('file' in b) || a.line - b.line || a.start - b.start);
}

/** Collects a file's diagnostics, up to the limit. Errors are kept in preference to warnings. */
export class DiagnosticList {
  private readonly errors: Diagnostic[] = [];
  private readonly warnings: Diagnostic[] = [];

  get hasErrors(): boolean {
    return this.errors.length > 0;
  }

  /** True once there are more errors than are shown, so that a reader can stop. */
  get isFull(): boolean {
    return this.errors.length > LIMITS.diagnostics;
  }

  get wantsWarnings(): boolean {
    return this.warnings.length <= LIMITS.diagnostics;
  }

  add(diagnostic: Diagnostic): void {
    const list = isError(diagnostic) ? this.errors : this.warnings;
    if (list.length <= LIMITS.diagnostics) list.push(diagnostic);
  }

  error(line: number, code: DiagnosticCode, message: string, remedy?: Remedy): void {
    this.add({ ...errorAt(wholeLine(line), code, message), remedy });
  }

  warn(line: number, code: DiagnosticCode, message: string, remedy?: Remedy): void {
    this.add({ ...warningAt(wholeLine(line), code, message), remedy });
  }

  /** Runs `work`, and reports any Refusal that it throws at `place`, which is a span or a line number. */
  attempt(place: Span | number, work: () => void): void {
    try {
      work();
    } catch (error) {
      this.add(refusalAt(typeof place === 'number' ? wholeLine(place) : place, error));
    }
  }

  toArray(): Diagnostic[] {
    const all = [...this.errors, ...this.warnings];
    if (all.length > LIMITS.diagnostics) {
      all.length = LIMITS.diagnostics;
      const message = `More problems follow: the limit is ${grouped(LIMITS.diagnostics)} diagnostics per file.`;
      all.push(warningAt(all.pop() as Diagnostic, 'too-many-diagnostics', message));
    }
    return inFileOrder(all);
  }
}

/** The message prefixed with its file and line, for showing it outside the editor. */
export function placedMessage({ file, line, message }: Diagnostic): string {
  return file === undefined ? `Line ${line + 1}: ${message}` : `${file}, line ${line + 1}: ${message}`;
}
