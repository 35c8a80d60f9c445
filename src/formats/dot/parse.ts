// The grammar of Graphviz's DOT language, by recursive descent. The limit on nesting keeps the stack safe.
import { LINE_END, ReadError } from '../../network/diagnostic';
import { canonicalName } from '../../network/names';
import { restoreControls } from '../../text/escape';
import { quoted } from '../../text/wording';
import { checkNesting, severalGraphs } from '../text/scanning';
import { DotGraph, NO_ATTRIBUTES, Scope, type DotAttributes, type DotValue } from './graph';
import { DotScanner, type Token } from './scan';

/** One side of an edge: a subgraph, or a list of nodes. */
type Operand = Scope | string[];

function textOf({ text, quote }: Token): string {
  if (quote === '<')
    return text
      .replace(/<br\b[^<>]*>|<\/td>/gi, ' ')
      .replace(/<[^<>]*>/g, '')
      .trim();
  if (!text.includes('\\')) return canonicalName(text);
  return canonicalName(
    text.replace(/\\\\|\\u\{\w+\}/g, (escape) => (escape === '\\\\' ? '\\' : restoreControls(escape))),
  );
}

class DotParser {
  private readonly scanner: DotScanner;
  private readonly graph: DotGraph;

  constructor(text: string) {
    this.scanner = new DotScanner(text);
    const isStrict = this.take('strict');
    const isDirected = this.take('digraph');
    if (!isDirected) this.expect('graph');
    this.graph = new DotGraph(isDirected, isStrict);
  }

  parse(): DotGraph {
    if (this.isAt('id')) this.id();
    this.body(new Scope(), 1);
    this.take(';');
    if (this.isAt('strict', 'digraph', 'graph')) throw severalGraphs(this.scanner.token.line);
    this.expect('end');
    return this.graph;
  }

  private body(scope: Scope, depth: number): void {
    checkNesting(depth, this.expect('{').line);
    while (!this.take('}')) if (!this.take(';')) this.statement(scope, depth);
  }

  private statement(scope: Scope, depth: number): void {
    const { scanner, graph } = this;
    const first = scanner.token;
    if (this.isAt('node', 'edge', 'graph')) {
      const { kind } = scanner.next();
      if (!this.isAt('[')) this.expect('[');
      const attributes = this.attributes();
      if (kind === 'node' || kind === 'edge') scope.setDefaults(kind, attributes);
      else for (const setting of attributes) graph.settings.push(setting);
      return;
    }
    const name = this.isAt('id') ? this.id() : undefined;
    if (name && this.take('=')) {
      graph.settings.push([name.text.toLowerCase(), this.id()]);
      return;
    }
    const operands = [this.operand(scope, depth, name)];
    while (this.take(graph.isDirected ? '->' : '--')) operands.push(this.operand(scope, depth));
    if (this.isAt('->', '--'))
      throw new ReadError(scanner.token, 'dot-syntax', 'A digraph writes its edges with ->, and a graph with --.');
    const attributes = this.attributes();
    const [only] = operands;
    if (operands.length === 1) {
      if (Array.isArray(only)) for (const node of only) graph.mention(node, scope, attributes);
      return;
    }
    const span = { line: first.line, start: first.start, end: LINE_END };
    const sides = operands.map((operand) => (Array.isArray(operand) ? operand : graph.membersOf(operand)));
    for (let i = 1; i < sides.length; i++) graph.join(sides[i - 1], sides[i], scope, attributes, span);
  }

  /** `first` is a name that has been read already. */
  private operand(scope: Scope, depth: number, first?: DotValue): Operand {
    if (!first && this.isAt('subgraph', '{')) {
      const isNamed = this.take('subgraph') && this.isAt('id');
      const inner = scope.open(isNamed ? this.id().text : undefined);
      this.body(inner, depth + 1);
      return inner;
    }
    const names: string[] = [];
    do {
      const { text } = names.length === 0 && first ? first : this.id();
      // A port says only where on the node an edge is drawn.
      while (this.take(':')) this.id();
      this.graph.mention(text, scope);
      names.push(text);
    } while (this.take(','));
    return names;
  }

  private attributes(): DotAttributes {
    if (!this.isAt('[')) return NO_ATTRIBUTES;
    const attributes = new Map<string, DotValue>();
    while (this.take('[')) {
      while (!this.take(']')) {
        const name = this.id();
        const value = this.take('=') ? this.id() : { ...name, text: 'true' };
        attributes.set(name.text.toLowerCase(), value);
        if (!this.take(',')) this.take(';');
      }
    }
    return attributes;
  }

  private id(): DotValue {
    const token = this.expect('id');
    let text = textOf(token);
    while (token.quote && this.take('+')) text += textOf(this.expect('id'));
    return { line: token.line, start: token.start, end: token.end, text };
  }

  private isAt(...kinds: string[]): boolean {
    return kinds.includes(this.scanner.token.kind);
  }

  private take(kind: string): boolean {
    if (this.scanner.token.kind !== kind) return false;
    this.scanner.next();
    return true;
  }

  private expect(kind: string): Token {
    const { token } = this.scanner;
    if (token.kind === kind) return this.scanner.next();
    if (token.kind === 'end') throw new ReadError(token, 'dot-syntax', 'This is not valid DOT: it ends too soon.');
    throw new ReadError(token, 'dot-syntax', `This is not valid DOT: ${quoted(token.text)} is not expected here.`);
  }
}

/** `text` has LF line ends. Throws a ReadError. */
export function parseDot(text: string): DotGraph {
  return new DotParser(text).parse();
}
