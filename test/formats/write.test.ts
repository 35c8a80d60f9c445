import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import type { FormatName } from '../../src/formats/formats';
import { nameText } from '../../src/language/scanner';
import { isError } from '../../src/network/diagnostic';
import { canonicalName } from '../../src/network/names';
import type { Network } from '../../src/network/network';
import { solve } from '../../src/solver';
import { readInput } from '../../src/tasks/read';
import { writeNetwork, writeResult } from '../../src/tasks/write';
import { modelText, plainModels, richModels } from '../models';
import { answer, forAllAsync, meaning, networkOf, optimal } from '../support';

async function written(network: Network, format: FormatName) {
  const { lines, notes } = await writeNetwork({ network } as never, format);
  return { text: [...lines, ''].join('\n'), notes: notes.join(' ') };
}

/** Reads back what was written, telling the format from the content, with the flags that the notes name. */
async function roundTrip(network: Network, format: FormatName) {
  const { text, notes } = await written(network, format);
  const [, source, sink] = /the source (\w+) and the sink (\w+)/.exec(notes) ?? [];
  const reading = await readInput(
    { name: 'file', content: Buffer.from(text) },
    source ? { sources: [source], sinks: [sink] } : {},
  );
  assert.deepEqual(
    reading.diagnostics.filter((found) => isError(found) || found.code === 'count-mismatch'),
    [],
    text,
  );
  return reading.network;
}

async function result(text: string, format: 'csv' | 'dot' | 'dimacs') {
  const network = networkOf(text);
  return [...(await writeResult({ network, solution: optimal(network) } as never, format))!.lines];
}

