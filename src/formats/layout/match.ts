// Fits a layout to a file's fields, in one pass from left to right. The result lists, for each role, its fields in
// order: the i-th capacity belongs to the i-th edge, and the i-th supply to the i-th node that has one.
import { IntList } from '../../support/lists';
import { grouped, plural, quoted } from '../../text/wording';
import { isStandIn } from '../cells/capacity';
import { isNoRoute } from '../matrix/entries';
import type { Fields } from './fields';
import { fewestFields, hasFixedSize, scopeOf, type Scope } from './scope';
import { NAME_ROLES, type Item, type Repeat, type Role } from './syntax';

/**
 * A match has a list for each role, and these further lists of nodes: `tails` and `heads` have a node for each edge,
 * `rows` one for each row of a matrix, and `supplyNodes` and `demandNodes` one for each amount. Each node is a field
 * index or, if the file does not name it, the bitwise complement of its position in a repeat.
 */
export type ListName = Role | 'skip' | 'tails' | 'heads' | 'rows' | 'supplyNodes' | 'demandNodes';

export interface Match {
  readonly fields: Fields;
  readonly items: readonly Item[];
  list(name: ListName): Int32Array;
  /** The last value of each count. */
  readonly counts: ReadonlyMap<string, number>;
  /** The number of columns, for a layout whose edges are a matrix. */
  readonly matrixWidth?: number;
  /** For each outermost item, the field at which it starts and the one after its end. */
  readonly spans: readonly (readonly [number, number])[];
  /** How many of the fields are not of the kind that their role needs. */
  readonly misfits: number;
  /** True when only the start of each list was kept. */
  readonly isSampled: boolean;
}

export interface Mismatch {
  readonly field: number;
  readonly describe: () => string;
}

export interface MatchOptions {
  /** Texts that count as amounts. */
  readonly unlimited?: readonly string[];
  /** Lists only about this many fields of each outermost repeat, and steps over the rest where it can. */
  readonly sampleSize?: number;
  /** Where to start, with the counts that are known there, to match only a part of a layout. */
  readonly from?: { readonly position: number; readonly counts: ReadonlyMap<string, number> };
  /** Allows fields to be left over. */
  readonly isPrefix?: boolean;
  /** Requires each edge or row to be a line of its own, and each list to stop at the end of a line. */
  readonly followsLines?: boolean;
  /**
   * Returns the position at which a top-level item starts, after any words before it. At the end of the layout, it is
   * called without an item.
   */
  skipWords?(position: number, item?: Item): number;
  /**
   * Called with each field and the item that matched it. Backtracking can match a field again, and the last call is the
   * one that counts.
   */
  onField?(field: number, item: Item, isMisfit: boolean): void;
}

/**
 * Repeats without a count can backtrack. Matching gives up after this many steps per field, which is far more than
 * normal.
 */
const MOST_STEPS_PER_FIELD = 50;
const LIST_OF_END: Readonly<Partial<Record<Role, ListName>>> = { from: 'tails', to: 'heads' };
/** The number of lines at the end of a file that a sampled match still checks. */
const LAST_LINES = 12;
/** A sample has at least this many repetitions, so that a matrix with very long rows is not taken for a single row. */
const FEWEST_SAMPLED = 2;

