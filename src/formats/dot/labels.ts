// The numbers in a DOT edge's label. People write a capacity there, and often a flow or a cost beside it.

const NUMBER = String.raw`[-+−]?(?:\d[\d_]*\.?\d*|\.\d+)(?:e[+-]?\d+)?|inf(?:inity)?\b|∞`;
/** A number that is not the start of a fraction, or of a number with a comma in it. */
const WHOLE_NUMBER = String.raw`(${NUMBER})(?![\d/]|[.,]\d)`;
const COST = new RegExp(
  [
    String.raw`\b(?:cost|price)s? ?[=:]? ?([-−]?)\p{Sc}? ?${WHOLE_NUMBER} ?\p{Sc}?`,
    String.raw`([-−]?)\p{Sc} ?${WHOLE_NUMBER}`,
    String.raw`(?<![\d.]|\d,)()(${NUMBER}) ?\p{Sc}(?! ?[-−]?\d)`,
  ].join('|'),
  'iu',
);
/** Best first: in "c=3, u=7" the c is a cost. */
const NAMED = [String.raw`cap(?:acity)?\.? ?[=:]?`, 'u ?[=:]', 'c ?[=:]'].map(
  (name) => new RegExp(String.raw`\b${name} ?${WHOLE_NUMBER}`, 'i'),
);
/** A number with a unit, such as `10 Mbps`, or in brackets. A k or an M right after the digits may be a factor. */
const WITH_UNIT = new RegExp(
  String.raw`^[([]?(${NUMBER})(?![kKM]$) ?(?:(\p{L}[\p{L}²³/ ]*(?:[23]/\p{L}+)?)|[\])])?$`,
  'u',
);
/** `7`, or `3/7`, and then perhaps one more number. `7,3` and `1 200` may be one number each, so they do not match. */
const LIST = new RegExp(
  String.raw`^[([]?(?:(${NUMBER}) ?/ ?)?(${NUMBER})(?:(?: ?(?:, |[;|@([]) ?|(?:,(?=.*[\])]$)| )(?!\d{3}\b))(${NUMBER}))?[\])]?$`,
  'i',
);
const LOOSE_NUMBER = /(?<![\p{L}\d.])[-−]?\d+(\.\d+)?/gu;
/** Longer labels are captions. */
const LONGEST_LABEL = 200;

export interface Label {
  /** The capacity, or the two numbers on either side of a slash. Empty if the label has neither. */
  readonly amounts: readonly string[];
  readonly unit?: string;
  /** The number that a currency sign or the word "cost" marks. */
  readonly cost?: string;
  /** The numbers that follow the capacity, and whose meaning the label does not say. */
  readonly others: readonly string[];
}

/** Without the escapes that break and justify its lines. */
export function plainLabel(text: string): string {
  return text
    .normalize('NFKC')
    .replace(/(\\[lnr]|\s)+/g, ' ')
    .trim();
}

function withoutCost(text: string): Label {
  const [list, flow, capacity, other] = LIST.exec(text) ?? [];
  if (list) return { amounts: [flow, capacity].filter(Boolean), others: other ? [other] : [] };
  const named = NAMED.map((pattern) => pattern.exec(text)).find(Boolean);
  if (named) return { amounts: [named[1]], others: text.replace(named[0], ' ').match(LOOSE_NUMBER) ?? [] };
  const [measure, number, unit] = WITH_UNIT.exec(text) ?? [];
  return measure ? { amounts: [number], unit, others: [] } : { amounts: [], others: [] };
}

/** `text` is a plain label. */
export function parseLabel(text: string): Label {
  const isExpression = /^\([^,@\p{Sc}]*\)$/u.test(text) && /\/|sqrt/.test(text);
  if (isExpression || /^\d+$/.test(text)) return { amounts: [text], others: [] };
  if (text.length > LONGEST_LABEL) return { amounts: [], others: [] };
  const cost = COST.exec(text);
  if (!cost) return withoutCost(text);
  const rest = text.replace(cost[0], ' ').replace(/^[ ,;/|@()[\]]+|[ ,;/|@()[\]]+$/g, '');
  const label = withoutCost(rest);
  // Beside a number that cannot be read, the cost must not pass for the whole label.
  return label.amounts.length === 0 && /^\.?\d/.test(rest) ? label : { ...label, cost: cost.slice(1).join('') };
}
