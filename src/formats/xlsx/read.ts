// A workbook holds a network on one sheet. Other sheets may hold its costs, or its supplies and demands.
import { errorAt, warningAt, wholeLine, type Diagnostic } from '../../network/diagnostic';
import { Refusal } from '../../network/refusal';
import { listed, quoted } from '../../text/wording';
import { columnNamed, endColumns, isCost } from '../cells/headings';
import { isAmount } from '../cells/numbers';
import { TITLE_ROWS, type Row } from '../cells/rows';
import { findBlock, type Block } from '../matrix/blocks';
import { nodeRoleOf } from '../nodes/headings';
import { nodeTableOf, type NodeTable } from '../nodes/table';
import type { Guess, OtherReading, ReaderOptions, Source } from '../reading/source';
import { isIgnored, type UnusedNumber } from '../reading/unused';
import { namedListsSource } from '../rows/named-lists';
import { gridSource, type RowsPlan } from '../rows/source';
import { looksLikeEdge } from '../table/header';
import type { Content } from '../text/content';
import { hiddenRowWarnings, readSheets, type Sheet } from './sheets';

/** Which sheet holds what. */
interface SheetRoles {
  readonly main: Sheet;
  /** A matrix of costs, beside the main sheet's matrix of capacities. */
  readonly costs?: Sheet;
  readonly nodeTables: readonly NodeTable[];
}

interface WorkbookPlan extends SheetRoles {
  readonly rows: RowsPlan;
}

function headerIn({ grid }: Sheet, test: (row: Row) => boolean): boolean {
  return grid.sample.slice(0, TITLE_ROWS).some(test);
}

function matrixIn({ grid }: Sheet): Block | undefined {
  const block = findBlock(grid.sample, 0, false);
  const isSquare = block?.rows.length === block?.columns.length;
  return block && (block.heads && block.tails ? block.hasEmptyCorner || block.columns.length > 2 || isSquare : isSquare)
    ? block
    : undefined;
}

function holdsNodes(sheet: Sheet): boolean {
  const namesAnAmount = (cell: string): boolean => ['supply', 'demand', 'balance'].includes(nodeRoleOf(cell) ?? '');
  const isTableau = sheet.grid.sample
    .slice(1)
    .some(({ cells }) => cells.length > 2 && namesAnAmount(cells.find(Boolean) ?? ''));
  return (
    !isTableau &&
    headerIn(sheet, ({ cells }) => cells.length > 1 && cells.some(namesAnAmount) && endColumns(cells).length === 0)
  );
}

/**
 * The sheets that could hold the network: those with a header of edges or a matrix, or else any that has rows of
 * amounts.
 */
function likelySheets(sheets: readonly Sheet[]): readonly Sheet[] {
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  const hasEnds = (sheet: Sheet): boolean => headerIn(sheet, ({ cells }) => endColumns(cells).length > 0);
  const isNamedMatrix = (sheet: Sheet): boolean => {
    const block = matrixIn(sheet);
    return (
      block !== undefined && (block.hasEmptyCorner || block.tails?.some((name) => block.heads?.includes(name)) === true)
    );
  };
  const others = visible.filter((sheet) => !holdsNodes(sheet));
  const tiers = [
    visible.filter((sheet) => hasEnds(sheet) || (isNamedMatrix(sheet) && !holdsNodes(sheet))),
    others.filter((sheet) => matrixIn(sheet) !== undefined || headerIn(sheet, looksLikeEdge)),
    others,
    visible,
    sheets,
  ];
  return tiers.find((tier) => tier.length > 0) ?? [];
}

function areMatricesOfSameSize(first: Sheet, second: Sheet): boolean {
  const [a, b] = [first, second].map(matrixIn);
  return (
    first !== second && a !== undefined && a.rows.length === b?.rows.length && a.columns.length === b.columns.length
  );
}

