// The description of each reading option. The command's flags and help, the library's options and their validation,
// and the preview's plain controls are all derived from this table. It imports nothing, because the library ships it as
// a declaration file, and because the extension host and the page use it without the readers.

/** An amount as a caller of the library may give it. The readers always get it as text. */
type AnyAmount = string | number | bigint;

/** The value of each type of option. `check-option.ts` has the validation of each. */
export interface ValueTypes {
  /** A flag without an argument. */
  readonly switch: boolean;
  readonly text: string;
  readonly format: string;
  readonly encoding: string;
  /** An amount of 0 or more, or `inf`. */
  readonly capacity: AnyAmount;
  readonly amountToSend: AnyAmount;
  /** Two or three columns. A flag separates them with commas. */
  readonly columns: readonly string[];
  /** A flag writes this as `COLUMN=VALUE`. */
  readonly columnValue: { readonly column: string; readonly value: string };
  readonly file: { readonly name: string; readonly content: string | Uint8Array };
}

/** The type of an option that takes one of a few values. */
export interface Enumeration {
  /** Completes the message "“x” is not …". */
  readonly noun: string;
  readonly values: readonly (string | number)[];
}

/** Something that is true of some files. `tasks/preview-settings.ts` has the test for each. */
export type FileTrait =
  | 'always'
  | 'hasEdges'
  | 'isGraph'
  | 'isTableau'
  | 'hasCapacities'
  | 'lacksCapacities'
  | 'hasCosts'
  | 'hasCostMatrix'
  | 'isGraphWithCosts'
  | 'hasSeveralSinks'
  | 'hasDecimals'
  | 'hasOtherThanAscii'
  | 'numbersNodesByPosition';

/** A text box or a drop-down list in the preview. It is always shown if the option is set, or a diagnostic suggests it. */
export type Control = {
  readonly label: string;
  /** The files for which it is listed under "More options". */
  readonly minorIf: FileTrait;
  /** The files for which it is shown at once. */
  readonly mainIf?: FileTrait;
  /** Its position among the controls. Those without one come last. */
  readonly position?: number;
} & (
  | { readonly placeholder: string }
  | {
      /** The title of the entry that leaves the option unset. */
      readonly none: string;
      readonly entries: readonly (readonly [value: string | number | true, title: string])[];
    }
);

export interface ReadingOption {
  /** The flag, without its dashes. The row's key is the option's name in the library and in the stored choices. */
  readonly flag: string;
  /** What the help writes after the flag. */
  readonly argument?: string;
  readonly help: string;
  readonly type: keyof ValueTypes | Enumeration;
  /** The value is a list. Repeating the flag adds to it, and so does taking an offered reading. */
  readonly isRepeatable?: true;
  /** The preview keeps this choice when the user picks another format or sheet. */
  readonly outlastsFormat?: true;
  /** The preview drops this choice when the user gives a layout, which says what each field is. */
  readonly yieldsToLayout?: true;
  /** The option changes the network of `.flow` text, so an export cannot reuse that text. */
  readonly altersFlowText?: true;
  /** The error for giving the option with `.flow` text, whose reader would ignore it. */
  readonly flowTextError?: string;
  /** Absent if the preview has no control for the option, or one that is written by hand. */
  readonly control?: Control;
}

const NO_NODE_TABLES = 'Tables of nodes cannot be used with .flow text. Write node lines instead.';

