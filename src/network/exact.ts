import { LIMITS, pastLimit } from './limits';
import { Refusal } from './refusal';

/** (a + b√root) / den in lowest terms. `den` is positive; `root` is square-free, and 0 exactly when `b` is. */
export interface Exact {
  readonly a: bigint;
  readonly b: bigint;
  readonly root: bigint;
  readonly den: bigint;
}

export const INF = 'inf';
export type Amount = Exact | typeof INF;

export const ZERO = rational(0n);
export const ONE = rational(1n);

export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

export function gcd(x: bigint, y: bigint): bigint {
  while (y !== 0n) {
    const rest = x % y;
    x = y;
    y = rest;
  }
  return abs(x);
}

/** ⌊√n⌋ by Newton's method, starting above the root. */
export function integerSqrt(n: bigint): bigint {
  if (n < 2n) return n;
  let x = 1n << BigInt(n.toString(16).length * 2);
  for (let next = (x + n / x) >> 1n; next < x; next = (x + n / x) >> 1n) x = next;
  return x;
}

export function exact(a: bigint, b: bigint, root: bigint, den: bigint): Exact {
  if (b === 0n) root = 0n;
  if (den === 1n) return { a, b, root, den };
  const common = gcd(gcd(a, den), b) * (den < 0n ? -1n : 1n);
  return { a: a / common, b: b / common, root, den: den / common };
}

export function rational(numerator: bigint, den = 1n): Exact {
  return exact(numerator, 0n, 0n, den);
}

/** The root that two amounts share, where 0 means that an amount is rational. Throws a Refusal if they differ. */
export function commonRoot(x: bigint, y: bigint): bigint {
  if (x && y && x !== y) {
    throw new Refusal('second-root', `A file can use one irrational root, and this mixes sqrt(${x}) with sqrt(${y}).`);
  }
  return x || y;
}

export function add(x: Exact, y: Exact): Exact {
  const root = commonRoot(x.root, y.root);
  if (x.den === y.den) return exact(x.a + y.a, x.b + y.b, root, x.den);
  return exact(x.a * y.den + y.a * x.den, x.b * y.den + y.b * x.den, root, x.den * y.den);
}

export function negate(x: Exact): Exact {
  return { a: -x.a, b: -x.b, root: x.root, den: x.den };
}

export function subtract(x: Exact, y: Exact): Exact {
  return add(x, negate(y));
}

export function multiply(x: Exact, y: Exact): Exact {
  const root = commonRoot(x.root, y.root);
  return exact(x.a * y.a + x.b * y.b * root, x.a * y.b + x.b * y.a, root, x.den * y.den);
}

export function divide(x: Exact, y: Exact): Exact {
  if (isZero(y)) throw new Refusal('division-by-zero', 'This divides by zero. For no limit, write inf.');
  return multiply(x, exact(y.a * y.den, -y.b * y.den, y.root, y.a * y.a - y.b * y.b * y.root));
}

export function sqrt(x: Exact): Exact {
  if (x.b !== 0n) throw new Refusal('second-root', 'A square root of an irrational number is not supported.');
  if (x.a < 0n) throw new Refusal('negative-root', 'A negative number has no square root.');
  const radicand = x.a * x.den;
  const whole = integerSqrt(radicand);
  if (whole * whole === radicand) return rational(whole, x.den);
  if (radicand > LIMITS.radicand) throw pastLimit('The number under this root is too large', LIMITS.radicand);
  let rest = Number(radicand);
  let outside = 1;
  let inside = 1;
  for (let p = 2; p * p * p <= rest; p++) {
    for (; rest % (p * p) === 0; rest /= p * p) outside *= p;
    if (rest % p === 0) [rest, inside] = [rest / p, inside * p];
  }
  // What is left has at most two prime factors, so it is a square or square-free.
  const last = Math.round(Math.sqrt(rest));
  if (last * last === rest) outside *= last;
  else inside *= rest;
  return exact(0n, BigInt(outside), BigInt(inside), x.den);
}

/** The sign of a + b√root. */
function surdSign(a: bigint, b: bigint, root: bigint): number {
  if (a >= 0n && b >= 0n) return a === 0n && b === 0n ? 0 : 1;
  if (a <= 0n && b <= 0n) return -1;
  return a * a > b * b * root === a > 0n ? 1 : -1;
}

export function sign(x: Amount): number {
  return x === INF ? 1 : surdSign(x.a, x.b, x.root);
}

export function isZero(x: Amount): boolean {
  return x !== INF && x.a === 0n && x.b === 0n;
}

export function compare(x: Amount, y: Amount): number {
  if (x === INF || y === INF) return Number(x === INF) - Number(y === INF);
  return surdSign(x.a * y.den - y.a * x.den, x.b * y.den - y.b * x.den, commonRoot(x.root, y.root));
}

export function magnitude(x: Exact): Exact {
  return sign(x) < 0 ? negate(x) : x;
}

export function sum(amounts: Iterable<Amount>): Amount {
  let total = ZERO;
  for (const amount of amounts) {
    if (amount === INF) return INF;
    total = add(total, amount);
  }
  return total;
}

/** Like `subtract`, but `x` may be infinite. */
export function minus(x: Amount, y: Exact): Amount {
  return x === INF ? INF : subtract(x, y);
}

export function finite(x: Amount): Exact {
  if (x === INF) throw new Error('Expected a finite amount.');
  return x;
}

const TOO_MANY_DIGITS = 10n ** BigInt(LIMITS.digits + 1);

export function hasTooManyDigits(x: Exact): boolean {
  return abs(x.a) >= TOO_MANY_DIGITS || abs(x.b) >= TOO_MANY_DIGITS || x.den >= TOO_MANY_DIGITS;
}

export function tooManyDigits(): Refusal {
  return pastLimit('This number is too long when written out', LIMITS.digits, 'digits');
}
