import assert from 'node:assert/strict';
import fc from 'fast-check';
import { isError } from '../../src/network/diagnostic';
import { readInput } from '../../src/tasks/read';
import { solveInput } from '../../src/tasks/solve';
import { forAllAsync } from '../support';
import { answerOf, answers, savedForms } from './reading';

/** From, to, capacity and cost. From node 1 to node 6 it carries 13, at a cost of 107. Sending 5 costs 30. */
const EDGES = [
  [1, 2, 8, 2],
  [1, 3, 7, 4],
  [2, 3, 3, 1],
  [2, 4, 6, 3],
  [3, 5, 9, 2],
  [4, 5, 2, 5],
  [4, 6, 5, 1],
  [5, 6, 8, 4],
];
const [MAXIMUM, CHEAPEST, FIVE] = ['13', '13 @107', '5 @30'];
const NODES = [1, 2, 3, 4, 5, 6];

const lines = (rows: (string | number)[][]) => rows.map((row) => `${row.join(' ')}\n`).join('');
const edges = (...columns: number[]) => lines(EDGES.map((edge) => columns.map((column) => edge[column])));
const [PLAIN, PRICED] = [edges(0, 1, 2), edges(0, 1, 2, 3)];
const leaving = (node: number) => EDGES.filter(([from]) => from === node);
const matrix = (column: number) =>
  lines(NODES.map((from) => NODES.map((to) => leaving(from).find((edge) => edge[1] === to)?.[column] ?? 0)));
const named = PLAIN.replace(/^(\d) (\d)/gm, 'v$1 v$2');

/** Each file, with its layout and its answer. */
const FILES: Record<string, [text: string, layout: string, answer: string]> = {
  'costs after the capacities': [`6 8 1 6\n${PRICED}`, 'n m source sink m*(from to capacity cost)', CHEAPEST],
  'an amount in the header': [`6 8 5\n${PRICED}`, 'n m send m*(from to capacity cost)', FIVE],
  'a number that means nothing to us': [`6 8 1 6 9\n${PLAIN}`, 'n m source sink _ m*(from to capacity)', MAXIMUM],
  'a header on several lines': [`6\n8\n1\n6\n${PLAIN}`, 'n m source sink m*(from to capacity)', MAXIMUM],
  'terminals and the amount last': [`6 8\n${PRICED}1 6 5\n`, 'n m m*(from to capacity cost) source sink send', FIVE],
  'terminals by name': [`v1\nv6\n${named}`, 'source sink *(from to capacity)', MAXIMUM],
  'negative node numbers': [
    `6 8 -1 -2\n${PLAIN.replace(/^1 /gm, '-1 ').replace(/^(\d) 6/gm, '$1 -2')}`,
    'n m source sink m*(from to capacity)',
    MAXIMUM,
  ],
  'counted lists of terminals': [`6 8\n2 1 2\n2 5 6\n${PLAIN}`, 'n m a a*source b b*sink m*(from to capacity)', '15'],
  'balances first': [`6 8\n5 0 0 0 0 -5\n${PRICED}`, 'n m n*supply m*(from to capacity cost)', FIVE],
  'a counted list of supplies last': [
    `6 8\n${PRICED}2\n1 5\n6 -5\n`,
    'n m m*(from to capacity cost) k k*(node supply)',
    FIVE,
  ],
  'rows that count their edges': [
    `6\n${lines(NODES.map((node) => [leaving(node).length, ...leaving(node).flatMap((edge) => edge.slice(1, 3))]))}`,
    'n n*(k k*(to capacity))',
    MAXIMUM,
  ],
  'rows of neighbours in brackets': [
    lines(NODES.map((node) => [`${node}:`, ...leaving(node).map(([, to, capacity]) => `(${to}, ${capacity})`)])),
    '*(from *(to capacity) /)',
    MAXIMUM,
  ],
  'two matrices': [`6\n${matrix(2)}${matrix(3)}`, 'n n*n*capacity n*n*cost', CHEAPEST],
  'words before the numbers': [
    `Sink = 6\nSource = 1\nEdges:\n${PLAIN}`,
    '"Sink =" sink "Source =" source "Edges:" *(from to capacity)',
    MAXIMUM,
  ],
  'everything on one line': [`6 8 ${PLAIN.replaceAll('\n', ' ')}`, 'n m m*(from to capacity)', MAXIMUM],
  'decimal commas': [
    `6;8\n${PLAIN.replaceAll(' ', ';').replaceAll('\n', ',0\n')}`,
    'n m m*(from to capacity)',
    MAXIMUM,
  ],
};