function namesItsTerminals({ grid }: Sheet): boolean {
  const names = new Set<string>();
  for (const { line, cells } of grid.rows())
    if (line > grid.sample[0].line)
      for (const cell of cells)
        if (/^(s|t|source|sink)$/i.test(cell) && endColumns(cells).length === 0) names.add(cell.toLowerCase());
  return (names.has('s') && names.has('t')) || (names.has('source') && names.has('sink'));
}

function firstNumberOf({ name, grid }: Sheet): UnusedNumber[] {
  const text = grid.sample.flatMap(({ cells }) => cells).find(isAmount);
  return text === undefined ? [] : [{ line: 0, text, part: { kind: 'sheet', name } }];
}

class Workbook implements Source<WorkbookPlan> {
  private readonly names: string[];
  private readonly sources = new Map<string, Source<RowsPlan>>();

  constructor(private readonly sheets: readonly Sheet[]) {
    this.names = sheets.map(({ name }) => name);
  }

  guess(options: ReaderOptions): Guess<WorkbookPlan> {
    const facts = { sheets: this.names };
    const { candidates, costs } = this.candidates(options);
    if (candidates.length !== 1) return { ...this.noSingleSheet(candidates, options), facts };
    const [main] = candidates;
    const others = this.sheets.filter((sheet) => sheet !== main && sheet !== costs && !isIgnored(sheet, options));
    const { nodeTables, diagnostics } = this.nodeSheets(main, others, options);
    const roles = { main, costs, nodeTables };
    const guess = this.sourceOf(roles).guess(this.optionsFor(roles, options));
    const twins = costs ? [] : others.filter((other) => areMatricesOfSameSize(main, other));
    return {
      plan: guess.plan && { ...roles, rows: guess.plan },
      diagnostics: [
        ...diagnostics,
        ...guess.diagnostics,
        ...[main, costs].flatMap((sheet) => (sheet ? hiddenRowWarnings(sheet) : [])),
      ],
      alternatives: [...twins.map((twin) => pairOffer(main, twin)), ...guess.alternatives],
      facts: { ...(costs && { columns: [] }), ...guess.facts, ...facts, sheet: main.name },
      preview: guess.preview,
    };
  }

  apply(plan: WorkbookPlan, options: ReaderOptions): ReturnType<Source['apply']> {
    return this.sourceOf(plan).apply(plan.rows, this.optionsFor(plan, options));
  }

  private named(name: string | undefined): Sheet | undefined {
    return name === undefined ? undefined : this.sheets[columnNamed(this.names, name)];
  }

  private candidates(options: ReaderOptions): { candidates: readonly Sheet[]; costs?: Sheet } {
    const chosen = this.named(options.sheet);
    if (options.sheet !== undefined && !chosen) return { candidates: [] };
    const likely = chosen ? [chosen] : likelySheets(this.sheets.filter((sheet) => !isIgnored(sheet, options)));
    const costs = this.named(options.cost) ?? (chosen ? undefined : likely.find(({ name }) => isCost(name)));
    const twins = costs ? likely.filter((sheet) => areMatricesOfSameSize(sheet, costs)) : [];
    return twins.length === 1 ? { candidates: twins, costs } : { candidates: likely };
  }

  private noSingleSheet(candidates: readonly Sheet[], { sheet }: ReaderOptions): Guess<never> {
    const namesOf = (sheets: readonly Sheet[]): string =>
      listed(
        sheets.map(({ name }) => quoted(name)),
        12,
      );
    const message =
      sheet === undefined
        ? `Several sheets could hold the network: ${namesOf(candidates)}.`
        : `There is no sheet ${quoted(sheet)}. The sheets are ${namesOf(this.sheets)}.`;
    const singles = (sheet === undefined ? candidates : likelySheets(this.sheets)).map(({ name }) => ({
      description: `Read the sheet ${quoted(name)}`,
      choices: { sheet: name },
    }));
    const [first, second] = candidates;
    const pairs =
      candidates.length === 2 && areMatricesOfSameSize(first, second)
        ? [pairOffer(first, second), pairOffer(second, first)]
        : [];
    return {
      diagnostics: [{ ...errorAt(wholeLine(0), 'ambiguous-sheet', message), remedy: { about: 'sheet' } }],
      alternatives: [...pairs, ...singles],
    };
  }

