import assert from 'node:assert/strict';
import { ChoiceStore } from '../../src/extension/reading/choice-store';
import { badCell } from '../../src/formats/cells/bad-cell';
import { argumentsFor } from '../../src/formats/reading/advice';
import { solveForPanel, type PanelOptions } from '../../src/tasks/panel';
import type { ReadingPreview } from '../../src/tasks/preview';
import { findField } from '../../src/text/fields';
import { WATER, workbook } from '../formats/samples';

async function opened(name: string, content: string | Uint8Array, options: PanelOptions = {}) {
  const previews: ReadingPreview[] = [];
  const { result } = await solveForPanel({ name, content }, { ...options, onPreview: (one) => previews.push(one) });
  return { ...previews.at(-1)!, previews, value: result?.value };
}

/** Each row as text, with a field's role after a colon and a misfit marked by `!`. */
function marked({ rows }: ReadingPreview) {
  return rows.map(({ fields }) =>
    fields
      .filter(({ text }) => text !== '')
      .map(({ text, role, isMisfit }) => `${text}${role ? `:${role}` : ''}${isMisfit ? '!' : ''}`)
      .join(' '),
  );
}

const roles = ({ columns }: ReadingPreview) => columns?.map(({ role }) => role);
const SEASONS = 'one,two,summer,winter\nWell,Pump,7,9\nPump,Town,5,8\n';

