// The tableau of a transportation problem, and the link between its cells and the picture.
import type { AmountColumn } from '../../network/amount-column';
import { nodeName, partsOf, type Network, type Parts } from '../../network/network';
import { Tableau } from '../../presentation/tableau';
import type { Target } from '../../presentation/view';
import { currentFrame, drawnNetwork, memoize } from './selectors';
import type { Cell, PageState } from './state';

/** The index of the row that names the sinks, and of the column that names the sources. */
export const HEADING = -1;

const tableauOf = memoize((network: Network, flow: AmountColumn) => new Tableau(network, flow));

/** The tableau at the current step. It always has the whole network, even if the picture has only an excerpt. */
export function currentTableau(state: PageState): Tableau | undefined {
  const { view } = state.run;
  const { network, flow } = view.whole ?? { network: view.network, flow: currentFrame(state).flow };
  return view.hasTableau && flow ? tableauOf(network, flow) : undefined;
}

/**
 * The parts of the picture that correspond to a cell: its edges if they are drawn, and otherwise the nodes of its row
 * and its column. An excerpt renumbers its nodes, so they are matched by name.
 */
export function targetOf(state: PageState, tableau: Tableau, { row, column }: Cell): Target {
  const { network, rows, columns } = tableau;
  const { names, tail, head } = drawnNetwork(state);
  const [from, to] = [rows[row], columns[column]].map((line?: { node: number }) =>
    line ? names.indexOf(nodeName(network, line.node)) : -1,
  );
  const edges = [...tail.keys()].filter((edge) => tail[edge] === from && head[edge] === to);
  return {
    edges,
    nodes: edges.length > 0 ? [] : [from, to].filter((node) => node >= 0),
    line: tableau
      .edgesAt(row, column)
      .map((edge) => network.edgeLine[edge])
      .at(0),
  };
}

/** The cell of one edge in the picture, or the heading of one node. */
function cellOf(state: PageState, { network, rows, columns }: Tableau, { edges, nodes }: Parts): Cell | undefined {
  if (edges.length + nodes.length !== 1) return undefined;
  const { names, tail, head } = drawnNetwork(state);
  const ends = (edges.length > 0 ? [tail[edges[0]], head[edges[0]]] : nodes).map((node) => names[node]);
  const [row, column] = [rows, columns].map((lines) =>
    lines.findIndex(({ node }) => ends.includes(nodeName(network, node))),
  );
  return row === HEADING && column === HEADING ? undefined : { row, column };
}

/** The cell that the user chose in the tableau, unless something else has been highlighted since. */
export function selectedCell(state: PageState, tableau: Tableau): Cell | undefined {
  const { chosenCell, highlight } = state;
  return chosenCell?.highlight === highlight ? chosenCell.cell : cellOf(state, tableau, highlight);
}

/** The cell of the edge or node that is under the pointer in the picture. */
export function pointedCell(state: PageState, tableau: Tableau): Cell | undefined {
  const part = state.tooltip?.part;
  return part && cellOf(state, tableau, partsOf(part));
}
