// Finds the network in JSON: node-link data as NetworkX, D3 and Cytoscape write it, a list of edges, a node's
// neighbours by name, matrices, or one of our own results.
import { parseSend } from '../../language/send-text';
import { ReadError } from '../../network/diagnostic';
import { isShareRule } from '../../network/sharing';
import type { Terminal } from '../../network/terminals';
import { quoted } from '../../text/wording';
import { endColumns, isCost, wordsOf } from '../cells/headings';
import { isNumeric } from '../cells/numbers';
import { rowOf, type Row } from '../cells/rows';
import { attributeGraphSource, type AttributeGraph } from '../graphs/attribute-graph';
import { unusedAttributes } from '../graphs/attributes';
import { supplyOrDemand } from '../nodes/headings';
import type { OtherReading, Source } from '../reading/source';
import type { UnusedNumber } from '../reading/unused';
import { namedListsSource, networkLists } from '../rows/named-lists';
import type { NamedList } from '../rows/parallel-lists';
import type { Content } from '../text/content';
import { isBranch, type Branch, type Tree } from '../text/tree';
import { edgeObjects, edgesByName, adjacencyEdges, flattened, idOf, nodeObjects, nodesWithAmounts } from './items';
import { parseJson, type ParsedJson } from './parse';

const WRAPPERS = ['graph', 'network', 'elements'];
const EDGE_LISTS = /^(edges|links|arcs)$/i;
const TERMINAL_KEYS = { source: ['sources', 'source', 's'], sink: ['sinks', 'sink', 'target', 't'] };
/** The keys whose numbers are counts or a version. */
const BOOKKEEPING =
  /^((n|m|num|number of) ?)?(nodes|vertices|edges|arcs)?( count)?$|^(node|vertex|edge|arc) count$|version$/;
const AMOUNT_TO_SEND = /flow|amount|demand|required|send|quantity/i;

/** A key of the outermost object, or of a wrapper in it. */
interface Entry {
  readonly name: string;
  readonly value: Tree;
  readonly line: number;
}

class JsonNetwork {
  private readonly scopes: Branch[];
  private readonly entries: Entry[];
  /** The entries that have not been used so far. Any numbers left in them are reported as unused. */
  private readonly unread: Set<Entry>;
  private readonly isTwoWay: boolean;

  constructor(private readonly json: ParsedJson) {
    const { root } = json;
    this.scopes = isBranch(root) ? [root, ...WRAPPERS.map((name) => root.fields.get(name)).filter(isBranch)] : [];
    const lineOf = (value: Tree, scope: Branch): number => {
      if (isBranch(value)) return value.line;
      return (Array.isArray(value) ? json.lines.get(value) : undefined) ?? scope.line;
    };
    this.entries = Array.isArray(root)
      ? [{ name: 'edges', value: root, line: 0 }]
      : this.scopes.flatMap((scope) =>
          Array.from(scope.fields, ([name, value]) => ({ name, value, line: lineOf(value, scope) })),
        );
    this.unread = new Set(this.entries.filter(({ value }) => !this.scopes.includes(value as Branch)));
    this.isTwoWay = this.take(['directed']) === 'false';
  }

  source(): Source {
    const { json, entries, isTwoWay } = this;
    const lists = entries.filter((entry): entry is Entry & { value: Tree[] } => Array.isArray(entry.value));
    const [nodes, adjacency] = ['nodes', 'adjacency'].map((name) => lists.find((list) => list.name === name));
    if (nodes && adjacency) {
      this.unread.delete(adjacency);
      return this.graphSource({ edges: adjacencyEdges(nodes.value, adjacency.value, isTwoWay, json) });
    }
    const objects = lists.filter(({ name, value }) => isBranch(value[0]) && !/^(nodes|vertices)$/i.test(name));
    const main =
      lists.find(({ name }) => EDGE_LISTS.test(name)) ??
      lists.find(({ name, value }) => /capacit|matrix|^graph$/i.test(name) && typeof value[0] !== 'string') ??
      objects.find(({ value }) => endColumns([...(value[0] as Branch).fields.keys()]).length > 0) ??
      lists.find(({ value }) => Array.isArray(value[0])) ??
      objects.toSorted((a, b) => b.value.length - a.value.length).at(0);
    const fromLists = isBranch(main?.value[0]) ? undefined : this.listsSource(main);
    if (fromLists) return fromLists;
    if (!main) return this.dictionarySource();
    this.unread.delete(main);
    return this.graphSource({
      edges: edgeObjects(main.value, isTwoWay, json),
      hasUnknownEnds: true,
      ...this.ownResult(),
    });
  }

  private take(names: readonly string[]): Tree | undefined {
    const entry = this.entries.find(({ name }) => names.includes(name));
    if (entry) this.unread.delete(entry);
    return entry?.value;
  }

  private terminals(terminal: Terminal): string[] {
    return [this.take(TERMINAL_KEYS[terminal]) ?? []].flat().flatMap((item) => idOf(item) ?? []);
  }

  private unused(): UnusedNumber[] {
    const owners = [...this.unread]
      .filter(({ name, value }) => typeof value !== 'string' || !BOOKKEEPING.test(wordsOf(name).join(' ')))
      .map(({ name, value, line }) => ({ line, attributes: new Map([[name, flattened(value)]]) }));
    return unusedAttributes(owners);
  }