describe('the preview’s data', () => {
  it('marks the columns of a table, and offers an unused column of costs', async () => {
    const preview = await opened('a.csv', 'from,to,capacity,cost,note\ns,t,4,2,old\n');
    assert.deepEqual(marked(preview), ['s:from t:to 4:capacity 2:unused old:ignored']);
    assert.deepEqual([preview.verdict, preview.value], ['doubtful', '4']);
    assert.deepEqual(preview.shortcut?.choices, { cost: 'cost' });
  });

  it('has nothing to say of a clean file, and there is none for .flow text', async () => {
    const { verdict, problems, offers, settings } = await opened('a.csv', 'from,to,capacity\ns,t,4\n');
    assert.deepEqual([verdict, problems, offers], ['clean', [], []]);
    assert.deepEqual([settings.sheet, settings.encoding, settings.decimal], [undefined, undefined, undefined]);
    assert.deepEqual((await opened('a.txt', 's -> t 4\n')).previews, []);
  });

  it('shows the settled roles of a refused table, first without the offers', async () => {
    const preview = await opened('a.csv', SEASONS);
    assert.deepEqual([preview.verdict, roles(preview)], ['refused', ['from', 'to', 'unused', 'unused']]);
    assert.deepEqual(
      preview.previews.map(({ offers }) => offers.length > 0),
      [false, true],
    );
  });

  it('lists the likely terminals, and names no flag', async () => {
    const { terminals, nodes, problems } = await opened('a.csv', SEASONS, { capacity: 'winter' });
    assert.deepEqual(
      [terminals.source.likely, terminals.sink.likely, nodes],
      [['Well'], ['Town'], ['Well', 'Pump', 'Town']],
    );
    assert.match(problems[0].message, /^Where does the flow start and end\?/);
    for (const { message } of problems) assert.doesNotMatch(message, /--\w/);
  });

  it('has the first rows, the last, and the first wrong one of a long file', async () => {
    const rows = Array.from({ length: 20_000 }, (_, i) => `n${i},n${i + 1},${i === 9000 ? 'lots' : 1}\n`);
    const preview = await opened('a.csv', `from,to,capacity\n${rows.join('')}`);
    assert.deepEqual(
      preview.rows.filter(({ followsGap }) => followsGap).map(({ line }) => line),
      [9001, 19_997],
    );
    assert.equal(preview.rows.length, 17);
    assert.equal(marked(preview)[12], 'n9000:from n9001:to lots:capacity!');
  });

  it('sends the rows of a large file before it has been read', async () => {
    const rows = Array.from({ length: 70_000 }, (_, i) => `${(i % 50) + 1} ${(i % 49) + 51} ${i + 1000} ${i % 500}\n`);
    const { previews } = await opened('a.txt', `99 70000 1 99\n${rows.join('')}`);
    assert.deepEqual(
      previews.map(({ isDraft, verdict }) => [isDraft, verdict]),
      [
        [true, 'ambiguous'],
        [undefined, 'ambiguous'],
      ],
    );
    assert.deepEqual(previews[0].rows, previews[1].rows);
  });

  it('marks the fields of a layout as far as it fits', async () => {
    const text = '3 2\n1 2 4\n2 3 5\n';
    assert.deepEqual(marked(await opened('a.txt', text)), [
      '3:count 2:count',
      '1:from 2:to 4:capacity',
      '2:from 3:to 5:capacity',
    ]);
    const short = await opened('a.txt', text, { layout: 'n m from to capacity' });
    assert.deepEqual(marked(short).slice(1), ['1:from 2:to 4:capacity', '2! 3 5']);
    const wrong = await opened('a.txt', text, { layout: 'n m (' });
    assert.deepEqual([wrong.layout, marked(wrong)], ['n m (', ['3 2', '1 2 4', '2 3 5']]);
  });

  it('marks the regions of a tableau, and offers no terminals for it', async () => {
    const preview = await opened('a.csv', ',X,Y,Supply\nA,4,6,30\nB,5,3,20\nDemand,25,25\n');
    assert.deepEqual(marked(preview), [
      'X:to Y:to Supply',
      'A:from 4:cost 6:cost 30:supply',
      'B:from 5:cost 3:cost 20:supply',
      'Demand 25:demand 25:demand',
    ]);
    assert.equal(preview.settings.terminals, undefined);
  });

  it('shows attributes as columns, DIMACS by its own rules, and a literal on its own lines', async () => {
    const dot = await opened('a.dot', 'digraph { s -> t [capacity=3, price=2] }');
    assert.deepEqual(
      dot.columns?.map(({ role, isFixed }) => [role, isFixed]),
      [
        ['from', true],
        ['to', true],
        ['capacity', false],
        ['unused', false],
      ],
    );
    assert.deepEqual(marked(await opened('a.max', 'p max 2 1\nn 1 s\nn 2 t\na 1 2 7\n')).slice(2), [
      'n 2:sink t',
      'a 1:from 2:to 7:capacity',
    ]);
    const literal = await opened('a.txt', '\n\ngraph = [\n[0, 3, 1],\n[0, 0, 2],\n[0, 0, 0]]\n');
    assert.deepEqual(
      literal.rows.map(({ line }) => line),
      [3, 4, 5],
    );
  });

  it('asks for the sheet of a workbook that has several', async () => {
    const sheet = [
      ['From', 'To', 'Capacity'],
      ['s', 't', 2],
    ];
    const preview = await opened('a.xlsx', workbook({ May: sheet, June: sheet }));
    assert.deepEqual([preview.verdict, preview.sheets, preview.settings.sheet], ['refused', ['May', 'June'], 'main']);
  });

  it('still shows the file when a table of nodes is wrong', async () => {
    const preview = await opened('a.csv', 'from,to,capacity\ns,t,4\n', {
      nodeTables: [{ name: 'n.csv', content: '' }],
    });
    assert.match(preview.problems[0].message, /^n\.csv: This file holds no table of nodes/);
    assert.deepEqual([preview.rows.length, preview.settings.nodeTables], [1, 'main']);
  });

  it('gives the flags of the reading, with the setting for two-way tables', async () => {
    const choices = { capacity: 'winter', undirected: 'tables' } as const;
    const { isUndirected } = await opened('a.csv', SEASONS, choices);
    assert.deepEqual(argumentsFor({ ...choices, undirected: isUndirected }), ['--capacity', 'winter', '--undirected']);
  });

  it('marks the field that an error is about, and not one that its message happens to quote', async () => {
    const preview = await opened('a.csv', 'from,to,capacity\ns,20,5\n20,t,2O\n');
    assert.match(preview.problems[0].message, /Did you mean “20”/);
    assert.equal(marked(preview)[1], '20:from t:to 2O:capacity!');
  });

  it('finds a field in the lines of its row', () => {
    const find = (lines: string[], text: string, skipped = 0) => {
      const found = findField({ line: 0, lineCount: lines.length, text, skipped }, (line) => lines[line]);
      return found && `${found.line}:${found.start}`;
    };
    assert.deepEqual([find(['12 2 -2 2.5 2'], '2'), find(['12 2 -2 2.5 2'], '2', 1)], ['0:3', '0:12']);
    assert.deepEqual([find(['a,"b (c)",1'], 'b (c)'), find(['a,b'], 'c')], ['0:3', undefined]);
    assert.equal(find(['{', '"to": 4,', '"capacity": 4 }'], '4', 1), '2:12');
  });

  it('marks only the field at fault where one line holds many edges, or a cell has an error', async () => {
    const edges = [
      { source: 's', target: 'a', weight: 4 },
      { source: 'a', target: 't', weight: -3 },
    ];
    const json = await opened('a.json', JSON.stringify({ links: edges }));
    assert.deepEqual(marked(json), ['s:from a:to 4:capacity', 'a:from t:to -3:capacity!']);
    const cell = await opened('a.csv', `from,to,capacity\ns,t,1\ns,t,${badCell('C3', '#N/A')}\n`);
    assert.equal(marked(cell)[1], 's:from t:to ⚠ C3: #N/A:capacity!');
    assert.equal(cell.settings.terminals, 'minor');
  });

  it('describes a layout that is nearly the chosen one by what differs', async () => {
    const { offers } = await opened('a.txt', '4 5 4 3\n4 2 30 2\n4 3 20 3\n2 3 20 1\n2 1 30 9\n1 3 40 5\n');
    assert.equal(offers[0].difference, 'Instead: edges with the fields from, to, cost, capacity');
  });

  it('asks only about the layout of an ambiguous file, and leaves out how its rivals start alike', async () => {
    const { problems, offers } = await opened('a.txt', '3\n0 7 6\n0 0 2\n0 0 0\n0 3 1\n0 0 4\n0 0 0\n');
    assert.deepEqual(
      problems.map(({ message }) => message.split(':')[0]),
      ['The file’s layout was guessed'],
    );
    assert.ok(offers.some(({ difference }) => difference?.startsWith('Instead: a matrix of capacities; further')));
  });

  it('says when a table of nodes was opened in place of the edges', async () => {
    const hasHint = async (text: string) =>
      (await opened('a.csv', text)).problems.some(({ message }) => message.includes('looks like a table of nodes'));
    const others = [WATER['pipes.csv'], SEASONS, ',X,Y,Supply\nA,4,6,30\nB,5,3,20\nDemand,25,25\n'];
    for (const text of ['Store,Demand\nNorth,20\nSouth,15\n', WATER['towns.csv']]) assert.ok(await hasHint(text));
    for (const text of others) assert.ok(!(await hasHint(text)));
  });

  it('says only once that a column of directions is not used', async () => {
    const { problems } = await opened('a.csv', WATER['pipes.csv']);
    assert.equal(problems.filter(({ message }) => message.includes('“Direction”')).length, 1);
  });
});

