import { parseArgs } from 'node:util';
import { isEncoding } from '../formats/text/encoding';
import { FORMAT_NAMES, formatNamed } from '../formats/formats';
import type { FormatName, ReadOptions } from '../formats/reading/input';
import { parseSend, SEND_FORMS } from '../language/send-text';
import { evaluateText } from '../language/values';
import { ALGORITHM_NAMES } from '../network/algorithms';
import { isInfinityWord, parseDecimal } from '../network/amount-text';
import { INF, sign } from '../network/exact';
import { SHARE_RULE_NAMES } from '../network/sharing';
import type { SolveOptions } from '../solver';
import { didYouMean, nearMiss } from '../text/spelling';
import { quoted } from '../text/wording';
import { fileInput } from './files';
import { expandWildcards } from './wildcards';

export class UsageError extends Error {}

const OPTIONS = {
  algorithm: { type: 'string' },
  steps: { type: 'boolean' },
  'max-steps': { type: 'string' },
  json: { type: 'boolean' },
  source: { type: 'string', multiple: true },
  sink: { type: 'string', multiple: true },
  undirected: { type: 'boolean' },
  from: { type: 'string' },
  encoding: { type: 'string' },
  layout: { type: 'string' },
  'first-node': { type: 'string' },
  'default-capacity': { type: 'string' },
  ignore: { type: 'string', multiple: true },
  profit: { type: 'boolean' },
  columns: { type: 'string' },
  capacity: { type: 'string' },
  lower: { type: 'string' },
  cost: { type: 'string' },
  send: { type: 'string' },
  share: { type: 'string' },
  'two-way': { type: 'string', multiple: true },
  unlimited: { type: 'string', multiple: true },
  'no-route': { type: 'string', multiple: true },
  decimal: { type: 'string' },
  sheet: { type: 'string' },
  nodes: { type: 'string', multiple: true },
  supply: { type: 'string' },
  demand: { type: 'string' },
  limit: { type: 'string' },
  global: { type: 'boolean' },
  pairs: { type: 'boolean' },
  step: { type: 'string' },
  view: { type: 'string' },
  seed: { type: 'string' },
  'push-back': { type: 'boolean' },
  to: { type: 'string' },
  output: { type: 'string', short: 'o' },
  force: { type: 'boolean' },
  write: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean' },
} as const;

type Flag = keyof typeof OPTIONS;
export type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

const INPUT: Flag[] = [
  'source',
  'sink',
  'undirected',
  'from',
  'encoding',
  'layout',
  'first-node',
  'default-capacity',
  'ignore',
  'profit',
  'columns',
  'capacity',
  'lower',
  'cost',
  'send',
  'share',
  'two-way',
  'unlimited',
  'no-route',
  'decimal',
  'sheet',
  'nodes',
  'supply',
  'demand',
];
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
  throw new UsageError(
    `${quoted(value)} is not ${what}.${didYouMean(nearMiss(value, choices))} Choose from ${choices.join(', ')}.`,
  );
}

/** Rewrites `--unlimited -1` as `--unlimited=-1`, because `parseArgs` would take `-1` for another flag. */
function withNegativeValuesJoined(args: readonly string[]): string[] {
  const isValue = (i: number): boolean => /^--\w[\w-]*$/.test(args[i - 1] ?? '') && /^-\d/.test(args[i] ?? '');
  return args.flatMap((word, i) => {
    if (isValue(i)) return [];
    return isValue(i + 1) ? `${word}=${args[i + 1]}` : word;
  });
}

function split(args: string[]): { values: Flags; positionals: string[] } {
  try {
    return parseArgs({ args: withNegativeValuesJoined(args), options: OPTIONS, allowPositionals: true });
  } catch (error) {
    const { message } = error as Error;
    const unknown = /^Unknown option '(.*?)'/.exec(message)?.[1];
    if (unknown === undefined) throw new UsageError(message.replaceAll('\n', ' '));
    throw new UsageError(
      `There is no option ${unknown}.${didYouMean(
        nearMiss(
          unknown,
          Object.keys(OPTIONS).map((flag) => `--${flag}`),
        ),
      )}`,
    );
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

function twoWayMark(text: string): { column: string; value: string } {
  const [, column, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (column === undefined) throw new UsageError('--two-way takes a column and a value, as in --two-way Direction=0.');
  return { column, value };
}

function isCapacity(text: string): boolean {
  const amount = isInfinityWord(text) ? INF : (parseDecimal(text) ?? evaluateText(text));
  return amount !== undefined && sign(amount) >= 0;
}

export function readOptions(flags: Flags): ReadOptions {
  const columns = flags.columns?.split(',');
  if (columns && columns.length !== 2 && columns.length !== 3)
    throw new UsageError('--columns takes two or three headings or numbers, as in --columns from,to,capacity.');
  if (flags.encoding !== undefined && !isEncoding(flags.encoding)) {
    throw new UsageError(`${quoted(flags.encoding)} is not an encoding. Try utf-8, utf-16, windows-1252 or shift_jis.`);
  }
  if (flags.send !== undefined && !parseSend(flags.send))
    throw new UsageError(`--send takes ${SEND_FORMS}, not ${quoted(flags.send)}.`);
  const { 'default-capacity': defaultCapacity, 'first-node': firstNode } = flags;
  if (defaultCapacity !== undefined && !isCapacity(defaultCapacity))
    throw new UsageError(`--default-capacity takes an amount of 0 or more, or inf, not ${quoted(defaultCapacity)}.`);
  if (firstNode !== undefined && firstNode !== '0' && firstNode !== '1')
    throw new UsageError(`--first-node takes 0 or 1, not ${quoted(firstNode)}.`);
  return {
    layout: flags.layout,
    firstNode: firstNode === undefined ? undefined : (Number(firstNode) as 0 | 1),
    defaultCapacity,
    ignore: flags.ignore,
    profit: flags.profit,
    sources: flags.source,
    sinks: flags.sink,
    undirected: flags.undirected,
    encoding: flags.encoding,
    columns,
    capacity: flags.capacity,
    lower: flags.lower,
    cost: flags.cost,
    send: flags.send,
    share: flags.share === undefined ? undefined : oneOf('a rule for sharing', flags.share, SHARE_RULE_NAMES),
    twoWay: flags['two-way']?.map(twoWayMark),
    unlimited: flags.unlimited,
    noRoute: flags['no-route'],
    sheet: flags.sheet,
    nodeTables: flags.nodes?.flatMap((pattern) => expandWildcards(pattern)).map(fileInput),
    supply: flags.supply,
    demand: flags.demand,
    format: flags.from === undefined ? undefined : formatAmong(flags.from, FORMAT_NAMES),
    decimal:
      flags.decimal === undefined ? undefined : oneOf('a decimal mark', flags.decimal, ['point', 'comma'] as const),
  };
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