// Users' workspaces store choices under these keys, so a released key keeps its name and its type. An option that names
// a column takes its heading, or its number from 1.
const TABLE = {
  /** The name of the format, as for the command's `--from` flag. */
  format: {
    flag: 'from',
    argument: 'FORMAT',
    help: 'one of the formats below (default: detected)',
    type: 'format',
    outlastsFormat: true,
  },
  encoding: {
    flag: 'encoding',
    argument: 'NAME',
    help: "the file's encoding, such as utf-8, utf-16, windows-1252 or shift_jis",
    type: 'encoding',
    outlastsFormat: true,
    control: {
      label: 'Encoding',
      minorIf: 'hasOtherThanAscii',
      position: 5,
      none: 'Automatic',
      entries: [
        ['utf-8', 'Unicode (UTF-8)'],
        ['utf-16', 'Unicode (UTF-16)'],
        ['windows-1252', 'Western European'],
        ['windows-1250', 'Central European'],
        ['windows-1251', 'Cyrillic'],
        ['shift_jis', 'Japanese'],
        ['gbk', 'Simplified Chinese'],
        ['big5', 'Traditional Chinese'],
        ['euc-kr', 'Korean'],
      ],
    },
  },
  sheet: { flag: 'sheet', argument: 'NAME', help: "a workbook's sheet", type: 'text', outlastsFormat: true },
  layout: {
    flag: 'layout',
    argument: 'TEXT',
    help: 'the fields of a home-made file; see maxflow help layout',
    type: 'text',
  },
  firstNode: {
    flag: 'first-node',
    argument: '0|1',
    help: 'the number of the first node, if nodes have no names',
    type: { noun: 'a number that the first node can have', values: [0, 1] },
    control: {
      label: 'First node',
      minorIf: 'numbersNodesByPosition',
      position: 9,
      none: 'Automatic',
      entries: [
        [0, '0'],
        [1, '1'],
      ],
    },
  },
  /** A table's from and to columns, and perhaps its capacity column. Each is a heading or a number from 1. */
  columns: {
    flag: 'columns',
    argument: 'F,T,C',
    help: 'the from, to and capacity columns',
    type: 'columns',
    yieldsToLayout: true,
  },
  /** A column, an attribute, or one of several matrices. */
  capacity: { flag: 'capacity', argument: 'COLUMN', help: 'the capacity column', type: 'text', yieldsToLayout: true },
  lower: { flag: 'lower', argument: 'COLUMN', help: 'lower bounds', type: 'text', yieldsToLayout: true },
  cost: {
    flag: 'cost',
    argument: 'COLUMN',
    help: "the cost of a unit; in a file with two matrices, which one holds the costs: 1, 2 or a sheet's name",
    type: 'text',
    yieldsToLayout: true,
  },
  nodeTables: {
    flag: 'nodes',
    argument: 'FILE',
    help: 'a table of supplies, demands or coordinates; repeatable',
    type: 'file',
    flowTextError: NO_NODE_TABLES as string,
    isRepeatable: true,
    outlastsFormat: true,
  },
  supply: {
    flag: 'supply',
    argument: 'COLUMN',
    help: "that table's column of supplies",
    type: 'text',
    flowTextError: NO_NODE_TABLES as string,
  },
  demand: {
    flag: 'demand',
    argument: 'COLUMN',
    help: "that table's column of demands",
    type: 'text',
    flowTextError: NO_NODE_TABLES as string,
  },
  ignore: {
    flag: 'ignore',
    argument: 'COLUMN',
    help: 'that column, attribute or sheet is not part of the network',
    type: 'text',
    isRepeatable: true,
  },
  defaultCapacity: {
    flag: 'default-capacity',
    argument: 'AMOUNT',
    help: 'the capacity of an edge that has none, such as 1 or inf',
    type: 'capacity',
    flowTextError: '.flow text has no default capacity. Give each edge its own.',
    control: { label: 'Default capacity', minorIf: 'lacksCapacities', position: 6, placeholder: 'Such as 1 or inf' },
  },
  unlimited: {
    flag: 'unlimited',
    argument: 'TEXT',
    help: 'as a capacity, that text, such as -1, means no limit',
    type: 'text',
    isRepeatable: true,
    flowTextError: 'A value that means no limit cannot be chosen for .flow text. Write inf as the capacity.',
    control: { label: 'Text for no limit', minorIf: 'hasCapacities', position: 7, placeholder: 'Such as -1' },
  },
  /** Giving any text stops -1 from being taken for no route. */
  noRoute: {
    flag: 'no-route',
    argument: 'TEXT',
    help: 'in a matrix of costs, that text, such as 999, means no route; --no-route none makes -1 an ordinary cost',
    type: 'text',
    isRepeatable: true,
    control: { label: 'Text for no route', minorIf: 'hasCostMatrix', position: 8, placeholder: 'Such as 999, or none' },
  },
  decimal: {
    flag: 'decimal',
    argument: 'MARK',
    help: 'point or comma, for numbers like 1,000',
    type: { noun: 'a decimal mark', values: ['point', 'comma'] },
    outlastsFormat: true,
    control: {
      label: 'Decimal mark',
      minorIf: 'hasDecimals',
      position: 4,
      none: 'Automatic',
      entries: [
        ['point', 'Point: 1,000.5'],
        ['comma', 'Comma: 1.000,5'],
      ],
    },
  },
  /** An empty list says that no row is two-way. */
  twoWay: {
    flag: 'two-way',
    argument: 'COL=VALUE',
    help: 'rows with that value are two-way',
    type: 'columnValue',
    isRepeatable: true,
  },
  undirected: {
    flag: 'undirected',
    help: 'read every edge as two-way',
    type: 'switch',
    outlastsFormat: true,
    altersFlowText: true,
  },
  profit: {
    flag: 'profit',
    help: 'the costs are profits, to be made as large as possible',
    type: 'switch',
    altersFlowText: true,
    control: {
      label: 'Goal',
      minorIf: 'hasCosts',
      mainIf: 'isTableau',
      position: 3,
      none: 'Least cost',
      entries: [[true, 'Greatest profit']],
    },
  },
  sources: {
    flag: 'source',
    argument: 'NODE',
    help: "a source, in place of the file's; repeat it for several",
    type: 'text',
    isRepeatable: true,
    altersFlowText: true,
  },
  sinks: {
    flag: 'sink',
    argument: 'NODE',
    help: "a sink, in place of the file's; repeat it for several",
    type: 'text',
    isRepeatable: true,
    altersFlowText: true,
  },
  send: {
    flag: 'send',
    argument: 'AMOUNT',
    help: 'send exactly that much, as cheaply as possible; given 10..40 or any, also choose the amount that costs least',
    type: 'amountToSend',
    altersFlowText: true,
    control: {
      label: 'Amount to send',
      minorIf: 'hasEdges',
      mainIf: 'isGraphWithCosts',
      position: 1,
      placeholder: 'The maximum, unless the file gives one',
    },
  },
  share: {
    flag: 'share',
    argument: 'RULE',
    help: 'divide the flow fairly among the sinks: equal, or proportional to their demands',
    type: { noun: 'a rule for sharing', values: ['equal', 'proportional'] },
    altersFlowText: true,
    control: {
      label: 'Sinks share',
      minorIf: 'hasSeveralSinks',
      position: 2,
      none: 'In any way',
      entries: [
        ['equal', 'Equally'],
        ['proportional', 'In proportion to their demands'],
      ],
    },
  },
} as const;

