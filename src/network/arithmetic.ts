import type { Scratch } from '../support/scratch';
import { padded } from '../support/spare-room';
import { amountAt, columnOf, type AmountColumn } from './amount-column';
import * as exact from './exact';
import { INF, type Amount, type Exact } from './exact';
import { LIMITS, pastLimit } from './limits';
import type { Network } from './network';
import { boundsOf, isRange } from './send';

export interface Vector<A> {
  [index: number]: A;
  readonly length: number;
  includes(amount: A): boolean;
  slice(start?: number, end?: number): Vector<A>;
}

/**
 * Exact arithmetic on one representation of amounts. Infinity is allowed everywhere except as the amount subtracted.
 */
export interface Arithmetic<A> {
  readonly zero: A;
  readonly infinity: A;
  /** Every rational amount of the network is a whole multiple of 1/scale. */
  readonly scale: bigint;
  /** Converts amounts to and from whole multiples of 1/scale. Absent when there are square roots. */
  readonly whole?: { toBigInt(x: A): bigint; fromBigInt(n: bigint): A };
  add(x: A, y: A): A;
  subtract(x: A, y: A): A;
  less(x: A, y: A): boolean;
  isPositive(x: A): boolean;
  /** Converts an amount to this representation, rounding up if it cannot be represented exactly. */
  fromAmount(amount: Amount): A;
  toAmount(x: A): Amount;
  /** Creates a vector of zeros. */
  vector(length: number, scratch?: Scratch): Vector<A>;
  /** `fromColumn` and `toColumn` may return a value that shares memory with their argument. */
  fromColumn(column: AmountColumn): Vector<A>;
  toColumn(vector: Vector<A>): AmountColumn;
}

export function min<A>(math: Arithmetic<A>, x: A, y: A): A {
  return math.less(y, x) ? y : x;
}

export function equal<A>(math: Arithmetic<A>, x: A, y: A): boolean {
  return !math.less(x, y) && !math.less(y, x);
}

/** A comparator for sorting in ascending order. */
export function compareIn<A>(math: Arithmetic<A>, x: A, y: A): number {
  return Number(math.less(y, x)) - Number(math.less(x, y));
}

export function negative<A>(math: Arithmetic<A>, x: A): A {
  return math.subtract(math.zero, x);
}

export function toExact<A>(math: Arithmetic<A>, x: A): Exact {
  return exact.finite(math.toAmount(x));
}

/** The vector padded with zeros. The result may share its first entries with `vector`, so those must not be changed. */
export function extended<A>(math: Arithmetic<A>, vector: Vector<A>, length: number): Vector<A> {
  // A vector of doubles holds numbers, so A is number.
  if (vector instanceof Float64Array) return padded(vector, length) as Vector<unknown> as Vector<A>;
  const result = math.vector(length);
  for (let i = 0; i < vector.length; i++) result[i] = vector[i];
  return result;
}

function scaledUp(amount: Exact, scale: bigint): bigint {
  if (scale === 1n && amount.den === 1n) return amount.a;
  const product = amount.a * scale;
  return (product > 0n ? product + amount.den - 1n : product) / amount.den;
}

/** Arithmetic on whole numbers below 2^53, for which doubles are exact. */
class Doubles implements Arithmetic<number> {
  readonly zero = 0;
  readonly infinity = Infinity;
  readonly whole = { toBigInt: BigInt, fromBigInt: Number };

  constructor(readonly scale: bigint) {}

