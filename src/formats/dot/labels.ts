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
/** Patterns for a capacity given by name, in order of preference. In "c=3, u=7" the capacity is u, and c is a cost. */
const NAMED = [String.raw`cap(?:acity)?\.? ?[=:]?`, 'u ?[=:]', 'c ?[=:]'].map(
  (name) => new RegExp(String.raw`\b${name} ?${WHOLE_NUMBER}`, 'i'),
);
/**
 * Matches a number with a unit, such as `10 Mbps`, or in brackets. `10k` and `10M` do not match, since the letter may
 * be a multiplier.
 */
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
/** A label longer than this is treated as a caption, and is not searched for numbers. */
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

/** Replaces the escapes that break and justify a label's lines with spaces. */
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

/** `text` must be a result of `plainLabel`. */
export function parseLabel(text: string): Label {
  const isExpression = /^\([^,@\p{Sc}]*\)$/u.test(text) && /\/|sqrt/.test(text);
  if (isExpression || /^\d+$/.test(text)) return { amounts: [text], others: [] };
  if (text.length > LONGEST_LABEL) return { amounts: [], others: [] };
  const cost = COST.exec(text);
  if (!cost) return withoutCost(text);
  const rest = text.replace(cost[0], ' ').replace(/^[ ,;/|@()[\]]+|[ ,;/|@()[\]]+$/g, '');
  const label = withoutCost(rest);
  // If the rest starts with a number that cannot be parsed, drop the cost too, so that the label is reported as
  // malformed.
  return label.amounts.length === 0 && /^\.?\d/.test(rest) ? label : { ...label, cost: cost.slice(1).join('') };
}
