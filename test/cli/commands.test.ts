import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { expandWildcards } from '../../src/cli/wildcards';
import { FOUR_NODES, lines, SIX_NODES } from '../support';
import { CLI, workspace } from './run';

describe('maxflow', () => {
  const { path, write, maxflow } = workspace();
  const json = (args: string, input: string) => JSON.parse(maxflow(`${args} --json`, lines(input)).stdout);

  it('solve prints the value first', () => {
    const { stdout, stderr, status } = maxflow('solve - --steps', FOUR_NODES);
    assert.deepEqual([stdout.split('\n')[0], stderr, status], ['Maximum flow: 2000', '', 0]);
    assert.match(stdout, /2\. A → C → D {2}\+1000, total 2000/);
  });

  it('solve --json has the documented fields', () => {
    const { stats, ...result } = json('solve - --steps', 's -> a 0.1; a -> t 5; a -> a 1');
    assert.deepEqual(Object.keys(stats), ['readMs', 'solveMs', 'nodes', 'edges']);
    assert.deepEqual(result, {
      otherReadings: [],
      status: 'optimal',
      algorithm: 'edmonds-karp',
      value: '0.1',
      edges: [
        { from: 's', to: 'a', capacity: '0.1', flow: '0.1' },
        { from: 'a', to: 't', capacity: '5', flow: '0.1' },
        { from: 'a', to: 'a', capacity: '1', flow: '0' },
      ],
      network: { sources: ['s'], sinks: ['t'], nodes: [] },
      cut: { sourceSide: ['s'], edges: [0], nodes: [], unique: true },
      steps: [{ path: ['s', 'a', 't'], amount: '0.1', total: '0.1' }],
      diagnostics: [
        { severity: 'warning', code: 'self-loop', message: result.diagnostics[0].message, line: 3, column: 1 },
      ],
    });
  });

  it('gives the maximum flow of a stopped run, and not the amount to send', () => {
    const network = (capacity: string) =>
      `s -> a 2 cost 1; a -> t 2 cost 1; s -> t ${capacity} cost 9; send 3; expect 3`;
    const stopped = ['50', 'inf'].map((capacity) => json('solve - --max-steps 1', network(capacity)));
    assert.deepEqual(
      stopped.map(({ value, maximum, diagnostics }) => [value, maximum, diagnostics]),
      [
        ['2', '52', []],
        ['2', 'inf', []],
      ],
    );
    assert.match(maxflow('solve - --max-steps 1', lines(network('50'))).stdout, /so far is 2 of 3,/);
  });

  it('lists costs that add up to the total, with those of nodes and of the rows left out', () => {
    const costs = (text: string) => {
      const [summary, table] = maxflow('solve -', lines(text)).stdout.split('\n\n');
      const rows = table.match(/-?\d+$/gm)!.map(Number);
      return [Number(/Least cost: +(\d+)/.exec(summary)![1]), rows.reduce((a, b) => a + b)];
    };
    const wide = Array.from({ length: 20 }, (_, i) => `s -> n${i} 1 cost 1; n${i} -> t 1; node n${i} cost 2`).join(
      '; ',
    );
    assert.deepEqual(costs('s -> a 2 cost 1; a -> t 2; node a cost 5; node s cost 1; node t cost 3'), [20, 20]);
    assert.deepEqual(costs('s -> a 2; a -> t 2; node a cost 5'), [10, 10]);
    assert.deepEqual(costs(wide), [60, 60]);
  });

  it('never shows a helper node in a step', () => {
    for (const algorithm of ['dinic', 'push-relabel']) {
      const { steps } = json(
        `solve - --steps --algorithm ${algorithm}`,
        'source p, q; node a 3; node t 9; p -> a 2; q -> a 2; a -> t 5',
      );
      assert.deepEqual([...new Set(steps.flatMap((step: { path: string[] }) => step.path))].sort(), [
        'a',
        'p',
        'q',
        't',
      ]);
    }
  });

  it('lets a flag override the file’s algorithm', () => {
    assert.deepEqual(
      ['', ' --algorithm dinic'].map((flag) => json(`solve -${flag}`, 's -> t 1; algorithm fast').algorithm),
      ['fast', 'dinic'],
    );
  });

  for (const [args, input, status, exit, message] of [
    ['solve -', 's -> t -5', 'invalid', 1, /^<stdin>:1:8: error: The capacity −5 is negative/],
    ['solve -', 's -> t 4; expect 5', 'optimal', 1, /:2:8: error: Expected a maximum flow of 5, but it is 4/],
    ['solve - --sink a', 's -> a 9; a -> t 4; expect 4', 'optimal', 0, /warning: This is not checked/],
    ['check - --sink a', 's -> a 9; a -> t 4; expect 4', 'valid', 0, /warning: This is not checked/],
    ['check - --sink t', 's -> a 9; a -> t 4; expect 5', 'invalid', 1, /Expected/],
    ['solve - --undirected', 's -> t 1; t -> s 1; expect 1', 'optimal', 0, /warning: This is not checked/],
    ['solve - --sink a', 's -> a 9; a -> t 4; path s a t', 'optimal', 0, /path lines are left out/],
    ['solve -', 's -> t inf', 'unbounded', 1, /route s → t/],
    ['solve -', 's -> a 1; a -> t 2..5', 'infeasible', 1, /:2:1: error: .*must leave \{a\}/],
    ['solve -', 's -> t 1; path s t; path s t', 'invalid', 1, /:3:1: error: .*step 2\. s → t is full/],
    ['solve - --max-steps 1', FOUR_NODES, 'stopped', 3, /^$/],
    ['solve -', 'a,b,1', 'invalid', 1, /--source NODE[^]*--sink NODE/],
    ['solve missing.flow', '', 'invalid', 1, /no such file/],
    ['solve .', '', 'invalid', 1, /folder/],
    ['analyze -', 's -> t inf', 'unbounded', 1, /unbounded/],
    ['check -', 's -> t 4; expect 5', 'invalid', 1, /Expected/],
    ['check -', 's -> t 4', 'valid', 0, /^$/],
  ] as const) {
    it(`${args} on ${JSON.stringify(input.slice(0, 30))} is ${status}, with exit status ${exit}`, () => {
      const result = maxflow(`${args} --json`, lines(input));
      assert.deepEqual([JSON.parse(result.stdout).status, result.status], [status, exit]);
      assert.match(result.stderr, message);
    });
  }

  for (const [args, message] of [
    ['', /Give a command/],
    ['slove a', /Did you mean “solve”/],
    ['solve', /needs a file/],
    ['solve a b', /one file/],
    ['solve a --algoritm dinic', /Did you mean “--algorithm”/],
    ['solve a --algorithm quick', /not an algorithm/],
    ['solve a --max-steps many', /whole number/],
    ['solve a --encoding klingon', /not an encoding/],
    ['check a --write', /does not go with check/],
    ['convert a', /needs --to/],
  ] as const) {
    it(`"${args}" is wrong usage`, () => {
      const { status, stderr } = maxflow(args);
      assert.equal(status, 2);
      assert.match(stderr, message);
    });
  }

  it('check names each file', () => {
    write('good.flow', FOUR_NODES);
    write('bad.flow', 's -> t x');
    const { stdout, stderr, status } = maxflow('check good.flow bad.flow');
    assert.deepEqual(
      [stdout, stderr.split(' ')[0], status],
      ['2 files checked: 1 error, 0 warnings.\n', 'bad.flow:1:8:', 1],
    );
  });

  it('convert leaves out an expect line that other terminals have made stale', () => {
    const converted = (flag: string) =>
      maxflow(`convert - --to flow --sink ${flag}`, lines('s -> a 9; a -> t 4; expect 4')).stdout;
    assert.deepEqual([/expect/.test(converted('a')), /expect/.test(converted('t'))], [false, true]);
  });

  it('sums up many like warnings before an answer, and lists them in check and in JSON', () => {
    const text = `s -> t 1\n${Array.from({ length: 50 }, (_, i) => `s -> ${3100 + i} 1\n`).join('')}`;
    assert.match(maxflow('solve -', text).stderr, /^[^\n]*can carry no flow[^\n]*49 more warnings like this[^\n]*\n$/);
    assert.equal(maxflow('check -', text).stderr.split('\n').length, 51);
    assert.equal(json('solve -', text).diagnostics.length, 50);
  });

  it('loads what a long file in an old code page needs, though it starts without that', () => {
    write('latin.csv', Buffer.from(`from,to,capacity\n${'s,café,1\n'.repeat(5000)}café,t,7\n`, 'latin1'));
    assert.match(maxflow('solve latin.csv').stdout, /^Maximum flow: 7\nMinimum cut: +café → t/);
  });

  it('expands the wildcards that cmd and PowerShell leave alone', () => {
    mkdirSync(path('many [1]'));
    for (const name of ['a.flow', 'b.flow', 'C.FLOW', 'c.csv']) write(`many [1]/${name}`, FOUR_NODES);
    assert.match(maxflow(['check', 'many [1]/?.fl*']).stdout, /^[23] files checked: 0 errors/);
    assert.match(maxflow(['check', 'many [1]/*.max']).stderr, /\*\.max:1:1: error: .*no such file/);
    assert.deepEqual(
      expandWildcards(`${path('many [1]')}\\*.flow`, 'win32'),
      ['C.FLOW', 'a.flow', 'b.flow'].map((name) => `${path('many [1]')}\\${name}`),
    );
  });

  it('analyze ranks the upgrades, as a table, JSON and CSV', () => {
    assert.match(maxflow('analyze -', SIX_NODES).stdout, /Gain +Loss.*\nv4 → t +4 +4 +2 +4 +every/);
    assert.match(maxflow('analyze -', SIX_NODES).stdout, /^Gain: .* Loss: /m);
    assert.deepEqual(json('analyze -', 's -> a 3; a -> t 5').routes, [
      { path: ['s', 'a', 't'], amount: '3', edges: [0, 1] },
    ]);
    assert.equal(maxflow('analyze - --to csv', SIX_NODES).stdout.split('\n')[1], 'edge,v4,t,4,4,2,4,every');
  });

  it('analyze gives the top of a large network’s table, with its worst losses, and CSV still has every edge', () => {
    const fan = Array.from(
      { length: 1100 },
      (_, i) => `s -> n${i} ${i + 1}\nn${i} -> t ${i === 7 ? 5000 : i + 1}\n`,
    ).join('');
    const { stdout } = maxflow('analyze -', fan);
    assert.match(stdout, /Edge +Flow.*\ns → n7 +8 +8 +4992 +8 +every\ns → n1099 /);
    assert.match(stdout, /and 2185 more.*\n\nWorst losses.*\ns → n1099 +1100 +1100 +0 +1100 +some\n/);
    assert.equal(maxflow('analyze - --to csv', fan).stdout.trimEnd().split('\n').length, 2201);
  });

  it('format --write replaces the file, keeps its mode, and leaves nothing behind', () => {
    mkdirSync(path('tidy'));
    write('tidy/a.flow', 'x->y 1 #c');
    // Windows has no such modes, and keeps its one whatever is asked.
    chmodSync(path('tidy/a.flow'), 0o750);
    const { mode, ino } = statSync(path('tidy/a.flow'));
    assert.equal(maxflow('format tidy/a.flow --write').status, 0);
    assert.deepEqual(
      [readFileSync(path('tidy/a.flow'), 'utf8'), readdirSync(path('tidy'))],
      ['x -> y 1  #c\n', ['a.flow']],
    );
    assert.deepEqual([statSync(path('tidy/a.flow')).mode, statSync(path('tidy/a.flow')).ino === ino], [mode, false]);
  });

  it('format --write leaves alone a file that it cannot read for sure', () => {
    for (const content of [Buffer.from('s->t 1\ns => t 1'), Buffer.from('s->é 1', 'latin1')]) {
      write('unsure.flow', content);
      assert.equal(maxflow('format unsure.flow --write').status, 1);
      assert.deepEqual(readFileSync(path('unsure.flow')), content);
    }
  });

  it('overwrites a file only with --force', () => {
    write('kept.csv', 'mine');
    assert.match(maxflow('convert - --to csv -o kept.csv', 's -> t 1').stderr, /already exists/);
    assert.equal(readFileSync(path('kept.csv'), 'utf8'), 'mine');
    maxflow('convert - --to csv -o kept.csv --force', 's -> t 1');
    assert.equal(readFileSync(path('kept.csv'), 'utf8'), 'from,to,capacity\ns,t,1\n');
  });

  for (const [args, name, start] of [
    ['solve', 'result.json', /^\{\s+"status": "optimal"/],
    ['solve', 'result.CSV', /^from,to,capacity,flow/],
    ['solve', 'result.md', /^# /],
    ['solve', 'result.txt', /^Maximum flow: 1/],
    ['solve --to csv', 'named.json', /^from,to,capacity,flow/],
    ['analyze', 'analysis.csv', /^kind,from/],
    ['convert', 'network.gv', /^digraph/],
    ['render', 'picture.tex', /^% !TeX/],
  ] as const) {
    it(`${args} -o ${name} writes the format that was asked for`, () => {
      assert.equal(maxflow(`${args} - -o ${name}`, 's -> t 1').status, 0);
      assert.match(readFileSync(path(name), 'utf8'), start);
    });
  }

  it('makes a CSV file safe for Excel, and leaves standard output plain', () => {
    const both = (args: string, text: string) => {
      maxflow(`${args} - --to csv -o excel.csv --force`, text);
      return [readFileSync(path('excel.csv'), 'utf8'), maxflow(`${args} - --to csv`, text).stdout];
    };
    for (const command of ['solve', 'analyze', 'convert']) {
      const [file, printed] = both(command, lines('s -> São 2; São -> t 1'));
      assert.deepEqual([file, /^\w/.test(printed)], [`\ufeff${printed}`, true], command);
    }
    assert.match(maxflow('solve excel.csv').stdout, /^Maximum flow: 1\n.*São/);
    assert.deepEqual(
      both('solve', 's -> t (1/3)').map((text) => text.split('\n')[1]),
      ['s,t, 1/3, 1/3,0,true', 's,t,1/3,1/3,0,true'].map((row) => `${row},0.333333333333333,0.333333333333333`),
    );
    assert.match(
      both('analyze', 's -> t (1/3)')[0],
      /^kind.*,capacity_decimal,flow_decimal,loss_decimal\nedge,s,t, 1\/3, 1\/3,inf, 1\/3,every(,0\.3{15}){3}\n/,
    );
  });

  it('says who goes short in a worked solution', () => {
    const text = lines('sink x, y; s -> x 3; s -> y 9; node x 8; node y 2');
    const [, demands] = maxflow('solve - --to markdown', text).stdout.split('## Demands\n\n');
    assert.match(demands, /^x goes short by 5/);
    assert.match(demands, /\n\| x \| 8 \| 3 \| 5 \|\n\| y \| 2 \| 2 \| 0 \|\n$/);
  });

  it('sends no control character to the terminal', () => {
    const text = 's -> "\x1b[2J\x9b" 1\n"\x1b[2J\x9b" -> t 1\ns -> "\x07" 1';
    for (const args of [
      'solve - --steps',
      'solve - --json',
      'analyze -',
      'solve - --to csv',
      'solve - --to dot',
      'convert - --to dimacs',
      'convert - --to flow',
      'format -',
    ]) {
      const { stdout, stderr, status } = maxflow(args, text);
      assert.equal(status, 0);
      assert.doesNotMatch(stdout + stderr, /[^\P{Cc}\n]/u, args);
    }
  });

  it('ends quietly when its reader goes away', async () => {
    const child = spawn(process.execPath, [CLI, 'solve', '-', '--json']);
    let errors = '';
    child.stderr.on('data', (data) => (errors += data));
    child.stdout.once('data', () => child.stdout.destroy());
    child.stdin.end('s -> t 1\n'.repeat(100_000));
    assert.deepEqual([(await once(child, 'close'))[0], errors], [0, '']);
  });
});
