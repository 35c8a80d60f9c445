// Errors and quick fixes for lines that do not parse, based on what the author probably meant.
import { replaceWith, type Fix, type Span } from '../network/diagnostic';
import { isRemark } from '../network/mistyped-amounts';
import { didYouMean, nearMiss } from '../text/spelling';
import { brief, quoted } from '../text/wording';
import { ARROW, LineError, nameText, type Scanner } from './scanner';
import { between, isKeyword, KEYWORDS, type EdgeStatement, type Name } from './syntax';

const SYNONYMS = new Map([
  ...['start', 'from', 'src', 'origin'].map((word) => [word, 'source'] as const),
  ...['target', 'end', 'dest', 'destination'].map((word) => [word, 'sink'] as const),
]);

/**
 * Throws a specific error if the text after an amount shows a common mistake, such as `1 000`, `2-5` or `2 * M`.
 * `amount` runs from the amount's start to the end of the line.
 */
export function rejectMalformedAmount(scanner: Scanner, amount: Name): void {
  if (scanner.isAtEnd) return;
  if (/^\d{1,3}( \d{3})+(\.\d+)?$/.test(amount.text)) {
    const joined = amount.text.replaceAll(' ', '');
    throw new LineError(amount, 'not-a-number', `A number cannot contain spaces. Write ${brief(joined)}.`, [
      replaceWith(amount, joined),
    ]);
  }
  const [, low, high] = /^([\d.]+) *[-–] *([\d.]+)$/.exec(amount.text) ?? [];
  if (Number(low) < Number(high)) {
    const range = `${low}..${high}`;
    throw new LineError(amount, 'not-a-number', `To give a lower bound and a capacity, write ${brief(range)}.`, [
      replaceWith(amount, range),
    ]);
  }
  if (scanner.peek(/[-+*/](?![->])/y)) {
    const wrapped = `(${amount.text})`;
    const message = `An expression needs parentheses here. Write ${brief(wrapped)}.`;
    throw new LineError(amount, 'needs-parentheses', message, [replaceWith(amount, wrapped, 'Add parentheses')]);
  }
}

/** Throws if the text after `send` is a range in another notation, such as `10-40`, `10 to 40`, `..40` or `10..`. */
export function rejectMalformedRange(text: Name): void {
  const [, low, high] = /^(\d[\d.]*) *(?:[-–]|to) *(\d[\d.]*)$/i.exec(text.text) ?? [];
  const range =
    Number(low) < Number(high)
      ? `${low}..${high}`
      : text.text.replace(/^\.\.(?=.)/, '0..').replace(/(?<=.)\.\.$/, '..inf');
  if (range !== text.text)
    throw new LineError(text, 'bad-send', `To give a range of amounts, write ${brief(range)}.`, [
      replaceWith(text, range),
    ]);
}

export function wrongArrow(scanner: Scanner, { tail, head }: EdgeStatement, arrow: Name): LineError {
  const isTwoWay = /^(<.*>|↔|-+|[–—])$/.test(arrow.text);
  const fixes = [replaceWith(arrow, isTwoWay ? '--' : '->')];
  if (/^[-–—]$/.test(arrow.text)) fixes.unshift(replaceWith(arrow, '->'));
  if (/^(<-+|←)$/.test(arrow.text))
    fixes[0] = replaceWith(between(tail, head), `${scanner.source(head)} -> ${scanner.source(tail)}`);
  return new LineError(
    arrow,
    'wrong-arrow',
    `${quoted(arrow.text)} is not an arrow here. Write A -> B for a directed edge, or A -- B for an undirected one.`,
    fixes,
  );
}

/**
 * Rewrites a chain that starts at `first` as one edge per line. An edge without a capacity gets the next capacity that
 * is written in the chain, so both edges of `a -> b -> c 3` get 3.
 */
