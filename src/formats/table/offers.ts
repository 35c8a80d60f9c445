// The other roles that a table's columns could have, as readings to offer.
import { isCapacityHeading, isCost, isLowerBound } from '../cells/headings';
import type { OtherReading, ReaderOptions } from '../reading/source';
import { columnKey, columnName, headingsOf, type ColumnRoles, type TableFacts } from './roles';

/** Among more unused columns than this, one with an unknown heading is unlikely to hold the costs. */
const FEW_COLUMNS = 3;

function keyOf({ columns }: TableFacts, column: number): string {
  return columnKey(headingsOf(columns), column);
}

function useAs(table: TableFacts, column: number, role: 'capacity' | 'cost' | 'lower'): OtherReading {
  const description = `Use ${columnName(table, column)} as the ${role === 'lower' ? 'lower bound' : role}`;
  return { description, choices: { [role]: keyOf(table, column) } };
}

function useAsBoth(table: TableFacts, capacity: number, cost: number): OtherReading {
  return {
    description: `Use ${columnName(table, capacity)} as the capacity and ${columnName(table, cost)} as the cost`,
    choices: { capacity: keyOf(table, capacity), cost: keyOf(table, cost) },
  };
}

export function endOffers(table: TableFacts, pairs: readonly (readonly number[])[]): OtherReading[] {
  return pairs.map(([from, to]) => ({
    description: `Read each edge from ${columnName(table, from)} to ${columnName(table, to)}`,
    choices: { columns: [keyOf(table, from), keyOf(table, to)] },
  }));
}

/** The readings of a table in which each of the `candidates` could be the capacity. */
export function capacityOffers(table: TableFacts, candidates: readonly number[], roles: ColumnRoles): OtherReading[] {
  const holdsCosts = (column: number): boolean => isCost(table.columns[column].heading);
  const singles = candidates.filter((column) => !holdsCosts(column)).map((column) => useAs(table, column, 'capacity'));
  if (roles.cost !== undefined) return singles;
  const [first, second] = candidates;
  const cost = candidates.find(holdsCosts);
  if (cost !== undefined) {
    const others = candidates.filter((column) => column !== cost).slice(0, 2);
    return [...others.map((column) => useAsBoth(table, column, cost)), ...singles];
  }
  return candidates.length === 2
    ? [useAsBoth(table, first, second), useAsBoth(table, second, first), ...singles]
    : singles;
}

/** The readings of a table whose only amounts are headed as costs. */
export function costOffer(table: TableFacts, column: number, options: ReaderOptions): OtherReading[] {
  const name = columnName(table, column);
  const cost = keyOf(table, column);
  const assignment: OtherReading = {
    description: `Read an assignment problem, with the costs in ${name}`,
    choices: { format: 'assignment' },
  };
  return [
    ...(options.sources?.length || table.kind === 'attributes' ? [] : [assignment]),
    {
      description: `Use ${name} as the cost, with a capacity of 1 on each edge`,
      choices: { cost, defaultCapacity: '1' },
    },
  ];
}

/** The roles that the `unused` columns of numbers could have, the ones that a heading suggests first. */
export function unusedColumnOffers(
  table: TableFacts,
  roles: ColumnRoles,
  unused: readonly number[],
  options: ReaderOptions,
): OtherReading[] {
  const headed = (test: (heading: string) => boolean): number[] =>
    unused.filter((column) => test(table.columns[column].heading));
  const unknown = unused.length <= FEW_COLUMNS ? headed((heading) => !isCost(heading) && !isLowerBound(heading)) : [];
  const as = (role: 'capacity' | 'cost' | 'lower', columns: readonly number[]): OtherReading[] =>
    (role === 'capacity' ? options[role] : roles[role]) === undefined
      ? columns.map((column) => useAs(table, column, role))
      : [];
  const costs = [...headed(isCost), ...unknown];
  const [costAndLower] = as('cost', costs).flatMap((cost) =>
    as('lower', headed(isLowerBound)).map((lower) => ({
      description: `Use ${columnName(table, costs[0])} as the cost and ${columnName(table, headed(isLowerBound)[0])} as the lower bound`,
      choices: { ...cost.choices, ...lower.choices },
    })),
  );
  return [
    ...(costAndLower ? [costAndLower] : []),
    ...as('cost', headed(isCost)),
    ...as('lower', headed(isLowerBound)),
    ...as('cost', unknown),
    ...as('capacity', headed(isCapacityHeading)),
  ];
}
