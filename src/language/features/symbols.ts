import type { Span } from '../../network/diagnostic';
import type { FlowDocument } from '../read-flow';
import { nodeNames, valueNames, type Name, type ParsedLine, type Statement } from '../syntax';

export interface Position {
  readonly line: number;
  readonly column: number;
}

/** A node or a `let` value. The two kinds have separate namespaces. */
export interface FlowSymbol {
  readonly kind: 'node' | 'value';
  readonly name: Name;
}

export interface Occurrence extends Span {
  readonly isDeclaration: boolean;
}

export function covers(span: Span, { line, column }: Position): boolean {
  return span.line === line && span.start <= column && column <= span.end;
}

function namesOf(kind: FlowSymbol['kind'], statement: Statement): readonly Name[] {
  return kind === 'node' ? nodeNames(statement) : valueNames(statement);
}

export function symbolAt(document: FlowDocument, position: Position): FlowSymbol | undefined {
  const { statement } = document.lines.at(position.line);
  for (const kind of ['node', 'value'] as const) {
    const name = namesOf(kind, statement).find((candidate) => covers(candidate, position));
    if (name) return { kind, name };
  }
  return undefined;
}

/** The lines that may mention the symbol. Edges between other nodes, the bulk of a large file, are skipped. */
function linesToSearch(document: FlowDocument, { kind, name }: FlowSymbol): ParsedLine[] {
  const { lines, network } = document;
  if (kind === 'value') return lines.all();
  const node = document.findNode(name.text);
  const isSkipped = new Uint8Array(lines.texts.length);
  network.edgeLine.forEach((line, edge) => {
    isSkipped[line] = Number(network.tail[edge] !== node && network.head[edge] !== node);
  });
  const found: ParsedLine[] = [];
  for (let line = 0; line < isSkipped.length; line++) if (!isSkipped[line]) found.push(lines.at(line));
  return found;
}

export function occurrences(document: FlowDocument, position: Position): Occurrence[] {
  const symbol = symbolAt(document, position);
  if (!symbol) return [];
  return linesToSearch(document, symbol).flatMap(({ statement }) =>
    namesOf(symbol.kind, statement)
      .filter((name) => name.text === symbol.name.text)
      .map((name) => {
        const isDeclaration =
          'name' in statement
            ? statement.name === name
            : symbol.kind === 'node' && ['source', 'sink'].includes(statement.kind);
        return { line: name.line, start: name.start, end: name.end, isDeclaration };
      }),
  );
}

/** A node that no statement declares is defined by the first edge that names it. */
export function definition(document: FlowDocument, position: Position): Span | undefined {
  const all = occurrences(document, position);
  const declaration = all.find((occurrence) => occurrence.isDeclaration);
  return (
    declaration ??
    all.find(
      ({ line }) => symbolAt(document, position)?.kind === 'node' && document.lines.at(line).statement.kind === 'edge',
    )
  );
}
