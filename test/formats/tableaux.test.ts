import assert from 'node:assert/strict';
import { solutionSummary } from '../../src/presentation/reports/summary';
import { readInput } from '../../src/tasks/read';
import { solveInput } from '../../src/tasks/solve';
import { answerOf, answers, savedForms } from './reading';
import { workbook } from './samples';

// Two plants with 30 and 20, and three stores that want 10, 25 and 15. Only P → A 10, P → B 20, Q → B 5, Q → C 15 costs 115.
const ANSWER = '50 @115';
const COSTS = '2 3 7\n6 7 0\n';
const NAMED = 'Plant,A,B,C\nP,2,3,7\nQ,6,7,0\n';
const TABLEAU = 'Plant A B C Supply\nP 2 3 7 30\nQ 6 7 0 20\nDemand 10 25 15\n';
const ROUTES = 'Plant,Store,Cost\nP,A,2\nP,B,3\nP,C,7\nQ,A,6\nQ,B,7\nQ,C,0\n';
const [SUPPLIES, DEMANDS] = ['Plant,Supply\nP,30\nQ,20\n', 'Store,Demand\nA,10\nB,25\nC,15\n'];
const nodeTables = [SUPPLIES, DEMANDS].map((content, index) => ({ name: `${index}.csv`, content }));

const sheet = (csv: string) =>
  csv
    .trimEnd()
    .split('\n')
    .map((row) => row.split(',').map((cell) => (/^\d+$/.test(cell) ? Number(cell) : cell)));
const summary = async (content: string, options = {}) => [
  ...solutionSummary(await solveInput({ name: 'a.csv', content }, options)),
];

