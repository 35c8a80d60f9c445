// Chooses a role for each column: as the user said, else by its heading, else by its values.
import { DiagnosticList } from '../../network/diagnostic';
import { Refusal } from '../../network/refusal';
import { listed, quoted } from '../../text/wording';
import { capacityColumns, chosenColumn, endColumns, isCost, isDirectionHeading, isIdHeading } from '../cells/headings';
import { isAmount } from '../cells/numbers';
import { isUnit } from '../cells/units';
import { nodeRoleOf } from '../nodes/headings';
import type { Guess, OtherReading, ReaderOptions } from '../reading/source';
import { isIgnored } from '../reading/unused';
import { isDirectionColumn, soundsLikeDirection } from './direction';
import { capacityOffers, costOffer, endOffers, unusedColumnOffers } from './offers';
import {
  columnList,
  columnName,
  hasFixedEnds,
  headingsOf,
  requireColumn,
  type ColumnRoles,
  type TableFacts,
} from './roles';

class RoleGuesser {
  readonly diagnostics = new DiagnosticList();
  readonly alternatives: OtherReading[] = [];
  private readonly headings: string[];
  /** The columns that have no role yet, and that the user has not set aside. */
  private readonly free: Set<number>;

  constructor(
    private readonly table: TableFacts,
    private readonly options: ReaderOptions,
  ) {
    this.headings = headingsOf(table.columns);
    const columns = [...this.headings.keys()];
    this.free = new Set(columns.filter((i) => !isIgnored({ name: this.headings[i], number: i + 1 }, options)));
  }

  guess(): ColumnRoles {
    const { table, options, headings } = this;
    const lower = this.takeChosen(options.lower);
    const chosenCost = this.takeChosen(options.cost);
    const chosenCapacity = this.takeChosen(options.capacity ?? options.columns?.[2]);
    const named = chosenCapacity === undefined ? this.freeOf(capacityColumns(this.freeHeadings())) : [chosenCapacity];
    const { from, to, isGuess } = this.takeEnds(named);
    if (chosenCapacity === from || chosenCapacity === to || from === to)
      throw this.ambiguous('The from, to and capacity columns must be three different ones.');
    for (const { column } of options.twoWay ?? []) this.take(requireColumn(headings, column));
    const direction = options.twoWay ? undefined : this.takeFirst((i) => isDirectionColumn(table.columns[i]));
    const cost = chosenCost ?? this.takeLoneCost(named);
    const isCostOnly = cost !== undefined && named.length === 0;
    const supply = this.takeNodeAmount('supply', isCostOnly);
    const demand = this.takeNodeAmount('demand', isCostOnly);
    const capacity = this.take(chosenCapacity ?? this.capacityColumn(named, { from, to, cost }));
    const roles = { from, to, capacity, lower, cost, supply, demand, direction, ...this.takeCompanionsOf(capacity) };
    this.warnOfGuess(roles, isGuess, named.length > 0);
    this.warnOfDirections(roles);
    this.alternatives.push(...unusedColumnOffers(table, roles, this.freeAmounts(), options));
    return roles;
  }

  private take<Column extends number | undefined>(column: Column): Column {
    if (column !== undefined) this.free.delete(column);
    return column;
  }

  private takeFirst(test: (column: number) => boolean): number | undefined {
    return this.take([...this.free].find(test));
  }

  private takeChosen(name: string | undefined): number | undefined {
    return name === undefined ? undefined : this.take(requireColumn(this.headings, name, { about: 'columns' }));
  }

  private freeOf(columns: readonly number[]): number[] {
    return columns.filter((column) => this.free.has(column));
  }

  /** The headings, with those of the columns that are no longer free left empty. */
  private freeHeadings(): string[] {
    return this.headings.map((heading, column) => (this.free.has(column) ? heading : ''));
  }

  private freeAmounts(): number[] {
    const { columns, kind } = this.table;
    return [...this.free].filter((column) => {
      const { heading, values } = columns[column];
      if (isIdHeading(heading)) return false;
      if (kind !== 'attributes') return values.some(isAmount);
      return values.length > 0 && values.every(isAmount) && heading !== 'flow';
    });
  }

