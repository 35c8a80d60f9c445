import assert from 'node:assert/strict';
import fc from 'fast-check';
import manifest from '../../package.json';
import { applyEdits } from '../../src/language/lines';
import { readFlowText } from '../../src/language/read-flow';
import { splitLines } from '../../src/language/syntax';
import type { Span } from '../../src/network/diagnostic';
import { canonicalName } from '../../src/network/names';
import { TEXT_JOBS } from '../../src/worker/text-jobs';
import { answer, forAll, lines, networkOf } from '../support';
import { flowLikeText } from './arbitrary-text';

/** `|` marks the cursor. */
function at(marked: string) {
  const before = splitLines(lines(marked.slice(0, marked.indexOf('|'))));
  return { text: lines(marked.replace('|', '')), position: { line: before.length - 1, column: before.at(-1)!.length } };
}

const hover = (marked: string) => TEXT_JOBS.hover(at(marked))?.markdown;
const offered = (marked: string) => TEXT_JOBS.completions(at(marked)).items.map(({ text }) => text);
const place = (span?: Span) => span && `${span.line + 1}:${span.start + 1}`;
const renamed = (marked: string, name: string) =>
  applyEdits(at(marked).text, TEXT_JOBS.rename({ ...at(marked), name }));

describe('hover', () => {
  for (const marked of ['s -> t -|5', 's -> |t', 's -> t 1; node s -|5']) {
    it(`adds the forms of a capacity to the diagnostic, without repeating it: ${marked}`, () => {
      assert.match(hover(marked)!, /^A capacity is a number such as/);
      assert.ok(!hover(marked)!.includes(readFlowText(at(marked).text).diagnostics[0].message.slice(0, 20)));
    });
  }
  it('gives an edge’s facts', () =>
    assert.equal(hover('s -|> t 2..(1/3 + 7)'), '**Edge s → t**\n\nCapacity 22/3. It must carry at least 2.'));
  it('gives a node’s facts', () => {
    assert.equal(
      hover('s -> a| 2; s -> a 3; a -> t inf; node a 4'),
      '**Node a**\n\nIn: 2 edges, capacity 5. Out: 1 edge, capacity ∞.\n\nIts own capacity is 4.',
    );
  });
  it('gives a value', () => assert.equal(hover('let r = sqrt(5) + 2; s -> t r|'), '**r = 2 + √5 (≈4.236068)**'));
  it('says nothing in a comment', () => assert.equal(hover('s -> t 1 # a re|mark'), undefined));
  it('keeps names as text', () => {
    assert.match(hover('"[x](command:a) <img one|rror=b>" -> t 1')!, /\\\[x\\\]\(command:a\) \\<img onerror=b\\>/);
  });
});

describe('completion', () => {
  const network = 'let M = 1; s -> "New York" 1; "New York" -> t 1; ';
  it('offers nodes after an arrow, but not the word being typed', () =>
    assert.deepEqual(offered(`${network}s -> Ne|`), ['s', '"New York"', 't']));
  it('offers values for a capacity', () =>
    assert.deepEqual(offered(`${network}s -> "New York" (2 * |`), ['M', 'inf', 'sqrt']));
  it('offers keywords at the start of a line', () => assert.ok(offered(`${network}so|`).includes('source')));
  it('offers snippets only where a statement can start', () => {
    const hasSnippets = (marked: string) =>
      TEXT_JOBS.completions(at(network + marked)).items.some(({ kind }) => kind === 'snippet');
    const starts = ['|', 'ed|', '  ne| # a remark'];
    const others = ['sink E|', 'source L|', 'a -> b|', 's -> t M|', 's -> t 1 |', 'path s e|', 'e| -> t 1', '# e|'];
    assert.deepEqual([...starts, ...others].filter(hasSnippets), starts);
    assert.ok(!('snippets' in manifest.contributes));
  });
  it('is never accepted by Enter, or by the Tab that leaves a snippet’s field', () => {
    const defaults = manifest.contributes.configurationDefaults['[maxflow]'];
    assert.equal(defaults['editor.acceptSuggestionOnEnter'], 'off');
    assert.equal(defaults['editor.suggest.snippetsPreventQuickSuggestions'], true);
  });
  it('offers algorithms', () => assert.ok(offered('algorithm ed|').includes('edmonds-karp')));
  it('is quiet in a number and in a comment', () =>
    assert.deepEqual([offered(`${network}s -> t 1|`), offered(`${network}# s|`)], [[], []]));
  it('replaces a half-typed quoted name whole', () => {
    assert.deepEqual(TEXT_JOBS.completions(at(`${network}sink "New Y|"`)).span, { line: 3, start: 5, end: 12 });
  });
  it('narrows a long list by what is typed', () => {
    assert.deepEqual(offered(`${Array.from({ length: 900 }, (_, i) => `s -> n${i} 1; `).join('')}s -> n888|`), [
      'n888',
    ]);
  });
});