function chainedEdges(scanner: Scanner, first: Name): string[] | undefined {
  const edges: string[] = [];
  let complete = 0;
  scanner.moveTo(first.end);
  for (let tail = first; !scanner.isAtEnd;) {
    const arrow = scanner.take(ARROW);
    const head = arrow && scanner.takeName();
    if (!arrow || !head) return undefined;
    edges.push(`${scanner.source(tail)} ${arrow.text} ${scanner.source(head)}`);
    scanner.take(/[:=]/y);
    const capacity = scanner.take(/(?:(?!->|→|--).)+/y)?.text.trim();
    for (; capacity && complete < edges.length; complete++) edges[complete] += ` ${capacity}`;
    tail = head;
  }
  return edges;
}

/** The error for a chain such as `a -> b -> c 3`. The scanner must be at the second arrow. */
export function edgeChain(scanner: Scanner, first: Name): LineError {
  const { rest } = scanner;
  const edges = chainedEdges(scanner, first);
  const lineBreak = `\n${' '.repeat(first.start)}`;
  const fixes = edges ? [replaceWith(between(first, rest), edges.join(lineBreak), 'Write one edge per line')] : [];
  return new LineError(
    rest,
    'edge-chain',
    'A line holds one edge. Write each on its own line, with its capacity.',
    fixes,
  );
}

export function needsQuotes(scanner: Scanner, words: Span, more = '', otherFixes: Fix[] = []): LineError {
  const written = nameText(scanner.source(words));
  const fixes = scanner.source(words).includes('"') ? otherFixes : [replaceWith(words, written), ...otherFixes];
  return new LineError(
    words,
    'needs-quotes',
    `A name with spaces or punctuation goes in quotes: ${brief(written)}.${more}`,
    fixes,
  );
}

/** The error for text after a statement. A fix sets the text aside only if it cannot be part of an amount. */
export function unexpected(scanner: Scanner): LineError {
  const { rest } = scanner;
  const error = (advice: string, ...fixes: Fix[]): LineError =>
    new LineError(
      rest,
      'unexpected-text',
      `${quoted(rest.text)} is not expected after the statement. ${advice}`,
      fixes,
    );
  if (/^[;,]$/.test(rest.text)) return error('Remove it.', replaceWith(rest, '', `Remove ${rest.text}`));
  if (!isRemark(rest.text)) return error('Write an amount as one number, and start a comment with #.');
  const mark = scanner.code[rest.start - 1] === ' ' ? '# ' : ' # ';
  return error(
    'Remove it, or start a comment with #.',
    replaceWith({ ...rest, end: rest.start }, mark, 'Make it a comment'),
  );
}

/** The error for a line that is not a statement. It also appends the line's remaining words to `names`. */
export function noStatement(scanner: Scanner, names: Name[]): LineError {
  const whole = scanner.token(scanner.code.length - scanner.code.trimStart().length, scanner.end);
  while (!scanner.isAtEnd && names.length < 100) {
    const name = scanner.takeName();
    if (name) names.push(name);
    else scanner.moveTo(scanner.position + 1);
  }
  const word = names.length > 1 ? names[0].text : '';
  const synonym = names.length === 2 || whole.text.includes(',') ? SYNONYMS.get(word.toLowerCase()) : undefined;
  const keyword = synonym ?? (isKeyword(word.toLowerCase()) ? undefined : nearMiss(word, Object.keys(KEYWORDS)));
  const arrow = whole.text.search(/->|→|--/);
  if (keyword && (arrow < 0 || keyword === 'path')) {
    const message = `${quoted(names[0].text)} is not a keyword.${didYouMean(keyword)}`;
    return new LineError(names[0], 'unknown-keyword', message, [replaceWith(names[0], keyword)]);
  }
  if (arrow > 0)
    return needsQuotes(scanner, { ...whole, end: whole.start + whole.text.slice(0, arrow).trimEnd().length });
  const isBareEdge = names.length === 3 && /^\d/.test(names[2].text) && !whole.text.includes(',');
  const fixes = isBareEdge
    ? [replaceWith({ ...whole, start: names[0].end, end: names[1].start }, ' -> ', 'Add the arrow')]
    : [];
  const message = `This line is not a statement. Write an edge such as A -> B 5, start with a keyword (${Object.keys(KEYWORDS).join(', ')}), or make it a comment with #.`;
  return new LineError(whole, 'unknown-statement', message, fixes);
}
