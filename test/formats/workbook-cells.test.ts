import assert from 'node:assert/strict';
import { cases, read, valueOf } from './reading';
import { workbook } from './samples';

const NOT_FOUND = '<c t="e"><f>VLOOKUP(1,Z:Z,1)</f><v>#N/A</v></c>';
const UNSAVED = '<c><f>2*2</f><v></v></c>';
const HEADER = ['from', 'to', 'capacity'];

/** A cell that starts with < is given as XML. */
function sheet(rows: (string | number)[][], { merged = [] as string[], hidden = [] as number[] } = {}) {
  const cell = (value: string | number) => {
    if (typeof value === 'number') return `<c><v>${value}</v></c>`;
    return value.startsWith('<') ? value : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  };
  const data = rows.map((cells, i) => `<row hidden="${hidden.includes(i + 1)}">${cells.map(cell).join('')}</row>`);
  const merges = merged.map((range) => `<mergeCell ref="${range}"/>`).join('');
  return `<worksheet><sheetData>${data.join('')}</sheetData><mergeCells>${merges}</mergeCells></worksheet>`;
}

function book(sheets: string[], parts = {}) {
  return workbook(Object.fromEntries(sheets.map((_, i) => [`S${i + 1}`, []])), {
    ...Object.fromEntries(sheets.map((xml, i) => [`xl/worksheets/sheet${i + 1}.xml`, xml])),
    ...parts,
  });
}

describe('a workbook’s cell without a value', () => {
  const result = (...rows: (string | number)[][]) => valueOf('a.xlsx', book([sheet(rows)]));

  it('is refused as a name', async () =>
    assert.match(await result(HEADER, ['s', NOT_FOUND, 1], ['s', 't', 1]), /^Cell B2 holds the error #N\/A /));

  it('is refused as a capacity', async () =>
    assert.match(await result(HEADER, ['s', 't', UNSAVED]), /^Cell C2 holds a formula without a saved value/));

  it('is refused as a cost', async () => {
    const content = book([
      sheet([
        [...HEADER, 'cost'],
        ['s', 't', 1, NOT_FOUND],
      ]),
    ]);
    assert.match(await valueOf('a.xlsx', content, { cost: 'cost' }), /^Cell D2 holds the error/);
  });

  it('is refused in a matrix, where a blank would be no edge', async () =>
    assert.match(
      await result(['', 's', 'a', 't'], ['s', 0, UNSAVED, 2], ['a', 0, 0, 5], ['t', 0, 0, 0]),
      /^Cell C2 holds a formula/,
    ));

  it('is refused in a table of nodes, but only in the columns that are used', async () => {
    const withNodes = (...rows: (string | number)[][]) =>
      valueOf('a.csv', 's,t,9\n', {
        nodeTables: [{ name: 'n.xlsx', content: book([sheet([['node', 'supply', 'note'], ...rows])]) }],
      });
    assert.equal(await withNodes(['s', 4, NOT_FOUND]), '4');
    assert.match(await withNodes(['s', UNSAVED]), /^Cell B2 holds a formula/);
    assert.match(await withNodes(['s', 4], [NOT_FOUND, 2]), /^Cell A3 holds the error/);
  });

  it('does no harm in a column or a sheet that is not used', async () => {
    const edges = sheet([
      [...HEADER, 'check'],
      ['s', 't', 3, NOT_FOUND],
    ]);
    assert.equal(await valueOf('a.xlsx', book([edges, sheet([[UNSAVED, NOT_FOUND]])])), '3');
  });

  it('is not a formula whose result is an empty text', async () =>
    assert.equal(await result(['', 's', 't'], ['s', 0, 2], ['t', '<c t="str"><f>""</f><v></v></c>', 0]), '2'));

  it('is a formula saved as 0 by a program that cannot calculate', async () => {
    const edges = sheet([HEADER, ['s', 't', '<c><f>2*2</f><v>0</v></c>']]);
    const listing = '<workbook><sheet name="S1" id="r0"/><calcPr fullCalcOnLoad="1"/></workbook>';
    assert.match(await valueOf('a.xlsx', book([edges], { 'xl/workbook.xml': listing })), /^Cell C2 holds a formula/);
    assert.equal(await valueOf('a.xlsx', book([edges])), '0');
  });
});

describe('a workbook’s rows', () => {
  it('share a cell that is merged down over them, while a merged title stays one title', async () => {
    const rows = [['Pipes'], [], HEADER, ['s', 'a', 4], ['', 't', 1], ['a', 't', 2], ['', 'b', '']];
    const merged = ['A1:C2', 'A4:A5', 'A6:A7', 'C6:C7'];
    assert.equal(await read('a.xlsx', book([sheet(rows, { merged })])), 's>a=4 s>t=1 a>t=2 a>b=2');
  });

  it('are not made up by a merged range that reaches past them', async () =>
    assert.equal(await read('a.xlsx', book([sheet([HEADER, ['s', 't', 1]], { merged: ['A2:A999999999'] })])), 's>t=1'));

  it('are read when hidden, with a warning', async () =>
    assert.equal(
      await read('a.xlsx', book([sheet([HEADER, ['s', 't', 1], ['s', 't', 2], []], { hidden: [3, 4] })])),
      's>t=1 s>t=2 3:assumed-visible',
    ));

  it('have that warning on a sheet of nodes too', async () => {
    const nodes = sheet(
      [
        ['node', 'supply', 'demand'],
        ['p', 3],
        ['q', '', 2],
      ],
      { hidden: [3] },
    );
    assert.match(await read('a.xlsx', book([sheet([HEADER, ['p', 'q', 9]]), nodes])), /3:assumed-visible/);
  });
});

describe('a spreadsheet’s error value in a CSV file is refused', () =>
  cases('a.csv', [
    [
      'from,to,capacity\ns,t,1\n#N/A,t,2\ns,#REF!,3\ns,t,#DIV/0!\ns,#WERT!,1\n',
      '3:bad-cell 4:bad-cell 5:bad-cell 6:bad-cell',
    ],
    [',x,y\nAnn,1,#N/A\nBo,2,#N/A\n', '2:bad-cell 3:bad-cell'],
    ['s,t,1\n', '3:bad-cell', { nodeTables: [{ name: 'n.csv', content: 'node,supply\ns,1\n#N/A,4\n' }] }],
    ['from,to,capacity,note\ns,#1,1,#N/A\n#1,t,1,\n', 's>#1=1 #1>t=1'],
  ]));
