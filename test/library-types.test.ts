import assert from 'node:assert/strict';
import { resolve } from 'node:path';
import ts from 'typescript';
import { workspace } from './cli/run';

/** Uses of the result types that compiled against version 0.3.0. Three would fail if `solve` returned a union. */
const RELEASED_USES = `
  import { analyze, cuts, solve, type AlgorithmName, type SolveResult } from 'maxflow';

  const network = { edges: [{ from: 's', to: 't', capacity: 1 }] };
  declare const cached: SolveResult;

  let result = solve(network);
  result = cached;
  const stub: typeof solve = () => ({ ...cached, status: 'infeasible' });
  interface Labelled extends SolveResult { readonly label: string }
  const unnarrowed = [solve(network).value, solve(network).proof?.nodes, cuts(network).fewest?.edges];
  const analysed: SolveResult = analyze(network);

  function isFinished(network: Parameters<typeof solve>[0]): boolean {
    const result = solve(network);
    switch (result.status) {
      case 'optimal': case 'unbounded': case 'infeasible': return true;
      case 'stopped': case 'invalid': return false;
      default: throw new Error(result.diagnostics[0].message);
    }
  }

  const names: AlgorithmName[] = [
    'auto', 'ford-fulkerson', 'edmonds-karp', 'worst-case', 'widest-path', 'capacity-scaling', 'dinic', 'push-relabel',
    'cheapest-path', 'cycle-cancelling', 'fast',
  ];
`;

describe('the library’s declaration files', () => {
  const { path, write } = workspace();

  function errorsIn(program: string): string[] {
    write('use.ts', program);
    const paths = { maxflow: [resolve('dist/library/index.d.ts')] };
    const options = { strict: true, paths, types: [], lib: ['lib.es2023.d.ts'], skipDefaultLibCheck: true };
    return ts
      .getPreEmitDiagnostics(ts.createProgram([path('use.ts')], options))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  }

  it('accept a program that was written for the released types', () => assert.deepEqual(errorsIn(RELEASED_USES), []));

  it('reject an unknown algorithm', () => {
    const errors = errorsIn(`import { solve } from 'maxflow'; solve({ edges: [] }, { algorithm: 'quick' });`);
    assert.match(errors.join(), /^Type '"quick"' is not assignable/);
  });

  it('accept the released options of read, and an amount that is a number', () => {
    const errors = errorsIn(`
      import { read, type LibraryReadOptions } from 'maxflow';
      declare const text: string;
      interface Mine extends LibraryReadOptions { readonly label?: string }
      const options: Mine = {
        name: text, format: text, encoding: text, sources: [text], sinks: [text], undirected: true, columns: [text],
        decimal: 'comma', layout: text, firstNode: 1, defaultCapacity: text, ignore: [text], profit: false,
        capacity: text, lower: text, cost: text, send: text, share: 'equal', supply: text, demand: text, sheet: text,
        twoWay: [{ column: text, value: text }], unlimited: [text], noRoute: [text],
        nodeTables: [{ name: text, content: new Uint8Array() }],
      };
      read(text, options).then(({ otherReadings }) => otherReadings[0].options?.send?.trim());
      read(text, { send: 3, defaultCapacity: BigInt(2) });
    `);
    assert.deepEqual(errors, []);
  });

  it('reject a wrong or misspelt option of read', () => {
    const errors = errorsIn(
      `import { read } from 'maxflow'; read('', { decimal: 'dot' }); read('', { undirectd: true });`,
    );
    assert.match(errors.join('\n'), /^Type '"dot"' is not assignable.*\n.*'undirectd' does not exist/);
  });

  it('narrow a TaggedResult by its status', () => {
    const errors = errorsIn(`
      import { solve, type TaggedResult } from 'maxflow';
      const result = solve({ edges: [] }) as TaggedResult;
      if (result.status === 'optimal') result.value.length;
      if (result.status === 'infeasible') result.proof.nodes;
      if (result.status === 'invalid') result.edges.length;
    `);
    assert.deepEqual(errors, ["'result.edges' is possibly 'undefined'."]);
  });
});
