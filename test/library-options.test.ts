import assert from 'node:assert/strict';
import * as library from '../src';
import { parseInvocation, readOptions, UsageError } from '../src/cli/arguments';
import { argumentsFor } from '../src/formats/reading/advice';
import type { ReadingChoices } from '../src/formats/reading/input';
import { OPTION_NAMES, READING_OPTIONS, type ReadingOption } from '../src/formats/reading/options';
import { readInput } from '../src/tasks/read';

const TABLE = new TextEncoder().encode('from,to,capacity,cost\ns,t,4,2\n');
const NETWORK = { edges: [{ from: 's', to: 't', capacity: 4 }] };

const fromFlags = (args: string[]) => readOptions(parseInvocation(['solve', 'a.csv', ...args]).flags);
const warnings = ({ diagnostics }: { diagnostics: readonly library.DiagnosticJson[] }) =>
  diagnostics.filter(({ code }) => code === 'bad-option').map(({ severity, message }) => `${severity}: ${message}`);

describe('the table of reading options', () => {
  const SAMPLES = {
    switch: true,
    text: '-a b',
    format: 'csv',
    encoding: 'shift_jis',
    capacity: '1/3',
    amountToSend: '2..5',
    columns: ['a', '2'],
    columnValue: { column: 'way', value: 'a=b' },
  };
  const sampleOf = (type: ReadingOption['type']) =>
    typeof type === 'object'
      ? type.values[1]
      : (SAMPLES[type as keyof typeof SAMPLES] ?? assert.fail(`Add a value of the type ${type} to SAMPLES.`));

  for (const name of OPTION_NAMES.filter((other) => READING_OPTIONS[other].type !== 'file')) {
    it(`writes ${name} as arguments that the command reads back, and the library accepts it`, async () => {
      const { type, isRepeatable } = READING_OPTIONS[name];
      const choices = { [name]: isRepeatable ? [sampleOf(type), sampleOf(type)] : sampleOf(type) };
      assert.deepEqual(fromFlags(argumentsFor(choices)), choices);
      assert.deepEqual(warnings(await library.read(TABLE, choices)), []);
    });
  }

  it('gives each option a flag of its own', () => {
    assert.equal(new Set(Object.values(READING_OPTIONS).map(({ flag }) => flag)).size, OPTION_NAMES.length);
  });

  it('keeps the keys under which released versions stored choices', () => {
    const released =
      'format encoding sources sinks undirected columns decimal capacity lower cost send share twoWay unlimited noRoute sheet nodeTables supply demand layout firstNode defaultCapacity ignore profit';
    assert.deepEqual(
      released.split(' ').filter((name) => !Object.hasOwn(READING_OPTIONS, name)),
      [],
    );
  });
});

describe('a wrong value of a reading option', () => {
  for (const [choices, severity, start] of [
    [{ send: 'many' }, 'error', '“many” is not an amount to send.'],
    [{ share: 'equl' }, 'error', '“equl” is not a rule for sharing. Did you mean “equal”?'],
    [{ defaultCapacity: '-2' }, 'error', '“-2” is not a capacity.'],
    [{ encoding: 'klingon' }, 'error', '“klingon” is not an encoding.'],
    [{ decimal: 'dot' }, 'warning', '“dot” is not a decimal mark. Choose from point, comma.'],
    [{ firstNode: 2 }, 'warning', '“2” is not a number that the first node can have.'],
    [{ columns: ['1', '2', '3', '4'] }, 'warning', '“1,2,3,4” is not two or three columns.'],
  ] as [ReadingChoices, string, string][]) {
    it(`gets one message at every front end: ${JSON.stringify(choices)}`, async () => {
      const { diagnostics } = await library.read(TABLE, choices as never);
      const found = diagnostics.filter(({ message }) => message.startsWith(start));
      assert.deepEqual(
        found.map((one) => one.severity),
        [severity],
      );
      assert.throws(() => fromFlags(argumentsFor(choices)), new UsageError(found[0].message));
      // The preview's controls cannot give the values that are only warned of.
      const inEditor = await readInput({ name: '', content: TABLE }, choices);
      assert.equal(
        inEditor.diagnostics.some(({ message }) => message === found[0].message),
        severity === 'error',
      );
    });
  }

  it('is thrown by the library if it names no format', async () => {
    const message = /^“dimcas” is not a format\. Did you mean “dimacs”\?/;
    await assert.rejects(library.read('', { format: 'dimcas' }), { name: 'RangeError', message });
    assert.throws(() => fromFlags(['--from', 'dimcas']), { message });
  });
});

