import assert from 'node:assert/strict';
import { readInput } from '../../src/tasks/read';
import { answers, cases } from './reading';

describe('units', () => {
  const head = 'from,to,capacity\n';
  cases('a.csv', [
    [`${head}s,a,7 l/s\na,t,2.5l/s\n`, 's>a=7 a>t=2.5'],
    [`${head}s,a,1Gbps\na,t,100 Mbps\ns,t,0\n`, 's>a=1000 a>t=100 s>t=0'],
    [`${head}s,a,1 l/s\na,t,9 m³/h\n`, 's>a=3.6 a>t=9'],
    [`${head}s,a,1 MB/s\na,t,2 Mb/s\n`, 's>a=8 a>t=2'],
    [`${head}s,a,2k\na,t,300\n`, 's>a=2000 a>t=300'],
    [`${head}s,a,7 l/s\na,t,3 kW\n`, '2:mixed-units'],
    [`${head}s,a,7 l/s\na,t,3\n`, '2:mixed-units'],
    ['from,to,capacity,unit\ns,a,1,Gbps\na,t,100,Mbps\n', 's>a=1000 a>t=100'],
    [`${head},,l/s\ns,t,7\n`, 's>t=7'],
    [`${head}s,a,7\na,t,2\nTotal,,9\n`, 's>a=7 a>t=2'],
    [`${head}s,a,7\na,t,2\nTotal,,10\n`, 's>a=7 a>t=2 4:unused-data'],
    [`${head}s,t,2O\n`, '2:not-a-number'],
    [`${head}s,a,1OO\na,t,30\n`, '2:not-a-number'],
    [`${head}s,t,2Okg\n`, '2:not-a-number'],
    [`${head}s,t,5OZ\n`, 's>t=5'],
    [`${head}s,a,5l\na,t,3l\n`, 's>a=5 a>t=3'],
  ]);

  it('are not mistyped digits or words for infinity, for which the message suggests the amount', async () => {
    for (const [typed, meant] of [
      ['2O', '20'],
      ['l0', '10'],
      ['infinty', 'inf'],
    ]) {
      const { diagnostics } = await readInput({ name: 'a.csv', content: `${head}s,a,4\na,t,${typed}\n` });
      assert.ok(diagnostics[0].message.endsWith(`Did you mean “${meant}”?`), diagnostics[0].message);
    }
  });

  it('are named in the summary', async () =>
    assert.match(
      (await readInput({ name: 'a.csv', content: `${head}s,a,1Gbps\na,t,100Mbps\n` })).readAs!,
      /amounts in Mbps/,
    ));
});

describe('two-way rows that mirror each other', () => {
  const head = 'from,to,capacity,oneway\n';
  cases('a.csv', [
    [`${head}s,t,10,no\nt,s,10,no\ns,b,3,no\n`, 's>t=10 t>s=10 s~b=3 2:assumed-direction'],
    [`${head}s,t,10,no\nt,s,4,no\n`, 's~t=10 t~s=4'],
    [
      `${head}s,a,5,no\na,s,5,no\na,b,5,no\nb,a,5,no\nb,t,3,no\nt,b,4,no\n`,
      's>a=5 a>s=5 a>b=5 b>a=5 b>t=3 t>b=4 2:assumed-direction',
    ],
  ]);
});

describe('costs and capacities', () => {
  const costs = 'from,to,cost\ns,a,3\na,t,2\n';
  cases('a.csv', [[costs, 's>a=3 a>t=2 1:assumed-columns']]);
  answers('a.csv', [
    ['costs alone leave the edges unlimited when an amount is sent', costs, '9 @45', { send: '9' }],
    [
      'a text for no limit is not one among the costs',
      'from,to,capacity,cost\ns,a,-1,-1\na,t,4,3\n',
      '4 @8',
      { cost: 'cost', unlimited: ['-1'] },
    ],
    ['costs may have a currency', 'from,to,capacity,cost\ns,t,4,$1.50\n', '4 @6', { cost: 'cost' }],
    ['an empty capacity takes the default', 'from,to,capacity\ns,t,\ns,t,2\n', '7', { defaultCapacity: '5' }],
  ]);
  answers('a.json', [
    [
      'a blank weight is not unlimited',
      '[{"source":"s","target":"t","weight":" "},{"source":"s","target":"t","weight":1}]',
      '1:missing-capacity',
    ],
    [
      'source and target outrank start and end',
      '[{"start":2001,"end":2004,"source":"s","target":"t","capacity":4}]',
      '4',
    ],
    ['unknown keys are taken as columns', '{"kaaret":[{"alku":"s","loppu":"t","koko":4}]}', '4'],
  ]);
});

describe('lists of equal length', () => {
  const program =
    'start_nodes = [0, 0, 1]\nend_nodes = [1, 2, 2]\ncapacities = np.array([4, 1, 3])\nunit_costs = [1, 9, 2]\n';
  answers('a.txt', [
    ['are the parts of edges in a program', `${program}source = 0\nsink = 2\n`, '4'],
    ['can have a supply for each node', `${program}supplies = [3, 0, -3]\n`, '3 @9', { cost: 'unit_costs' }],
    ['can follow pairs of nodes in JSON', '{"edges": [["s", "a"], ["a", "t"]], "capacities": [4, 3]}', '3'],
  ]);
});
