import { wholeLine, type Span } from '../../network/diagnostic';
import { attributeGraphSource, type AttributeGraph, type GraphNode } from '../graphs/attribute-graph';
import { unusedAttributes } from '../graphs/attributes';
import type { OtherReading, Source } from '../reading/source';
import type { Content } from '../text/content';
import { isDrawingAttribute } from './drawing';
import { DotEdges, evaluated, LABELS } from './edges';
import type { DotGraph } from './graph';
import { parseDot } from './parse';

/** Which attribute holds the capacity depends on the options, so each guess makes an attribute graph of its own. */
interface DotPlan {
  readonly source: Source;
  readonly plan: unknown;
}

const COST_FIRST: OtherReading = {
  description: 'Use the first number of each label as the cost, and the second as the capacity',
  choices: { capacity: 'label 2', cost: 'label' },
};

function nodesOf({ nodes }: DotGraph): GraphNode[] {
  return Array.from(nodes).flatMap(([id, node]) => {
    if (node.attributes.size === 0) return [];
    // Graphviz writes the label \N for a node that shows its own name.
    const kept = [...node.attributes].filter(
      ([name, { text }]) => !isDrawingAttribute(name) && name !== 'xlabel' && text !== '\\N',
    );
    const attributes = new Map(
      kept.map(([name, { text }]) => [name, name === 'label' || name === 'name' ? text : evaluated(text)]),
    );
    return kept.length > 0 ? { id, line: kept[0][1].line, attributes } : [];
  });
}

/** Builds every part of the AttributeGraph except its edges, which depend on the options. */
function partsOf(graph: DotGraph): Omit<AttributeGraph, 'edges'> {
  const nodes = nodesOf(graph);
  const marked = (terminal: string): string[] =>
    nodes.filter(({ attributes }) => attributes.get('terminal') === terminal).map(({ id }) => id);
  const settings = graph.settings
    .filter(([name]) => !isDrawingAttribute(name) && !LABELS.includes(name))
    .map(([name, { line, text }]) => ({ line, attributes: new Map([[name, text]]) }));
  return {
    nodes,
    terminals: { source: marked('source'), sink: marked('sink') },
    unused: unusedAttributes(settings),
    // A label is a caption, but igraph numbers its nodes and keeps their real names in `name`.
    keepsIds: !nodes.some(({ attributes }) => attributes.has('name')),
  };
}

export function dotSource(content: Content): Source<DotPlan> {
  const graph = parseDot(content.plainText);
  const parts = partsOf(graph);
  return {
    guess(given) {
      const dotEdges = new DotEdges(graph.edges.slice(0, given.edgeLimit), graph.isDirected, given);
      const { edges, diagnostics, hasPricedLabels } = dotEdges;
      if (diagnostics.hasErrors) return { diagnostics: diagnostics.toArray(), alternatives: [] };
      const cost = hasPricedLabels ? 'cost' : undefined;
      const source = attributeGraphSource({ ...parts, edges, lower: 'lower', cost });
      const guess = source.guess(given);
      const hasPairs = (given.capacity ?? given.cost) === undefined && edges[0]?.attributes.has('label 2');
      return {
        ...guess,
        plan: guess.plan === undefined ? undefined : { source, plan: guess.plan },
        diagnostics: [...diagnostics.toArray(), ...guess.diagnostics],
        alternatives: hasPairs ? [...guess.alternatives, COST_FIRST] : guess.alternatives,
      };
    },
    apply({ source, plan }, options) {
      const reading = source.apply(plan, options);
      // One line can hold many edges, so each is found by the column where its statement starts.
      const edge = (id: number): Span => graph.edges[id]?.span ?? wholeLine(0);
      return reading.network.tail.length === graph.edges.length
        ? { ...reading, locator: { edge, end: edge } }
        : reading;
    },
  };
}