  private graphSource(graph: AttributeGraph): Source {
    const listed = nodeObjects(this.take(['nodes', 'vertices']), graph.edges);
    const terminals = { source: this.terminals('source'), sink: this.terminals('sink') };
    // Objects that map nodes to supplies or demands define the terminals, unless the file names its terminals
    // explicitly.
    const amounts = [...this.unread].flatMap((entry) => {
      const role = terminals.source.length + terminals.sink.length === 0 ? supplyOrDemand(entry.name) : undefined;
      return role && isBranch(entry.value) && this.unread.delete(entry) ? nodesWithAmounts(entry.value, role) : [];
    });
    const amount = [...this.unread].find(
      ({ name, value }) => typeof value === 'string' && isNumeric(value) && AMOUNT_TO_SEND.test(name),
    );
    const source = attributeGraphSource({ nodes: [...listed, ...amounts], terminals, unused: this.unused(), ...graph });
    return amount ? offeringToSend(source, amount) : source;
  }

  private dictionarySource(): Source {
    const named = this.entries.filter(({ name }) => isCost(name) || /capacit/i.test(name));
    for (const entry of [...named, ...this.scopes.toReversed().map((value) => ({ name: '', value, line: 0 }))]) {
      const edges = isBranch(entry.value)
        ? edgesByName(entry.value, isCost(entry.name) ? 'cost' : 'capacity')
        : undefined;
      if (!edges) continue;
      const keys = entry.name === '' ? (entry.value as Branch).fields : undefined;
      for (const other of this.entries)
        if (other === entry || keys?.get(other.name) === other.value) this.unread.delete(other);
      // If the outermost object holds the edges, its keys are node names, so a key such as `s` must not be read as the
      // source setting.
      return entry.value === this.json.root ? attributeGraphSource({ edges }) : this.graphSource({ edges });
    }
    throw new ReadError(0, 'unknown-layout', 'The file has no list of edges, such as one called “edges” or “links”.');
  }

  private rowsOf({ value, line }: Entry): Row[] | undefined {
    const isRow = (item: Tree): item is string[] =>
      Array.isArray(item) && item.every((cell) => typeof cell === 'string');
    const rows = isRow(value) ? [value] : value;
    if (!Array.isArray(rows) || !rows.every(isRow)) return undefined;
    const filled = rows.flatMap((cells) => rowOf(this.json.lines.get(cells) ?? line, [...cells]) ?? []);
    return filled.length > 0 ? filled : undefined;
  }

  private listsSource(main: Entry | undefined): Source | undefined {
    const entryOf = new Map<NamedList, Entry>();
    for (const entry of this.entries) {
      const rows = this.rowsOf(entry);
      if (rows) entryOf.set({ name: entry.name, rows }, entry);
    }
    const lists = [...entryOf.keys()];
    const network = networkLists(
      lists,
      lists.find((list) => entryOf.get(list) === main),
    );
    if (!network) return undefined;
    const { used, stack } = network;
    for (const list of used) this.unread.delete(entryOf.get(list) as Entry);
    this.take(['nodes', 'vertices']);
    // In a tableau, lists called `sources` and `sinks` name the rows and columns, and do not choose terminals.
    const terminals = stack.length > 2 ? {} : { sources: this.terminals('source'), sinks: this.terminals('sink') };
    return namedListsSource(network, { ...terminals, undirected: this.isTwoWay }, this.unused());
  }

  /**
   * Reads the extra fields of a JSON result that Max Flow wrote. Node limits are under "network". The remaining numbers
   * belong to the solution, and are not reported as unused.
   */
  private ownResult(): Partial<AttributeGraph> {
    const { root } = this.json;
    if (!isBranch(root) || !root.fields.has('status') || !root.fields.has('stats')) return {};
    const [network, cut] = ['network', 'cut'].map((name) => root.fields.get(name));
    if (!network && isBranch(cut) && String(idOf(cut.fields.get('nodes'))) !== '()') {
      const message =
        'This result depends on limits on nodes, but does not include them. Solve the network’s own file again.';
      throw new ReadError(cut.line, 'missing-capacity', message);
    }
    const own = isBranch(network) ? network.fields : undefined;
    const send = parseSend(idOf(own?.get('send')) ?? '');
    const share = idOf(own?.get('share'));
    const nodes = nodeObjects(own?.get('nodes'), []);
    return {
      nodes,
      lower: 'lower',
      cost: 'cost',
      results: ['flow', 'gain', 'loss'],
      send,
      share: isShareRule(share) ? share : undefined,
      unused: [],
    };
  }
}

/**
 * Wraps `source` to offer two more readings that send the amount in this entry: one on its own, and one combined with
 * the first offered reading that has costs.
 */
function offeringToSend(source: Source, { name, value }: Entry): Source {
  const send: OtherReading = { description: `Send the amount in ${quoted(name)}`, choices: { send: flattened(value) } };
  return {
    guess(options) {
      const guess = source.guess(options);
      if (options.send !== undefined) return guess;
      const priced = guess.alternatives.filter(({ choices }) => choices.cost !== undefined).slice(0, 1);
      const both = priced.map(({ description, choices }) => ({
        description: `${description}. ${send.description}`,
        choices: { ...choices, ...send.choices },
      }));
      return { ...guess, alternatives: [...both, ...guess.alternatives, send] };
    },
    apply: (plan, options) =>
      source.apply(plan, options.send === value ? { ...options, ignore: [...(options.ignore ?? []), name] } : options),
  };
}

export function jsonSource(content: Content): Source {
  return new JsonNetwork(parseJson(content.plainText)).source();
}
