import assert from 'node:assert/strict';
import { supplyOrDemand } from '../../src/formats/nodes/headings';
import { messageWithAdvice } from '../../src/formats/reading/advice';
import type { ReadOptions } from '../../src/formats/reading/input';
import { amountText } from '../../src/network/amount-text';
import { isError } from '../../src/network/diagnostic';
import { nodeName } from '../../src/network/network';
import { readInput } from '../../src/tasks/read';
import { ROADS } from './samples';

const EDGES = 'from,to,capacity\np,m,9\nm,q,9\n';

/** Sources as +name, sinks as -name, each with its limit; then the diagnostics about the table as line:code. */
async function nodesOf(table: string, options: ReadOptions = {}, edges = EDGES) {
  const nodeTables = [{ name: 'n.csv', content: table }];
  const { network, diagnostics } = await readInput({ name: 'a.csv', content: edges }, { ...options, nodeTables });
  const notes = diagnostics.filter(({ file }) => file).map(({ line, code }) => `${line + 1}:${code}`);
  if (diagnostics.some(isError)) return notes.join(' ');
  const limits = Array.from(network.nodeCapacity, ([node, limit]) => {
    const mark = '+'.repeat(Number(network.sources.includes(node))) + '-'.repeat(Number(network.sinks.includes(node)));
    return `${mark}${nodeName(network, node)}=${amountText(limit)}`;
  });
  return [...limits, ...notes].join(' ');
}

function tables(list: [table: string, expected: string, options?: ReadOptions, edges?: string][]) {
  for (const [table, expected, options, edges] of list)
    it(`${JSON.stringify(table)} ${options ? JSON.stringify(options) : ''}`, async () =>
      assert.equal(await nodesOf(table, options, edges), expected));
}

const ENDS = { sources: ['p'], sinks: ['q'] };

describe('a table of nodes', () => {
  describe('with signed amounts', () =>
    tables([
      ['node,net supply\np,5\nq,-4\n', '+p=5 -q=4'],
      ['node,demand\np,-5\nq,4\n', '+p=5 -q=4'],
      ['node,demand\np,5\nq,-4\n', '+p=5 -q=4 1:assumed-columns'],
      ['node,supply\np,-5\nq,4\n', '+p=5 -q=4 1:assumed-columns'],
      ['node,balance\np,5\nm,0\nq,-4\n', '+p=5 -q=4 1:assumed-columns'],
      ['node,b(i)\np,-5\nq,4\n', '+p=5 -q=4 1:assumed-columns'],
      ['node,Supply/Demand\np,-5\nq,4\n', '+p=5 -q=4 1:assumed-columns'],
      ['node,Supply/Demand\np,5\nq,4\n', '+p=5 -q=4 1:assumed-columns'],
      ['node,b\np,-5\nq,4\n', '+q=4 -p=5 1:assumed-columns', {}, 'p,q,1\nq,p,1\n'],
      ['node,b\np,-5\nq,4\n', '+p=5 -q=4', { demand: 'b' }],
    ]));

  describe('with a stand-in for no limit', () =>
    tables([
      ['node,supply,capacity\np,5,\nm,-1,\nq,-4,-1\n', '-q=4 +p=5 -m=1', { unlimited: ['-1'] }],
      ['node,supply,demand\np,999,\nq,,4\n', '+p=999 -q=4 2:assumed-unlimited', { unlimited: ['999'] }],
      ['node,supply\np,n/a\n', '2:not-a-number', { unlimited: ['n/a'] }],
      ['node,supply,demand\np,M,-\nq,-,4\n', '+p=inf -q=4', { unlimited: ['M', '-'] }],
    ]));

  describe('with a capacity', () =>
    tables([
      ['node,Capacity (l/s)\nm,3\n', 'm=3', ENDS],
      ['node,storage_capacity\nm,3\n', 'm=3 1:assumed-columns', ENDS],
    ]));

  describe('with rows of units and totals', () =>
    tables([
      ['node,supply,demand\n,l/s,l/s\np,0.1,\nm,0.2,\nq,,4\nTotal,0.3,4\n', '+p=0.1 +m=0.2 -q=4'],
      ['node,supply,demand\np,5,\nq,,4\nTotal,6,4\n', '+p=5 -q=4 4:assumed-unused-node'],
      ['well,yield\n,l/s\np,5\n,5\n', '+p=5 1:assumed-columns', { sinks: ['q'] }],
    ]));

  describe('with units in its cells', () =>
    tables([
      ['node,supply,demand\np,1 Gbps,\nq,,200 Mbps\n', '+p=1000 -q=200'],
      ['node,supply\np,2 Gbps\nq,-1 Gbps\n', '+p=2000 -q=1000', {}, 'from,to,capacity\np,q,500 Mbps\n'],
    ]));

  describe('with other numbers', () =>
    tables([
      ['id,node,supply,lat,lon,people,area\n7,p,5,1,2,300,4\n8,q,-4,2,3,200,5\n', '+p=5 -q=4 2:unused-data'],
      ['node,supply,people\np,5,300\nq,-4,200\n', '+p=5 -q=4', { ignore: ['People'] }],
      ['node,supply,storage_capacity\np,5,1\nq,-4,1\n', '+p=5 -q=4', { ignore: ['storage_capacity'] }],
      ['Budget,90\nnode,supply\np,5\nq,-4,6\n', '+p=5 -q=4 1:unused-data 4:unused-data'],
    ]));

  describe('with other headings', () =>
    tables([
      ['Knoten;Angebot;Bedarf\np;5;\nq;;4\n', '+p=5 -q=4'],
      ['Supply node,Supply\np,5\n', '+p=5', { sinks: ['q'] }],
    ]));

  it('knows supplies and demands in the common languages', () => {
    const supplies = 'Angebot,Oferta,Produção,Disponibilité,Offerta,Запасы,Podaż,Persediaan,供給量,产量,Available';
    const demands = 'Nachfrage (t),Demanda,Besoins,Fabbisogno,Потребности,Popyt,Permintaan,需要量,需求,Requirement';
    for (const heading of supplies.split(',')) assert.equal(supplyOrDemand(heading), 'supply', heading);
    for (const heading of demands.split(',')) assert.equal(supplyOrDemand(heading), 'demand', heading);
    for (const heading of ['供給地', 'Available capacity', 'Supply/Demand', 'Supplier'])
      assert.equal(supplyOrDemand(heading), undefined, heading);
  });
});

describe('a TNTP node file places every node', () => {
  const rows = '1\t0 0 ;\n2 5 9 ;\n3 10 0 ;\n4 5 -9 ;\n';
  for (const header of ['NodeID Xcoord Ycoord\n', '~ node X Y ;\n', '']) {
    it(`under ${JSON.stringify(header)}`, async () => {
      const options = { sources: ['1'], sinks: ['3'], nodeTables: [{ name: 'a_node.tntp', content: header + rows }] };
      assert.equal((await readInput({ name: 'a.tntp', content: ROADS }, options)).network.positions.size, 4);
    });
  }
});

describe('a doubtful column of limits', () => {
  it('comes with advice on how to leave it out', async () => {
    const nodeTables = [{ name: 'n.csv', content: 'node,storage_capacity\nm,3\n' }];
    const options = { nodeTables, sources: ['p'], sinks: ['q'] };
    const { diagnostics } = await readInput({ name: 'a.csv', content: EDGES }, options);
    assert.match(
      messageWithAdvice(diagnostics[0], 'command'),
      /If it is not such a limit, give --ignore storage_capacity\.$/,
    );
  });
});
