import assert from 'node:assert/strict';
import { currentViewport, drawnNetwork, nodePositions, selectedPart } from '../../src/webview/state/selectors';
import { listNodes } from '../../src/tasks/panel';
import { nodeList } from '../../src/webview/state/node-list';
import { FOUR_NODES } from '../support';
import { Page } from './page';

const node = (id: number) => ({ kind: 'node', id }) as const;
const edge = (id: number) => ({ kind: 'edge', id }) as const;
const idOf = (page: Page, name: string) => drawnNetwork(page.state).names.indexOf(name);

describe('the page’s picture', () => {
  it('keeps its zoom and its positions through an edit and a resize, until it is fitted again', async () => {
    const page = await Page.open(FOUR_NODES);
    const fitted = currentViewport(page.state);
    const layout = () => [currentViewport(page.state), nodePositions(page.state)];
    page.press('+');
    assert.equal(currentViewport(page.state).zoom, 1.25 * fitted.zoom);
    const zoomed = layout();
    await page.edit(FOUR_NODES.replace('1000', '7'));
    page.dispatch('layOut', { width: 300, height: 800 });
    assert.deepEqual(layout(), zoomed);
    assert.equal(page.press('0').state.saved.viewport, undefined);
  });

  it('moves one node with the keyboard, and leaves the others and the viewport alone', async () => {
    const page = await Page.open(FOUR_NODES);
    const [before, viewport] = [nodePositions(page.state), currentViewport(page.state)];
    page.press('ArrowDown', 'Shift+ArrowLeft');
    assert.deepEqual(nodePositions(page.state), before.with(0, { x: before[0].x - 20, y: before[0].y }));
    assert.deepEqual(currentViewport(page.state), viewport);
  });

  it('selects the rightmost node with the first press of the up arrow', async () => {
    const page = (await Page.open('s -> a 1\na -> t 1\n')).press('ArrowUp');
    assert.deepEqual(selectedPart(page.state), node(idOf(page, 't')));
    assert.deepEqual(selectedPart(page.press('ArrowUp').state), node(idOf(page, 'a')));
  });

  it('discards moved nodes when another layout is chosen', async () => {
    const page = (await Page.open(FOUR_NODES)).dispatch('moveNode', 0, { x: 0, y: 9000 });
    const [source, ...others] = nodePositions(page.dispatch('setLayout', 'down').state);
    assert.ok(others.every(({ y }) => y > source.y));
  });
});