  add(x: number, y: number): number {
    return x + y;
  }
  subtract(x: number, y: number): number {
    return x - y;
  }
  less(x: number, y: number): boolean {
    return x < y;
  }
  isPositive(x: number): boolean {
    return x > 0;
  }
  fromAmount(amount: Amount): number {
    return amount === INF ? Infinity : Number(scaledUp(amount, this.scale));
  }
  toAmount(x: number): Amount {
    return x === Infinity ? INF : exact.rational(BigInt(x), this.scale);
  }
  vector(length: number, scratch?: Scratch): Float64Array {
    return scratch ? scratch.float64(length) : new Float64Array(length);
  }
  fromColumn(column: AmountColumn): Float64Array {
    const factor = Number(this.scale) / column.denominator;
    if (factor === 1 && column.outliers.size === 0) return column.units;
    if (!Number.isInteger(factor)) return column.units.map((_, i) => this.fromAmount(amountAt(column, i)));
    return column.units.map((units, i) =>
      Number.isNaN(units) ? this.fromAmount(amountAt(column, i)) : units * factor,
    );
  }
  toColumn(vector: Vector<number>): AmountColumn {
    const units = vector instanceof Float64Array ? vector : Float64Array.from(vector);
    return { units, denominator: Number(this.scale), outliers: new Map() };
  }
}

/** The base of the representations whose values are objects, and are stored in ordinary arrays. */
abstract class Boxed<A> {
  abstract readonly zero: A;

  constructor(readonly scale: bigint) {}

  abstract fromAmount(amount: Amount): A;
  abstract toAmount(x: A): Amount;

  vector(length: number): A[] {
    return new Array<A>(length).fill(this.zero);
  }
  fromColumn(column: AmountColumn): A[] {
    return Array.from(column.units, (_, i) => this.fromAmount(amountAt(column, i)));
  }
  toColumn(vector: Vector<A>): AmountColumn {
    return columnOf(Array.from(vector, (x) => this.toAmount(x)));
  }
}

/** A bigint, or the number Infinity, which JavaScript can compare with a bigint. */
type Big = bigint | number;

class BigIntegers extends Boxed<Big> implements Arithmetic<Big> {
  readonly zero = 0n;
  readonly infinity = Infinity;
  readonly whole = { toBigInt: BigInt, fromBigInt: BigInt };

  add(x: Big, y: Big): Big {
    return typeof x === 'bigint' && typeof y === 'bigint' ? x + y : Infinity;
  }
  subtract(x: Big, y: Big): Big {
    return typeof x === 'bigint' ? x - BigInt(y) : Infinity;
  }
  less(x: Big, y: Big): boolean {
    return x < y;
  }
  isPositive(x: Big): boolean {
    return x > 0n;
  }
  fromAmount(amount: Amount): Big {
    return amount === INF ? Infinity : scaledUp(amount, this.scale);
  }
  toAmount(x: Big): Amount {
    return typeof x === 'bigint' ? exact.rational(x, this.scale) : INF;
  }
}

/** Arithmetic on numbers of the form (a + b√r) / den. */
class Surds extends Boxed<Amount> implements Arithmetic<Amount> {
  readonly zero = exact.ZERO;
  readonly infinity = INF;

  add(x: Amount, y: Amount): Amount {
    return x === INF || y === INF ? INF : exact.add(x, y);
  }
  subtract(x: Amount, y: Amount): Amount {
    return exact.minus(x, exact.finite(y));
  }
  less(x: Amount, y: Amount): boolean {
    return exact.compare(x, y) < 0;
  }
  isPositive(x: Amount): boolean {
    return exact.sign(x) > 0;
  }
  fromAmount(amount: Amount): Amount {
    return amount;
  }
  toAmount(x: Amount): Amount {
    return x;
  }
}

/** A whole number of units as a double, or any other amount. */
type Mixed = number | Exact;

/**
 * Arithmetic for a flow that is mostly whole numbers, but whose fractions may have a huge common denominator. It is as
 * exact as Surds, and on whole numbers nearly as fast as Doubles.
 */
class MostlyWhole extends Boxed<Mixed> implements Arithmetic<Mixed> {
  readonly zero = 0;
  readonly infinity = Infinity;

  constructor(private readonly doubles: Doubles) {
    super(doubles.scale);
  }

