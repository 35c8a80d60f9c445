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
