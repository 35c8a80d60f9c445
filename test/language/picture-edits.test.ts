import assert from 'node:assert/strict';
import fc from 'fast-check';
import { pictureEdits, writtenCapacities, type PictureEdit } from '../../src/language/features/picture-edits';
import { applyEdits } from '../../src/language/lines';
import { readFlowText } from '../../src/language/read-flow';
import { modelText, richModels } from '../models';
import { forAll, meaning, networkOf } from '../support';

const edited = (text: string, change: PictureEdit) => applyEdits(text, pictureEdits(readFlowText(text), change));

describe('an edit in the picture', () => {
  const text = '# Title\nlet M = 4\ns -> a  M     # main\na -> t  1..3\nnode a 9\npath s a t\n';
  const first = { line: 2, from: 's', to: 'a' };

  it('changes a capacity as it is written, and nothing else', () => {
    assert.deepEqual(writtenCapacities(readFlowText(text)), ['M', '3']);
    assert.equal(edited(text, { kind: 'capacity', edge: first, text: 'M + 1' }), text.replace('  M ', '  (M + 1) '));
    assert.equal(
      edited(text, { kind: 'capacity', edge: { line: 3, from: 'a', to: 't' }, text: '7' }),
      text.replace('..3', '..7'),
    );
  });

  it('is refused if it would leave a mistake, or if the line has moved', () => {
    for (const [typed, reason] of [
      ['-1', /negative/],
      ['N', /“N”/],
      ['', /Type a capacity/],
      ['1\nsink a', /Type a capacity/],
    ] as const)
      assert.throws(() => edited(text, { kind: 'capacity', edge: first, text: typed }), reason);
    assert.throws(() => edited(`\n${text}`, { kind: 'delete-edge', edge: first }), /has changed/);
  });

  it('adds an edge after the last one, with quotes where they are needed', () => {
    assert.equal(
      edited(text, { kind: 'add-edge', from: 's', to: 'Old Town', text: '2' }),
      text.replace('node a', 's -> "Old Town" 2\nnode a'),
    );
    assert.equal(edited('', { kind: 'add-edge', from: 'A', to: 'B', text: '2' }), 'A -> B 2\n');
  });

  it('deletes a node with all that mentions it, and keeps the comments', () =>
    assert.equal(
      edited(`${text}s -> t 1\n`, { kind: 'delete-node', node: 'a' }),
      '# Title\nlet M = 4\n# main\ns -> t 1\n',
    ));

  it('makes a terminal without losing one that was implied', () => {
    const two = edited('s -> t 1\nb -> t 1\n', { kind: 'terminal', node: 'b', terminal: 'source', isOn: true });
    assert.equal(two, 'source s, b\ns -> t 1\nb -> t 1\n');
    assert.equal(
      edited(two, { kind: 'terminal', node: 'b', terminal: 'sink', isOn: true }),
      'sink t, b\nsource s\ns -> t 1\nb -> t 1\n',
    );
    assert.throws(
      () => edited(two, { kind: 'terminal', node: 't', terminal: 'sink', isOn: false }),
      /because of its name/,
    );
  });

  it('changes nothing when it is repeated', () => {
    const towns = 'sink a, b\ns -> a 1 cost -1\ns -> b 1\nc -> b 1\n';
    const changes: PictureEdit[] = [
      { kind: 'send-any' },
      { kind: 'setting', keyword: 'share', text: 'equal' },
      { kind: 'terminal', node: 'c', terminal: 'source', isOn: true },
      { kind: 'terminal', node: 'a', terminal: 'sink', isOn: false },
      { kind: 'capacity', edge: { line: 1, from: 's', to: 'a' }, text: '7' },
      { kind: 'delete-node', node: 'c' },
    ];
    for (const change of changes) {
      const once = edited(towns, change);
      assert.notEqual(once, towns);
      assert.deepEqual(pictureEdits(readFlowText(once), change), [], change.kind);
    }
  });

  it('deletes exactly a node’s edges, whatever else the file says', () =>
    forAll(fc.tuple(richModels(6, 10, 5), fc.nat(2)), 200, ([model, node]) => {
      const before = modelText(model);
      const { network } = readFlowText(edited(before, { kind: 'delete-node', node: `n${node}` }));
      assert.deepEqual(
        meaning(network).edges,
        meaning(networkOf(before)).edges.filter((edge) => !edge.slice(0, 2).includes(`n${node}`)),
      );
    }));
});