describe('the page’s selection', () => {
  it('reveals the line of a clicked node or edge, unless the result is out of date', async () => {
    const page = await Page.open(FOUR_NODES);
    page.dispatch('clickPicture', edge(3)).dispatch('clickPicture', node(idOf(page, 'C')));
    assert.deepEqual(page.takeMessages(), [
      { type: 'reveal', line: 5 },
      { type: 'reveal', line: 3 },
    ]);
    page.dispatch('receive', { type: 'stale', reason: '' }).dispatch('clickPicture', edge(3));
    assert.deepEqual([page.highlighted, page.takeMessages()], [['B → D'], []]);
  });

  it('follows the editor’s cursor to a node or an edge', async () => {
    const page = await Page.open(FOUR_NODES);
    const at = (line: number, name?: string) => page.dispatch('receive', { type: 'cursor', line, name }).highlighted;
    assert.deepEqual([at(4), at(4, 'C'), at(0)], [['B → C'], ['C'], []]);
  });

  it('finds a node by its whole name, then by its start, then by any part', async () => {
    const page = await Page.open('s -> Upton 1\nUpton -> Tonbridge 1\nTonbridge -> t 1\n');
    const find = (text: string) => page.dispatch('findNode', text).highlighted;
    assert.deepEqual([find('t'), find('ton'), find(' PT '), find('x')], [['t'], ['Tonbridge'], ['Upton'], []]);
    assert.equal(page.state.announcement, 'No node has that name.');
    assert.equal(page.dispatch('findNode', '').state.announcement, '');
  });

  const star = (count: number) => Array.from({ length: count }, (_, i) => `s -> n${i} 1\nn${i} -> t 2\n`).join('');

  it('finds a node that the excerpt of a large network lacks, and draws it', async () => {
    const page = await Page.open(star(3000));
    assert.ok(!drawnNetwork(page.state).names.includes('n2999'));
    assert.deepEqual(page.dispatch('findNode', 'N2999').highlighted, ['n2999']);
  });

  it('finds a node of a network that the page does not have, once its names have arrived', async () => {
    const content = star(25_001);
    const page = (await Page.open(content)).dispatch('findNode', 'n25000', true);
    assert.deepEqual([nodeList(page.state).isComplete, page.state.announcement], [false, '']);
    page.dispatch('receive', { type: 'nodes', nodes: await listNodes({ name: 'star.flow', content }, {}) });
    assert.match(page.state.pictureNote!, /“n25000” is on line 50001/);
    assert.deepEqual(page.takeMessages(), [{ type: 'reveal', line: 50_000 }]);
  });

  it('cycles through a node’s edges with E', async () => {
    const page = (await Page.open(FOUR_NODES)).dispatch('findNode', 'B');
    const seen = ['e', 'e', 'e', 'e', 'Escape'].flatMap((key) => page.press(key).highlighted);
    assert.deepEqual(seen, ['A → B', 'B → C', 'B → D', 'A → B']);
  });

  it('stays on the same one of two parallel edges when a line is added above them', async () => {
    const page = (await Page.open('s -> t 1\ns -> t 2\n')).dispatch('clickPicture', edge(1));
    await page.edit('s -> a 1\na -> t 1\ns -> t 1\ns -> t 2\n');
    assert.deepEqual(selectedPart(page.state), edge(3));
  });

  it('highlights the cause of infeasibility whenever nothing is selected', async () => {
    const page = await Page.open('s -> a 1\na -> t 2..5\n');
    assert.deepEqual(page.highlighted, ['a', 'a → t']);
    assert.deepEqual(page.dispatch('clickPicture', edge(0)).highlighted, ['s → a']);
    assert.deepEqual(page.dispatch('clickPicture').highlighted, ['a', 'a → t']);
  });

  it('opens a large network on its cut, and draws a close-up of a row that is not in the picture', async () => {
    const text = Array.from({ length: 3000 }, (_, i) => `s -> n${i} ${i + 1}\nn${i} -> t 5000\n`).join('');
    const page = await Page.open(text);
    const row = page.state.run.view.cutRows.at(-1)!;
    assert.deepEqual([page.state.saved.tab, row.edges], ['cut', []]);
    assert.deepEqual(page.dispatch('showRow', row).highlighted, [row.name]);
    assert.deepEqual(page.takeMessages(), [{ type: 'reveal', line: row.line }]);
  });
});