describe('remembered choices', () => {
  function storeWith(stored: Record<string, unknown> = {}) {
    return new ChoiceStore({
      get: <T>(key: string, fallback: T) => (stored[key] as T) ?? fallback,
      update: async (key, value) => void (stored[key] = JSON.parse(JSON.stringify(value))),
    });
  }

  it('load as 0.2.0 saved them', async () => {
    const store = storeWith({
      choices: [
        [
          'file:///w/a.csv',
          { columns: ['one', 'two', 'winter'], decimal: 'comma', sources: ['Well'], sinks: ['Town'] },
        ],
        [
          'file:///w/pipes.csv',
          {
            twoWay: [{ column: 'Direction', value: '0' }],
            undirected: false,
            nodeTables: ['file:///w/wells.csv', 'file:///w/towns.csv'],
          },
        ],
      ],
    });
    const table = await opened('a.csv', SEASONS, { ...store.of('file:///w/a.csv'), nodeTables: [] });
    assert.deepEqual([table.value, roles(table)], ['8', ['from', 'to', 'unused', 'capacity']]);
    const choices = store.of('file:///w/pipes.csv')!;
    const nodeTables = choices.nodeTables!.map((uri) => {
      const name = uri.split('/').pop() as keyof typeof WATER;
      return { name, content: WATER[name] };
    });
    const water = await opened('pipes.csv', WATER['pipes.csv'], { ...choices, nodeTables });
    assert.deepEqual([water.value, roles(water)], ['65', ['from', 'to', 'capacity', 'direction']]);
  });

  it('are said not to fit when the file lacks what they name', async () => {
    for (const options of [{ capacity: 'spring' }, { capacity: 'winter', sources: ['Lake'] }, { layout: 'from to' }])
      assert.equal((await opened('a.csv', SEASONS, options)).hasUnfitChoices, true);
    assert.equal((await opened('a.csv', SEASONS, { capacity: 'winter' })).hasUnfitChoices, false);
  });

  it('are offered first for a sibling with the same header, without terminals that it lacks', async () => {
    const stored = {};
    const choices = { capacity: 'winter', sources: ['Well'], sinks: ['Town'] };
    storeWith(stored).set('file:///w/a%20b.csv', choices);
    storeWith(stored).setReviewed('file:///w/a%20b.csv', await opened('a.csv', SEASONS, choices));
    assert.deepEqual(storeWith(stored).siblingsOf('file:///elsewhere/b.csv'), []);
    const siblings = storeWith(stored).siblingsOf('file:///w/b.csv');
    const first = async (text: string) => (await opened('b.csv', text, { siblings })).offers[0];
    assert.deepEqual(await first(SEASONS), { description: 'Read it like “a b.csv”', choices, isFromSibling: true });
    assert.deepEqual((await first(SEASONS.replace('Well', 'Lake'))).choices, { capacity: 'winter' });
    assert.equal((await first(SEASONS.replace('summer', 'spring'))).isFromSibling, undefined);
  });

  it('leave the summary line of a clean sibling alone', async () => {
    const siblings = [{ name: 'a.csv', header: 'from\nto\ncapacity', choices: { undirected: true } }];
    const { offers, shortcut } = await opened('b.csv', 'from,to,capacity\ns,t,4\n', { siblings });
    assert.deepEqual([offers[0].isFromSibling, shortcut], [true, undefined]);
  });

  it('offer a sibling’s layout only where it fits', async () => {
    const siblings = [{ name: 'a.txt', header: '', choices: { layout: 'n m m*(to from capacity)' } }];
    const isOffered = async (text: string) =>
      (await opened('b.txt', text, { siblings })).offers.some(({ isFromSibling }) => isFromSibling);
    assert.deepEqual(
      [await isOffered('3 2\n1 2 4\n2 3 5\n'), await isOffered('3 2 1 3\n1 2 4\n2 3 5\n')],
      [true, false],
    );
  });
});
