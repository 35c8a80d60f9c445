import assert from 'node:assert/strict';
import fc from 'fast-check';
import { readInput } from '../../src/tasks/read';
import { forAllAsync } from '../support';

const NAMES = [
  's',
  't',
  'a',
  'a b',
  ' a',
  'a ',
  '',
  '#a',
  '# a',
  '// a',
  "'=a",
  'e\u0301',
  'é',
  '\\u{1b}',
  '007',
  '\ta',
];
const AMOUNTS = ['0', '7', '007', ' 7', '', '-1', '2.5', 'inf', '1:', '999999999999999', '9007199254740993'];

describe('plain rows of a table', () => {
  it('are read as they would be if they were quoted, whatever stands round them', async () => {
    const name = fc.constantFrom(...NAMES);
    const row = fc.tuple(name, name, fc.constantFrom(...AMOUNTS), fc.constantFrom([], [], [], [''], ['3'], ['x']));
    await forAllAsync(
      fc.tuple(fc.array(row, { maxLength: 4 }), fc.constantFrom(',', ' ')),
      400,
      async ([rows, mark]) => {
        // An empty cell between spaces exists only while it is quoted, and so does a space at its start.
        if (mark === ' ' && rows.some(([, , amount]) => !/^\S/.test(amount))) return;
        const read = async (quote: string) => {
          const lines = rows.map(([from, to, amount, rest]) => [from, to, quote + amount + quote, ...rest].join(mark));
          const content = ['sep=,\nfrom,to,capacity\ns,t,1'.replaceAll(',', mark), ...lines].join('\n');
          const { network, diagnostics } = await readInput({ name: 'a.csv', content });
          return { network, diagnostics };
        };
        assert.deepEqual(await read(''), await read('"'));
      },
    );
  });
});