type Table = typeof TABLE;

export type OptionName = keyof Table;
export type ReadingFlag = Table[OptionName]['flag'];

// This annotation checks the rows. With `satisfies` on the table, its declaration would lose the rows' own types.
export const READING_OPTIONS: Readonly<Record<OptionName, ReadingOption>> = TABLE;
export const OPTION_NAMES = Object.keys(TABLE) as OptionName[];

/** The value of a type of option, with an amount given as `Amount`. */
export type ValueOf<Type extends keyof ValueTypes, Amount = string> = AnyAmount extends ValueTypes[Type]
  ? Amount
  : ValueTypes[Type];

type Item<Type, Replaced, Amount> = Type extends Enumeration
  ? Type['values'][number]
  : Type extends keyof Replaced
    ? Replaced[Type]
    : ValueOf<Type & keyof ValueTypes, Amount>;

/** A value for each option. `Replaced` overrides some of the `ValueTypes`. */
export type OptionValues<Replaced, Amount = string> = {
  readonly [Name in keyof Table]?: Table[Name] extends { isRepeatable: true }
    ? readonly Item<Table[Name]['type'], Replaced, Amount>[]
    : Item<Table[Name]['type'], Replaced, Amount>;
};

/** The names of the options whose rows have this property. */
export function optionsWith(property: keyof ReadingOption): OptionName[] {
  return OPTION_NAMES.filter((name) => property in READING_OPTIONS[name]);
}

/** Whether an option's value says anything. A switch that is off and an empty list do not. */
export function isSet(value: unknown): boolean {
  return Array.isArray(value) ? value.length > 0 : value !== undefined && value !== false;
}
