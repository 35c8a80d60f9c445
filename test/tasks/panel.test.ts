import assert from 'node:assert/strict';
import { fromWire } from '../../src/support/wire';
import { solveForPanel } from '../../src/tasks/panel';

async function drawn(rows: string, options = {}) {
  const { result } = await solveForPanel({ name: 'a.csv', content: `from,to,capacity\n${rows}` }, options);
  return result && fromWire(result.view);
}

describe('a table that cannot be solved yet', () => {
  it('is drawn while its terminals are missing or unknown', async () => {
    for (const options of [{}, { sources: ['a'] }, { sources: ['gone'], sinks: ['c'] }]) {
      const view = await drawn('a,b,1\nb,c,2\n', options);
      assert.deepEqual([view?.status, view?.network.names], ['invalid', ['a', 'b', 'c']]);
    }
  });

  it('is drawn in part if it is large', async () => {
    const view = await drawn(Array.from({ length: 3000 }, (_, i) => `a${i},a${i + 1},1\n`).join(''));
    assert.ok(view && view.network.tail.length <= 100);
    assert.match(view.leftOut!, /3000 edges.*near the weakest cut/);
  });

  it('is not drawn if an edge is wrong', async () => assert.equal(await drawn('a,b,1\nb,c,-2\n'), undefined));
});
