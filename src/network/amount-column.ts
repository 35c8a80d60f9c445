import { enlarged } from '../support/lists';
import { trimmed } from '../support/spare-room';
import { amountText } from './amount-text';
import { gcd, INF, rational, type Amount, type Exact } from './exact';

/** A list of exact amounts, stored in eight bytes each. */
export interface AmountColumn {
  /** Entry i is units[i] / denominator: a safe integer, Infinity for no limit, or NaN when it is in `outliers`. */
  readonly units: Float64Array;
  readonly denominator: number;
  /** By index: the amounts that do not fit `units`, because they are too large or irrational. */
  readonly outliers: ReadonlyMap<number, Exact>;
  /** An upper bound on the finite entries of `units`, if one is known without scanning them. */
  readonly largest?: number;
}

export function amountAt(column: AmountColumn, index: number): Amount {
  const units = column.units[index];
  if (units === Infinity) return INF;
  return column.outliers.get(index) ?? rational(BigInt(units), BigInt(column.denominator));
}

export function textAt(column: AmountColumn, index: number): string {
  const units = column.units[index];
  return column.denominator === 1 && Number.isFinite(units) ? String(units) : amountText(amountAt(column, index));
}

export function columnOf(amounts: Iterable<Amount>): AmountColumn {
  const builder = new AmountColumnBuilder();
  for (const amount of amounts) builder.push(amount);
  return builder.build();
}

export class AmountColumnBuilder {
  private units: Float64Array;
  private length = 0;
  private denominator = 1;
  /** The largest magnitude in `units`. It tells whether rescaling them would overflow. */
  private largest = 0;
  private readonly outliers = new Map<number, Exact>();

  constructor(expected = 16) {
    this.units = new Float64Array(Math.max(expected, 1));
  }

  /** Adds numerator / den, both safe integers. It allocates nothing if `den` divides the column's denominator. */
  pushRatio(numerator: number, den: number): void {
    const units = numerator * (this.denominator / den);
    if ((den === 1 || this.denominator % den === 0) && Math.abs(units) <= Number.MAX_SAFE_INTEGER) this.append(units);
    else this.push(rational(BigInt(numerator), BigInt(den)), BigInt(den));
  }

  push(amount: Amount, den = amount === INF ? 1n : amount.den): void {
    if (amount === INF) return this.append(Infinity);
    const current = BigInt(this.denominator);
    const factor = den / gcd(den, current);
    const units = Number((amount.a * current * factor) / amount.den);
    const widest = Math.max(Math.abs(units), Math.max(this.largest, this.denominator) * Number(factor));
    if (amount.b !== 0n || widest > Number.MAX_SAFE_INTEGER) {
      this.outliers.set(this.length, amount);
      return this.append(NaN);
    }
    if (factor !== 1n) this.rescale(Number(factor));
    this.append(units);
  }

  build(): AmountColumn {
    const { denominator, outliers, largest } = this;
    this.units = trimmed(this.units, this.length);
    return { units: this.units, denominator, outliers, largest };
  }

  private rescale(factor: number): void {
    for (let i = 0; i < this.length; i++) this.units[i] *= factor;
    this.denominator *= factor;
    this.largest *= factor;
  }

  private append(units: number): void {
    if (this.length === this.units.length) this.units = enlarged(this.units, 2 * this.length + 1);
    this.units[this.length++] = units;
    if (Math.abs(units) > this.largest && units !== Infinity) this.largest = Math.abs(units);
  }
}
