import assert from 'node:assert/strict';
import fc from 'fast-check';
import { applyEdits } from '../../src/language/lines';
import { readFlowText } from '../../src/language/read-flow';
import { splitLines } from '../../src/language/syntax';
import { costOf } from '../../src/network/costs';
import { isError } from '../../src/network/diagnostic';
import { modelText, plainModels } from '../models';
import { answer, forAll, lines, meaning, networkOf } from '../support';
import { flowLikeText } from './arbitrary-text';

/** The text between « and » must be the only thing reported, with this code. Each fix must give the text listed. */
function check(marked: string, code: string, ...fixed: string[]) {
  it(`${code}: ${marked.slice(0, 70)}`, () => {
    const text = lines(marked.replace(/[«»]/g, ''));
    const { diagnostics } = readFlowText(text);
    const shown = diagnostics.map(({ line, start, end, code: found }) => {
      return [
        found,
        applyEdits(text, [
          { line, start, end: start, text: '«' },
          { line, start: end, end, text: '»' },
        ]),
      ];
    });
    assert.deepEqual(shown, [[code, lines(marked)]]);
    assert.deepEqual(
      (diagnostics[0].fixes ?? []).map(({ edits }) => applyEdits(text, edits)),
      fixed.map(lines),
    );
  });
}

