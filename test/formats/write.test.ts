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

  it('as a DIMACS solution', async () => {
    assert.deepEqual(await result('source 1; sink 7; 1 -> 2 5; 7 -- 2 3', 'dimacs'), ['s 3', 'f 1 2 3', 'f 2 7 3']);
  });

  it('as DOT, which reads back as the network', async () => {
    const lines = await result('s -> a 5; a -> t 3', 'dot');
    assert.match(lines.join('\n'), /"a" -> "t" \[capacity="3", flow="3", label="3\/3", color=/);
    assert.equal(answer((await readInput({ name: 'a.dot', content: lines.join('\n') })).network).value, '3');
  });
});
