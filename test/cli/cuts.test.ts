import assert from 'node:assert/strict';
import { cuts, read } from '../../src';
import { solutionSummary } from '../../src/presentation/reports/summary';
import { cutsOfInput } from '../../src/tasks/cuts';
import { lines, networkOf, optimal } from '../support';
import { workspace } from './run';

const TRIANGLES = lines('a -- b 4; b -- c 5; c -- a 3; d -- e 6; e -- f 2; f -- d 4; a -- d 1; c -- f 2.5');

describe('maxflow cuts', () => {
  const { maxflow } = workspace();

  it('prints the JSON that the library returns, and says when the list stops', async () => {
    const text = lines('s -> a 1; a -> t 1; s -> b 2; b -> c 2; c -> t 2');
    const printed = JSON.parse(maxflow('cuts - --json --limit 5', text).stdout);
    assert.deepEqual({ ...printed, stats: 0 }, { ...cuts(await read(text), { limit: 5 }), stats: 0 });
    assert.deepEqual([printed.value, printed.cuts.length, printed.complete], ['3', 5, false]);
    assert.match(maxflow('cuts - --limit 5', text).stdout, /more than 5; the list stops at its limit/);
  });

  it('finds the weakest cut of a file without terminals, which solve refuses with a pointer', () => {
    const [found, refused] = [maxflow('cuts -', TRIANGLES), maxflow('solve -', TRIANGLES)];
    assert.deepEqual([found.status, found.stderr, found.stdout.split('\n')[0]], [0, '', 'Weakest cut:  3.5']);
    assert.deepEqual([refused.status, refused.stderr.includes('maxflow cuts')], [1, true]);
  });

  it('refuses flags that contradict each other, and a tree of a one-way network', () => {
    assert.equal(maxflow('cuts - --global --pairs', TRIANGLES).status, 2);
    const { status, stderr } = maxflow('cuts - --pairs', lines('a -- b 1; b -> c 2'));
    assert.equal(status, 1);
    assert.match(stderr, /:2:\d+: error: .* b → c is one-way/);
  });
});

describe('the questions about cuts', () => {
  const ask = async (text: string, options = {}, name = 'a.flow') => {
    const { status, answer, diagnostics } = await cutsOfInput({ name, content: lines(text) }, options);
    return [answer?.kind ?? status, ...diagnostics.map(({ code }) => code)].join(' ');
  };

  it('need both terminals or neither, unless terminals are ignored', async () => {
    assert.equal(await ask('from,to,capacity; a,b,1', {}, 'a.csv'), 'global');
    assert.equal(await ask('r -- s 1'), 'global');
    assert.equal(await ask('source a; a -> b 1'), 'invalid no-sink');
    assert.equal(await ask('a -> b 1', { sources: ['a'] }), 'invalid no-sink');
    assert.equal(await ask('source a; sink a, z; a -> b 1/2', { global: true }), 'global');
  });

  it('say what they leave out, and why there is no answer', async () => {
    assert.equal(await ask('s -> t 5 cost 2; send 1; expect 1'), 'terminals costs-left-out');
    assert.equal(await ask('s -> a 1; a -> t 2..3'), 'infeasible infeasible');
    assert.equal(await ask('s -> t inf'), 'unbounded unbounded');
    assert.equal(await ask('a -- b inf'), 'unbounded unbounded');
    assert.equal(await ask('a -- a 1'), 'invalid no-result self-loop');
    assert.equal(await ask('s -> t 1', { limit: 100_001 }), 'invalid limit');
    const [warning] = cuts(await read(lines('a -> b 1..4 cost 2; b -> a 3; node a 1'))).diagnostics;
    assert.match(warning.message, /leave out the costs, the lower bounds and the limits on nodes\.$/);
  });

  it('are answered by the library for objects and for files, with or without terminals', async () => {
    const edges = [
      { from: 'a', to: 'b', capacity: 0.1, undirected: true },
      { from: 'c', to: 'd', capacity: 2, undirected: true },
    ];
    assert.deepEqual(cuts({ edges }).parts, [
      ['a', 'b'],
      ['c', 'd'],
    ]);
    assert.equal(cuts({ edges, sources: ['a'], sinks: ['b'] }).value, '0.1');
    assert.equal(cuts(await read(TRIANGLES), { pairs: true }).tree?.length, 5);
    const halfNamed = await read(`source a\n${TRIANGLES}`);
    assert.deepEqual([cuts(halfNamed).status, cuts(halfNamed, { global: true }).value], ['invalid', '3.5']);
    assert.deepEqual(cuts(await read(lines('s -> t 1; t -> s 2')), { global: true }).cuts, [
      { sourceSide: ['s'], edges: [0], nodes: [] },
    ]);
    assert.throws(() => cuts({ edges }, { limit: 0 }), RangeError);
  });
});

describe('the summary of a matching', () => {
  const leftOut = (people: string[], jobs: string[], able: string) => {
    const ends = [...people.map((name) => `s -> ${name} 1`), ...jobs.map((name) => `${name} -> t 1`)];
    const network = networkOf(
      [...ends, ...able.split(', ').map((pair) => `${pair.replace(' ', ' -> ')} 1`)].join('; '),
    );
    return [...solutionSummary({ network, solution: optimal(network) })].find((line) => line.startsWith('Left out'));
  };

  it('says why someone is left out', () => {
    assert.equal(
      leftOut(['Ann', 'Bo', 'Cy'], ['Paint', 'Weld'], 'Ann Paint, Bo Paint, Bo Weld, Cy Weld'),
      'Left out:     Ann, Bo and Cy can do only Paint and Weld, so one of them is left out.',
    );
    assert.match(leftOut(['Ann'], ['Paint', 'Weld'], 'Ann Paint, Ann Weld')!, /Paint and Weld can be done only by Ann/);
    assert.match(leftOut(['Ann', 'Bo'], ['Paint'], 'Ann Paint')!, /Bo has no possible partner/);
    assert.equal(leftOut(['Ann', 'Bo'], ['Paint', 'Weld'], 'Ann Paint, Bo Weld'), undefined);
  });
});