describe('diagnostics and their fixes', () => {
  check('s -> t «-5»', 'negative-capacity', 't -> s 5', 's -> t 5');
  check('s -- t «-5»', 'negative-capacity', 's -- t 5');
  check('s -> t «(1 - 2)»', 'negative-capacity');
  check('s -> t «1,000»', 'ambiguous-number', 's -> t 1000', 's -> t 1.000');
  check('s -> t «2,5»', 'ambiguous-number', 's -> t 2.5');
  check('s -> t «1.234,5»', 'ambiguous-number', 's -> t 1234.5');
  check('s -> t 1..«2,5»', 'ambiguous-number', 's -> t 1..2.5');
  check('s -> t «1 000»', 'not-a-number', 's -> t 1000');
  check('s -> t «5-10»', 'not-a-number', 's -> t 5..10');
  check('s -> t 1; «Node 1» -> t 4', 'needs-quotes', 's -> t 1; "Node 1" -> t 4');
  check('«target» b; s -> b 1', 'unknown-keyword', 'sink b; s -> b 1');
  check(
    's -> "a b" 1; «"a  b"» -> t 1; "a b" -> "a  b" 1',
    'case-clash',
    's -> "a b" 1; "a b" -> t 1; "a b" -> "a b" 1',
  );
  check('s -> t «10k»', 'not-a-number');
  check('s -> t «0x10»', 'not-a-number');
  check('s -> t «ten»', 'not-a-number');
  check('s -> t «NaN»', 'not-a-number');
  check('let width = 2; s -> t «widht»', 'not-a-number', 'let width = 2; s -> t width');
  check('s -> t «M»; let M = 1', 'undefined-value');
  check('s -> «t» # 5', 'missing-capacity');
  check('s -> t 1; a «->»', 'missing-node');
  check('s «=>» t 1', 'wrong-arrow', 's -> t 1');
  check('s «-->» t 1', 'wrong-arrow', 's -> t 1');
  check('s «<->» t 1', 'wrong-arrow', 's -- t 1');
  check('t «<-» s 1', 'wrong-arrow', 's -> t 1');
  check('s -> a «-> t 1»', 'edge-chain', 's -> a 1; a -> t 1');
  check(
    '  s -> "a b" 2 «-- c->t (1/3)» # why',
    'edge-chain',
    '  s -> "a b" 2;   "a b" -- c (1/3);   c -> t (1/3) # why',
  );
  check('s -> a «-> t»', 'edge-chain', 's -> a; a -> t');
  check('s -> t 1; s -> t «->»', 'edge-chain');
  check('s -> t 1; a -> b 1..2; b -> a 2; «c» -> t 1', 'dead-node');
  check('s -> 3155 1; 3155 -> t 1; «3185» -> t 1', 'dead-node');
  check('s -> t 5 «litres»', 'unexpected-text', 's -> t 5 # litres');
  check('s -> t 5«;»', 'unexpected-text', 's -> t 5');
  check('«s t 5»', 'unknown-statement', 's -> t 5');
  check('«sorce» a; a -> t 1', 'unknown-keyword', 'source a; a -> t 1');
  check('s -> t 1; «New York» -> t 1', 'needs-quotes', 's -> t 1; "New York" -> t 1');
  check('s -> t 1; s -> «New York» 1', 'needs-quotes', 's -> t 1; s -> "New York" 1');
  check(
    'source «a b»; a -> t 1; b -> t 1',
    'needs-quotes',
    'source "a b"; a -> t 1; b -> t 1',
    'source a, b; a -> t 1; b -> t 1',
  );
  check('s -> t 1; s -> «"t 1»', 'unclosed-quote');
  check('let M = 1; s -> t «2 * M»', 'needs-parentheses', 'let M = 1; s -> t (2 * M)');
  check('s -> t «(»1 + 2', 'bad-expression', 's -> t (1 + 2)');
  check('s -> t («1/0»)', 'division-by-zero');
  check('s -> t («inf» - 1)', 'infinite-value');
  check('s -> t «sqrt(0 - 1)»', 'negative-root');
  check('s -> t sqrt(2); s -> t «sqrt(3)»', 'second-root');
  check('s -> t «5..2»', 'bad-lower-bound', 's -> t 2..5');
  check('s -- t «1..2»', 'bad-lower-bound');
  check('s -> t «3/2»', 'bad-starting-flow', 's -> t (3/2)');
  check('s -> «a» 1/3; a -> t 5', 'illegal-starting-flow', 's -> a (1/3); a -> t 5');
  check(
    's -> «a» 3/5; a -> t 2/5',
    'illegal-starting-flow',
    's -> a (3/5); a -> t (2/5)',
    's -> a (3/5); a -> t 2/5',
    's -> a 3/5; a -> t (2/5)',
  );
  check('«s» -> t 3/5; node s 2', 'illegal-starting-flow', 's -> t (3/5); node s 2');
  check('# title; «a -> t 1»', 'no-source', '# title; source a; a -> t 1');
  check('«s -> b 1»', 'no-sink', 'sink b; s -> b 1');
  check('source a; sink «a»; a -> a2 1; a2 -> a 1', 'source-is-sink');
  check('source «Lisbao»; Lisboa -> t 1', 'unused-terminal', 'source Lisboa; Lisboa -> t 1');
  check('s -> t 1; node «x» 5', 'unknown-node');
  check('s -> t 1; path s «x» t', 'unknown-node');
  check('let M = 1; let «M» = 2; s -> t M', 'duplicate');
  check('s -> t 1; node s 1; node «s» 2', 'duplicate');
  check('s -> t 1; algorithm «dinik»', 'unknown-algorithm', 's -> t 1; algorithm dinic');
  check('s -> t 1; «repeat 2 {»; path s t', 'bad-repeat');
  check('s -> t 1; repeat 2 {; «repeat 2 {»; }; }', 'bad-repeat');
  check('s -> t 1; repeat 2 {; «s -> t 1»; }', 'bad-repeat');
  check('s -> t 1; repeat «2.5» {; }', 'bad-repeat');
  check('s -> t 1; «expect»', 'incomplete-statement');
  check('s -> t 1; «t -> t 1»', 'self-loop');
  check('s -> a 1; b -> «t» 1', 'no-path');
  check('s -> Porto 1; Porto -> t 1; «Prto» -> t 1', 'dead-node', 's -> Porto 1; Porto -> t 1; Porto -> t 1');
  check('s -> a 1; a -> «A» 1; A -> t 1', 'case-clash', 's -> a 1; a -> a 1; a -> t 1');
  check('s -> t «1e999999999»', 'limit');
  check('s -> t 1; repeat «1e7» {; }', 'limit');
  check('let a = 1e600; let b = «a * a»; let c = b * b; s -> t c', 'limit');
  check(`s -> t ${'('.repeat(100)}«(»${'('.repeat(200_000)}`, 'limit');

  it('does not call a node dead when a negative cost can send flow round it', () => {
    for (const cycle of ['a -> b 1 cost -1; b -> a 1', 'a -> b 1; b -> a 1; node a cost -1'])
      assert.deepEqual(readFlowText(lines(`s -> t 1; ${cycle}`)).diagnostics, []);
  });

  it('says that a negative edge may be the wrong way round', () => {
    assert.match(readFlowText('s -> t -5').diagnostics[0].message, /negative.*reverse the edge: t -> s 5/);
  });

  it('never lets one bad line hide the next', () => {
    const { diagnostics } = readFlowText(lines('s -> a -5; ???; s -> c; s -> "d 1; s -> e NaN; s -> t 4'));
    assert.deepEqual(
      diagnostics.filter(isError).map(({ line }) => line),
      [0, 1, 2, 3, 4],
    );
  });

  it('stops at 1000, errors before warnings, and says so', () => {
    const { diagnostics } = readFlowText(`s -> t 1\n${'s -> s 1\n'.repeat(1500)}${'s -> t -1\n'.repeat(600)}`);
    assert.deepEqual([diagnostics.length, diagnostics.filter(isError).length], [1000, 600]);
    assert.equal(diagnostics.filter(({ code }) => code === 'too-many-diagnostics').length, 1);
  });
});

