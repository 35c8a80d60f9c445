import assert from 'node:assert/strict';
import { parseInvocation, readOptions } from '../../src/cli/arguments';
import { otherReadingLines } from '../../src/cli/diagnostics';
import { argumentsFor } from '../../src/formats/reading/advice';
import { read, solve } from '../../src/index';
import { isError } from '../../src/network/diagnostic';
import { readInput } from '../../src/tasks/read';
import { workbook } from '../formats/samples';

async function readWith(content: string | Uint8Array, args: string[]) {
  return readInput({ name: 'a.txt', content }, readOptions(parseInvocation(['solve', 'a.txt', ...args]).flags));
}

describe('the first other reading', () => {
  const edges = [
    ['from', 'to', 'capacity'],
    ['s', 't', 4],
  ];
  const counted = '4 4 1 4\n1 2 7 3\n2 3 5 1\n3 4 6 2\n1 4 2 9\n';
  const cases: [title: string, content: string | Uint8Array, first: string, args?: string[]][] = [
    ['uses a column of costs', 'from,to,capacity,Kosten\ns,t,4,3\n', '--cost Kosten'],
    ['swaps capacity and cost', counted, '--layout n m source sink m*(from to cost capacity)'],
    [
      'is a layout that fits',
      counted,
      '--layout n m source sink m*(from to capacity cost)',
      ['--layout', 'n m m*(from to capacity)'],
    ],
    ['names the likely terminals', 'well,a,4\na,town,3\n', '--source well --sink town'],
    [
      'resolves a second error too',
      'from,to,capacity\nwell,town,-1\nwell,town,2\n',
      '--unlimited=-1 --source well --sink town',
    ],
    ['gives a default capacity', 's a\ns b\na t\nb t\n', '--default-capacity 1'],
    ['chooses among columns', 'from,to,volume,price\ns,t,4,3\n', '--capacity volume --cost price'],
    ['chooses a decimal mark', 'from;to;capacity\ns;t;1.000\n', '--decimal point'],
    ['chooses a sheet', workbook({ Summer: edges, Winter: edges }), '--sheet Summer'],
    ['counts from 1', '0 5 2 0\n0 0 0 1\n0 0 0 3\n0 0 0 0\n', '--first-node 1', ['--source', '1', '--sink', '4']],
    [
      'sends the amount in JSON',
      '{"required":3,"edges":[{"from":"s","to":"t","capacity":4,"cost":2}]}',
      '--cost cost --send 3',
    ],
    ['is found in a large table', `from,to,capacity,cost\n${'s,a,4,3\n'.repeat(2500)}a,t,1,1\n`, '--cost cost'],
  ];
  for (const [title, content, first, args = []] of cases) {
    it(`${title}, and every one gives a network`, async () => {
      const { otherReadings = [], diagnostics } = await readWith(content, args);
      const offered = otherReadings.map(({ choices }) => argumentsFor(choices));
      assert.equal(offered.at(0)?.join(' '), first);
      assert.ok(offered.length <= 4 && diagnostics.length > 0);
      for (const added of offered)
        assert.deepEqual((await readWith(content, [...args, ...added])).diagnostics.filter(isError), []);
    });
  }
});

describe('other readings', () => {
  it('are absent for a clean file, and for a choice that would be refused', async () => {
    for (const content of [
      'from,to,capacity\ns,t,4\n',
      '4 4 1 4\n1 2 7\n2 3 5\n3 4 6\n1 4 2\n',
      'from,to,capacity,cost\ns,t,4,3\ns,t,1,free\n',
    ])
      assert.deepEqual((await readWith(content, [])).otherReadings, []);
  });

  it('are printed as commands that a shell takes literally', () => {
    const choices = { layout: '"Cost:" m*(from to cost)', cost: 'US$ each', sources: ['Old Town'] };
    assert.equal(
      otherReadingLines([{ description: 'Try', choices }], ['solve', 'a.txt']).at(-1),
      `    maxflow solve a.txt --layout '"Cost:" m*(from to cost)' --cost 'US$ each' --source "Old Town"`,
    );
  });

  it('are options in the library, whose advice names no flag', async () => {
    const text = 'from,to,capacity,price\nwell,town,4,3\n';
    const refused = await read(text);
    const network = await read(text, refused.otherReadings[0].options);
    const messages = [...refused.diagnostics, ...solve(network).diagnostics].map(({ message }) => message).join('\n');
    assert.match(messages, /the option sources[^]*the option cost: "price"/);
    assert.doesNotMatch(messages, /--/);
    assert.equal(solve(network).value, '4');
  });

  it('are described by what differs from the present reading', async () => {
    const { otherReadings } = await readWith('4 5 4 3\n4 2 30 2\n4 3 20 3\n2 3 20 1\n2 1 30 9\n1 3 40 5\n', []);
    assert.equal(
      otherReadingLines(otherReadings, ['solve', 'a.txt'])[1],
      '  Instead: edges with the fields from, to, cost, capacity:',
    );
  });

  it('replace the layout that was given', () =>
    assert.equal(
      otherReadingLines([{ description: 'Try', choices: { layout: 'b' } }], ['solve', '--layout', 'a', 'x.txt']).at(-1),
      '    maxflow solve x.txt --layout b',
    ));
});
