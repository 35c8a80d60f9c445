// How each control of the preview changes the choices about a reading.
import type { ReadingChoices } from '../formats/reading/input';
import {
  isSet,
  OPTION_NAMES,
  optionsWith,
  READING_OPTIONS,
  type Control,
  type OptionName,
} from '../formats/reading/options';
import type { Terminal } from '../network/terminals';
import type { ColumnRole, PreviewColumn, ReadingPreview } from './preview';

/** The reading choices as the editor stores them, with each table of nodes given by its URI. */
export interface StoredChoices extends ReadingChoices {
  readonly nodeTables?: readonly string[];
}

export interface PlainSetting {
  readonly name: OptionName;
  readonly control: Control;
}

/** The options whose controls the table describes, in the order in which the preview shows them. */
export const PLAIN_SETTINGS: readonly PlainSetting[] = OPTION_NAMES.flatMap((name) => {
  const { control } = READING_OPTIONS[name];
  return control ? [{ name, control }] : [];
}).sort((a, b) => (a.control.position ?? OPTION_NAMES.length) - (b.control.position ?? OPTION_NAMES.length));

/** The roles that the user can give a column. Only `ignored` can be given to more than one column. */
export const CHOSEN_ROLES = ['from', 'to', 'capacity', 'cost', 'lower', 'supply', 'demand', 'ignored'] as const;
export type ChosenRole = (typeof CHOSEN_ROLES)[number];

/** A column with more distinct values than this is not offered as the one that marks two-way edges. */
const MOST_DIRECTION_VALUES = 3;
const KEYS = { source: 'sources', sink: 'sinks' } as const;

/** Applies `changes`. A choice that is undefined, empty or an empty list is removed, so that the reader guesses it. */
export function changed(choices: StoredChoices, changes: StoredChoices): StoredChoices {
  const isRemoved = (key: string, value: unknown): boolean =>
    value === undefined || value === '' || (key in changes && Array.isArray(value) && value.length === 0);
  return Object.fromEntries(
    Object.entries({ ...choices, ...changes }).filter(([key, value]) => !isRemoved(key, value)),
  );
}

/** The value that a plain control shows. For a list, it is the first item that is not empty. */
export function plainValue(choices: StoredChoices, name: OptionName): string | undefined {
  const items = [choices[name]].flat() as (string | number | boolean | undefined)[];
  return items.find((item) => item !== '' && isSet(item))?.toString();
}

/** The change that sets an option to the text of its box, or to the entry of its list that has this text. */
export function plainChange({ name, control }: PlainSetting, text = ''): StoredChoices {
  if (text === '') return { [name]: undefined };
  const entries = 'entries' in control ? control.entries : [];
  const value = entries.find(([entry]) => String(entry) === text)?.[0] ?? text;
  return { [name]: READING_OPTIONS[name].isRepeatable ? [value] : value };
}

/** Changes the format or the sheet, and drops the choices that depend on it, such as columns, terminals and layout. */
export function startingOver(choices: StoredChoices, changes: Pick<StoredChoices, 'format' | 'sheet'>): StoredChoices {
  const kept = optionsWith('outlastsFormat').map((name) => [name, choices[name]] as const);
  return changed(Object.fromEntries(kept), changes);
}

/** A layout says what each field is, so the roles that were given to columns no longer apply. */
export function withLayout(choices: StoredChoices, layout: string): StoredChoices {
  const dropped = optionsWith('yieldsToLayout').map((name) => [name, undefined] as const);
  return changed(choices, { layout, ...Object.fromEntries(dropped) });
}

function isSpare(role: ColumnRole): boolean {
  return role === 'unused' || role === 'ignored';
}

/** The values of a column that could each mean that an edge is two-way. */
export function twoWayMarks({ key, role, values }: PreviewColumn): { column: string; value: string }[] {
  const mayBeDirection = (isSpare(role) || role === 'direction') && values.length <= MOST_DIRECTION_VALUES;
  return mayBeDirection ? values.map((value) => ({ column: key, value })) : [];
}

/**
 * Gives one column a role. The column that had that role takes this one's old role. If that leaves only one of `from`
 * and `to`, the other is given to an unused or ignored column.
 */