describe('a fix for a mistyped amount', () => {
  for (const [typed, meant] of Object.entries({
    '2O': '20',
    '1OO': '100',
    '1О': '10',
    '1.o5': '1.05',
    '1l0': '110',
    '5S': '55',
    l0: '10',
    lOO: '100',
    '5€': '5',
    "1'000.500": '1000.500',
    '1.000.000': '1000000',
  }))
    check(`s -> t «${typed}»`, 'not-a-number', `s -> t ${meant}`);
  for (const typed of ['infinty', 'Infinte', 'inifnity', 'infty', 'infinite', 'unlimited', 'unlimted', 'ifn', 'inff'])
    check(`s -> t «${typed}»`, 'not-a-number', 's -> t inf');
  for (const typed of ['1l', '2kb', '10kg', '3bn', '5million', '50%', '3万', '2Okg', 'inf0', 'limited', 'S'])
    check(`s -> t «${typed}»`, 'not-a-number');
  for (const rest of ['0', 'O', 'k', 'million', 'Mbps', '%', '万', 'weight 3'])
    check(`s -> t 5 «${rest}»`, 'unexpected-text');
  check('s -> t «1,00O»', 'ambiguous-number');
  check('s -> t 1; expect 1 «000»', 'unexpected-text');
  check('let cap = 1; s -> t «cap2»', 'not-a-number');
  check('s -> t 1; «node1 node2 5»', 'unknown-statement', 's -> t 1; node1 -> node2 5');

  it('names both readings of a letter that may be a unit', () =>
    assert.match(readFlowText('s -> t 1l').diagnostics[0].message, /digit, write 11\. A unit belongs in a comment/));

  /** The digits of the statements, without those in comments, in sorted order. */
  const digitsOf = (text: string) => [...text.replace(/(#|\/\/).*/g, '').replace(/\D/g, '')].sort().join('');
  const fixedTexts = (text: string) =>
    readFlowText(text).diagnostics.flatMap(({ fixes = [] }) => fixes.map(({ edits }) => applyEdits(text, edits)));
  const place = fc.constantFrom(
    ...['s -> t @', 's -> t 1..@', 's -> t 9 cost @', 's -> t (@ + 1)', 's -> a -> t @', 's t @', 't <- s @'],
    ...['node s @', 'node s at 1, @', 'let N = @', 'let N @', 'send @', 'expect @', 'repeat @', '} @'],
    ...['share equal @', 'algorithm dinic @', 'sink t @'],
  );
  const typedWith = (...pieces: string[]) =>
    fc.array(fc.constantFrom(...'0123456789', ...pieces), { minLength: 1, maxLength: 5 }).map((all) => all.join(''));

  it('keeps every digit', () => {
    forAll(fc.tuple(place, typedWith(..."OlSke ,.'_-/%€", '000', 'inf', 'cap')), 4000, ([line, typed]) => {
      const text = `let cap = 7\ns -> t 1\n${line.replace('@', typed)}`;
      for (const fixed of fixedTexts(text)) assert.match(digitsOf(fixed), new RegExp([...digitsOf(text)].join('.*')));
    });
  });

  it('keeps each letter that could be a digit or a multiplier, or writes the digit that it resembles', () => {
    const normalised = (text: string) =>
      digitsOf(text.replace(/[OlSB]/g, (letter) => '0158'['OlSB'.indexOf(letter)])) +
      text.replace(/#.*/g, '').replace(/[^kMG%万]/g, '');
    const amountPlace = place.filter((line) => !/^(share|algorithm|send|s -> a)/.test(line));
    forAll(fc.tuple(amountPlace, typedWith(...'OlSBkMG%万 .,')), 4000, ([line, typed]) => {
      const text = `s -> t 1\n${line.replace('@', typed)}`;
      for (const fixed of fixedTexts(text)) assert.equal(normalised(fixed), normalised(text), fixed);
    });
  });
});

describe('the parser', () => {
  const clean = meaning(networkOf('source 東京; sink Évora; 東京 -> New-York 12; New-York -> Évora 2.5'));
  for (const text of [
    'SOURCE 東京\r\nSink: Évora\r\n東京->New-York:12 // by sea\r\n\t"New-York" → Évora 25e-1',
    'source　東京\rsink Évora\r東京　－＞　New-York　１２　＃\rNew-York\u00a0-> “Évora” ２．５\r\x1a'.normalize('NFD'),
  ]) {
    it(`reads ${JSON.stringify(text)} as the clean file`, () => assert.deepEqual(meaning(networkOf(text)), clean));
  }

  it('takes keywords as names in edges, and anything in quotes', () => {
    assert.deepEqual(networkOf('source -> let 1; let -> "a \\"#\\" \\\\ C:\\new １" 1; node -> sink 1').names, [
      'source',
      'let',
      'a "#" \\ C:\\new １',
      'node',
      'sink',
    ]);
  });

  it('finds terminals by their names, and lets the caller replace them', () => {
    assert.equal(answer(networkOf('S -> s 5; s -> T 3')).value, '3');
    assert.equal(
      answer(readFlowText('source a\nsink b\na -> b 1\nb -> c 7', { sources: ['b'], sinks: ['c'] }).network).value,
      '7',
    );
    assert.match(readFlowText('Porto -> t 1', { sources: ['porto'] }).diagnostics[0].message, /Did you mean “Porto”/);
  });

  it('reads a plain edge the same with its shortcut as without', () => {
    const amounts = fc.oneof(
      fc.stringMatching(/^\d{1,17}$/),
      fc.stringMatching(/^\d{0,9}\.\d{1,9}$/),
      fc.constant('5.'),
    );
    forAll(plainModels(6, 12, amounts), 300, (model) => {
      const text = modelText(model);
      assert.deepEqual(meaning(networkOf(text)), meaning(networkOf(text.replaceAll('\n', ' // slow\n'))));
    });
  });

  it('reads costs, quotes, comments and their near misses the same with its shortcut as without', () => {
    const pick = (usual: string[], odd: string[]) =>
      fc.oneof({ weight: 9, arbitrary: fc.constantFrom(...usual) }, fc.constantFrom(...odd));
    const gap = pick([' ', ' \t'], ['']);
    const name = pick(
      ['s', 't', '"s"', '"a #b"', 'inf', 'cost', 'sink', '1.5', 'a-b', 'é東ー', '"é ж"'],
      ['""', '" "', '"a\\"b"', '"e\u0301"', 'e\u0301', 'a-', '-a', 'aー>', '"a'],
    );
    const amount = pick(
      ['0', '12', '2.5', '.5', '3.', 'inf'],
      ['1..2', '1e3', 'info', '.', '1 000', '1234567890123456'],
    );
    const cost = fc.tuple(gap, pick(['cost'], ['costs', 'COST']), gap, pick(['', '', '-'], ['+', '- ', '--']), amount);
    const rest = fc.oneof(fc.constant(['']), cost).map((parts) => parts.join(''));
    const arrow = pick(['->', '--'], ['-->', '---', '-']);
    const comment = pick(['', ' ', ' # "x', '#'], [' x']);
    const line = fc.tuple(pick([''], ['\t']), name, gap, arrow, gap, name, gap, amount, rest, comment);
    const read = (text: string) => {
      const { network, diagnostics } = readFlowText(text);
      return [
        meaning(network),
        Array.from(network.tail, (_, edge) => costOf(network, edge)),
        diagnostics.map(({ code, line: at, start }) => [code, at, start]),
      ];
    };
    forAll(fc.array(line, { minLength: 1, maxLength: 3 }), 3000, (all) => {
      const texts = all.map((parts) => parts.join(''));
      // Only the parser takes a no-break space for a space.
      assert.deepEqual(
        read(texts.map((text) => ` ${text}`).join('\r\n')),
        read(texts.map((text) => `\u00a0${text}`).join('\r\n')),
      );
    });
  });

  it('reads every character in a name the same with its shortcut as without', () => {
    for (let first = 0x80; first < 0x10000; first += 0x80) {
      const names = Array.from({ length: 0x80 }, (_, offset) => `a${String.fromCharCode(first + offset)}`);
      const read = (comment: string) =>
        readFlowText(names.map((name) => `s -> ${name} 1${comment}\n`).join(''), {}, false);
      assert.deepEqual(read('').network.names, read(' // slow').network.names);
    }
  });

  it('never throws, and points only inside the text', () => {
    forAll(flowLikeText, 3000, (text) => {
      const texts = splitLines(text);
      for (const { line, start, end, fixes } of readFlowText(text).diagnostics) {
        assert.ok(start >= 0 && start <= end && start <= texts[line].length);
        for (const { edits } of fixes ?? []) readFlowText(applyEdits(text, edits));
      }
    });
  });
});
