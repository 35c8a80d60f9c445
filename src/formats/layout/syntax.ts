// The layout language, which describes a home-made file in one line, as in `n m source sink m*(from to capacity)`.
import { Refusal } from '../../network/refusal';
import { didYouMean, nearMiss } from '../../text/spelling';
import { quoted } from '../../text/wording';

export const NAME_ROLES = ['from', 'to', 'source', 'sink', 'node'] as const;
export const EDGE_AMOUNTS = ['lower', 'capacity', 'cost'] as const;
export const ROLES = [...NAME_ROLES, ...EDGE_AMOUNTS, 'send', 'supply', 'demand'] as const;
export type Role = (typeof ROLES)[number];

export interface Repeat {
  readonly kind: 'repeat';
  /** A count's letter, or a number. Absent for "as long as it fits". */
  readonly times?: string | number;
  readonly items: readonly Item[];
}

export type Item =
  | { readonly kind: 'role'; readonly role: Role }
  | { readonly kind: 'count'; readonly letter: string }
  | { readonly kind: 'skip' }
  | { readonly kind: 'text'; readonly text: string }
  | { readonly kind: 'line-end' }
  | Repeat;

const MOST_CHARACTERS = 10_000;
const MOST_DEPTH = 8;
/** A count joins the star after it, as in `m*` or `m * `. In `m *x`, the star stands alone. */
const TOKEN = /"(?:[^"\\]|\\.)*"?|(?:\d+|\p{L})(?:\*| \* )|[\p{L}\p{N}]+|[^\s,]/gu;

function badLayout(message: string): Refusal {
  return new Refusal('bad-layout', message);
}

class Parser {
  private position = 0;

  constructor(private readonly tokens: readonly string[]) {}

  /** The items up to the end of the layout or, inside brackets, up to the closing one. */
  sequence(depth: number, isInBrackets: boolean): Item[] {
    const items: Item[] = [];
    while (this.position < this.tokens.length && this.tokens[this.position] !== ')') items.push(...this.item(depth));
    const isClosed = this.position++ < this.tokens.length;
    if (isClosed && !isInBrackets) throw badLayout('The layout has a closing bracket without an opening one.');
    if (!isClosed && isInBrackets) throw badLayout('The layout has a bracket that is not closed.');
    return items;
  }

  /** One item, or those of a group in brackets. */
  private item(depth: number): Item[] {
    if (depth > MOST_DEPTH) throw badLayout(`The layout is nested too deeply: the limit is ${MOST_DEPTH} levels.`);
    const token = this.tokens[this.position++];
    if (token === '(') return this.sequence(depth + 1, true);
    if (!/^[^"]*\* ?$/.test(token)) return [singleItem(token)];
    const times = token.replace('*', '').trim();
    return [this.repeat(/^\d/.test(times) ? Number(times) : times || undefined, depth)];
  }

  private repeat(times: Repeat['times'], depth: number): Repeat {
    const next = this.tokens.at(this.position);
    const items = next === undefined || next === ')' ? [] : this.item(depth + 1);
    if (items.length === 0) throw badLayout('A * in the layout has nothing after it to repeat.');
    return { kind: 'repeat', times, items };
  }
}

function singleItem(token: string): Item {
  if (token === '_') return { kind: 'skip' };
  if (token === '/') return { kind: 'line-end' };
  if (/^"(?:[^"\\]|\\.)*"$/.test(token)) return { kind: 'text', text: token.slice(1, -1).replace(/\\(.)/g, '$1') };
  if (token[0] === '"') throw badLayout('The layout has a quote that is not closed.');
  if (/^\p{L}$/u.test(token)) return { kind: 'count', letter: token };
  const role = ROLES.find((word) => word === token.toLowerCase());
  if (role) return { kind: 'role', role };
  const advice =
    didYouMean(nearMiss(token, ROLES)) || ` Its words are ${ROLES.join(', ')}, and a single letter for a count.`;
  throw badLayout(`${quoted(token)} has no meaning in a layout.${advice}`);
}

/** Parses a layout, or a part of one. Throws a Refusal. */
export function parseItems(text: string): Item[] {
  if (text.length > MOST_CHARACTERS)
    throw badLayout(`The layout is too long: the limit is ${MOST_CHARACTERS} characters.`);
  return new Parser(text.match(TOKEN) ?? []).sequence(0, false);
}

/** The deepest level of repeats at which one of `roles` stands: 0 outside all repeats, and −1 if there is none. */
function depthOf(items: readonly Item[], roles: readonly Role[]): number {
  let deepest = -1;
  for (const item of items) {
    if (item.kind === 'role' && roles.includes(item.role)) deepest = Math.max(deepest, 0);
    const inner = item.kind === 'repeat' ? depthOf(item.items, roles) : -1;
    if (inner >= 0) deepest = Math.max(deepest, inner + 1);
  }
  return deepest;
}

export function hasRole(items: readonly Item[], ...roles: Role[]): boolean {
  return depthOf(items, roles) >= 0;
}

function checkCounts(items: readonly Item[], known: Set<string>): void {
  for (const item of items) {
    if (item.kind === 'count') known.add(item.letter);
    if (item.kind !== 'repeat') continue;
    if (typeof item.times === 'string' && !known.has(item.times))
      throw badLayout(`The layout uses the count ${item.times} before any field gives it.`);
    checkCounts(item.items, known);
  }
}

/** Parses a whole layout, which must describe edges. Throws a Refusal. */
export function parseLayout(text: string): Item[] {
  const items = parseItems(text);
  checkCounts(items, new Set());
  if (!hasRole(items, 'to') && depthOf(items, EDGE_AMOUNTS) < 2)
    throw badLayout(
      'The layout describes no edges. It needs “to”, as in *(from to capacity), or a matrix, as in n*n*capacity.',
    );
  return items;
}

function itemText(item: Item): string {
  switch (item.kind) {
    case 'role':
      return item.role;
    case 'count':
      return item.letter;
    case 'skip':
      return '_';
    case 'line-end':
      return '/';
    case 'text':
      return `"${item.text.replace(/["\\]/g, '\\$&')}"`;
    case 'repeat':
      return `${item.times ?? ''}*${item.items.length === 1 ? itemText(item.items[0]) : `(${layoutText(item.items)})`}`;
  }
}

export function layoutText(items: readonly Item[]): string {
  return items.map(itemText).join(' ');
}