describe('editing in the page’s picture', () => {
  const edited = (refusal?: string) => ({ type: 'edited', refusal }) as const;

  it('keeps the prompt open with the reason if an edit is refused, and closes it once one is accepted', async () => {
    const page = (await Page.open('let M = 3\ns -> a M\na -> t 10\n')).press('ArrowDown', 'e', 'F2');
    assert.equal(page.state.prompt?.initialText, 'M');
    assert.deepEqual(page.dispatch('answerPrompt', '-2').takeMessages(), [
      { type: 'edit', change: { kind: 'capacity', edge: { line: 1, from: 's', to: 'a' }, text: '-2' } },
    ]);
    assert.equal(page.dispatch('receive', edited('It is negative.')).state.prompt?.error, 'It is negative.');
    assert.equal(page.dispatch('answerPrompt', '6').dispatch('receive', edited()).state.prompt, undefined);
  });

  it('matches each answer to its own edit', async () => {
    const page = (await Page.open(FOUR_NODES)).press('ArrowDown', 'Delete', 'F2').dispatch('answerPrompt', 'Z');
    page.dispatch('receive', edited('It cannot be deleted.'));
    assert.deepEqual([page.state.editError, page.state.prompt?.error], ['It cannot be deleted.', undefined]);
    page.dispatch('closePrompt').press('a').dispatch('receive', edited());
    assert.equal(page.state.prompt?.question.kind, 'edge-head');
  });

  it('keeps new nodes as drafts, which stay where they were put once the file has them', async () => {
    const page = await Page.open('');
    const positions = [
      { x: 0, y: 30 },
      { x: 200, y: 90 },
    ];
    for (const position of positions) {
      page.dispatch('doubleClickPicture', undefined, position);
      page.dispatch('answerPrompt', page.state.prompt!.initialText);
    }
    assert.deepEqual([drawnNetwork(page.state).names, page.takeMessages()], [['A', 'B'], []]);
    page.dispatch('dropNode', 0, positions[1], 1).dispatch('answerPrompt', '4');
    assert.deepEqual(page.takeMessages(), [
      { type: 'edit', change: { kind: 'add-edge', from: 'A', to: 'B', text: '4' } },
    ]);
    await page.edit('A -> B 4\n');
    assert.deepEqual([page.state.saved.drafts, nodePositions(page.state)], [[], positions]);
  });

  it('renames and deletes a draft without editing the file, and refuses an empty or a used name', async () => {
    const page = (await Page.open('source 1\nsink 2\n1 -> 2 5\n')).press('n');
    assert.equal(page.state.prompt?.initialText, '3');
    assert.equal(page.dispatch('answerPrompt', ' ').state.prompt?.error, 'A node needs a name.');
    assert.match(page.dispatch('answerPrompt', '2').state.prompt!.error!, /already a node named/);
    page.dispatch('answerPrompt', '3').dispatch('editPart', node(2)).dispatch('answerPrompt', 'x');
    assert.deepEqual(drawnNetwork(page.state).names, ['1', '2', 'x']);
    assert.deepEqual([page.dispatch('deletePart', node(2)).state.saved.drafts, page.takeMessages()], [[], []]);
  });

  it('does not rename a node to the name of a draft, however that name is written', async () => {
    const page = (await Page.open(FOUR_NODES)).press('n').dispatch('answerPrompt', 'X').dispatch('editPart', node(1));
    for (const name of ['X', ' "X" '])
      assert.match(page.dispatch('answerPrompt', name).state.prompt!.error!, /already a node named “X”/);
    assert.deepEqual(page.takeMessages(), []);
  });

  it('adds one edge if Enter is pressed twice, and deletes one of two parallel edges if Delete is', async () => {
    const page = (await Page.open('s -> t 1\ns -> t 1\n')).dispatch('dropNode', 0, { x: 0, y: 0 }, 1);
    assert.equal(page.dispatch('answerPrompt', '4').dispatch('answerPrompt', '4').takeMessages().length, 1);
    assert.equal(page.dispatch('receive', edited()).press('e', 'Delete', 'Delete').takeMessages().length, 1);
  });

  it('moves the node that was clicked with Shift and an arrow', async () => {
    const page = (await Page.open(FOUR_NODES)).press('ArrowDown').dispatch('clickPicture', node(2));
    const before = nodePositions(page.state);
    const moved = nodePositions(page.press('Shift+ArrowUp').state).map(({ y }, id) => y !== before[id].y);
    assert.deepEqual(moved, [false, false, true, false]);
  });

  it('has editing keys only in the picture while the result is current, and Undo and Redo always', async () => {
    const page = (await Page.open(FOUR_NODES)).press('ArrowDown');
    const keys = ['n', 'a', 'F2', 'Delete', 'Control+z', 'Control+Shift+Z', 'Control+y'];
    const history = ['undo', 'redo', 'redo'].map((command) => ['undoOrRedo', command]);
    const actions = (focus: 'inspector' | 'page') => keys.map((key) => page.actionFor(key, focus)).filter(Boolean);
    assert.deepEqual([actions('inspector').length, actions('page')], [keys.length, history]);
    page.dispatch('receive', { type: 'stale', reason: '' });
    assert.deepEqual(actions('inspector'), history);
  });
});
