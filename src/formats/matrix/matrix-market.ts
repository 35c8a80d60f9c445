// Matrix Market: a banner, the size, and then the entries, either with their row and column or in column order.
import { ReadError } from '../../network/diagnostic';
import { Refusal } from '../../network/refusal';
import { brief, grouped, plural } from '../../text/wording';
import { NetworkBuilder } from '../reading/builder';
import type { Content } from '../text/content';
import { fixedSource, type FormatReading, type ReaderOptions, type Source } from '../reading/source';
import { isNoEdge } from './entries';
import { isWhole, NumberReader } from '../cells/numbers';
import { filtered, gridOf } from '../cells/rows';
import { wordRows } from '../cells/split';

interface Banner {
  readonly isArray: boolean;
  readonly isPattern: boolean;
  readonly isSymmetric: boolean;
}

function bannerOf(text: string): Banner {
  const [, layout, field, symmetry] =
    /^\s*%+MatrixMarket\s+matrix\s+(coordinate|array)\s+(\S+)\s+(\S+)/i.exec(text.slice(0, 200).toLowerCase()) ?? [];
  if (!layout)
    throw new ReadError(
      0,
      'malformed-line',
      'The first line must be like %%MatrixMarket matrix coordinate real general.',
    );
  if (!/^(real|double|(unsigned-)?integer|pattern)$/.test(field) || !/^(general|symmetric)$/.test(symmetry))
    throw new ReadError(0, 'other-problem', `A ${brief(field)} ${brief(symmetry)} matrix does not hold capacities.`);
  return { isArray: layout === 'array', isPattern: field === 'pattern', isSymmetric: symmetry === 'symmetric' };
}

/** The row and column of each entry of an array. A symmetric one lists only its lower triangle. */
function* arrayPlaces(size: number, isSymmetric: boolean): Generator<string[], undefined> {
  for (let column = 1; column <= size; column++) {
    for (let row = isSymmetric ? column : 1; row <= size; row++) yield [String(row), String(column)];
  }
}

function readMatrixMarket({ plainText: text }: Content, options: ReaderOptions): FormatReading {
  const { isArray, isPattern, isSymmetric } = bannerOf(text);
  const rows = filtered(
    gridOf(() => wordRows(text)),
    ({ cells }) => !cells[0].startsWith('%'),
  );
  const sizeRow = rows.sample.at(0) ?? { line: 0, cells: [] };
  const [size, columns, entries] = sizeRow.cells.map(Number);
  if (sizeRow.cells.length !== (isArray ? 2 : 3) || !sizeRow.cells.every(isWhole))
    throw new ReadError(
      sizeRow.line,
      'malformed-line',
      'The size line must give the numbers of rows and columns and, for a coordinate matrix, the number of entries.',
    );
  if (size !== columns)
    throw new ReadError(sizeRow.line, 'other-problem', 'A matrix of capacities has as many rows as columns.');

  const builder = new NetworkBuilder(options);
  const { diagnostics } = builder;
  const numbers = new NumberReader({ ...options, decimal: 'point' }, diagnostics);
  const places = arrayPlaces(size, isSymmetric);
  const isNode = (cell = ''): boolean => isWhole(cell) && Number(cell) >= 1 && Number(cell) <= size;
  let count = 0;
  for (const { line, cells } of rows.rows()) {
    if (line === sizeRow.line) continue;
    if (diagnostics.isFull) break;
    count++;
    const entry = isArray ? [...(places.next().value ?? []), ...cells] : cells;
    const [from, to, value = '1'] = entry;
    diagnostics.attempt(line, () => {
      if (entry.length !== (isPattern ? 2 : 3) || !isNode(from) || !isNode(to))
        throw new Refusal(
          'malformed-line',
          `This is not an entry of a matrix of size ${size}, as the first line describes it.`,
        );
      if (!isNoEdge(value))
        builder.addEdge(String(Number(from)), String(Number(to)), numbers.read(value, line), line, isSymmetric);
    });
  }
  const arraySize = isSymmetric ? (size * (size + 1)) / 2 : size * size;
  const announced = isArray ? arraySize : entries;
  if (count !== announced)
    diagnostics.warn(
      sizeRow.line,
      'count-mismatch',
      `The file announces ${plural(announced, 'entry', 'entries')}, but has ${grouped(count)}.`,
    );
  if (isPattern) diagnostics.warn(0, 'assumed-unit', 'A pattern matrix has no values, so every capacity is 1.');
  return builder.finish({ unused: [], numbering: [1, size] });
}

export function matrixMarketSource(content: Content): Source {
  return fixedSource((options) => readMatrixMarket(content, options));
}