describe('navigation', () => {
  const text = 'let a = 1; s -> a a; a -> t 1; node a 2';
  it('goes to a node’s declaration, else its first edge', () => {
    assert.equal(place(TEXT_JOBS.definition(at(text.replace('a -> t', '|a -> t')))), '4:6');
    assert.equal(place(TEXT_JOBS.definition(at('path s t|; s -> t 1'))), '2:6');
  });
  it('tells a value from a node of the same name', () => {
    assert.deepEqual(TEXT_JOBS.occurrences(at(text.replace('a a', 'a a|'))).found.map(place), ['1:5', '2:8']);
  });
  it('outlines values and nodes', () => {
    assert.deepEqual(
      TEXT_JOBS.outline({ text: lines(text) }).map(({ kind, name }) => `${kind} ${name}`),
      ['value a', 'source s', 'node a', 'sink t'],
    );
  });
  it('folds comments, paragraphs and repeat blocks', () => {
    const folds = TEXT_JOBS.folds({
      text: lines('# a; # b; ; s -> t 1; s -> t 2; ; repeat 2 {; path s t; path s t; }'),
    });
    assert.deepEqual(
      folds.map(({ start, end }) => [start, end]),
      [
        [0, 1],
        [3, 4],
        [6, 8],
      ],
    );
  });
});

describe('rename', () => {
  it('quotes the new name when it needs it', () => {
    assert.equal(
      renamed('s->a| 1; "a"->t 1 # a; path s a t', 'New "York"'),
      lines('s->"New \\"York\\"" 1; "New \\"York\\""->t 1 # a; path s "New \\"York\\"" t'),
    );
  });
  it('declares a terminal that was one only by name', () =>
    assert.equal(renamed('s| -> t 1', 'well'), lines('source well; well -> t 1')));
  it('renames a value', () =>
    assert.equal(renamed('let M| = 1; s -> t (M*M)', 'width'), lines('let width = 1; s -> t (width*width)')));
  it('refuses a name that is taken or illegal', () => {
    assert.throws(() => renamed('s -> t| 1', 's'), /already a node/);
    assert.throws(() => renamed('let M| = 1', 'inf'), /cannot be/);
  });
  it('keeps the network, whatever the new name', () => {
    const names = fc.oneof(
      fc.string({ unit: 'binary', minLength: 1, maxLength: 5 }),
      fc.constantFrom('x-', 'sink', 'node', 'ー', 'a//b', '1', 'at'),
    );
    forAll(names, 500, (name) => {
      fc.pre(!/^(s|t|"|$)/.test(name.trim()) || name === 'sink');
      const network = networkOf(renamed('s->"a"5\n|a--t 3\nnode"a"2', name));
      assert.deepEqual([network.names[1], answer(network).value], [canonicalName(name.trim()), '2']);
    });
  });
  it('is one edit when there are thousands of places', () => {
    const marked = `source |a\r\n${'a -> t 1\r\n'.repeat(3000)}# end`;
    assert.equal(TEXT_JOBS.rename({ ...at(marked), name: 'b' }).length, 1);
    assert.deepEqual(splitLines(renamed(marked, 'b')), splitLines(at(marked).text.replaceAll('a', 'b')));
  });
});

describe('writing back from the panel', () => {
  it('updates, extends or adds node lines', () => {
    const text = lines('s -> a 1; a -> "t 1" 1; node s at 9, 9 # here; node a 5');
    const positions = [
      ['s', { x: 0, y: -0.001 }],
      ['a', { x: 1.256, y: -1 }],
      ['t 1', { x: 2, y: 0 }],
    ] as const;
    assert.equal(
      applyEdits(text, TEXT_JOBS.writePositions({ text, positions })),
      lines('s -> a 1; a -> "t 1" 1; node s at 0, 0 # here; node a 5 at 1.26, -1; ; node "t 1" at 2, 0; '),
    );
  });
  it('replaces the old paths, and keeps their comments', () => {
    const text = lines('s -> t 1; repeat 2 {;   path s t # why; }; expect 1');
    assert.equal(
      applyEdits(text, TEXT_JOBS.writePaths({ text, paths: [['s', 't']] })),
      lines('s -> t 1; path s t; # why; expect 1'),
    );
  });
});

it('no feature throws, wherever the cursor is', () => {
  forAll(fc.tuple(flowLikeText, fc.nat(9), fc.nat(20)), 1000, ([text, row, column]) => {
    const texts = readFlowText(text).lines.texts;
    const request = {
      text,
      position: { line: row % texts.length, column: Math.min(column, texts[row % texts.length].length) },
    };
    const spans = [
      TEXT_JOBS.hover(request)?.span,
      TEXT_JOBS.completions(request).span,
      TEXT_JOBS.definition(request),
      ...TEXT_JOBS.outline(request).map(({ span }) => span),
    ];
    for (const span of spans) assert.ok(!span || (span.start >= 0 && span.start <= span.end));
  });
});
