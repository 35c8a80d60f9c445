import { visit } from 'jsonc-parser';
import { ReadError } from '../../network/diagnostic';
import { quoted } from '../../text/wording';
import { checkNesting } from '../text/scanning';
import type { Branch, Tree } from '../text/tree';

/** Puts quotes around `Infinity`, `-Infinity` and `NaN`, which Python writes although they are not valid JSON. */
function withoutPythonWords(text: string): string {
  if (!/Infinity|NaN/.test(text)) return text;
  return text.replace(/"[^"\\\n]*(?:\\.[^"\\\n]*)*"?|-?Infinity|NaN/g, (word) =>
    word[0] === '"' ? word : `"${word}"`,
  );
}

/** Converts JSON Lines, which has an object on each line, to one JSON array. Other text is returned unchanged. */
function asOneValue(text: string): string {
  const isLines = /^\s*\{.*\}[ \t]*\n\s*\{/.test(text.slice(0, 1 << 16));
  return isLines ? `[${text.replace(/\}(?=[ \t]*\n)/g, '},')}]` : text;
}

export interface ParsedJson {
  readonly root?: Tree;
  /** The line on which each list opens. */
  readonly lines: WeakMap<Tree[], number>;
}

/** `null` becomes the empty text. Throws a ReadError. */
export function parseJson(original: string): ParsedJson {
  const text = asOneValue(withoutPythonWords(original));
  const top: Tree[] = [];
  const open: (Tree[] | Branch)[] = [top];
  const lines = new WeakMap<Tree[], number>();
  let name = '';
  const add = (value: Tree): void => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else parent.fields.set(name, value);
  };
  const begin = (value: Tree[] | Branch, line: number): void => {
    add(value);
    checkNesting(open.push(value), line);
    if (Array.isArray(value)) lines.set(value, line);
  };
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin({ line, fields: new Map() }, line),
      onArrayBegin: (_offset, _length, line) => begin([], line),
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty(property) {
        name = property;
      },
      onLiteralValue(value: unknown, offset, length) {
        if (typeof value === 'string') add(value);
        else add(value === null ? '' : text.slice(offset, offset + length));
      },
      onError(_error, offset, length, line, start) {
        const found = text.slice(offset, offset + length);
        const message =
          found === ''
            ? 'This is not JSON: it ends too soon.'
            : `This is not JSON: ${quoted(found)} is not expected here.`;
        throw new ReadError({ line, start, end: start + length }, 'syntax', message);
      },
    },
    { allowTrailingComma: true },
  );
  return { root: top.at(0), lines };
}
