import assert from 'node:assert/strict';
import * as library from '../../src';
import { completions } from '../../src/language/features/completion';
import { hover } from '../../src/language/features/hover';
import { rename } from '../../src/language/features/rename';
import { formatFlow } from '../../src/language/format';
import { readFlowText } from '../../src/language/read-flow';
import { amountText } from '../../src/network/amount-text';
import { solveInput } from '../../src/tasks/solve';
import { writeNetwork } from '../../src/tasks/write';
import { cases } from '../formats/reading';
import { lines, networkOf, texts } from '../support';

const codes = async (text: string, options = {}) =>
  (await solveInput({ name: 'a.flow', content: lines(text) }, options)).diagnostics
    .map(({ line, code }) => `${line + 1}:${code}`)
    .join(' ');

describe('costs in the language', () => {
  it('leave cost and send free as names', () => {
    const network = networkOf(
      'let cost = 5; s -> cost cost; cost -> send cost cost cost; send -> t 9 cost -1; node cost cost; node send cost at 1, 2; expect cost -2',
    );
    assert.deepEqual(
      [texts(network.capacity), texts(network.cost!), network.nodeCost],
      [['5', '5', '9'], ['0', '5', '-1'], undefined],
    );
    assert.deepEqual([amountText(network.expectation!.value), network.expectedCost], ['3', undefined]);
  });

  it('go on nodes, with or without a capacity or a position', () => {
    const { nodeCost, nodeCapacity, expectedCost } = networkOf(
      's -> a 1; a -> t 1; node s cost 1; node a 7 cost (1/2) at 0, 0; node t at 1, 1 cost -3; expect cost -1.5',
    );
    assert.deepEqual(
      [[...nodeCost!.values()].map(amountText), nodeCapacity.size, amountText(expectedCost!.value)],
      [['1', '0.5', '-3'], 1, '-1.5'],
    );
  });

  for (const [text, expected] of [
    ['s -> t 5 cost', '1:bad-cost'],
    ['s -> t 5 cost inf', '1:bad-cost'],
    ['s -- t 5 cost -1', '1:bad-cost'],
    ['s -> t cost 2', '1:missing-capacity'],
    ['s -> t 5 cost 1/2', '1:needs-parentheses'],
    ['s -> a 1; a -- t 5 cost 1; node a cost -3', '2:bad-cost'],
    ['s -> t 1; send -1', '2:bad-send'],
    ['s -> t 1; send 1; send 1', '3:duplicate'],
    ['s -> t 1; send 2', '2:infeasible'],
    ['s -> t 4 cost 2; expect 4; expect cost 9', '3:expect-failed'],
    ['s -> t 4 cost 2; algorithm dinic; expect cost 9', '1:costs-left-out'],
    ['send 0; a -> a 1 cost -1', ''],
  ])
    it(`${text} gives ${expected || 'no diagnostic'}`, async () => assert.equal(await codes(text), expected));

  it('set expect lines aside when another amount is sent', async () =>
    assert.equal(await codes('s -> t 4 cost 2; expect cost 8', { send: '1' }), '2:expect-skipped'));

  it('are aligned, renamed, completed and explained', () => {
    const document = readFlowText('let P=2\ns->a 10 cost P\na->t 5 COST:-1\ns->t 1\nsend   3\nexpect cost  3*P\n');
    assert.equal(
      formatFlow(document.lines),
      'let P = 2\ns -> a 10 cost P\na -> t 5  cost -1\ns -> t 1\nsend 3\nexpect cost 3 * P\n',
    );
    assert.equal(rename(document, { line: 0, column: 4 }, 'Q').length, 3);
    assert.match(hover(document, { line: 1, column: 6 })!.markdown, /Each unit costs 2/);
    const offered = (column: number) =>
      completions(document, { line: 1, column }).items.some(({ text }) => text === 'cost');
    assert.deepEqual([offered(5), offered(8), offered(13)], [false, true, false]);
  });
});

describe('costs in other formats', () => {
  const text =
    'source p, q; sink t; send 8; node p 6 cost 1; node q 6 cost 3; m -- p 9 cost 0.5; q -> m 9 cost -1; m -> t inf cost 1';
  const costOfFile = async (name: string, content: string, options = {}) => {
    const { solution } = await solveInput({ name, content }, options);
    return solution?.status === 'optimal' && amountText(solution.cost!);
  };

  for (const [format, options] of [
    ['flow', {}],
    ['dimacs', {}],
    ['dot', { cost: 'cost', send: '8' }],
    ['csv', { cost: 'cost', send: '8', sources: ['all_sources'], sinks: ['t'] }],
  ] as const) {
    it(`survive ${format}, and a note says what it takes`, async () => {
      const written = await writeNetwork({ ...readFlowText(lines(text)) }, format);
      assert.equal(await costOfFile(`a.${format}`, [...written.lines].join('\n'), options), '21');
      assert.equal(/under “cost”.*amount to send/.test(written.notes.join()), 'cost' in options);
    });
  }

  it('survive our own JSON, and the library takes them', async () => {
    const result = library.solve(await library.read(lines(text)));
    assert.deepEqual(
      [await costOfFile('a.json', JSON.stringify(result)), Object.keys(result.potentials!)],
      ['21', ['m', 'p', 'q', 't']],
    );
    assert.equal(library.solve({ send: 3, edges: [{ from: 's', to: 't', capacity: 5, cost: -0.1 }] }).cost, '-0.3');
  });

  cases('a.min', [
    ['p min 2 1\nn 1 7\nn 2 -4\na 1 2 0 9 3\n', '1:unbalanced'],
    ['p min 2 2\nn 1 4\nn 2 -4\na 1 2 1 -1 3\na 2 1 0 5 -2\n', '1>2=inf 2>1=5'],
    ['p min 2 1\na 1 2 5 4 3\na 1 2 4\n', '2:bad-lower-bound 3:malformed-line'],
  ]);
  cases('a.csv', [['from,to,capacity,price\ns,t,4,2\n', 's>t=4 2:unused-data']]);
});
