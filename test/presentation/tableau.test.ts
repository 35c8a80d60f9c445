import assert from 'node:assert/strict';
import { labelText } from '../../src/network/amount-text';
import { solutionSummary } from '../../src/presentation/reports/summary';
import { resultText } from '../../src/presentation/sentences/result';
import { suitsTableau, Tableau } from '../../src/presentation/tableau';
import { solveInput, type SolveFileOptions } from '../../src/tasks/solve';

async function solved(name: string, content: string, options: SolveFileOptions = {}) {
  const file = await solveInput({ name, content }, options);
  assert.ok(file.solution?.status === 'optimal', file.diagnostics[0]?.message);
  return { ...file, solution: file.solution };
}

describe('a tableau', () => {
  const ROUTES =
    'source a, b\nsink x\nnode a 5\nnode b 4\nnode x 7\na -> x 2 cost 1\na -> x 9 cost 2\nb -> x 9 cost 3\n';

  it('adds up parallel routes, and has a margin for the rest only on the side that has some', async () => {
    const { network, solution } = await solved('routes.flow', ROUTES);
    const tableau = new Tableau(network, solution.flow);
    assert.deepEqual(tableau.edgesAt(0, 0), [0, 1]);
    assert.equal(labelText(tableau.shipmentAt(0, 0)!), '5');
    assert.deepEqual(
      tableau.rowMargins().map(({ title, text }) => [title, ...tableau.rows.map(text)]),
      [
        ['Total', '5', '2'],
        ['Left over', '0', '2'],
      ],
    );
    assert.equal(tableau.columnMargins().length, 1);
  });

  it('is only for costs, on edges that lead straight from the sources to the sinks', async () => {
    const suits = async (text: string) => suitsTableau((await solved('routes.flow', text)).network);
    assert.equal(await suits(ROUTES), true);
    assert.equal(await suits(ROUTES.replace(/ cost \d/g, '')), false);
    assert.equal(await suits(`${ROUTES}a -> m 1\nm -> x 1\n`), false);
  });

  it('speaks of profit, and never of a negative cost, when its costs are profits', async () => {
    const options = { format: 'assignment', profit: true, recordSteps: true } as const;
    const file = await solved('crews.csv', ',paint,saw\nfirst,11,4\nsecond,6,5\n', options);
    const text = [...solutionSummary(file), resultText(file.network, file.solution)].join('\n');
    assert.match(text, /Greatest profit: 16[^]*total 2, profit 16[^]*earns 16/);
    assert.doesNotMatch(text, /cost|[-−]\d/i);
  });
});
