import assert from 'node:assert/strict';
import * as library from '../../src';
import { completions } from '../../src/language/features/completion';
import { hover } from '../../src/language/features/hover';
import { pictureEdits } from '../../src/language/features/picture-edits';
import { rename } from '../../src/language/features/rename';
import { formatFlow } from '../../src/language/format';
import { applyEdits } from '../../src/language/lines';
import { readFlowText } from '../../src/language/read-flow';
import { sendText } from '../../src/network/send';
import { solveForChat } from '../../src/tasks/chat-tool';
import { readInput } from '../../src/tasks/read';
import { check } from '../../src/tasks/solve';
import { writeNetwork } from '../../src/tasks/write';
import { lines, networkOf } from '../support';

const SHOP = lines('source s; sink t; s -> m 10 cost 2; m -> t 4 cost -5; m -> t 9 cost -1; ');
const sendOf = (text: string) => sendText(networkOf(SHOP + text).send!);

describe('send with a range', () => {
  it('takes expressions at both ends, and any in either case', () => {
    const texts = ['let M = 2; send M - 1..2 * M', 'send 1 .. 2.5', 'send 3..inf', 'send 3..3', 'Send ANY'];
    assert.deepEqual(texts.map(sendOf), ['1..4', '1..2.5', '3..inf', '3', 'any']);
  });

  it('gives way to a value named any, wherever that is defined', () => {
    assert.deepEqual(['let any = 3; send any', 'send any; let any = 3'].map(sendOf), ['3', '3']);
    assert.equal(check(readFlowText(lines(`${SHOP}let any = -3; send any`)))[0].code, 'bad-send');
  });

  it('refuses a rename that would change what any means', () => {
    const document = readFlowText(lines('let M = 2; send any; s -> t M'));
    assert.throws(() => rename(document, { line: 0, column: 4 }, 'any'), /would change the meaning/);
    assert.throws(() => rename(document, { line: 1, column: 6 }, 'all'), /Only nodes and values/);
  });

  for (const [line, fixed] of [
    ['send 8..2', 'send 2..8'],
    ['send 2-8', 'send 2..8'],
    ['send 2 to 8', 'send 2..8'],
    ['send ..8', 'send 0..8'],
    ['send 2..', 'send 2..inf'],
    ['send anny', 'send any'],
  ]) {
    it(`has a quick fix for “${line}”`, () => {
      const [error] = check(readFlowText(SHOP + line));
      assert.equal(applyEdits(SHOP + line, error.fixes![0].edits), SHOP + fixed);
    });
  }

  it('is offered, in the text and from the panel, when the maximum loses money', () => {
    const [{ message, line, fixes }] = check(readFlowText(SHOP));
    assert.match(message, /a flow of 4 costs .12, and the maximum of 10 costs .6\./);
    const fixed = SHOP.replace('sink t\n', 'sink t\nsend any\n');
    assert.deepEqual([line, applyEdits(SHOP, fixes![0].edits)], [3, fixed]);
    assert.deepEqual(check(readFlowText(fixed)), []);
    const named = lines('let any = 1; s -> t any cost -1; s -> t 1 cost 1');
    assert.equal(applyEdits(named, pictureEdits(readFlowText(named), { kind: 'send-any' })), `send 0..inf\n${named}`);
  });

  it('is offered for a large network without a second solve', () => {
    const [{ message }] = check(readFlowText(SHOP + 's -> t 0\n'.repeat(2000)));
    assert.equal(message, 'Sending less would be better: the last unit of the maximum flow loses 1.');
  });

  it('is completed, explained and formatted', () => {
    assert.equal(completions(readFlowText('send '), { line: 0, column: 5 }).items[0].text, 'any');
    assert.match(hover(readFlowText('send any'), { line: 0, column: 6 })!.markdown, /send the cheapest/);
    assert.equal(formatFlow(readFlowText('Send:  1 ..  2*3').lines), 'send 1..2 * 3\n');
  });

  it('is an option, and is written out', async () => {
    const reading = await readInput({ name: 'a.flow', content: SHOP }, { send: '1/3..8' });
    const written = async (format: 'flow' | 'dimacs') => [...(await writeNetwork(reading, format)).lines];
    assert.ok((await written('flow')).includes('send (1/3)..8'));
    assert.ok((await written('dimacs')).includes('n 1 4'));
    assert.match((await writeNetwork(reading, 'csv')).notes.join(), /amount to send, which is 1\/3 to 8/);
  });

  it('reaches the library, and survives a round trip through JSON', async () => {
    const network = await library.read(SHOP);
    assert.match(library.solve(network).diagnostics[0].message, /the option send: "any"/);
    const result = library.solve({ ...network, send: 'any' });
    assert.deepEqual([result.value, result.cost, result.network!.send], ['4', '-12', 'any']);
    assert.equal(library.solve(await library.read(JSON.stringify(result))).value, '4');
    for (const send of ['8..2', '1..2..3', '-1..2', 'inf..inf', 'sqrt(2)..sqrt(3)', 'many']) {
      assert.equal(library.solve({ ...network, send }).diagnostics[0].code, 'bad-send', send);
      assert.equal((await library.read(SHOP, { send })).diagnostics[0].code, 'bad-send', send);
    }
  });

  it('reaches a language model', async () => {
    assert.match(JSON.parse(await solveForChat(SHOP)).diagnostics[0].message, /write send any/);
    assert.match(JSON.parse(await solveForChat(`${SHOP}send any`)).explanation, /4 is the cheapest/);
  });
});
