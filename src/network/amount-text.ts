import { abs, hasTooManyDigits, INF, integerSqrt, rational, tooManyDigits, type Amount, type Exact } from './exact';
import { LIMITS } from './limits';

const DECIMAL = /^([+-]?)(\d[\d_]*)?(?:\.(\d[\d_]*)?)?(?:[eE]([+-]?\d+))?$/;

/** Reads `12`, `-2.5`, `1e6` or `1_000` exactly; anything else is undefined. Throws a Refusal past the digit limit. */
export function parseDecimal(text: string): Exact | undefined {
  if (/^\d{1,15}$/.test(text)) return rational(BigInt(text));
  const match = DECIMAL.exec(text);
  if (!match || (match[2] ?? match[3]) === undefined || /_(?!\d)/.test(text)) return undefined;
  const fraction = (match[3] ?? '').replaceAll('_', '');
  const digits = (match[2] ?? '').replaceAll('_', '') + fraction;
  const written = Number(match[4] ?? 0);
  if (digits.length > LIMITS.digits + 1 || Math.abs(written) > LIMITS.digits) throw tooManyDigits();
  const exponent = written - fraction.length;
  const mantissa = BigInt(match[1] + digits);
  const power = 10n ** BigInt(Math.abs(exponent));
  const value = exponent < 0 ? rational(mantissa, power) : rational(mantissa * power);
  if (hasTooManyDigits(value)) throw tooManyDigits();
  return value;
}

export function isInfinityWord(text: string): boolean {
  return /^(inf|infinity|∞)$/i.test(text);
}

function withPoint(scaled: bigint, places: number): string {
  const digits = String(abs(scaled)).padStart(places + 1, '0');
  const point = digits.length - places;
  let end = digits.length;
  while (end > point && digits[end - 1] === '0') end--;
  return (scaled < 0n ? '-' : '') + digits.slice(0, point) + (end > point ? `.${digits.slice(point, end)}` : '');
}

/** The amount as a decimal, if one is exact. */
export function decimalText(x: Exact): string | undefined {
  if (x.b !== 0n) return undefined;
  if (x.den === 1n) return String(x.a);
  let rest = x.den;
  let twos = 0;
  let fives = 0;
  for (; rest % 2n === 0n; rest /= 2n) twos++;
  for (; rest % 5n === 0n; rest /= 5n) fives++;
  const places = Math.max(twos, fives);
  return rest === 1n ? withPoint((x.a * 10n ** BigInt(places)) / x.den, places) : undefined;
}

function surdText({ a, b, root, den }: Exact): string {
  const radical = `${abs(b) === 1n ? '' : `${abs(b)} * `}sqrt(${root})`;
  let top = b > 0n ? radical : `-${radical}`;
  if (a > 0n) top = `${a} ${b > 0n ? '+' : '-'} ${radical}`;
  if (a < 0n) top = `${top} - ${-a}`;
  if (den === 1n) return top;
  return a === 0n ? `${top} / ${den}` : `(${top}) / ${den}`;
}

/** The exact form, which is also a valid expression: `23`, `3.1`, `1/3`, `inf`, `2 + sqrt(5)`. */
export function amountText(x: Amount): string {
  if (x === INF) return INF;
  return x.b === 0n ? (decimalText(x) ?? `${x.a}/${x.den}`) : surdText(x);
}

/** Rounds the amount to `significant` digits. The result stands for digits × 10^exponent. */
function round(x: Exact, significant: number): { digits: bigint; exponent: number } {
  // a and b√r may nearly cancel, but |a + b√r| ≥ 1 / |a − b√r|. So this many decimal places leave enough digits.
  const places = String(abs(x.a) + abs(x.b) * x.root).length + String(x.den).length + significant + 8;
  const scale = 10n ** BigInt(places);
  const radical = integerSqrt(x.b * x.b * x.root * scale * scale);
  const scaled = (x.a * scale + (x.b < 0n ? -radical : radical)) / x.den;
  const dropped = Math.max(0, String(abs(scaled)).length - significant);
  const unit = 10n ** BigInt(dropped);
  const rounded = (abs(scaled) + unit / 2n) / unit;
  return { digits: scaled < 0n ? -rounded : rounded, exponent: dropped - places };
}

export function approximateText(x: Exact, significant: number): string {
  const { digits, exponent } = round(x, significant);
  if (digits === 0n) return '0';
  const length = String(abs(digits)).length;
  const order = exponent + length - 1;
  if (order < -5 || exponent > 0) return `${withPoint(digits, length - 1)}e${order}`;
  return withPoint(digits, -exponent);
}

/** An approximation for drawing and sorting. Never use it in an exact computation. */
export function toNumber(x: Amount): number {
  if (x === INF) return Infinity;
  if (x.b === 0n && x.den === 1n) return Number(x.a);
  const { digits, exponent } = round(x, 17);
  return Number(`${digits}e${exponent}`);
}

/** The exact form with mathematical symbols: `∞`, `2 + √5`. */
export function prettyText(x: Amount): string {
  if (x === INF) return '∞';
  return amountText(x)
    .replace(/(?: \* )?sqrt\((\d+)\)/, '√$1')
    .replaceAll('-', '−');
}

/** Text for a label: the exact form if it is short and rational, and otherwise a decimal marked with `≈`. */
export function labelText(x: Amount, significant = 4, prefix = ''): string {
  const text = prettyText(x);
  if (x === INF || (x.b === 0n && text.length <= 20)) return prefix + text;
  return `≈${prefix}${approximateText(x, significant).replaceAll('-', '−')}`;
}

/**
 * Text for a sentence: the exact form, followed by a decimal if it is irrational. A very long form is replaced by the
 * decimal.
 */
export function proseText(x: Amount): string {
  const text = prettyText(x);
  if (x === INF || (x.b === 0n && text.length <= 60)) return text;
  return text.length <= 40 ? `${text} (${labelText(x, 8)})` : labelText(x, 12);
}