/** Text without the separators and punctuation that different splittings treat differently. */
function squeezed(text: string): string {
  return text
    .normalize('NFKC')
    .toLowerCase()
    .replace(/-+>|[\s,;:=()[\]{}|→"]/g, '');
}

/** Punctuation, or half of something in brackets, shows that the file was split at the wrong places. */
function isName(text: string): boolean {
  return !/^([:=|→]|-+>)$|^[([{][^)\]}]*$|^[^([{]*[)\]}]$|[^-]-+>./.test(text);
}

/** A sequence of items that is being matched. */
interface Frame {
  readonly items: readonly Item[];
  index: number;
  /** How many more times these items are known to come. */
  readonly again: number;
}

class Matcher implements Match {
  readonly counts: Map<string, number>;
  readonly spans: [number, number][] = [];
  matrixWidth?: number;
  misfits = 0;
  isSampled = false;
  mismatch?: Mismatch;
  private position: number;
  /**
   * Whether the current line is that of the last matched field. It is false at the start and after a `/`, where the
   * current line is that of the next field.
   */
  private isLineOpen = false;
  private isListing = true;
  /** True inside a repeat without a count, which ends at the first field of the wrong kind. */
  private isTrying = false;
  private readonly lists: Partial<Record<ListName, IntList>> = {};
  private readonly listsInOrder: IntList[] = [];
  private readonly frames: Frame[] = [];
  private readonly isMatrix: boolean;
  private readonly hasFrom: boolean;
  /** The items of a row of the first matrix. */
  private rowItems?: readonly Item[];
  private stepsLeft: number;
  /** Caches the result of `restOfLine` for each repeat, since an inner repeat is matched again for every row. */
  private readonly restsOfLines = new Map<readonly Item[], Item[] | undefined>();

  constructor(
    readonly items: readonly Item[],
    readonly fields: Fields,
    private readonly options: MatchOptions,
  ) {
    this.position = options.from?.position ?? 0;
    this.counts = new Map(options.from?.counts);
    this.isMatrix = !scopeOf(items).allRoles.has('to');
    this.hasFrom = scopeOf(items).allRoles.has('from');
    this.stepsLeft = MOST_STEPS_PER_FIELD * (fields.count + 1000);
  }

  list(name: ListName): Int32Array {
    return this.lists[name]?.view() ?? new Int32Array();
  }

  run(): boolean {
    const { fields, options } = this;
    const fits = this.sequence(this.items, scopeOf(this.items), undefined, 0);
    if (this.stepsLeft < 0)
      return this.fail(() => 'The layout can be fitted in too many ways. Give its repeats counts.');
    if (!fits || options.isPrefix) return fits;
    const end = options.skipWords?.(this.position) ?? this.position;
    if (end === fields.count) return true;
    const describe = (): string =>
      `The layout ends before the file does. ${quoted(fields.text(end))} is left over, as the first of ${plural(fields.count - end, 'field')}.`;
    return this.fail(describe, end);
  }

  private fail(describe: () => string, field = this.position): false {
    this.mismatch = { field, describe };
    return false;
  }

  private failOnField(expected: string): false {
    const { fields, position } = this;
    return this.fail(() => `The layout expects ${expected} here, and the file has ${quoted(fields.text(position))}.`);
  }

  /** `needed` is the number of fields that the current item takes. */
  private failAtEnd(needed: number): false {
    const { fields, position, frames } = this;
    const again = frames.reduce((total, frame) => total + frame.again * fewestFields(frame.items, new Map()), 0);
    const missing = needed + this.fewestAfter() + again - (fields.count - position);
    const isExact = frames.every(({ items, index }) => hasFixedSize(frames.length > 1 ? items : items.slice(index)));
    const describe = (): string => {
      if (!Number.isSafeInteger(missing))
        return 'The file ends long before the layout does: its counts are far too large.';
      const fieldsMissing = missing === 1 ? '1 field is missing' : `${grouped(missing)} fields are missing`;
      return isExact
        ? `The file ends before the layout does: ${fieldsMissing}.`
        : `The file ends before the layout does: at least ${fieldsMissing}.`;
    };
    return this.fail(describe, fields.count);
  }

  /** The items that follow the current one, from the innermost sequence outwards. */
  private itemsAfter(): Item[] {
    return this.frames.toReversed().flatMap(({ items, index }) => items.slice(index + 1));
  }

  private fewestAfter(): number {
    return fewestFields(this.itemsAfter(), this.counts);
  }

  private push(name: ListName, entry: number): void {
    if (this.isListing) this.listFor(name).push(entry);
  }

  private listFor(name: ListName): IntList {
    let list = this.lists[name];
    if (!list) this.listsInOrder.push((list = this.lists[name] = new IntList()));
    return list;
  }

  private lengthOf(name: ListName): number {
    return this.lists[name]?.length ?? 0;
  }

  /** `index` is the position in the enclosing repeat, and is absent for the whole layout. */
  private sequence(items: readonly Item[], scope: Scope, index: number | undefined, again: number): boolean {
    const frame = { items, index: 0, again };
    let node = ~(index ?? 0);
    this.frames.push(frame);
    for (; frame.index < items.length; frame.index++) {
      const item = items[frame.index];
      if (index === undefined && item.kind !== 'line-end') this.skipWords(item);
      const field = this.position;
      if (--this.stepsLeft < 0 || !this.item(item, scope)) break;
      if (index === undefined) this.spans.push([field, this.position]);
      if (item.kind === 'role' && item.role === scope.nodeRole) node = field;
    }
    this.frames.pop();
    if (frame.index < items.length) return false;
    if (this.isListing) this.addImpliedNodes(items, scope, node);
    return true;
  }

  private skipWords(item: Item): void {
    const start = this.options.skipWords?.(this.position, item) ?? this.position;
    if (start !== this.position) this.isLineOpen = !this.fields.startsLine(start);
    this.position = start;
  }

  /**
   * Records the node that one repetition describes as the owner of its supplies and demands, and as the missing end of
   * its edges.
   */
  private addImpliedNodes(items: readonly Item[], scope: Scope, node: number): void {
    const depth = this.frames.length;
    let isEdge = false;
    for (const role of scope.roles) {
      if (role === 'supply') this.push('supplyNodes', node);
      else if (role === 'demand') this.push('demandNodes', node);
      isEdge ||= role === 'to';
    }
    if (this.isMatrix) {
      if (scope.isRow && depth > 0 && (this.rowItems ??= items) === items) this.push('rows', node);
      return;
    }
    const isOwner = scope.hasInnerEdges ? depth > 0 || node >= 0 : isEdge && depth === 1 && !this.hasFrom;
    if (!isOwner) return;
    const tail = scope.hasInnerEdges || scope.nodeRole === 'node' ? node : ~this.lengthOf('tails');
    const [tails, heads] = [this.listFor('tails'), this.listFor('heads')];
    while (tails.length < heads.length) tails.push(tail);
    while (heads.length < tails.length) heads.push(node);
  }

  private item(item: Item, scope: Scope): boolean {
    const { fields, position, misfits } = this;
    if (item.kind === 'repeat') return this.repeat(item);
    if (item.kind === 'line-end') {
      this.isLineOpen = false;
      return fields.startsLine(position) || this.failOnField('the end of the line');
    }
    if (item.kind === 'text') return this.text(item.text);
    if (position === fields.count) return this.failAtEnd(1);
    if (item.kind === 'count') {
      const text = fields.text(position);
      if (!/^\d{1,15}(\.0*)?$/.test(text)) return this.failOnField(`a whole number for the count ${item.letter}`);
      this.counts.set(item.letter, Number(text));
    } else if (item.kind === 'skip') this.push('skip', position);
    else if (!this.role(item.role, scope)) return false;
    this.options.onField?.(position, item, this.misfits > misfits);
    this.position++;
    this.isLineOpen = true;
    return true;
  }

  private role(role: Role, scope: Scope): boolean {
    const { position } = this;
    if (!this.fields.isWhole(position) && !this.isOfKind(role)) {
      if (this.isTrying) return this.failOnField(`a field for ${quoted(role)}`);
      this.misfits++;
    }
    if (role !== 'from' && role !== 'to') this.push(role, position);
    else if (!scope.hasInnerEdges) this.push(role === 'from' ? 'tails' : 'heads', position);
    return true;
  }

  private isOfKind(role: Role): boolean {
    const { fields, position } = this;
    if ((NAME_ROLES as readonly Role[]).includes(role)) return fields.isWord(position) || isName(fields.text(position));
    const text = fields.text(position);
    return fields.isAmount(position) || (this.isMatrix && isNoRoute(text)) || isStandIn(text, this.options.unlimited);
  }

  private text(text: string): boolean {
    const { fields } = this;
    const start = this.position;
    const isPunctuation = (): boolean => this.position < fields.count && squeezed(fields.text(this.position)) === '';
    for (let rest = squeezed(text); rest !== '' || isPunctuation(); this.position++) {
      if (this.position === fields.count) return this.failAtEnd(1);
      const part = squeezed(fields.text(this.position));
      if (!rest.startsWith(part)) return this.failOnField(quoted(text));
      this.options.onField?.(this.position, { kind: 'text', text }, false);
      rest = rest.slice(part.length);
    }
    this.isLineOpen ||= this.position > start;
    return true;
  }

  private repeat(repeat: Repeat): boolean {
    const { items, times } = repeat;
    const count = typeof times === 'string' ? (this.counts.get(times) ?? 0) : times;
    const isOutermost = this.frames.length === 1;
    const scope = scopeOf(items);
    const done = count === undefined ? this.repeatWhileFits(items, scope) : this.repeatExactly(repeat, scope, count);
    if (isOutermost) this.isListing = true;
    if (done === undefined) return false;
    if (isOutermost) {
      const endsLine = this.fields.startsLine(this.position) || this.itemsAfter().at(0)?.kind === 'skip';
      return !this.options.followsLines || endsLine || this.failOnField('a new line');
    }
    if (!this.isMatrix || !scope.isCell || (this.matrixWidth ??= done) === done) return true;
    const describe = (): string =>
      `This row of the matrix has ${plural(done, 'value')}, and the first has ${this.matrixWidth}.`;
    return this.fail(describe, this.position - 1);
  }

  /** Returns the number of repetitions, or undefined if the repeat does not fit. */
  private repeatExactly(repeat: Repeat, scope: Scope, count: number): number | undefined {
    const { fields } = this;
    const { items } = repeat;
    const start = this.position;
    const needed = scope.width === undefined ? fewestFields([repeat], this.counts) : count * scope.width;
    // An absurd count is refused here, before any work or memory is spent on it.
    if (start + needed > fields.count) return this.failAtEnd(needed) || undefined;
    // An inner repeat, such as a node's edges, must either fit on the current line or have one line per repetition.
    const isScattered =
      needed > 0 &&
      fields.lineEnd(fields.lineOf(start)) < start + needed &&
      !(fields.startsLine(start) && fields.width(fields.lineOf(start)) === scope.width);
    if (this.options.followsLines && this.frames.length > 1 && isScattered)
      return this.failOnField('a new line') || undefined;
    for (let index = this.repeatQuickly(scope, start + needed); index < count; index++) {
      const before = this.position;
      if (this.isPastSample(start, index) && (scope.isLine || hasFixedSize(items))) {
        const lastLine = fields.lineOf(before) + count - index;
        this.position = scope.isLine ? fields.lineStart(lastLine) : start + needed;
        return !scope.isLine || lastLine <= fields.lineCount ? count : this.failAtEnd(1) || undefined;
      }
      if (!this.repetition(items, scope, index, count - index - 1)) return undefined;
      if (this.position === before && before === fields.count) break;
    }
    return count;
  }

  private repeatWhileFits(items: readonly Item[], scope: Scope): number {
    const { fields, isTrying, listsInOrder } = this;
    const start = this.position;
    const end = this.endOfRepeat(items);
    const lengths: number[] = [];
    let index = this.repeatQuickly(scope, end);
    for (this.isTrying = true; this.position < end; index++) {
      if (this.isPastSample(start, index) && (scope.isLine || scope.width === 1)) {
        const resume = scope.isLine ? fields.lineStart(Math.max(0, fields.lineCount - LAST_LINES)) : end - 1;
        index += scope.isLine ? 0 : resume - this.position;
        this.position = Math.max(this.position, resume);
      }
      const { position, isLineOpen, matrixWidth, misfits } = this;
      for (let list = 0; list < listsInOrder.length; list++) lengths[list] = listsInOrder[list].length;
      if (this.repetition(items, scope, index, 0) && this.position > position && this.position <= end) continue;
      // This repetition does not fit, so all that it matched is taken back.
      Object.assign(this, { position, isLineOpen, matrixWidth, misfits });
      listsInOrder.forEach((list, order) => (list.length = lengths[order] ?? 0));
      break;
    }
    this.isTrying = isTrying;
    return index;
  }

  /**
   * Lists the first repetitions of a plain edge or a plain cell in bulk, for as long as they hold only whole numbers
   * and plain names. It does what `repetition` would, several times faster. Returns the number of repetitions.
   */
  private repeatQuickly({ plainRoles, isLine }: Scope, end: number): number {
    const { fields, position: start, options } = this;
    if (!plainRoles || options.sampleSize !== undefined || options.followsLines) return 0;
    // In a top-level repeat without `from`, an edge's tail is its position, which only `repetition` records.
    if (this.frames.length === 1 && plainRoles.includes('to') && !plainRoles.includes('from')) return 0;
    const width = plainRoles.length;
    let stop = start;
    while (stop + width <= end && this.isPlain(stop, plainRoles) && (!isLine || fields.startsLine(stop + width)))
      stop += width;
    for (let offset = 0; offset < width; offset++)
      this.listFor(LIST_OF_END[plainRoles[offset]] ?? plainRoles[offset]).pushEvery(start + offset, stop, width);
    if (options.onField) {
      const items = plainRoles.map((role): Item => ({ kind: 'role', role }));
      for (let field = start; field < stop; field++) options.onField(field, items[(field - start) % width], false);
    }
    this.isLineOpen = stop > start ? !isLine : this.isLineOpen;
    this.position = stop;
    return (stop - start) / width;
  }

  private isPlain(start: number, roles: readonly Role[]): boolean {
    const { fields } = this;
    for (let i = 0; i < roles.length; i++)
      if (!fields.isWhole(start + i) && !((roles[i] === 'from' || roles[i] === 'to') && fields.isWord(start + i)))
        return false;
    return true;
  }

  /** How far a repeat without a count may go, so that it leaves enough fields and lines for the items after it. */
  private endOfRepeat(items: readonly Item[]): number {
    const { fields, position, counts } = this;
    if (!this.restsOfLines.has(items)) this.restsOfLines.set(items, this.restOfLine(items));
    const rest = this.restsOfLines.get(items);
    if (rest)
      return fields.lineEnd(fields.lineOf(this.isLineOpen ? position - 1 : position)) - fewestFields(rest, counts);
    const after = this.itemsAfter();
    const lines = after.filter(({ kind }, index) => kind === 'line-end' && index > 0).length;
    return Math.min(
      fields.count - fewestFields(after, counts),
      fields.lineStart(Math.max(0, fields.lineCount - lines)),
    );
  }

  /** The items between the current repeat and the next `/`. Undefined unless the repeat must end within its line. */
  private restOfLine(items: readonly Item[]): Item[] | undefined {
    const after = this.itemsAfter();
    const lineEnd = after.findIndex(({ kind }) => kind === 'line-end');
    if (lineEnd < 0 || items.some(({ kind }) => kind === 'line-end')) return undefined;
    const rest = after.slice(0, lineEnd);
    return rest.every((item) => item.kind !== 'repeat' || item.times !== undefined) ? rest : undefined;
  }

  private repetition(items: readonly Item[], scope: Scope, index: number, again: number): boolean {
    const { fields, position } = this;
    if (!this.sequence(items, scope, index, again)) return false;
    if (!this.options.followsLines || this.frames.length > 1 || scope.width === 1) return true;
    const isOneLine = fields.lineOf(position) === fields.lineOf(this.position - 1);
    const isWholeLines = fields.startsLine(position) && fields.startsLine(this.position);
    // Each repetition must normally be one whole line. There are two exceptions: pairs of a node and its amount may all
    // share a line, and a repetition that has its own count may span several lines.
    const isInList = scope.nodeRole === 'node' && scope.width === 2 && !fields.startsLine(this.position) === again > 0;
    const mayWrap = items.some(({ kind }) => kind === 'count');
    return (
      ((isOneLine || mayWrap) && (isWholeLines || isInList)) || this.fail(() => 'This line does not fit.', position)
    );
  }

  /**
   * Whether sampling has stopped recording fields. It stops once a top-level repeat, which began at `start`, has filled
   * the sample.
   */
  private isPastSample(start: number, repetitions: number): boolean {
    const isEnough = repetitions >= FEWEST_SAMPLED && this.position - start > (this.options.sampleSize ?? Infinity);
    if (this.frames.length === 1 && isEnough) {
      this.isListing = false;
      this.isSampled = true;
    }
    return !this.isListing;
  }
}

export function isMatch(result: Match | Mismatch): result is Match {
  return 'items' in result;
}

export function matchLayout(items: readonly Item[], fields: Fields, options: MatchOptions = {}): Match | Mismatch {
  const matcher = new Matcher(items, fields, options);
  return matcher.run() ? matcher : (matcher.mismatch as Mismatch);
}
