import { parseArgs } from 'node:util';
import { formatNamed } from '../formats/formats';
import { checkOption } from '../formats/reading/check-option';
import type { FormatName, ReadOptions } from '../formats/reading/input';
import { OPTION_NAMES, READING_OPTIONS, type OptionName, type ReadingFlag } from '../formats/reading/options';
import { ALGORITHM_NAMES } from '../network/algorithms';
import { Refusal } from '../network/refusal';
import type { SolveOptions } from '../solver';
import { didYouMean, nearMiss, notOneOf } from '../text/spelling';
import { quoted } from '../text/wording';
import { fileInput } from './files';
import { expandWildcards } from './wildcards';

export class UsageError extends Error {}

/** The flags other than those for reading. `--nodes` is here too, because `generate` gives it another meaning. */
const COMMAND_FLAGS = {
  algorithm: { type: 'string' },
  steps: { type: 'boolean' },
  'max-steps': { type: 'string' },
  json: { type: 'boolean' },
  limit: { type: 'string' },
  global: { type: 'boolean' },
  pairs: { type: 'boolean' },
  step: { type: 'string' },
  view: { type: 'string' },
  seed: { type: 'string' },
  nodes: { type: 'string', multiple: true },
  'push-back': { type: 'boolean' },
  to: { type: 'string' },
  output: { type: 'string', short: 'o' },
  force: { type: 'boolean' },
  write: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

const READING_FLAGS = Object.fromEntries(
  Object.values(READING_OPTIONS).map(({ flag, type, isRepeatable }) => [
    flag,
    { type: type === 'switch' ? 'boolean' : 'string', multiple: isRepeatable === true } as const,
  ]),
);
const OPTIONS = { ...COMMAND_FLAGS, ...READING_FLAGS };

type Flag = keyof typeof COMMAND_FLAGS | ReadingFlag;
export type Flags = ReturnType<typeof parseArgs<{ options: typeof COMMAND_FLAGS }>>['values'];

const INPUT = Object.keys(READING_FLAGS) as ReadingFlag[];
const OUTPUT: Flag[] = ['to', 'output', 'force'];
const ALLOWED = {
  solve: [...INPUT, ...OUTPUT, 'algorithm', 'steps', 'max-steps', 'json'],
  check: [...INPUT, 'json'],
  format: ['write', 'encoding'],
  convert: [...INPUT, ...OUTPUT],
  analyze: [...INPUT, ...OUTPUT, 'json'],
  cuts: [...INPUT, 'limit', 'global', 'pairs', 'json', 'output', 'force'],
  render: [...INPUT, ...OUTPUT, 'algorithm', 'max-steps', 'step', 'view'],
  generate: ['nodes', 'seed', 'algorithm', 'push-back', 'output', 'force'],
} satisfies Record<string, Flag[]>;

export type Command = keyof typeof ALLOWED;

export interface Invocation {
  readonly command: Command | 'help' | 'version';
  readonly files: readonly string[];
  readonly flags: Flags;
}

export function oneOf<T extends string>(what: string, value: string, choices: readonly T[]): T {
  const found = choices.find((choice) => choice === value.toLowerCase());
  if (found) return found;
  throw new UsageError(notOneOf(what, value, choices));
}

/** Rewrites `--unlimited -1` as `--unlimited=-1`, because `parseArgs` would take `-1` for another flag. */
function withNegativeValuesJoined(args: readonly string[]): string[] {
  const isValue = (i: number): boolean => /^--\w[\w-]*$/.test(args[i - 1] ?? '') && /^-\d/.test(args[i] ?? '');
  return args.flatMap((word, i) => {
    if (isValue(i)) return [];
    return isValue(i + 1) ? `${word}=${args[i + 1]}` : word;
  });
}

function split(words: string[]): { values: Flags; positionals: string[] } {
  const config = { args: withNegativeValuesJoined(words), options: OPTIONS, allowPositionals: true };
  try {
    return parseArgs(config);
  } catch (error) {
    const { tokens } = parseArgs({ ...config, strict: false, tokens: true });
    const unknown = tokens.filter((token) => token.kind === 'option').find(({ name }) => !Object.hasOwn(OPTIONS, name));
    if (!unknown) throw new UsageError((error as Error).message.replaceAll('\n', ' '));
    const known = Object.keys(OPTIONS).map((flag) => `--${flag}`);
    throw new UsageError(`There is no option ${unknown.rawName}.${didYouMean(nearMiss(unknown.rawName, known))}`);
  }
}

export function parseInvocation(args: string[]): Invocation {
  const { values: flags, positionals } = split(args);
  const [name, ...patterns] = positionals;
  const files = patterns.flatMap((pattern) => expandWildcards(pattern));
  if (flags.help || name === 'help') return { command: 'help', files: name === 'help' ? patterns : positionals, flags };
  if (flags.version) return { command: 'version', files, flags };
  if (name === undefined) throw new UsageError('Give a command and a file, as in: maxflow solve network.flow');
  const command = oneOf('a command', name, Object.keys(ALLOWED) as Command[]);
  const stray = Object.keys(flags).find((flag) => !(ALLOWED[command] as string[]).includes(flag));
  if (stray) throw new UsageError(`--${stray} does not go with ${command}.`);
  if (command === 'generate' && files.length > 0)
    throw new UsageError('generate takes no file. To write one, give -o FILE.');
  if (files.length === 0 && command !== 'generate')
    throw new UsageError(`${command} needs a file, or - for standard input.`);
  if (files.length > 1 && command !== 'check')
    throw new UsageError(`${command} takes one file, and was given ${files.length}.`);
  if (flags.json && flags.to !== undefined && flags.to !== 'json') throw new UsageError('Give either --json or --to.');
  return { command, files, flags };
}

/** A format may also be named by one of its extensions. */
export function formatAmong(word: string, names: readonly FormatName[]): FormatName {
  return formatNamed(word, names) ?? oneOf('a format', word, names);
}

/** The value that one use of a reading flag gives. It has not been validated. */
function valueOf(name: OptionName, text: string): unknown {
  const { flag, type } = READING_OPTIONS[name];
  if (typeof type === 'object') return type.values.find((value) => String(value) === text.toLowerCase()) ?? text;
  if (type === 'format') return formatNamed(text) ?? text;
  if (type === 'columns') return text.split(',');
  if (type !== 'columnValue') return text;
  const [, column, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (column === undefined) throw new UsageError(`--${flag} takes a column and a value, as in --${flag} Direction=0.`);
  return { column, value };
}

function optionFrom(name: OptionName, given: string | string[]): unknown {
  const option = READING_OPTIONS[name];
  const texts = [given].flat();
  if (option.type === 'file') return texts.flatMap((pattern) => expandWildcards(pattern)).map(fileInput);
  const values = texts.map((text) => valueOf(name, text));
  const value = option.isRepeatable ? values : values[0];
  try {
    checkOption(name, option, value);
  } catch (error) {
    // A number with too many digits is past a limit, which has another exit status than wrong usage.
    throw error instanceof Refusal && error.code !== 'limit' ? new UsageError(error.message) : error;
  }
  return value;
}

export function readOptions(flags: Partial<Record<string, boolean | string | string[]>>): ReadOptions {
  const entries = OPTION_NAMES.flatMap((name) => {
    const given = flags[READING_OPTIONS[name].flag];
    return given === undefined ? [] : [[name, typeof given === 'boolean' ? given : optionFrom(name, given)] as const];
  });
  return Object.fromEntries(entries);
}

export function wholeNumber(flag: string, text: string | undefined): number | undefined {
  if (text !== undefined && !/^\d[\d_]*$/.test(text))
    throw new UsageError(`${flag} takes a whole number, not ${quoted(text)}.`);
  return text === undefined ? undefined : Number(text.replaceAll('_', ''));
}

export function solveOptions({ algorithm, steps, 'max-steps': limit }: Flags): SolveOptions {
  return {
    algorithm: algorithm === undefined ? undefined : oneOf('an algorithm', algorithm, ALGORITHM_NAMES),
    maxSteps: wholeNumber('--max-steps', limit),
    recordSteps: steps,
    keepCycles: steps,
  };
}
