import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { writeDimacs } from '../../src/formats/dimacs/write';
import { amountText } from '../../src/network/amount-text';
import { withoutCosts } from '../../src/network/costs';
import { solve } from '../../src/solver';
import { solveInput } from '../../src/tasks/solve';
import { COST_ALGORITHMS, outcome, pricedModels, pricedText } from '../solver/priced-models';
import { forAllAsync, networkOf } from '../support';
import { needing } from './needs';

describe('LEMON’s network simplex', () => {
  needing('lemon')('finds the same least cost in what we write as p min, and we read that back the same', async () => {
    let solved = 0;
    await forAllAsync(pricedModels(12, 24, 30), 300, async (model) => {
      const text = pricedText(model);
      const outcomes = COST_ALGORITHMS.map((algorithm) => outcome(text, algorithm));
      if (model.send === undefined && solve(withoutCosts(networkOf(text))).status !== 'optimal') return;
      const input = `${[...writeDimacs(networkOf(text)).lines].join('\n')}\n`;
      const theirs = /flow: found\s+Min flow cost: (-?\d+)/.exec(
        spawnSync('dimacs-solver', ['-long'], { input, encoding: 'utf8' }).stderr,
      )?.[1];
      for (const ours of outcomes) assert.equal(ours.split(' for ')[1], theirs);
      const { solution } = await solveInput({ name: 'a.min', content: input }, { algorithm: 'fast' });
      assert.equal(solution?.status === 'optimal' ? amountText(solution.cost!) : undefined, theirs);
      if (theirs !== undefined) solved++;
    });
    assert.ok(solved > 50);
  });
});
