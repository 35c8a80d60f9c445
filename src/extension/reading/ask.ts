import type * as vscode from 'vscode';
import { FORMAT_NAMES, FORMATS } from '../../formats/formats';
import type { FormatName } from '../../formats/reading/input';
import type { ColumnFacts } from '../../formats/reading/source';
import type { Choices } from '../../protocol/panel-state';
import type { Offers } from '../../tasks/questions';
import { brief, quoted } from '../../text/wording';
import { pick, typeIn, type Item } from '../ui/pick';

// One small dialogue for each choice about how a file is read. Each returns the choices that it changes.

export interface Asking {
  readonly offers: Offers;
  readonly choices: Choices;
  /** Where to look for tables of nodes. */
  readonly folder?: vscode.Uri;
  /** Why the question is asked, when it is not the user's own idea. */
  readonly reason?: string;
}

const ENCODINGS = {
  'utf-8': 'Unicode',
  'utf-16': 'Unicode, as Windows saves it',
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1251': 'Cyrillic',
  shift_jis: 'Japanese',
  gbk: 'Simplified Chinese',
  big5: 'Traditional Chinese',
  'euc-kr': 'Korean',
};

/** A column is remembered by its heading, which still finds it after another is inserted. */
function columnItems({ columns = [] }: Offers): (Item<string> & ColumnFacts)[] {
  return columns.map((column, index) => {
    const isKnownByHeading =
      !/^\d*$/.test(column.heading) && columns.findIndex(({ heading }) => heading === column.heading) === index;
    const value = isKnownByHeading ? column.heading : String(index + 1);
    return {
      ...column,
      label: column.heading || `Column ${index + 1}`,
      description: brief(column.values.join(', '), 60),
      value,
    };
  });
}

export async function askCapacity({ offers, reason }: Asking): Promise<Choices> {
  const items = columnItems(offers).filter(({ values }) => values.length > 0);
  return { capacity: await pick('Which column is the capacity?', items, reason) };
}

export async function askColumns(asking: Asking): Promise<Choices> {
  if (asking.offers.hasFixedEnds) return askCapacity(asking);
  const columns: string[] = [];
  for (const question of [
    'Which column is the node each edge comes from?',
    'Which column is the node each edge goes to?',
    'Which column is the capacity?',
  ])
    columns.push(
      await pick(
        question,
        columnItems(asking.offers).filter(({ value }) => !columns.includes(value)),
      ),
    );
  return { columns, capacity: undefined };
}

export async function askLower({ offers, reason }: Asking): Promise<Choices> {
  return {
    lower: await pick<string | undefined>(
      'Which column holds lower bounds?',
      [{ label: 'None', value: undefined }, ...columnItems(offers)],
      reason,
    ),
  };
}

export async function askCost({ offers, reason }: Asking): Promise<Choices> {
  return {
    cost: await pick<string | undefined>(
      'Which column holds the cost of a unit?',
      [{ label: 'None', value: undefined }, ...columnItems(offers)],
      reason,
    ),
  };
}

export async function askSend({ choices }: Asking): Promise<Choices> {
  const text = await typeIn('The amount to send at the least cost. Leave it empty for the maximum.', choices.send);
  return { send: text.trim() || undefined };
}

export async function askShare(): Promise<Choices> {
  const share = await pick<Choices['share']>('How should the flow be divided among the sinks?', [
    { label: 'In any way', value: undefined },
    { label: 'Equally', description: 'by the amount that each gets', value: 'equal' },
    { label: 'Proportionally', description: 'by the fraction of its demand that each gets', value: 'proportional' },
  ]);
  return { share };
}

export async function askTwoWayValue(column: string, values: readonly string[]): Promise<Choices> {
  const items = values.map((value) => ({
    label: value,
    description: 'marks a two-way edge',
    value: [{ column, value }],
  }));
  const twoWay = await pick(`Which value of ${quoted(column)} marks a two-way edge?`, [
    ...items,
    { label: 'None', description: 'every edge is one-way', value: [] },
  ]);
  return { twoWay, undirected: false };
}

export async function askDirection({ offers }: Asking): Promise<Choices> {
  const fixed = (choices: Choices) => (): Promise<Choices> => Promise.resolve(choices);
  const byColumn = async (): Promise<Choices> => {
    const { value, values } = await pick(
      'Which column says so?',
      columnItems(offers).map((item) => ({ ...item, value: item })),
    );
    return askTwoWayValue(value, values);
  };
  const ask = await pick('Which way do the edges run?', [
    { label: 'As the file says', value: fixed({ undirected: false, twoWay: undefined }) },
    { label: 'All two-way', value: fixed({ undirected: true, twoWay: undefined }) },
    ...(offers.columns ? [{ label: 'Two-way where a column says so…', value: byColumn }] : []),
  ]);
  return ask();
}

export async function askDecimal({ reason }: Asking): Promise<Choices> {
  const items = [
    { label: 'Point', description: '1,000 is a thousand and 1.5 is one and a half', value: 'point' as const },
    { label: 'Comma', description: '1.000 is a thousand and 1,5 is one and a half', value: 'comma' as const },
  ];
  return { decimal: await pick('Which is the decimal mark?', items, reason) };
}

export async function askFormat({ reason }: Asking): Promise<Choices> {
  const items = FORMAT_NAMES.map((value) => ({
    label: FORMATS[value].title,
    description: FORMATS[value].description,
    value,
  }));
  const format = await pick<FormatName | undefined>(
    'Which format is the file in?',
    [{ label: 'Tell from the file', value: undefined }, ...items],
    reason,
  );
  // Columns and nodes mean something else in another format.
  return {
    format,
    columns: undefined,
    capacity: undefined,
    lower: undefined,
    cost: undefined,
    twoWay: undefined,
    sources: undefined,
    sinks: undefined,
  };
}

export async function askEncoding({ reason }: Asking): Promise<Choices> {
  const items = Object.entries(ENCODINGS).map(([value, description]) => ({ label: value, description, value }));
  return {
    encoding: await pick<string | undefined>(
      'Which encoding is the file in?',
      [{ label: 'Tell from the file', value: undefined }, ...items],
      reason,
    ),
  };
}

export async function askSheet({ offers: { sheets = [] }, reason }: Asking): Promise<Choices> {
  return {
    sheet: await pick(
      'Which sheet holds the network?',
      sheets.map((value) => ({ label: value, value })),
      reason,
    ),
  };
}

export async function askStandIn({ choices }: Asking): Promise<Choices> {
  const text = await typeIn(
    'The text that stands for no limit, such as -1. Leave it empty for none.',
    choices.unlimited?.[0],
  );
  return { unlimited: text.trim() === '' ? undefined : [text.trim()] };
}

/** Undefined if the user says that it is a mistake in the file. */
export async function confirmStandIn({ choices }: Asking, text: string): Promise<Choices | undefined> {
  const unlimited = [...(choices.unlimited ?? []), text];
  return pick<Choices | undefined>(
    text === '' ? 'Does a missing capacity mean no limit?' : `Does ${quoted(text)} mean no limit?`,
    [
      { label: 'Yes', description: 'read it as no limit', value: { unlimited } },
      { label: 'No', description: 'show it as a mistake', value: undefined },
    ],
  );
}