  private ambiguous(problem: string): Refusal {
    const { columns, kind } = this.table;
    const shown = kind === 'bare' ? columns.map(({ values }) => values.at(0) ?? '') : this.headings;
    return new Refusal('ambiguous-columns', `${problem} The columns are: ${columnList(shown)}.`, { about: 'columns' });
  }

  private takeEnds(capacities: readonly number[]): { from: number; to: number; isGuess: boolean } {
    const { table, options, headings } = this;
    const take = ([from, to]: readonly number[], isGuess = false): ReturnType<RoleGuesser['takeEnds']> => ({
      from: this.take(from),
      to: this.take(to),
      isGuess,
    });
    if (hasFixedEnds(table)) return take([0, 1]);
    if (options.columns)
      return take(options.columns.map((name) => requireColumn(headings, name, { about: 'columns' })));
    const pairs = endColumns(this.freeHeadings());
    // An edge's attributes often give its ends twice, by id and by name, so the first pair of attributes will do.
    if (pairs.length === 1 || (pairs.length > 1 && table.kind === 'attributes')) return take(pairs[0]);
    if (pairs.length > 1) {
      this.alternatives.push(...endOffers(table, pairs));
      throw this.ambiguous('Several pairs of columns could be the ends of the edges.');
    }
    const rest = [...this.free].filter((column) => !capacities.includes(column));
    const candidates = rest.filter((column) => !isDirectionHeading(headings[column]) && !isIdHeading(headings[column]));
    const pair = (candidates.length >= 2 ? candidates : rest).slice(0, 2);
    const texts = candidates.filter((column) => !table.columns[column].values.every(isAmount));
    if (texts.length === 2 && rest.length > 3) return take(texts, true);
    const isClear = rest.length <= 3 || table.columns[candidates[2]]?.values.some(isAmount);
    if (pair.length === 2 && isClear && !pair.some((column) => isDirectionHeading(headings[column])))
      return take(pair, true);
    const neighbours = candidates.slice(1, 4).map((column, i) => [candidates[i], column]);
    this.alternatives.push(...endOffers(table, neighbours));
    throw this.ambiguous('It is not clear which columns are the ends of the edges.');
  }

  /** A table with costs and no capacities has unlimited edges, if something else limits the flow. */
  private takeLoneCost(capacities: readonly number[]): number | undefined {
    const { headings, options } = this;
    const amounts = this.freeAmounts().filter((column) => !nodeRoleOf(headings[column]));
    const costs = amounts.filter((column) => isCost(headings[column]));
    if (options.format === 'transport' || options.format === 'assignment')
      return this.take(costs.at(0) ?? amounts.find((column) => !capacities.includes(column)) ?? amounts.at(0));
    const hasNodeAmounts =
      this.table.hasAmounts === true || options.nodeTables.length > 0 || amounts.length < this.freeAmounts().length;
    const isLimited = hasNodeAmounts || options.send !== undefined || options.defaultCapacity !== undefined;
    return isLimited && capacities.length === 0 && costs.length === 1 && amounts.length === 1
      ? this.take(costs[0])
      : undefined;
  }

  private takeNodeAmount(role: 'supply' | 'demand', isCostOnly: boolean): number | undefined {
    const { headings, options } = this;
    if (options.nodeTables.length > 0) return undefined;
    const name = options[role];
    if (name !== undefined) return this.takeFirst((column) => column === chosenColumn(headings, name));
    return isCostOnly ? this.takeFirst((column) => nodeRoleOf(headings[column]) === role) : undefined;
  }

