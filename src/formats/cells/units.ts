// Units in cells, as in `7 l/s`, `1 Gbps` or `$3`.
import { compare, divide, rational, type Exact } from '../../network/exact';
import { intendedAmount } from '../../network/mistyped-amounts';

const UNIT = String.raw`[\p{L}\p{Sc}%][\p{L}\p{Sc}²³]*[23]?(?: ?(?:/| per ) ?\p{L}+[²³23]?)?\.?`;
const SUFFIXED = new RegExp(String.raw`^([-+−]?[\d.,'’ ]*\d) ?(${UNIT})$`, 'u');
const PREFIXED = /^([-+−]?)(\p{Sc}|R\$|Rp\.?|Rs\.?) ?([-−]?[\d.,'’ ]*\d)$/u;
const BARE_UNIT = new RegExp(String.raw`^[([]?${UNIT}[)\]]?$`, 'u');

export interface Measure {
  readonly number: string;
  readonly unit: string;
}

/** Splits a cell into what looks like a number, and its unit. Undefined if the cell has no unit. */
export function splitUnit(cell: string): Measure | undefined {
  const suffixed = SUFFIXED.exec(cell);
  // The e of `1e` is the start of an exponent.
  if (suffixed) return /^e\d?$/i.test(suffixed[2]) ? undefined : { number: suffixed[1], unit: suffixed[2] };
  const prefixed = PREFIXED.exec(cell);
  return prefixed ? { number: prefixed[1] + prefixed[3], unit: prefixed[2] } : undefined;
}

/** Each quantity's units, with their sizes in the smallest. Letter case matters: Mb is megabits, and MB megabytes. */
const QUANTITIES: Readonly<Record<string, string>> = {
  count: 'k=1e3 K=1e3 M=1e6 G=1e9',
  data: 'b=1 bit=1 kb=1e3 Kb=1e3 kbit=1e3 Kbit=1e3 Mb=1e6 Mbit=1e6 Gb=1e9 Gbit=1e9 Tb=1e12 Tbit=1e12 B=8 kB=8e3 KB=8e3 MB=8e6 GB=8e9 TB=8e12',
  volume: 'ml=1 mL=1 l=1e3 L=1e3 hl=1e5 hL=1e5 kl=1e6 kL=1e6 m3=1e6 Ml=1e9 ML=1e9',
  mass: 'g=1 kg=1e3 t=1e6 kt=1e9 Mt=1e12',
  power: 'W=1 kW=1e3 MW=1e6 GW=1e9',
  'apparent power': 'VA=1 kVA=1e3 MVA=1e6 GVA=1e9',
  energy: 'Wh=1 kWh=1e3 MWh=1e6 GWh=1e9 TWh=1e12',
};
const SECONDS: Readonly<Record<string, number>> = {
  s: 1,
  sec: 1,
  min: 60,
  h: 3600,
  hr: 3600,
  hour: 3600,
  d: 86400,
  day: 86400,
};

interface KnownUnit {
  /** Units of one kind can be converted to each other. */
  readonly kind: string;
  readonly size: Exact;
}

/** `Mbps` as `Mb/s`. People also write `mbps` and `GBPS`, whose letter case cannot be trusted, for bits. */
function withSlash(unit: string): string {
  if (/^([kmgt]bps|[KMGT]BPS)$/.test(unit)) return `${unit[0].toUpperCase()}b/s`;
  return unit
    .normalize('NFKC')
    .replace(/(?<=[bB])ps$/, '/s')
    .replace(/ per /, '/')
    .replaceAll(' ', '');
}

function knownUnit(unit: string): KnownUnit | undefined {
  const [top, period] = withSlash(unit).split('/') as [string, string?];
  if (period !== undefined && !Object.hasOwn(SECONDS, period)) return undefined;
  for (const [quantity, units] of Object.entries(QUANTITIES)) {
    const size = units
      .split(' ')
      .find((entry) => entry.startsWith(`${top}=`))
      ?.split('=')[1];
    if (size === undefined) continue;
    const seconds = period === undefined ? 1 : SECONDS[period];
    return {
      kind: period === undefined ? quantity : `${quantity} rate`,
      size: rational(BigInt(Number(size)), BigInt(seconds)),
    };
  }
  // An unknown unit per period of time, as in veh/h and veh/day, can still be converted between periods.
  return period === undefined ? undefined : { kind: `${top} rate`, size: rational(1n, BigInt(SECONDS[period])) };
}

/** Whether the cell is a unit and cannot be a name or a remark: `l/s`, `Mbps`, `[t]`. */
export function isUnit(cell: string): boolean {
  return BARE_UNIT.test(cell) && (/[([/\p{Sc}]/u.test(cell) || (cell.length > 1 && knownUnit(cell) !== undefined));
}

export interface Conversion {
  /** The smallest of the units. */
  readonly unit: string;
  /** For each unit, how many of the smallest it holds. */
  readonly factors: ReadonlyMap<string, Exact>;
}

/**
 * Finds the factors that convert each of the units to the smallest. '' stands for a number without a unit. Returns
 * undefined if the units measure different quantities.
 */
export function commonUnit(units: readonly string[]): Conversion | undefined {
  const one = rational(1n);
  const isShared = units.every((unit) => unit === units[0]);
  const known = units.map((unit) => (isShared || unit === '' ? { kind: 'count', size: one } : knownUnit(unit)));
  if (!known.every((unit): unit is KnownUnit => unit !== undefined && unit.kind === known[0]?.kind)) return undefined;
  const [smallest] = known.toSorted((a, b) => compare(a.size, b.size));
  const factors = new Map(units.map((unit, i) => [unit, divide(known[i].size, smallest.size)]));
  return { unit: units[known.indexOf(smallest)], factors };
}

/** Whether what seems to be a unit starts with a letter that stands for a digit, as in `2O` and `1OOkg`. */
export function startsWithMistypedDigit(unit: string): boolean {
  const afterZeros = unit.replace(/^[Oo]+/, '');
  if (afterZeros !== unit && knownUnit(afterZeros)) return true;
  return unit !== 'OZ' && intendedAmount(`1${unit}`) !== undefined;
}
