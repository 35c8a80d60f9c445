import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fc from 'fast-check';
import { amountText } from '../../src/network/amount-text';
import { isError } from '../../src/network/diagnostic';
import { nodeName } from '../../src/network/network';
import { readInput } from '../../src/tasks/read';
import { meaning } from '../support';
import { needing } from './needs';

const name = fc.constantFrom('a', 'b', '"c"', '"d e"', '1', '"" + "a"', 'b:port', '"x\\\ny"');
const attributes = fc.oneof(
  fc.constant(''),
  fc.nat(9).map((n) => `[capacity=${n}]`),
  fc.nat(9).map((n) => `[color=red; capacity="${n}"][tooltip="]\n"]`),
  fc.tuple(fc.nat(1), fc.nat(9)).map(([key, n]) => `[key=k${key}, capacity=${n}]`),
);
const body = (arrow: string) =>
  fc.letrec<{ statements: string; group: string; end: string }>((tie) => ({
    group: fc
      .tuple(fc.constantFrom('', 'subgraph ', 'subgraph x ', 'subgraph y '), tie('statements'))
      .map(([head, inside]) => `${head}{ ${inside} }`),
    end: fc.oneof(
      { maxDepth: 2, depthIdentifier: 'dot' },
      name,
      name,
      fc.tuple(name, name).map((names) => names.join(', ')),
      tie('group'),
    ),
    statements: fc
      .array(
        fc.oneof(
          fc
            .tuple(fc.array(tie('end'), { minLength: 2, maxLength: 3 }), attributes)
            .map(([ends, list]) => `${ends.join(arrow)} ${list}`),
          tie('end'),
          fc.nat(9).map((n) => `edge [capacity=${n}]`),
          fc.nat(9).map((n) => `node [capacity=${n}]`),
        ),
        { maxLength: 4 },
      )
      .map((list) => list.join('; /* c */\n')),
  })).statements;
const graph = fc.oneof(
  ...[
    ['digraph', ' -> '],
    ['graph', ' -- '],
    ['strict digraph', ' -> '],
  ].map(([kind, arrow]) =>
    body(arrow).map(
      (text) =>
        `${kind} { edge [capacity=1]; s${arrow}t; ${kind.startsWith('strict') ? text.replace(/key=k\d, /g, '') : text} }\n`,
    ),
  ),
);

const LIST =
  'N [degree > 0 && capacity != ""] { printf("%s=%s;", name, capacity) } E { printf("%s>%s=%s;", tail.name, head.name, capacity) } END_G { printf("\\n") }';

describe('DOT', () => {
  needing('graphviz')('has the edges and the limits that Graphviz finds in it', async () => {
    const texts = fc.sample(graph, { numRuns: 600, seed: 1 });
    for (const text of texts) {
      const listed = execFileSync('gvpr', ['-q', LIST], { input: text, encoding: 'utf8' });
      const { network, diagnostics } = await readInput({ name: 'a.dot', content: text });
      assert.deepEqual(diagnostics.filter(isError), [], text);
      const ours = [
        ...meaning(network).edges.map(([from, to, capacity]) => `${from}>${to}=${capacity}`),
        ...[...network.nodeCapacity].map(([node, limit]) => `${nodeName(network, node)}=${amountText(limit)}`),
      ];
      assert.deepEqual(ours.sort(), listed.trim().split(';').filter(Boolean).sort(), text);
    }
  });
});
