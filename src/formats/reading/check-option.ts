// Validates the value of a reading option. Where a reader parses the value too, both call the same function, so a wrong
// value gets the same message from the command, the library and the editor.
import { requireSend } from '../../language/send-text';
import { Refusal } from '../../network/refusal';
import { notOneOf } from '../../text/spelling';
import { quoted } from '../../text/wording';
import { parseDefaultCapacity } from '../cells/capacity';
import { FORMAT_NAMES, formatNamed } from '../formats';
import { checkEncoding } from '../text/encoding';
import type { Enumeration, ReadingOption, ValueOf, ValueTypes } from './options';

interface Validator<Value> {
  /** Completes the message "The option … must be …". Only a caller of the library can give the wrong shape. */
  readonly shape: string;
  hasShape(value: unknown): boolean;
  /** Whether a number or a bigint is accepted too, and turned into text. */
  readonly isAmount?: boolean;
  /** Throws a Refusal if a value of the right shape is wrong. */
  check?(value: Value): void;
}

function isString(value: unknown): value is string {
  return typeof value === 'string';
}

function fieldsOf(value: unknown): Partial<Record<string, unknown>> {
  return Object(value) as Record<string, unknown>;
}

const TEXT = { shape: 'a string', hasShape: isString };
const AMOUNT = { ...TEXT, shape: 'a number, a bigint or a string', isAmount: true };

const VALIDATORS: { readonly [Type in keyof ValueTypes]: Validator<ValueOf<Type>> } = {
  switch: { shape: 'true or false', hasShape: (value) => typeof value === 'boolean' },
  text: TEXT,
  format: {
    ...TEXT,
    check(word) {
      if (!formatNamed(word)) throw new Refusal('bad-option', notOneOf('a format', word, FORMAT_NAMES));
    },
  },
  encoding: { ...TEXT, check: checkEncoding },
  capacity: { ...AMOUNT, check: parseDefaultCapacity },
  amountToSend: { ...AMOUNT, check: requireSend },
  columns: {
    shape: 'a list of strings',
    hasShape: (value) => Array.isArray(value) && value.every(isString),
    check(columns) {
      if (columns.length === 2 || columns.length === 3) return;
      const message = `${quoted(columns.join(','))} is not two or three columns. Give the headings or numbers of the from and to columns, and perhaps of the capacity column.`;
      throw new Refusal('bad-option', message);
    },
  },
  columnValue: {
    shape: 'an object with the strings column and value',
    hasShape: (value) => isString(fieldsOf(value).column) && isString(fieldsOf(value).value),
  },
  file: {
    shape: 'an object with a name, and a string or a Uint8Array as its content',
    hasShape(value) {
      const { name, content } = fieldsOf(value);
      return isString(name) && (isString(content) || content instanceof Uint8Array);
    },
  },
};

function enumerationValidator({ noun, values }: Enumeration): Validator<string | number> {
  const texts = values.map(String);
  return {
    shape: `a ${typeof values[0]}`,
    // A flag's text that matches no value stays a string, even if the values are numbers.
    hasShape: (value) => typeof value === typeof values[0] || (isString(value) && !texts.includes(value)),
    check(value) {
      if (!values.includes(value)) throw new Refusal('bad-option', notOneOf(noun, String(value), texts));
    },
  };
}

export function takesAmount({ type }: ReadingOption): boolean {
  return typeof type === 'string' && VALIDATORS[type].isAmount === true;
}

/** Throws a Refusal if `value` is wrong for the option. An amount must already have been turned into text. */
export function checkOption(
  name: string,
  { type, isRepeatable }: Pick<ReadingOption, 'type' | 'isRepeatable'>,
  value: unknown,
): void {
  const validator: Validator<unknown> = typeof type === 'string' ? VALIDATORS[type] : enumerationValidator(type);
  const items: unknown = isRepeatable ? value : [value];
  if (!Array.isArray(items) || !items.every((item) => validator.hasShape(item))) {
    const message = isRepeatable
      ? `The option ${name} must be a list in which each item is ${validator.shape}.`
      : `The option ${name} must be ${validator.shape}.`;
    throw new Refusal('bad-option', message);
  }
  for (const item of items) validator.check?.(item);
}
