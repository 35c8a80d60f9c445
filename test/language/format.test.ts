import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { formatFlow } from '../../src/language/format';
import { Lines } from '../../src/language/lines';
import { readFlowText } from '../../src/language/read-flow';
import { forAll, lines, meaning } from '../support';
import { flowLikeText } from './arbitrary-text';

const format = (text: string) => formatFlow(new Lines(text));

describe('the formatter', () => {
  for (const [before, after] of [
    ['s->alpha:1; alpha → t   10 // end', 's     -> alpha 1; alpha -> t     10  // end; '],
    ['東京->t 1; # between; abc--t 2', '東京 -> t 1; # between; abc  -- t 2; '],
    ['; ; SOURCE a ,b; ; ; ; let  M=( 1+2 )*3; ; ', 'source a, b; ; let M = (1 + 2) * 3; '],
    ['repeat 2{; path s->a->t; # again;   }', 'repeat 2 {;   path s a t;   # again; }; '],
    ['s->t  1;   s ->> t  1,0 ', 's -> t 1;   s ->> t  1,0 ; '],
    ['s->t 1 / 2 .. 3\r\n', 's -> t 1/2..3\r\n'],
  ]) {
    it(JSON.stringify(before), () => assert.equal(format(lines(before)), lines(after)));
  }

  it('leaves the examples as they are', () => {
    for (const name of readdirSync('examples'))
      assert.equal(format(readFileSync(`examples/${name}`, 'utf8')), readFileSync(`examples/${name}`, 'utf8'));
  });

  it('is idempotent, and keeps the network, the problems and every comment', () => {
    const facts = (text: string) => {
      const { network, diagnostics, lines: parsed } = readFlowText(text);
      const comments = parsed
        .all()
        .map(({ comment }) => comment.trim())
        .filter(Boolean);
      return { network: meaning(network), codes: diagnostics.map(({ code }) => code).sort(), comments };
    };
    forAll(flowLikeText, 3000, (text) => {
      const once = format(text);
      assert.equal(format(once), once);
      assert.deepEqual(facts(once), facts(text));
    });
  });

  it('formats a plain edge the same with its shortcut as without', () => {
    const edge = fc.stringMatching(
      /^ ?(s|sink|7|a_b) ?(->|--) {0,2}(t|cost|inf) {1,2}(0|012|2\.50|inf)( cost -?(1|0\.5))? ?$/,
    );
    const line = fc.oneof(edge, edge, fc.constantFrom('', '# note', 'sink t', 'repeat 2 {', '}', 'a -> b 1 # note'));
    forAll(fc.array(line, { maxLength: 8 }), 500, (texts) => {
      const withEnding = (ending: string) => format(texts.map((text) => `${text}${ending}\n`).join(''));
      // Only the parser takes a tab for a space.
      assert.equal(withEnding(''), withEnding('\t'));
    });
  });
});