  private capacityColumn(named: readonly number[], roles: ColumnRoles): number | undefined {
    const { table, options } = this;
    const headed = this.freeOf(named);
    const mayLackOne = options.defaultCapacity !== undefined || roles.cost !== undefined;
    const amounts = this.freeAmounts();
    // The only remaining column of an edge list is its capacity even if it holds no numbers, so that each bad cell gets
    // an error.
    const isLast = table.kind !== 'attributes' && this.free.size === 1 && !mayLackOne;
    const unnamed = isLast ? [...this.free] : amounts;
    const candidates = headed.length > 0 ? headed : unnamed;
    if (candidates.length === 1) return candidates[0];
    if (candidates.length > 1) {
      this.alternatives.push(...capacityOffers(table, candidates, roles));
      throw this.ambiguous('Several columns could be the capacity.');
    }
    if (mayLackOne) return undefined;
    const remedy = { about: 'defaultCapacity' } as const;
    throw table.kind === 'attributes'
      ? new Refusal('missing-capacity', 'The edges have no attribute that could be a capacity.', remedy)
      : new Refusal('missing-column', 'No column holds capacities. An edge list has from, to and capacity.', remedy);
  }

  private takeCompanionsOf(capacity: number | undefined): Pick<ColumnRoles, 'reverse' | 'unit'> {
    if (capacity === undefined) return {};
    const { headings, table } = this;
    // A column of reverse capacities is used only together with the column that is headed as the capacity. It is not
    // used if the user chose another column as the capacity.
    const reverses = capacityColumns(headings).join() === String(capacity) ? capacityColumns(headings, true) : [];
    const holdsUnits = ({ values }: TableFacts['columns'][number]): boolean =>
      values.length > 0 && values.every(isUnit);
    return {
      reverse: this.takeFirst((column) => reverses.join() === String(column)),
      unit: this.takeFirst((column) => column === capacity + 1 && holdsUnits(table.columns[column])),
    };
  }

  private warnOfGuess(roles: ColumnRoles, areEndsGuessed: boolean, isCapacityNamed: boolean): void {
    const { table, options, headings } = this;
    const warn = (message: string): void =>
      this.diagnostics.warn(table.line, 'assumed-columns', message, { about: 'columns' });
    const [from, to] = [roles.from, roles.to].map((column) => columnName(table, column));
    if (roles.capacity === undefined) {
      if (areEndsGuessed && table.kind !== 'bare' && headings.length > 3)
        warn(`Edges were read from ${from} to ${to}.`);
      return;
    }
    const capacity = columnName(table, roles.capacity);
    const isChosen = (options.capacity ?? options.columns?.[2]) !== undefined;
    if (isCost(headings[roles.capacity]) && !isChosen) {
      warn(`The capacities were read from ${capacity}, although its name says that it holds costs.`);
      this.alternatives.push(...costOffer(table, roles.capacity, options));
    } else if (table.kind === 'bare' ? headings.length > 3 && !isCapacityNamed : areEndsGuessed || !isCapacityNamed)
      warn(`Edges were read from ${from} to ${to}, with capacities from ${capacity}.`);
  }

  private warnOfDirections({ direction }: ColumnRoles): void {
    const { table, options } = this;
    if (options.twoWay || options.undirected || direction !== undefined) return;
    const column = this.takeFirst((other) => soundsLikeDirection(table.columns[other]));
    if (column === undefined) return;
    const { heading, values } = table.columns[column];
    const message = `${quoted(heading)} holds ${listed(values.map(quoted), 5)}, and was not used: every edge was read as one-way.`;
    this.diagnostics.warn(table.line, 'assumed-columns', message, { about: 'two-way', column: heading, values });
  }
}

export function guessRoles(table: TableFacts, options: ReaderOptions): Guess<ColumnRoles> {
  const guesser = new RoleGuesser(table, options);
  let plan: ColumnRoles | undefined;
  guesser.diagnostics.attempt(table.line, () => (plan = guesser.guess()));
  const { columns } = table;
  const facts = {
    columns,
    capacityHeading: plan?.capacity === undefined ? undefined : columns[plan.capacity].heading,
  };
  return { plan, diagnostics: guesser.diagnostics.toArray(), alternatives: guesser.alternatives, facts };
}
