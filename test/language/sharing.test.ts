import assert from 'node:assert/strict';
import * as library from '../../src';
import { completions } from '../../src/language/features/completion';
import { hover } from '../../src/language/features/hover';
import { pictureEdits } from '../../src/language/features/picture-edits';
import { formatFlow } from '../../src/language/format';
import { applyEdits } from '../../src/language/lines';
import { readFlowText } from '../../src/language/read-flow';
import { solveForChat } from '../../src/tasks/chat-tool';
import { readInput } from '../../src/tasks/read';
import { check } from '../../src/tasks/solve';
import { writeNetwork } from '../../src/tasks/write';
import { lines, networkOf } from '../support';

const HUB = lines('sink a, b; s -> m 5; m -> a 9; m -> b 9; ');

describe('share', () => {
  it('stays free as a name', () => {
    assert.equal(networkOf('let share = 2; s -> share share; share -> t 1; SHARE Equal').share, 'equal');
  });

  for (const [line, fixed] of [
    ['share equl', ['share equal']],
    ['share fairly', ['share equal', 'share proportional']],
    ['share proportional', ['share equal']],
    ['shrae equal', ['share equal']],
  ] as const) {
    it(`has quick fixes for “${line}”`, () => {
      const [error] = check(readFlowText(HUB + line));
      assert.deepEqual(
        error.fixes!.map(({ edits }) => applyEdits(HUB + line, edits)),
        fixed.map((text) => HUB + text),
      );
    });
  }

  it('is completed, explained and formatted', () => {
    const { items } = completions(readFlowText('share '), { line: 0, column: 6 });
    assert.deepEqual(
      items.map(({ text }) => text),
      ['equal', 'proportional'],
    );
    assert.match(hover(readFlowText('share equal'), { line: 0, column: 8 })!.markdown, /gets the least/);
    assert.equal(formatFlow(readFlowText('Share:  EQUAL').lines), 'share equal\n');
  });

  it('is added, changed and removed from the panel', () => {
    const set = (text: string, rule?: string) =>
      applyEdits(text, pictureEdits(readFlowText(text), { kind: 'setting', keyword: 'share', text: rule }));
    const shared = set(HUB, 'equal');
    assert.equal(shared, HUB.replace('b\n', 'b\nshare equal\n'));
    assert.equal(set(shared, 'proportional'), shared.replace('equal', 'proportional'));
    assert.equal(set(shared), HUB);
  });

  it('is an option that keeps the expected flow, and is written out', async () => {
    const reading = await readInput({ name: 'a.flow', content: `${HUB}expect 5` }, { share: 'equal' });
    assert.deepEqual(reading.diagnostics, []);
    assert.ok([...(await writeNetwork(reading, 'flow')).lines].includes('share equal'));
  });

  it('reaches the library, and survives a round trip through JSON', async () => {
    const result = library.solve({ ...(await library.read(HUB)), share: 'equal' });
    const sinks = ['a', 'b'].map((name) => ({ name, amount: '2.5', limit: 'inf' }));
    assert.deepEqual(result.sinks, sinks);
    assert.deepEqual(library.solve(await library.read(JSON.stringify(result))).sinks, sinks);
    assert.equal(library.solve({ ...(await library.read(HUB)), share: 'even' }).diagnostics[0].code, 'bad-share');
    assert.equal((await library.read(HUB, { share: 'even' })).diagnostics[0].code, 'bad-share');
  });

  it('reaches a language model, with the shortage', async () => {
    const { shortage, sinks } = JSON.parse(await solveForChat(lines(`${HUB}node a 4; node b 4; share equal`)));
    assert.deepEqual([shortage, sinks[0].amount], ['a and b share a shortfall of 3: together they get 5 of 8.', '2.5']);
  });
});
