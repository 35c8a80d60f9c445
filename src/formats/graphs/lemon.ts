// LEMON's graph format has sections that begin with @. Each holds a row of column names followed by rows of values.
import { ReadError } from '../../network/diagnostic';
import { plural } from '../../text/wording';
import { attributeGraphSource } from './attribute-graph';
import { unusedAttributes, type AttributeOwner } from './attributes';
import type { Content } from '../text/content';
import type { Source } from '../reading/source';
import { numberedLines, severalGraphs } from '../text/scanning';

const TOKEN = /"([^"\\]*(?:\\.[^"\\]*)*)"|\S+/g;
/** LEMON calls a column a map. A map with a value for each direction of an edge is written as two, prefixed + and −. */
const DIRECTED_MAP = /^([+-])(.+)/;
const SOURCE = /^(source|src|s)$/;
const SINK = /^(target|sink|trg|t)$/;

interface Section {
  readonly kind: string;
  readonly line: number;
  readonly rows: { readonly line: number; readonly tokens: string[] }[];
}

function sectionsOf(text: string): Section[] {
  const sections: Section[] = [];
  for (const { line, text: content } of numberedLines(text)) {
    if (content.startsWith('#')) continue;
    const tokens = Array.from(
      content.matchAll(TOKEN),
      ([word, inner]) => (inner as string | undefined)?.replace(/\\(["'\\])/g, '$1') ?? word,
    );
    const section = sections.at(-1);
    if (content.startsWith('@')) sections.push({ kind: tokens[0].slice(1), line, rows: [] });
    else if (section) section.rows.push({ line, tokens });
    else throw new ReadError(line, 'malformed-line', 'A LEMON file begins with a section such as @nodes.');
  }
  return sections;
}

/** The rows under a section's header. Each has `ends` tokens, and then a value for each name in the header. */
function tableOf(
  { rows: [header, ...rows] }: Section,
  ends: number,
): { line: number; ends: string[]; attributes: Map<string, string> }[] {
  const names = (header?.tokens ?? []).filter((name) => name !== '-');
  const headings = names.map((name) => {
    const [, sign, plain = name] = DIRECTED_MAP.exec(name) ?? [];
    return sign === '-' ? `reverse ${plain}` : plain;
  });
  return rows.map(({ line, tokens }) => {
    if (tokens.length !== ends + names.length)
      throw new ReadError(
        line,
        'malformed-line',
        `This line has ${plural(tokens.length, 'value')}, and its section’s header calls for ${ends + names.length}.`,
      );
    return {
      line,
      ends: tokens.slice(0, ends),
      attributes: new Map(headings.map((name, i) => [name, tokens[ends + i]])),
    };
  });
}

export function lemonSource(content: Content): Source {
  const sections = sectionsOf(content.plainText);
  const [arcs, second] = sections.filter(({ kind }) => kind === 'arcs' || kind === 'edges');
  if (!arcs) throw new ReadError(0, 'malformed-line', 'This LEMON file has no @arcs or @edges section.');
  if (second) throw severalGraphs(second.line);
  const edges = tableOf(arcs, 2).map(({ line, ends: [from, to], attributes }) => {
    // An arc's label is its id.
    attributes.delete('label');
    return { from, to, line, isTwoWay: arcs.kind === 'edges', attributes };
  });
  const nodes = sections
    .filter(({ kind }) => kind.endsWith('nodes'))
    .flatMap((section) => tableOf(section, 0))
    .map(({ line, attributes }) => {
      const id = attributes.get('label') ?? '';
      attributes.delete('label');
      const [, x, y] = /^\((.*),(.*)\)$/.exec(attributes.get('coordinates') ?? attributes.get('coords') ?? '') ?? [];
      if (x) attributes.set('x', x).set('y', y);
      return { id, line, attributes };
    });
  const settings = sections.filter(({ kind }) => kind === 'attributes').flatMap(({ rows }) => rows);
  const named = (pattern: RegExp): string[] =>
    settings.filter(({ tokens }) => pattern.test(tokens[0])).flatMap(({ tokens }) => tokens.slice(1, 2));
  const asAttribute = (name: string, line: number, values: readonly string[]): AttributeOwner => ({
    line,
    attributes: new Map([[name, `[${values.join(' ')}]`]]),
  });
  const others = [
    ...settings.map(({ line, tokens: [name, ...values] }) =>
      asAttribute(name, line, SOURCE.test(name) || SINK.test(name) ? values.slice(1) : values),
    ),
    ...sections
      .filter((section) => section !== arcs && !/nodes$|^attributes$/.test(section.kind))
      .flatMap(({ kind, rows }) => rows.map(({ line, tokens }) => asAttribute(`@${kind}`, line, tokens))),
  ];
  const terminals = { source: named(SOURCE), sink: named(SINK) };
  return attributeGraphSource({ edges, nodes, terminals, unused: unusedAttributes(others) });
}
