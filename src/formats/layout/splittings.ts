// A splitting is one way to divide a file into fields, such as at spaces only or also at punctuation. Most files have
// only one.
import { isAmount, isNumeric } from '../cells/numbers';
import { isComment, type Grid } from '../cells/rows';
import { Fields, PUNCTUATION, SEPARATORS } from './fields';

const SAMPLE_CHARACTERS = 1 << 16;
const MOST_TAGS = 6;

/** Whether some cells would be cut apart at their spaces or commas, as names of two words and `2,5` would. */
function hasWholeCells({ sample, separator }: Grid): boolean {
  const isWhole = (cell: string): boolean =>
    separator === ' ' ? cell.includes(',') && isNumeric(cell) : /\S[\s,;]+\S/.test(cell);
  const rows = sample.filter((row) => !isComment(row) && row.cells.length > 2);
  // In `a 4, b 7` every number shares its cell with a name, so the cells are not the fields.
  return rows.some(({ cells }) => cells.some(isWhole)) && rows.some(({ cells }) => cells.some(isAmount));
}

/**
 * Some files start each line with a tag that says what its numbers are, as in `c 75` and `d 4`. This removes each tag
 * that repeats the one before, so that the remaining tags read as ordinary labels. Returns undefined for a file that is
 * not of this kind.
 */
function withoutRepeatedTags({ sample }: Grid, text: string): string | undefined {
  const rows = sample.filter((row) => !isComment(row));
  const isTagged = rows.every(
    ({ cells: [tag, ...rest] }) => /^\p{L}+$/u.test(tag) && rest.every((cell) => isNumeric(cell)),
  );
  const runs = rows.map(({ cells }) => cells[0]).filter((tag, index, tags) => tag !== tags[index - 1]);
  const isGrouped = new Set(runs).size === runs.length && runs.length <= Math.min(MOST_TAGS, rows.length / 2);
  if (!isTagged || !isGrouped || !rows.some(({ cells }) => cells.length === 2)) return undefined;
  let last = '';
  return text.replace(/^[ \t]*(\p{L}+)(?=[ \t,;])/gmu, (whole, tag: string) => {
    const isRepeated = tag === last;
    last = tag;
    return isRepeated ? '' : whole;
  });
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
  // A large file is split only once if each line starts like `a:`, since those colons are clearly no part of the names.
  const needsPunctuation = text.length > SAMPLE_CHARACTERS && !/^(?![^\s:]+:\s|\s*$).*\n/m.test(start);
  const untagged = withoutRepeatedTags(grid, plain);
  return [
    ...(hasWholeCells(grid) ? [Fields.ofRows(grid.rows())] : []),
    ...(hasPunctuation && needsPunctuation ? [] : [Fields.split(plain, SEPARATORS)]),
    ...(hasPunctuation ? [Fields.split(plain.replace(/-+>|→/g, ' '), SEPARATORS + PUNCTUATION)] : []),
    ...(untagged === undefined ? [] : [Fields.split(untagged, SEPARATORS)]),
  ];
}