describe('the library’s options', () => {
  it('take an amount as a number or a bigint', async () => {
    const value = async (text: string, options: library.LibraryReadOptions) =>
      library.solve(await library.read(text, options)).value;
    assert.deepEqual(
      [
        await value('s -> t 5', { send: 3 }),
        await value('s -> t 5', { send: 0.1 }),
        await value('from,to\ns,t\n', { defaultCapacity: 2n ** 70n }),
        await value('from,to,capacity\ns,a,\na,t,6\n', { defaultCapacity: Infinity }),
      ],
      ['3', '0.1', '1180591620717411303424', '6'],
    );
  });

  for (const [options, message] of [
    [{ undirectd: true }, '“undirectd” is not an option of read, so it was ignored. Did you mean “undirected”?'],
    [{ from: 'csv' }, '“from” is not an option of read, so it was ignored. Did you mean “format”?'],
    [{ algorithm: 'dinic' }, '“algorithm” is an option of solve, not of read, so it was ignored.'],
    [{ toString: 1 }, '“toString” is not an option of read, so it was ignored.'],
    [{ undirected: 'yes' }, 'The option undirected must be true or false.'],
    [{ firstNode: '1' }, 'The option firstNode must be a number.'],
    [{ encoding: 'latin-1' }, '“latin-1” is not an encoding. Try utf-8, utf-16, windows-1252 or shift_jis.'],
    ['flow', 'The options of read must be an object, so they were ignored.'],
  ] as const) {
    it(`warn of ${JSON.stringify(options)}, and the network is still solved`, async () => {
      const result = library.solve(await library.read('s -> t 4', options as never));
      assert.deepEqual([result.value, warnings(result)], ['4', [`warning: ${message}`]]);
    });
  }

  it('say nothing of an option that is undefined', async () => {
    assert.deepEqual((await library.read('s -> t 4', { send: undefined, other: undefined } as never)).diagnostics, []);
  });

  it('keep the effect of a wrong value that has one', async () => {
    const result = library.solve(await library.read('s -> t 4 cost 2', { profit: 1 as never }));
    assert.deepEqual([result.cost, warnings(result).length], ['-8', 1]);
  });

  it('name the option when a reader cannot use its value', async () => {
    const message = 'The option sources must be a list in which each item is a string.';
    await assert.rejects(library.read('s -> t 4', { sources: 's' as never }), { name: 'TypeError', message });
  });

  it('are checked by solve and cuts, for that call only', async () => {
    const network = await library.read('s -> t 4');
    const solved = library.solve(network, { algoritm: 'dinic', maxSteps: 'many' } as never);
    assert.deepEqual(warnings(solved), [
      'warning: “algoritm” is not an option of solve, so it was ignored. Did you mean “algorithm”?',
      'warning: The option maxSteps must be a number of 0 or more.',
    ]);
    const listed = library.cuts(NETWORK, { limt: 2 } as never);
    assert.match(warnings(listed).join(), /Did you mean “limit”/);
    assert.deepEqual([solved.value, listed.value, library.solve(network).diagnostics], ['4', '4', []]);
    assert.throws(() => library.cuts(NETWORK, { limit: 0 }), RangeError);
  });
});