describe('a transportation problem is read', () => {
  answers('input.txt', [
    ['with its amounts first', `2 3\n30 20\n10 25 15\n${COSTS}`, ANSWER],
    ['with its amounts last', `${COSTS}\n30 20\n10 25 15\n`, ANSWER],
    ['with bare margins', '2 3 7 30\n6 7 0 20\n10 25 15\n', ANSWER],
    ['with a total in the corner', '2 3 7 30\n6 7 0 20\n10 25 15 50\n', ANSWER],
    ['with words before its lists', `Costs:\n${COSTS}Demand: 10, 25, 15\nSupply: 30, 20\n`, ANSWER],
    ['with margins in other words', ';A;B;C;Lager\nP;2;3;7;30\nQ;6;7;0;20\nZiel;10;25;15;\n', ANSWER],
    ['with its sinks as rows', ',P,Q,Demand\nA,2,6,10\nB,3,7,25\nC,7,0,15\nSupply,30,20,\n', ANSWER],
    ['with lists below the matrix', `${NAMED}Supply,30,20\nDemand,10,25,15\n`, ANSWER],
    ['with tables below the matrix', `${NAMED}\n${SUPPLIES}\n${DEMANDS}`, ANSWER],
    [
      'with the same names in its rows and columns',
      ',A,B,C,Supply\nA,2,3,7,30\nB,6,7,0,20\nDemand,10,25,15,\n',
      ANSWER,
    ],
    ['with its amounts outside the names', ',,10,25,15\n,,A,B,C\n30,P,2,3,7\n20,Q,6,7,0\n', ANSWER],
    ['with missing routes', ',A,B,C,Supply\nP,2,3,M,30\nQ,-,,0,20\nDemand,10,25,15,\n', '45 @80'],
    ['with -1 for a missing route', ',A,B,C,Supply\nP,2,3,-1,30\nQ,-1,-1,0,20\nDemand,10,25,15,\n', '45 @80'],
    ['with its own mark for a missing route', '2 3 99 30\n99 99 0 20\n10 25 15\n', '45 @80', { noRoute: ['99'] }],
    ['with its bare amounts above and to the left', ',10,25,15,9,9\n30,2,3,7,9,9\n20,6,7,0,9,9\n', ANSWER],
    ['with units in its cells', ',10t,25t,15t\n30t,2$/t,3$/t,7$/t\n20t,6$/t,7$/t,0$/t\n', ANSWER],
    ['with a row of units', TABLEAU.replaceAll(' ', ',').replace('\n', '\n,$/t,$/t,$/t,t\n'), ANSWER],
    ['in the long form with a row of units', ROUTES.replace('\n', '\n,,$/t\n'), ANSWER, { nodeTables }],
    ['from JSON', '{"costs": [[2, 3, 7], [6, 7, 0]], "demand": [10, 25, 15], "supply": [30, 20]}', ANSWER],
    [
      'from JSON objects',
      '{"supply": {"P": 30, "Q": 20}, "demand": {"A": 10, "B": 25, "C": 15}, "costs": {"P": {"A": 2, "B": 3, "C": 7}, "Q": {"A": 6, "B": 7, "C": 0}}}',
      ANSWER,
    ],
    ['from a program', 'supply = [30, 20]\ndemand = [10, 25, 15]\ncost = np.array([[2, 3, 7],\n [6, 7, 0]])\n', ANSWER],
    ['in the long form', ROUTES, ANSWER, { nodeTables }],
    [
      'in the long form with its amounts in each row',
      'from,to,cost,supply,demand\nP,A,2,30,10\nP,B,3,30,25\nP,C,7,30,15\nQ,A,6,20,10\nQ,B,7,20,25\nQ,C,0,20,15\n',
      ANSWER,
    ],
    ['with tables of nodes', NAMED, ANSWER, { nodeTables, format: 'transport' }],
    [
      'from a sheet with a title and another table',
      workbook({ Plan: sheet(`Shipping\n\n${TABLEAU.replaceAll(' ', ',')}\nLast year\nP,4\n`) }),
      ANSWER,
    ],
    ['from three sheets', workbook({ Costs: sheet(NAMED), Plants: sheet(SUPPLIES), Stores: sheet(DEMANDS) }), ANSWER],
  ]);

  it('the same however it was saved', async () => {
    for (const bytes of [...savedForms(TABLEAU), ...savedForms(`2 3\n30 20\n10 25 15\n${COSTS}`)])
      assert.equal(await answerOf('input.txt', bytes), ANSWER, JSON.stringify(bytes.toString()));
  });

  it('without a warning when its headings say what it is', async () =>
    assert.deepEqual((await readInput({ name: 'a.txt', content: TABLEAU })).diagnostics, []));

  it('by an offer when each number has a tag', async () => {
    const content = 'p 2 3\nc 2\nc 3\nc 7\nc 6\nc 7\nc 0\no 30\no 20\nd 10\nd 25\nd 15\n';
    const { otherReadings = [] } = await readInput({ name: 'a.txt', content });
    assert.equal(await answerOf('a.txt', content, otherReadings.at(0)?.choices), ANSWER);
  });

  it('with a warning for a route without a cost', async () => {
    const { diagnostics } = await readInput({ name: 'a.csv', content: ROUTES.replace('B,3', 'B,') }, { nodeTables });
    assert.match(diagnostics.find(({ line }) => line === 2)?.message ?? '', /no cost, so it was read as free/);
  });

  it('with a warning for a name that is also written in full-width letters', async () => {
    const { diagnostics } = await readInput({ name: 'a.csv', content: ROUTES.replace('P,B', 'Ｐ,B') }, { nodeTables });
    assert.match(diagnostics.find(({ code }) => code === 'case-clash')?.message ?? '', /form of their characters/);
  });

  it('and not as a matrix when the long form has its names last', async () => {
    const content = 'Supply,Demand,Cost,Plant,Store\n5,4,2,P,A\n5,3,3,P,B\n2,4,6,Q,A\n2,3,1,Q,B\n';
    assert.equal(await answerOf('a.csv', content), '7 @13');
  });

  it('and answered with a matrix of shipments', async () =>
    assert.deepEqual((await summary(TABLEAU.replace('30', '34'))).slice(-4), [
      'Shipments  A   B   C   Total  Left over',
      'P          10  24  0   34     0',
      'Q          0   1   15  16     4',
      'Total      10  25  15  50',
    ]));
});

describe('an assignment is read', () => {
  const crews = ',paint,saw,drill\nAnn,9,2,7\nBo,6,4,3\n';
  answers('input.txt', [
    ['from a bare matrix', '90 20 70\n60 40 30\n50 80 10\n', '3 @90'],
    ['from a matrix with its size', '3\n9 2 7\n6 4 3\n5 8 1\n', '3 @9'],
    ['from a matrix with names', crews, '2 @5'],
    ['from a wide matrix with gaps', '9,,7,8,6,5\n6,4,,3,9,9\n8,8,2,,7,7\n', '3 @10'],
    ['with profits', crews, '2 @-13', { profit: true }],
    [
      'in the long form',
      'Who,Task,Hours\nAnn,paint,9\nAnn,saw,2\nBo,paint,6\nBo,saw,4\n',
      '2 @8',
      { format: 'assignment' },
    ],
    ['as capacities when terminals are named', crews, '2', { sources: ['Ann'], sinks: ['saw'] }],
  ]);

  it('with -1 as no route, a warning, and an offer to read it as a cost', async () => {
    const content = ',x,y\nAnn,-1,2\nBo,3,5\n';
    const { diagnostics, otherReadings = [] } = await readInput({ name: 'a.csv', content }, { format: 'assignment' });
    assert.deepEqual(
      diagnostics.map(({ line, code }) => [line, code]),
      [[1, 'assumed-no-route']],
    );
    assert.equal(await answerOf('a.csv', content), '2 @5');
    assert.equal(await answerOf('a.csv', content, otherReadings[0].choices), '2 @4');
    assert.equal(await answerOf('a.csv', content.replace('5', '-2')), '2 @-3');
  });

  it('and answered with who does what', async () => {
    const lines = await summary(crews.replace('6,4,3', '6,5,3'), { profit: true });
    assert.equal(lines[1], 'Greatest profit: 14');
    assert.deepEqual(lines.slice(-4), ['Who  Does   Profit', 'Ann  paint  9', 'Bo   saw    5', 'Not assigned: drill']);
  });
});

