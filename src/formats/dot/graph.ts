// A DOT graph as Graphviz builds it, statement by statement.
import { ReadError, type Span } from '../../network/diagnostic';
import { LIMITS, pastLimit } from '../../network/limits';

export interface DotValue extends Span {
  readonly text: string;
}

/** These maps are immutable, so that edges and nodes can share them. */
export type DotAttributes = ReadonlyMap<string, DotValue>;

export interface DotEdge {
  readonly tail: string;
  readonly head: string;
  readonly span: Span;
  attributes: DotAttributes;
}

export const NO_ATTRIBUTES: DotAttributes = new Map();

/**
 * Limits the number of shared attributes. They are copied to each edge or node, so a long list could take far more
 * memory than the file's size suggests.
 */
function checkCount(shared: DotAttributes): void {
  if (shared.size > LIMITS.defaultAttributes)
    throw pastLimit('This file has too many default values', LIMITS.defaultAttributes);
}

function merged(base: DotAttributes, changes: DotAttributes): DotAttributes {
  if (base.size === 0 || changes.size === 0) return base.size === 0 ? changes : base;
  checkCount(base);
  return new Map([...base, ...changes]);
}

/** The graph or a subgraph. Opening a subgraph again by its name finds its members and its defaults as they were left. */
export class Scope {
  readonly members = new Set<string>();
  private readonly named = new Map<string, Scope>();
  private readonly own = { node: NO_ATTRIBUTES, edge: NO_ATTRIBUTES };
  /** The default attributes that apply inside this scope, including those inherited from its parents. */
  defaults = { ...this.own };

  constructor(readonly parent?: Scope) {}

  open(name: string | undefined): Scope {
    const scope = (name === undefined ? undefined : this.named.get(name)) ?? new Scope(this);
    if (name !== undefined) this.named.set(name, scope);
    scope.defaults = {
      node: merged(this.defaults.node, scope.own.node),
      edge: merged(this.defaults.edge, scope.own.edge),
    };
    return scope;
  }

  setDefaults(kind: 'node' | 'edge', attributes: DotAttributes): void {
    this.own[kind] = merged(this.own[kind], attributes);
    this.defaults[kind] = merged(this.defaults[kind], attributes);
    checkCount(this.defaults[kind]);
  }
}

export class DotGraph {
  readonly edges: DotEdge[] = [];
  /** The attributes of the graph and of its subgraphs. */
  readonly settings: [name: string, value: DotValue][] = [];
  /** In order of first mention. */
  readonly nodes = new Map<string, { readonly order: number; attributes: DotAttributes }>();
  /** The edges that a later statement can update: every edge of a strict graph, and otherwise those with a `key`. */
  private readonly identified = new Map<string, { readonly edge: DotEdge; readonly key?: string }>();
  private pairs = 0;

  constructor(
    readonly isDirected: boolean,
    private readonly isStrict: boolean,
  ) {}

  /** A node takes the defaults that are in force where it is first mentioned. */
  mention(name: string, scope: Scope, attributes = NO_ATTRIBUTES): void {
    const node = this.nodes.get(name);
    if (!node) this.nodes.set(name, { order: this.nodes.size, attributes: merged(scope.defaults.node, attributes) });
    else if (attributes.size > 0) node.attributes = merged(node.attributes, attributes);
    for (let inner = scope; inner.parent && !inner.members.has(name); inner = inner.parent) inner.members.add(name);
  }

  membersOf(scope: Scope): string[] {
    const order = (name: string): number => this.nodes.get(name)?.order ?? 0;
    return [...scope.members].sort((a, b) => order(a) - order(b));
  }

  /** Joins every tail to every head. Writing an edge again changes its attributes, and adds no second edge. */
  join(tails: readonly string[], heads: readonly string[], scope: Scope, attributes: DotAttributes, span: Span): void {
    this.pairs += tails.length * heads.length;
    if (this.pairs > LIMITS.dotEdges)
      throw new ReadError(span, 'limit', pastLimit('This DOT file has too many edges', LIMITS.dotEdges).message);
    if (tails.length * heads.length > 1) checkCount(attributes);
    const key = attributes.get('key')?.text;
    const withDefaults = merged(scope.defaults.edge, attributes);
    for (const tail of tails) {
      for (const head of heads) {
        const identity = this.identityOf(tail, head, key);
        const earlier = identity === undefined ? undefined : this.identified.get(identity);
        if (!earlier) {
          const edge = { tail, head, span, attributes: withDefaults };
          this.edges.push(edge);
          if (identity !== undefined) this.identified.set(identity, { edge, key });
        } else if (key === undefined || key === earlier.key)
          earlier.edge.attributes = merged(earlier.edge.attributes, attributes);
      }
    }
  }

  private identityOf(tail: string, head: string, key: string | undefined): string | undefined {
    if (!this.isStrict && key === undefined) return undefined;
    const ends = this.isDirected ? [tail, head] : [tail, head].sort();
    return JSON.stringify(this.isStrict ? ends : [...ends, key]);
  }
}