  add(x: Mixed, y: Mixed): Mixed {
    if (typeof x === 'number' && typeof y === 'number') return x + y;
    if (x === 0 || y === 0) return x === 0 ? y : x;
    return this.fromAmount(ANY_AMOUNTS.add(this.toAmount(x), this.toAmount(y)));
  }
  subtract(x: Mixed, y: Mixed): Mixed {
    if (typeof x === 'number' && typeof y === 'number') return x - y;
    if (x === y || y === 0) return y === 0 ? x : 0;
    return this.fromAmount(ANY_AMOUNTS.subtract(this.toAmount(x), this.toAmount(y)));
  }
  less(x: Mixed, y: Mixed): boolean {
    if (typeof x === 'number' && typeof y === 'number') return x < y;
    if (typeof y === 'number') return this.compareToUnits(x as Exact, y) < 0;
    return typeof x === 'number' ? this.compareToUnits(y, x) > 0 : x !== y && ANY_AMOUNTS.less(x, y);
  }
  isPositive(x: Mixed): boolean {
    return (typeof x === 'number' ? x : exact.sign(x)) > 0;
  }
  fromAmount(amount: Amount): Mixed {
    return amount === INF || this.scale % amount.den === 0n ? this.doubles.fromAmount(amount) : amount;
  }
  toAmount(x: Mixed): Amount {
    return typeof x === 'number' ? this.doubles.toAmount(x) : x;
  }
  override fromColumn(column: AmountColumn): Mixed[] {
    const factor = Number(this.scale) / column.denominator;
    if (!Number.isInteger(factor)) return super.fromColumn(column);
    const vector = this.vector(column.units.length);
    for (let i = 0; i < vector.length; i++) vector[i] = column.units[i] * factor;
    for (const [i, amount] of column.outliers) vector[i] = this.fromAmount(amount);
    return vector;
  }
  override toColumn(vector: Vector<Mixed>): AmountColumn {
    const outliers = new Map<number, Exact>();
    const units = new Float64Array(vector.length).map((_, i) => {
      const x = vector[i];
      if (typeof x === 'number') return x;
      outliers.set(i, x);
      return NaN;
    });
    return { units, denominator: Number(this.scale), outliers };
  }

  /** The sign of `fraction` minus `units`, found without reducing either. */
  private compareToUnits(fraction: Exact, units: number): number {
    if (units === 0 || units === Infinity) return units === 0 ? exact.sign(fraction) : -1;
    return fraction.a * this.scale < BigInt(units) * fraction.den ? -1 : 1;
  }
}

export const WHOLE_DOUBLES: Arithmetic<number> = new Doubles(1n);
/** Arithmetic that works for any network, and is the slowest. */
export const ANY_AMOUNTS: Arithmetic<Amount> = new Surds(1n);

/**
 * Doubles are used while all finite amounts add up to less than this. No intermediate result exceeds four times that
 * sum.
 */
const DOUBLE_TOTAL = 2n ** 51n;
const LARGEST_SCALE = 10n ** BigInt(LIMITS.commonDenominatorDigits);

/** The sum of the finite units, or an upper bound on it if a small one is known without adding them. */
function finiteSum({ units, largest = Infinity }: AmountColumn): number {
  if (largest * units.length < 2 ** 45) return largest * units.length;
  let total = 0;
  for (let i = 0; i < units.length; i++) if (units[i] < Infinity) total += units[i];
  return total;
}

function commonScale(denominator: number, amounts: readonly Exact[]): bigint {
  let scale = BigInt(denominator);
  for (const { den } of amounts) {
    if (den === 1n) continue;
    if (scale % den !== 0n) scale *= den / exact.gcd(scale, den);
    if (scale > LARGEST_SCALE) {
      throw pastLimit('The common denominator of the amounts is too long', LIMITS.commonDenominatorDigits, 'digits');
    }
  }
  return scale;
}

/**
 * The fastest exact arithmetic for the network's costs. It must also hold node prices, which can be a few times as
 * large as the total cost of a path.
 */
