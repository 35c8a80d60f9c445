import assert from 'node:assert/strict';
import { readInput } from '../../src/tasks/read';
import { cases, pricedCases, read } from './reading';

const labelled = (...labels: string[]) =>
  `digraph {\n${labels.map((label) => `s -> t [label="${label}"]\n`).join('')}}`;

describe('a DOT label', () => {
  describe('that says which number is the cost', () =>
    pricedCases('a.dot', [
      ...[
        '7, $3',
        '7/$3',
        '7,$3',
        '(7, $3)',
        '(7/$3)',
        'cap 7 cost 3',
        'cost: 3\\ncap: 7',
        '0/7 ($3)',
        '$3, 7',
        '7 / 3 €',
      ].map((label): [string, string] => [labelled(label), 's>t=7@3']),
      [labelled('7, -$3', '2'), 's>t=7@-3 s>t=2@0'],
      [labelled('7, $3'), 's>t=7', { ignore: ['cost'] }],
      ['digraph { s -> t [capacity=7, label="$3"] }', 's>t=7 unused: cost'],
    ]));

  describe('with a further number', () => {
    pricedCases('a.dot', [
      ...['(7, 3)', '(7,3)', '7, 3', '7 (3)', '7 @ 3', '0/7, 3', 'c=3, u=7'].map((label): [string, string] => [
        labelled(label),
        's>t=7 unused: label 2',
      ]),
      [labelled('(7, 3)'), 's>t=7@3', { cost: 'label 2' }],
      [labelled('(7, 3)'), 's>t=3@7', { capacity: 'label 2', cost: 'label' }],
      [labelled('3/7'), 's>t=7 unused: flow'],
      [labelled('0/7'), 's>t=7'],
    ]);

    it('has it offered as the cost, and then as the capacity', async () => {
      const { otherReadings } = await readInput({ name: 'a.dot', content: labelled('(7, 3)') });
      assert.deepEqual(
        otherReadings?.map(({ choices }) => choices),
        [{ cost: 'label 2' }, { capacity: 'label 2', cost: 'label' }],
      );
    });
  });

  cases('a.dot', [
    [labelled('1 Gbps', '100 Mbps'), 's>t=1000 s>t=100'],
    [labelled('5 north', '7 south'), 's>t=5 s>t=7'],
    [labelled('7,3', '1/2/3', '5k', '5k, $3'), '2:ambiguous-number 3:not-a-number 4:not-a-number 5:not-a-number'],
    [labelled('7,3'), 's>t=7.3', { decimal: 'comma' }],
  ]);
});

describe('DOT’s attributes', () => {
  pricedCases('a.dot', [
    ['digraph { nodesep=2; s [width=1, pos="1,2"]; s -> t [capacity=7, label=7, penwidth=2] }', 's>t=7'],
    ['digraph { budget=9; s [height=1, stock=4]; s -> t [capacity=7, weight=2] }', 's>t=7 unused: budget stock weight'],
    ['digraph { s -> t [label=7, weight=2] }', 's>t=7@2', { cost: 'weight' }],
    ['digraph { s -> t [capacity=7, label="$2"] }', 's>t=7@2', { cost: 'label' }],
    ['digraph { s -> t [capacity=7, cost="(-1/3)"] }', 's>t=7@-1/3', { cost: 'cost' }],
    ['digraph { s -> t [penwidth=2] }', 's>t=2', { capacity: 'penwidth' }],
    ['digraph { s -> a [label=7]; a -> t }', 's>a=7 a>t=1', { defaultCapacity: '1' }],
    ['digraph { s -> t [label=7, dir=both] }', 's~t=7', { twoWay: [{ column: 'dir', value: 'both' }] }],
  ]);

  it('name the nodes that igraph has numbered', async () =>
    assert.equal(await read('a.dot', 'digraph { 0 [name=s]; 1 [name=t]; 0 -> 1 [capacity=4] }'), 's>t=4'));
});
