// Validates the options of the library's functions, whose callers may have no type checker.
//
// Released versions checked few options, and programs that run with them must keep running. So most mistakes are only
// warnings, and a wrong value is still passed on, since some, such as `profit: 1`, do what their author meant.
import { formatNamed } from '../formats/formats';
import type { LibraryCutsOptions, LibraryReadOptions, LibrarySolveOptions } from '../formats/json/types';
import { checkOption, takesAmount } from '../formats/reading/check-option';
import type { Input } from '../formats/reading/input';
import { OPTION_NAMES, READING_OPTIONS } from '../formats/reading/options';
import { ALGORITHM_NAMES } from '../network/algorithms';
import { warningAt, wholeLine } from '../network/diagnostic';
import { Refusal } from '../network/refusal';
import type { TerminalNeed } from '../network/terminals';
import { didYouMean, nearMiss, notOneOf } from '../text/spelling';
import { quoted } from '../text/wording';
import { readInput, type FileReading } from './read';

/** Returns the message of a warning if the value is wrong. It throws if the function cannot go on. */
type Check = (value: unknown, name: string) => string | undefined;
type Checks<Options> = Readonly<Record<keyof Options, Check>>;

function checkFor(option: Parameters<typeof checkOption>[1]): Check {
  return (value, name) => {
    try {
      checkOption(name, option, value);
      return undefined;
    } catch (error) {
      if (error instanceof Refusal) return error.message;
      throw error;
    }
  };
}

const READ_CHECKS = {
  ...Object.fromEntries(OPTION_NAMES.map((name) => [name, checkFor(READING_OPTIONS[name])])),
  name: checkFor({ type: 'text' }),
  format(value, name) {
    const problem = checkFor(READING_OPTIONS.format)(value, name);
    if (problem) throw typeof value === 'string' ? new RangeError(problem) : new TypeError(problem);
    return undefined;
  },
} as Checks<LibraryReadOptions>;

const SOLVE_CHECKS: Checks<LibrarySolveOptions> = {
  algorithm(value) {
    if (ALGORITHM_NAMES.some((name) => name === value)) return undefined;
    throw new RangeError(notOneOf('an algorithm', String(value), ALGORITHM_NAMES));
  },
  steps: checkFor({ type: 'switch' }),
  maxSteps: (value) =>
    typeof value === 'number' && value >= 0 ? undefined : 'The option maxSteps must be a number of 0 or more.',
};

const CUTS_CHECKS: Checks<LibraryCutsOptions> = {
  limit(value) {
    if (Number.isInteger(value) && Number(value) > 0) return undefined;
    throw new RangeError('limit takes a whole number of 1 or more.');
  },
  global: checkFor({ type: 'switch' }),
  pairs: checkFor({ type: 'switch' }),
};

const CHECKS: Readonly<Record<'read' | 'solve' | 'cuts', Partial<Record<string, Check>>>> = {
  read: READ_CHECKS,
  solve: SOLVE_CHECKS,
  cuts: CUTS_CHECKS,
};
type FunctionName = keyof typeof CHECKS;

function unknownOptionText(name: string, called: FunctionName): string {
  const owner = Object.entries(CHECKS).find(([, checks]) => Object.hasOwn(checks, name))?.[0];
  if (owner) return `${quoted(name)} is an option of ${owner}, not of ${called}, so it was ignored.`;
  // Someone who knows the command may write its flag, such as `from` for `format`.
  const ofFlag = called === 'read' ? OPTION_NAMES.find((other) => READING_OPTIONS[other].flag === name) : undefined;
  const meant = ofFlag ?? nearMiss(name, Object.keys(CHECKS[called]));
  return `${quoted(name)} is not an option of ${called}, so it was ignored.${didYouMean(meant)}`;
}

function problemsOf(options: object, called: FunctionName): string[] {
  if (typeof options === 'string') return [`The options of ${called} must be an object, so they were ignored.`];
  const checks = CHECKS[called];
  return Object.entries(options).flatMap(([name, value]) => {
    if (value === undefined) return [];
    return Object.hasOwn(checks, name) ? (checks[name]?.(value, name) ?? []) : unknownOptionText(name, called);
  });
}

function withWarnings(reading: FileReading, messages: readonly string[]): FileReading {
  const warnings = messages.map((message) => warningAt(wholeLine(0), 'bad-option', message));
  return { ...reading, diagnostics: [...warnings, ...reading.diagnostics] };
}

/** Adds a warning to the reading for each mistake in the options of `solve` or `cuts`. */
export function withOptionWarnings(reading: FileReading, options: object, called: 'solve' | 'cuts'): FileReading {
  return withWarnings(reading, problemsOf(options, called));
}

function withAmountsAsText(options: LibraryReadOptions): LibraryReadOptions {
  const texts = OPTION_NAMES.flatMap((name) => {
    const value = options[name];
    const isAmount = takesAmount(READING_OPTIONS[name]);
    return isAmount && (typeof value === 'number' || typeof value === 'bigint') ? [[name, String(value)] as const] : [];
  });
  return texts.length > 0 ? { ...options, ...Object.fromEntries(texts) } : options;
}

/** Reads a file with the options of the library's `read`. */
export async function readWithOptions(
  content: Input['content'],
  given: LibraryReadOptions,
  terminals?: TerminalNeed,
): Promise<FileReading> {
  const options = withAmountsAsText(given);
  const problems = problemsOf(options, 'read');
  const known = Object.fromEntries(OPTION_NAMES.map((name) => [name, options[name]]));
  const format = options.format === undefined ? undefined : formatNamed(options.format);
  try {
    const reading = await readInput({ name: options.name ?? '', content }, { ...known, format, terminals });
    // A value that the reader needed and could not parse is already an error.
    const reported = new Set(reading.diagnostics.map(({ message }) => message));
    return withWarnings(
      reading,
      problems.filter((problem) => !reported.has(problem)),
    );
  } catch (error) {
    // A value of the wrong type can make a reader fail, with a message that would mean nothing to the caller.
    throw error instanceof TypeError && problems.length > 0
      ? new TypeError(problems.join(' '), { cause: error })
      : error;
  }
}