describe('a home-made file', () => {
  it('of thousands of rows of neighbours is read whole, with no offer to take its first row for a title', async () => {
    const name = (node: number) => (node >= 6000 ? 't' : `v${node}`.replace('v0', 's'));
    const rows = Array.from({ length: 6000 }, (_, node) => {
      const neighbours = Array.from({ length: 5 - (node % 5) }, (_, step) => `${name(node + 1 + step)} 7`);
      return `${name(node)}: ${neighbours.join(', ')}\n`;
    });
    const { readAs, otherReadings } = await readInput({ name: 'a.txt', content: rows.join('') });
    assert.deepEqual([readAs, otherReadings], ['Adjacency list: 6001 nodes, 18,000 one-way edges, from s to t', []]);
  });

  for (const [title, [text, layout, answer]] of Object.entries(FILES)) {
    it(`with ${title} is guessed, and is read by its layout`, async () => {
      assert.equal(await answerOf('input.txt', text), answer);
      const { diagnostics } = await readInput({ name: 'input.txt', content: text }, { layout });
      assert.deepEqual(
        diagnostics.filter(({ code }) => !/^(assumed-terminal|dead-node)$/.test(code)),
        [],
      );
      assert.equal(await answerOf('input.txt', text, { layout }), answer);
    });
  }

  it('with costs alone is offered, since its last count could as well mean nothing', async () => {
    const content = `6 8 1 6 5\n${edges(0, 1, 3)}`;
    const [{ choices }] = (await readInput({ name: 'input.txt', content })).otherReadings!;
    assert.equal(choices.layout, 'n m source sink send m*(from to cost)');
    assert.equal(await answerOf('input.txt', content, choices), FIVE);
  });

  it('gives the same result however it was saved', async () => {
    for (const bytes of savedForms(`6 8 1 6\n${PRICED}`))
      assert.equal(await answerOf('input.txt', bytes), CHEAPEST, JSON.stringify(bytes.toString()));
  });

  it('is judged by its start and its size when it is large', async () => {
    const chain = Array.from({ length: 5000 }, (_, node) => [node + 1, node + 2, 7 + (node % 5), 1]);
    assert.equal(await answerOf('input.txt', `5001 5000\n${lines(chain)}1 5001 3\n`), '3 @15000');
    assert.equal(await answerOf('input.txt', `5001\n${lines(chain)}`), '7 @35000');
  });

  answers('input.txt', [
    [
      'takes the order of cost and capacity from a caption',
      `6 8\nfrom to cost capacity\n${edges(0, 1, 3, 2)}`,
      CHEAPEST,
      { cost: 'cost', sources: ['1'], sinks: ['6'] },
    ],
    ['takes columns by number', `6 8\n${edges(0, 1, 3, 2)}`, CHEAPEST, { cost: '3' }],
    ['needs a default for missing capacities', `6 8\n${edges(0, 1)}`, '2:missing-capacity'],
    ['takes that default', `6 8\n${edges(0, 1)}`, '2', { defaultCapacity: '1' }],
    [
      'counts unnamed nodes from 1 when asked',
      `6\n${matrix(2)}`,
      '9',
      { firstNode: 1, sources: ['2'], sinks: ['6'], layout: 'n n*n*capacity' },
    ],
    ['can have a list for each part of its edges', '2\n1 2\n2 3\n5 4\n', '4', { layout: 'm m*from m*to m*capacity' }],
    ['names the line that breaks a list', `6 8\n${PLAIN.replace('2 4 6', '2 4')}`, '5:unknown-layout'],
  ]);
});

describe('a layout that is wrong', () => {
  const errorFor = async (layout: string, content = `6 8\n${PLAIN}`) =>
    (await readInput({ name: 'a.txt', content }, { layout })).diagnostics
      .filter(isError)
      .map(({ line, message }) => `${line + 1}: ${message}`)
      .join('\n');

  const cases: [layout: string, error: RegExp, content?: string][] = [
    ['n m 7*(from to capacity)', /^9: .*“5” is left over, as the first of 3 fields/],
    ['n m m*(from to capacity) source sink', /: 2 fields are missing/],
    ['n m m*(from to capacity cost)', /: 8 fields are missing/],
    ['n m / m*(from to /)', /^2: .*expects the end of the line.*“8”/],
    ['n m m*(from to capacty)', /Did you mean “capacity”/],
    ['n k*(from to capacity)', /uses the count k before/],
    ['n m m*(from to capacity', /bracket that is not closed/],
    ['n m', /describes no edges/],
    ['"Nodes" n m m*(from to capacity)', /expects “Nodes” here, and the file has “6”/],
    ['n n*n*capacity', /counts are far too large/, '999999999999\n1 2 3\n'],
    ['n n*(k k*(to capacity))', /fields are missing/, '2\n999999999999 1 2\n0\n'],
    ['n n*n*n*(/) from to capacity', /too many ways/, '999999999\n1 2 3\n'],
    [`${'*('.repeat(50)}to${')'.repeat(50)}`, /nested too deeply/],
  ];
  for (const [layout, error, content] of cases)
    it(layout.slice(0, 50), async () => assert.match(await errorFor(layout, content), error));

  it('gives a certified result or an error, and never throws', () => {
    const words = fc.constantFrom(
      ...'from to capacity cost lower source sink send node supply demand _ / n m k n* m* k* 2* * * ( ( ) ) "x" " 0* ?'.split(
        ' ',
      ),
    );
    const changes = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.array(words, { maxLength: 2 })), {
      minLength: 1,
      maxLength: 3,
    });
    return forAllAsync(
      fc.tuple(fc.constantFrom(...Object.values(FILES)), changes),
      300,
      async ([[content, whole], list]) => {
        const tokens = whole.match(/\w*\*|"[^"]*"|\w+|\S/g)!;
        for (const [place, removed, added] of list) tokens.splice(place % (tokens.length + 1), removed, ...added);
        const { solution, diagnostics } = await solveInput({ name: 'a.txt', content }, { layout: tokens.join(' ') });
        assert.ok(solution?.status === 'optimal' || diagnostics.some(isError));
      },
    );
  });
});
