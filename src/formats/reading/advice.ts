import type { Diagnostic } from '../../network/diagnostic';
import type { Remedy } from '../../network/remedy';
import { brief } from '../../text/wording';

function shellWord(text: string): string {
  return /^[\w.=-]+$/.test(text) ? text : `"${brief(text)}"`;
}

function flagAdvice(remedy: Remedy): string {
  switch (remedy.about) {
    case 'source':
    case 'sink':
      return `Name one with --${remedy.about} NODE, or give a table of supplies and demands with --nodes FILE.`;
    case 'columns':
      return 'To choose the columns, give --columns FROM,TO,CAPACITY, by heading or by number.';
    case 'capacity':
      return 'To choose it, give --capacity NAME.';
    case 'decimal':
      return 'To say which, give --decimal point or --decimal comma.';
    case 'encoding':
      return 'To name the encoding, give --encoding.';
    case 'format':
      return 'To name the format, give --from.';
    case 'first-row':
      return 'Give --from counted if it is no edge, or --from csv if it is one.';
    case 'sheet':
      return 'Choose one with --sheet NAME.';
    case 'node-tables':
      return 'Tables of nodes are given with --nodes FILE.';
    case 'unlimited':
      return `If it stands for no limit, give --unlimited=${shellWord(remedy.text)}.`;
    case 'lower':
    case 'cost':
      return `To use it, give --${remedy.about} ${shellWord(remedy.column)}.`;
    case 'two-way':
      return `If one value marks the two-way edges, give --two-way ${shellWord(`${remedy.column}=VALUE`)}.`;
    case 'node-column':
      return 'Name the column with --supply COLUMN or --demand COLUMN.';
  }
}

/** A diagnostic's message for the command line, with a sentence on the flag that would settle it. */
export function messageWithFlags({ message, remedy }: Diagnostic): string {
  return remedy ? `${message} ${flagAdvice(remedy)}` : message;
}