export function costArithmeticFor({ cost, nodeCost, names }: Network): Arithmetic<unknown> {
  const others = [...(cost?.outliers.values() ?? []), ...(nodeCost?.values() ?? [])];
  const denominator = cost?.denominator ?? 1;
  const scale = commonScale(denominator, others);
  if (others.some((amount) => amount.b !== 0n)) return new Surds(scale);
  const units = cost?.largest ?? cost?.units.reduce((most, one) => Math.max(most, Math.abs(one) || 0), 0) ?? 0;
  const sizes = [
    (BigInt(units) * scale) / BigInt(denominator),
    ...others.map((amount) => exact.abs(scaledUp(amount, scale))),
  ];
  const largest = sizes.reduce((most, size) => (size > most ? size : most));
  const longestPath = BigInt(2 * names.length + 4);
  return 2n * (largest + 1n) * longestPath < DOUBLE_TOTAL && scale < DOUBLE_TOTAL
    ? new Doubles(scale)
    : new BigIntegers(scale);
}

/**
 * The fastest arithmetic in which every sum over this network is exact. If the network has a rule for sharing, it also
 * holds the fractions that fair shares can be. Each has its own denominator, because a common one can be huge.
 */
export function arithmeticFor(network: Network, allowDoubles = true): Arithmetic<unknown> {
  const { capacity, lower, start, nodeCapacity, send } = network;
  const others = send ? [boundsOf(send).least] : [];
  if (isRange(send) && send.most !== INF) others.push(send.most);
  for (const amounts of [capacity.outliers, lower, start, nodeCapacity])
    amounts.forEach((amount) => amount !== INF && others.push(amount));
  const scale = commonScale(capacity.denominator, others);
  if (others.some((amount) => amount.b !== 0n)) return new Surds(scale);
  // This sum is taken in doubles. It can round only above 2^53, where it rules doubles out anyway.
  let total = (BigInt(finiteSum(capacity)) * scale) / BigInt(capacity.denominator);
  for (const amount of others) total += exact.abs(scaledUp(amount, scale));
  const fitsDoubles = allowDoubles && total < DOUBLE_TOTAL && scale < DOUBLE_TOTAL;
  if (network.share) return fitsDoubles ? new MostlyWhole(new Doubles(scale)) : new Surds(scale);
  return fitsDoubles ? new Doubles(scale) : new BigIntegers(scale);
}

/** An arithmetic whose unit divides that of a coarser one, and the conversions between the two. */
export interface Finer<A, F = unknown> {
  readonly math: Arithmetic<F>;
  fromCoarse(x: A): F;
  /** Rounds to one of the two nearest coarse amounts. */
  toCoarse(x: F): A;
  /** Whether `toCoarse` is exact. */
  isWhole(x: F): boolean;
  /** The exact sum of a coarse and a fine amount. Results are cached, since edges in series have the same flow. */
  sum(x: A, y: F): Exact;
}

/** The fastest arithmetic that holds `amounts` as well as the amounts of `coarse`, for sums of at most `total`. */
export function finerArithmetic<A>(coarse: Arithmetic<A>, amounts: readonly Exact[], total: A): Finer<A> {
  const { whole } = coarse;
  if (!whole) {
    const sum = (x: A, y: A): Exact => toExact(coarse, coarse.add(x, y));
    return { math: coarse, fromCoarse: (x) => x, toCoarse: (x) => x as A, isWhole: () => true, sum };
  }
  const scale = amounts.reduce((common, { den }) => common * (den / exact.gcd(common, den)), coarse.scale);
  const factor = scale / coarse.scale;
  const sums = new Map<bigint, Exact>();
  const sum = (x: A, y: Big): Exact => {
    const units = whole.toBigInt(x) * factor + BigInt(y);
    const amount = sums.get(units) ?? exact.rational(units, scale);
    sums.set(units, amount);
    return amount;
  };
  if (coarse instanceof Doubles && whole.toBigInt(total) * factor < DOUBLE_TOTAL) {
    const ratio = Number(factor);
    return {
      math: new Doubles(scale),
      fromCoarse: (x) => (x as number) * ratio,
      toCoarse: (x: number) => Math.round(x / ratio) as A,
      isWhole: (x: number) => x % ratio === 0,
      sum,
    };
  }
  return {
    math: new BigIntegers(scale),
    fromCoarse: (x) => whole.toBigInt(x) * factor,
    toCoarse: (x: bigint) => whole.fromBigInt(x / factor),
    isWhole: (x: bigint) => x % factor === 0n,
    sum,
  };
}
