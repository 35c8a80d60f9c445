// The ways in which one file can be split into fields. Most files have only one.
import { isNumeric } from '../cells/numbers';
import { isComment, type Grid } from '../cells/rows';
import { Fields, PUNCTUATION, SEPARATORS } from './fields';

const SAMPLE_CHARACTERS = 1 << 16;

/** Whether some cells would be cut apart at their spaces or commas, as names of two words and `2,5` would. */
function hasWholeCells({ sample, separator }: Grid): boolean {
  const isWhole = (cell: string): boolean =>
    separator === ' ' ? cell.includes(',') && isNumeric(cell) : /\S[\s,;]+\S/.test(cell);
  return sample.some((row) => !isComment(row) && row.cells.length > 2 && row.cells.some(isWhole));
}

/** The splittings that differ for this file, likeliest first. `text` is absent for a sheet. */
export function splittingsOf(grid: Grid, text?: string): Fields[] {
  if (text === undefined) return [Fields.ofRows(grid.rows())];
  const start = text.slice(0, SAMPLE_CHARACTERS);
  // Full-width digits and spaces, as an IME types them, read as their ASCII forms.
  const plain = /[\u3000\uff01-\uff5e]/.test(start)
    ? text.replace(/[\u3000\uff0c-\uff1d]/g, (character) => character.normalize('NFKC'))
    : text;
  const hasPunctuation = /[:=([{|→]|->/.test(start.replace(/(#|\/\/|^%).*/gm, ''));
  return [
    ...(hasWholeCells(grid) ? [Fields.ofRows(grid.rows())] : []),
    Fields.split(plain, SEPARATORS),
    ...(hasPunctuation ? [Fields.split(plain.replace(/-+>|→/g, ' '), SEPARATORS + PUNCTUATION)] : []),
  ];
}