export function withRole(columns: readonly PreviewColumn[], index: number, role: ChosenRole): PreviewColumn[] {
  const old = columns[index].role;
  const inExchange = !isSpare(old) && CHOSEN_ROLES.some((other) => other === old) ? old : 'unused';
  const roles = columns.map((column) => (column.role === role && role !== 'ignored' ? inExchange : column.role));
  roles[index] = role;
  for (const end of ['from', 'to'] as const) {
    const spares = [...roles.keys()].filter((other) => other !== index && isSpare(roles[other]));
    // An `ignored` column is preferred, because it may hold names, whereas an `unused` column holds numbers.
    const spare = spares.find((other) => roles[other] === 'ignored') ?? spares.at(0);
    const hasAnEnd = roles.includes('from') || roles.includes('to');
    if (hasAnEnd && !roles.includes(end) && spare !== undefined) roles[spare] = end;
  }
  return columns.map((column, other) => ({ ...column, role: roles[other] }));
}

/** The choices that give the `columns` their roles, after the one at `index` has been changed. */
export function choicesForRoles(
  choices: StoredChoices,
  columns: readonly PreviewColumn[],
  index: number,
): StoredChoices {
  const keyOf = (role: ColumnRole): string | undefined =>
    columns.find((column) => column.role === role && !column.isFixed)?.key;
  const [from, to] = [keyOf('from'), keyOf('to')];
  const { key, title, role } = columns[index];
  const isInUse = (name: string): boolean => columns.some((column) => column.key === name && !isSpare(column.role));
  const ignore = (choices.ignore ?? []).filter((name) => name !== key && !isInUse(name));
  return changed(choices, {
    columns: from !== undefined && to !== undefined ? [from, to] : undefined,
    capacity: keyOf('capacity'),
    cost: keyOf('cost'),
    lower: keyOf('lower'),
    // When there are tables of nodes, `supply` and `demand` name columns of those tables, so they are left alone.
    ...(!choices.nodeTables && { supply: keyOf('supply'), demand: keyOf('demand') }),
    ...(keyOf('cost') === undefined && { profit: undefined }),
    ignore: role === 'ignored' ? [...ignore, key] : ignore,
    twoWay: choices.twoWay?.filter(({ column }) => column !== key && column !== title),
  });
}

/**
 * Adds a source or a sink. If the only current one came from the file or was assumed, it is replaced, since the user
 * most likely means to correct it.
 */
export function withTerminal(
  choices: StoredChoices,
  terminals: ReadingPreview['terminals'],
  terminal: Terminal,
  name: string,
): StoredChoices {
  const { current } = terminals[terminal];
  const kept = choices[KEYS[terminal]] ?? (current.length > 1 ? current : []);
  const opposite = terminal === 'source' ? 'sink' : 'source';
  const isOpposite = terminals[opposite].current.includes(name);
  const next = isOpposite ? withoutTerminal(choices, terminals, opposite, name) : choices;
  return changed(next, { [KEYS[terminal]]: [...new Set([...kept, name])] });
}

export function withoutTerminal(
  choices: StoredChoices,
  terminals: ReadingPreview['terminals'],
  terminal: Terminal,
  name: string,
): StoredChoices {
  const names = choices[KEYS[terminal]] ?? terminals[terminal].current;
  return changed(choices, { [KEYS[terminal]]: names.filter((other) => other !== name) });
}

/** Adds tables of nodes. With the first one, `supply` and `demand` stop naming columns of the network's own file. */
export function withNodeTables(choices: StoredChoices, tables: readonly string[]): StoredChoices {
  const replaced = { supply: undefined, demand: undefined };
  const nodeTables = [...new Set([...(choices.nodeTables ?? []), ...tables])];
  return changed(choices, { nodeTables, ...(!choices.nodeTables && replaced) });
}

/** Clears the chosen nodes for each of the `terminals`, unless the user has changed them since `earlier`. */
export function withoutEarlierTerminals(
  choices: StoredChoices,
  earlier: StoredChoices,
  terminals: readonly Terminal[],
): StoredChoices {
  const keys = terminals
    .map((terminal) => KEYS[terminal])
    .filter((key) => choices[key]?.join() === earlier[key]?.join());
  return changed(choices, Object.fromEntries(keys.map((key) => [key, undefined])));
}

export function withoutNodeTable(choices: StoredChoices, table: string): StoredChoices {
  const nodeTables = choices.nodeTables?.filter((other) => other !== table) ?? [];
  return changed(choices, { nodeTables, ...(nodeTables.length === 0 && { supply: undefined, demand: undefined }) });
}