  /**
   * Reads the `others` as tables of nodes, if one of them has supplies or demands and nothing else defines the
   * terminals.
   */
  private nodeSheets(
    main: Sheet,
    others: readonly Sheet[],
    options: ReaderOptions,
  ): { nodeTables: NodeTable[]; diagnostics: Diagnostic[] } {
    const withAmounts = options.nodeTables.length > 0 ? undefined : others.find(holdsNodes);
    if (!withAmounts) return { nodeTables: [], diagnostics: [] };
    if ((options.sources?.length && options.sinks?.length) || namesItsTerminals(main)) {
      const message = `The sheet ${quoted(withAmounts.name)} has supplies or demands, and was not used. To use it, also give the workbook as a table of nodes.`;
      return {
        nodeTables: [],
        diagnostics: [{ ...warningAt(wholeLine(0), 'assumed-sheet', message), remedy: { about: 'nodeTables' } }],
      };
    }
    const nodeTables = others.flatMap((other) => {
      const table = other.isHidden ? undefined : nodeTableOf(other.grid, other.name, { ...options, nodeTables: [] });
      return table && endColumns(table.header.cells).length === 0 ? { ...table, isOneOfSeveral: true } : [];
    });
    const message = 'The supplies and demands were taken from the workbook’s other sheets.';
    const hidden = others
      .filter(({ name }) => nodeTables.some(({ file }) => file === name))
      .flatMap((sheet) => hiddenRowWarnings(sheet).map((warning) => ({ ...warning, file: sheet.name })));
    return { nodeTables, diagnostics: [warningAt(wholeLine(0), 'assumed-sheet', message), ...hidden] };
  }

  private sourceOf({ main, costs }: SheetRoles): Source<RowsPlan> {
    const key = JSON.stringify([main.name, costs?.name]);
    const stacked = (sheets: Record<string, Sheet>): Source<RowsPlan> =>
      namedListsSource(
        { stack: Object.entries(sheets).map(([name, { grid }]) => ({ name, rows: [...grid.rows()] })) },
        {},
        this.unusedSheets({ main, costs, nodeTables: [] }),
      );
    const source =
      this.sources.get(key) ??
      (costs ? stacked({ capacity: main, cost: costs }) : gridSource(main.grid, { title: main.name }));
    this.sources.set(key, source);
    return source;
  }

  /** A sheet of nodes that is not used has a warning of its own. */
  private unusedSheets({ main, costs, nodeTables }: SheetRoles): UnusedNumber[] {
    const isUsed = (sheet: Sheet): boolean =>
      sheet === main || sheet === costs || nodeTables.some(({ file }) => file === sheet.name);
    return this.sheets.filter((sheet) => !isUsed(sheet) && !holdsNodes(sheet)).flatMap(firstNumberOf);
  }

  private optionsFor(roles: SheetRoles, options: ReaderOptions): ReaderOptions {
    const nodeTables = [...options.nodeTables, ...roles.nodeTables];
    return {
      ...options,
      nodeTables,
      cost: roles.costs ? undefined : options.cost,
      unusedElsewhere: this.unusedSheets(roles),
    };
  }
}

function pairOffer(capacities: Sheet, costs: Sheet): OtherReading {
  return {
    description: `Read the sheet ${quoted(capacities.name)} as capacities, and ${quoted(costs.name)} as costs`,
    choices: { sheet: capacities.name, cost: costs.name },
  };
}

export function workbookSource(content: Content): Source {
  const sheets = readSheets(content.bytes);
  if (sheets.length === 0) throw new Refusal('no-edges', 'This workbook is empty.');
  return new Workbook(sheets);
}