describe('a capacity matrix is read', () => {
  const capacities = ',s,a,t\ns,0,5,2\na,0,0,4\nt,0,0,0\n';
  const costs = ',s,a,t\ns,0,1,9\na,0,0,2\nt,0,0,0\n';
  answers('a.csv', [
    ['with a column of remarks', ',s,a,t,Remarks\ns,0,5,2,pump\na,0,0,4,\nt,0,0,0,tank\n', '6'],
    ['with its names in the last column', 's,a,t,Node\n0,5,2,s\n0,0,4,a\n0,0,0,t\n', '6'],
    ['with a column before its names', 'Area,Node,s,a,t\nhill,s,0,5,2\nhill,a,0,0,4\nvale,t,0,0,0\n', '6'],
    ['with totals', ',s,a,t,Total\ns,0,5,2,7\na,0,0,4,4\nt,0,0,0,0\nTotal,0,5,6,11\n', '6'],
    [
      'with nodes called Supply and Demand',
      ',Supply,a,Demand\nSupply,0,5,2\na,0,0,4\nDemand,0,0,0\n',
      '6',
      { sources: ['Supply'], sinks: ['Demand'] },
    ],
    ['with empty cells and no names', ',5,2,\n,,,4\n,,,3\n,,,\n', '6'],
    ['with a matrix of costs below it', `${capacities}\n${costs}`, '6 @30'],
    ['with a matrix of costs above it, by its title', `Costs\n${costs}\nCapacities\n${capacities}`, '6 @30'],
    ['with a sheet of costs', workbook({ Costs: sheet(costs), Pipes: sheet(capacities) }), '6 @30'],
    [
      'with a sheet of costs that is named',
      workbook({ One: sheet(capacities), Two: sheet(costs) }),
      '6 @30',
      { cost: 'Two' },
    ],
    [
      'with sheets that have no names in them',
      workbook({
        Capacity: [
          [0, 5, 2],
          [0, 0, 4],
          [0, 0, 0],
        ],
        Cost: [
          [0, 1, 9],
          [0, 0, 2],
          [0, 0, 0],
        ],
      }),
      '6 @30',
    ],
  ]);
});

describe('a matrix that is larger than the sample that is scored', () => {
  for (const [height, width] of [
    [40, 40],
    [30, 45],
    [20, 800],
  ]) {
    const costs = Array.from({ length: height }, (_, i) =>
      Array.from({ length: width }, (_, j) => (i === j ? 3 : 9 + ((i * j) % 7))).join(),
    );
    const [supplies, demands] = [height, width].map((length) => new Array(length).fill(2).join());
    const shipped = `${2 * height} @${6 * height}`;
    answers('a.csv', [
      [`${height} × ${width}, alone`, costs.join('\n'), `${height} @${3 * height}`, { format: 'assignment' }],
      [`${height} × ${width}, with margins`, `${costs.join(',2\n')},2\n${demands}`, shipped],
      [
        `${height} × ${width}, after its amounts`,
        [supplies, demands, ...costs].join('\n'),
        shipped,
        { format: 'transport' },
      ],
      [
        `${height} × ${width}, before its amounts`,
        [...costs, supplies, demands].join('\n'),
        shipped,
        { format: 'transport' },
      ],
    ]);
  }
});

describe('a table of nodes', () => {
  it('is not taken for the costs of an assignment', async () => {
    const content = 'Town,Id,Demand,Population\nAsh,1,18,2517\nElm,2,34,4865\nOak,3,46,6553\nYew,4,7,880\n';
    const { diagnostics } = await readInput({ name: 'towns.csv', content });
    assert.ok(diagnostics.some(({ severity }) => severity === 'error'));
  });
});