describe('writing a network', () => {
  for (const format of ['flow', 'dot'] as const) {
    it(`${format} keeps every modelling feature`, () =>
      forAllAsync(richModels(6, 10, 9), 150, async (model) => {
        const network = networkOf(modelText(model));
        assert.deepEqual(meaning(await roundTrip(network, format)), meaning(network));
      }));
  }

  for (const format of ['dimacs', 'csv'] as const) {
    it(`${format} keeps the maximum flow through its reductions`, () =>
      forAllAsync(richModels(6, 10, 9, ['terminals', 'limits', 'undirected', 'inf']), 200, async (model) => {
        const network = networkOf(modelText(model));
        fc.pre(solve(network).status === 'optimal');
        assert.equal(answer(await roundTrip(network, format)).value, answer(network).value);
      }));

    it(`${format} refuses by name what it cannot express`, async () => {
      await assert.rejects(written(networkOf('s -> t 1..2'), format), /lower bounds, such as the one on s → t/);
      await assert.rejects(written(networkOf('s -> t (1/3)'), format), /the amount 1\/3/);
      assert.match(
        (await written(networkOf('s -> t 1/2; expect 2'), format)).notes,
        /no place for the starting flow and the expect line/,
      );
    });
  }

  it('dimacs mentions decimals exactly when it writes one', async () => {
    const mentions = async (text: string) => /decimals/.test((await written(networkOf(text), 'dimacs')).notes);
    const texts = [
      's -> t 1.0',
      's -> t 4; s -> t 1/2',
      's -> a 3; a -> t 3; node a 2.5',
      's -> t 1e-30',
      's -> t 0.5',
    ];
    assert.deepEqual(await Promise.all(texts.map(mentions)), [false, false, true, true, true]);
  });

  const awkward = fc.oneof(
    fc.string({ unit: 'binary', minLength: 1, maxLength: 4 }),
    fc.stringMatching(/^[="'\\,;@+\-&<#a \n]{1,5}$/),
    fc.constantFrom('node', 'from', '1,000'),
  );
  for (const format of ['flow', 'csv', 'dot'] as const) {
    it(`${format} keeps any name and decimal, and writes no control character`, () =>
      forAllAsync(
        fc.tuple(awkward, plainModels(3, 5, fc.constantFrom('1.125', '0.1', '1e30', 7))),
        400,
        async ([name, model]) => {
          fc.pre(!/^[st]$/.test(name) && !(format === 'csv' && /^[\s#%/]|\s$/.test(name)));
          const network = networkOf(
            modelText(
              model,
              (node) => ({ [model.nodeCount - 1]: 't', 0: 's' })[node] ?? nameText(canonicalName(name)),
            ).replaceAll('; ', ';\\u{20}'),
          );
          assert.deepEqual(meaning(await roundTrip(network, format)), meaning(network));
          assert.doesNotMatch((await written(network, format)).text, /[^\P{Cc}\n]/u);
        },
      ));
  }

  it('flow keeps all that the examples say', async () => {
    for (const name of readdirSync('examples')) {
      const network = networkOf(readFileSync(`examples/${name}`, 'utf8'));
      assert.deepEqual(meaning(await roundTrip(network, 'flow')), meaning(network), name);
    }
  });

  it('flow gives a terminal without arcs the edge that it needs', async () => {
    const { network } = await readInput({ name: 'a.max', content: 'p max 4 1\nn 1 s\nn 4 t\na 2 3 5\n' });
    assert.equal(answer(await roundTrip(network, 'flow')).value, '0');
  });
});

describe('writing a result', () => {
  it('as CSV, with no name that a spreadsheet would run', async () => {
    assert.deepEqual(await result('s -> "=1+1" 5; t -- "=1+1" 3', 'csv'), [
      'from,to,capacity,flow,spare,in_cut',
      "s,'=1+1,5,3,2,false",
      "t,'=1+1,3,-3,0,true",
    ]);
  });

  it('as CSV, with each sink’s shortfall on one of its edges', async () => {
    const text = 'sink x, y, z; s -> a 5; a -> x 3; a -> x 3; y -- s 9; s -> z 1; node x 8; node y 2';
    assert.deepEqual(await result(text, 'csv'), [
      'from,to,capacity,flow,spare,in_cut,sink,demand,received,shortfall,may_go_short',
      's,a,5,5,0,true,,,,,',
      'a,x,3,3,0,false,x,8,5,3,true',
      'a,x,3,2,1,false,,,,,',
      'y,s,9,-2,7,false,y,2,2,0,false',
      's,z,1,1,0,true,z,inf,1,0,false',
    ]);
  });

  it('as CSV, marking a sink that this flow serves and another flow would not', async () => {
    const rows = await result('sink x, y; s -> a 5; a -> x 9; a -> y 9; node x 5; node y 5', 'csv');
    assert.deepEqual(rows.slice(2), ['a,x,9,5,4,false,x,5,5,0,true', 'a,y,9,0,9,false,y,5,0,5,true']);
  });

  it('as CSV, with a last row for a sink that has no edge of its own', async () => {
    const rows = await result('sink x, y, z; s -> x 5; y -> z 1; node y 4', 'csv');
    assert.deepEqual(rows.slice(2), ['y,z,1,0,1,false,z,inf,0,0,false', ',,,,,,y,4,0,4,true']);
  });

  it('as CSV, with a decimal column for each column that has a fraction or a root', async () => {
    assert.deepEqual(await result('s -> a (1/30000000); t -- a 2', 'csv'), [
      'from,to,capacity,flow,spare,in_cut,capacity_decimal,flow_decimal,spare_decimal',
      's,a,1/30000000,1/30000000,0,true,3.33333333333333e-8,3.33333333333333e-8,0',
      "t,a,2,'-1/30000000,59999999/30000000,false,2,-3.33333333333333e-8,1.99999996666667",
    ]);
    assert.match((await result('s -> t 1; node t (4/3)', 'csv'))[0], /,demand_decimal,shortfall_decimal$/);
    assert.deepEqual(await result('s -> t 0.5 cost sqrt(2)', 'csv'), [
      'from,to,capacity,flow,spare,in_cut,cost,cost_decimal',
      's,t,0.5,0.5,0,true,sqrt(2),1.4142135623731',
    ]);
  });

  it('as CSV, which reads back as the edges despite the added columns', async () => {
    const edges = 's -> a 1; a -> t 2; a -> u 2; a -> v 2';
    const content = (await result(`${edges}; sink t, u, v; node t 8; share equal`, 'csv')).join('\n');
    assert.match(content, /,demand,.*,flow_decimal,/);
    const { network, diagnostics } = await readInput({ name: 'a.csv', content });
    assert.deepEqual([meaning(network), diagnostics.filter(isError)], [meaning(networkOf(edges)), []]);
  });

  it('as a DIMACS solution', async () => {
    assert.deepEqual(await result('source 1; sink 7; 1 -> 2 5; 7 -- 2 3', 'dimacs'), ['s 3', 'f 1 2 3', 'f 2 7 3']);
  });

  it('as DOT, which reads back as the network', async () => {
    const lines = await result('s -> a 5; a -> t 3', 'dot');
    assert.match(lines.join('\n'), /"a" -> "t" \[capacity="3", flow="3", label="3\/3", color=/);
    assert.equal(answer((await readInput({ name: 'a.dot', content: lines.join('\n') })).network).value, '3');
  });
});
