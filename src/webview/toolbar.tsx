import type { VNode } from 'preact';
import { allNames, type Point } from '../network/network';
import { LAYOUT_KINDS, type LayoutKind } from '../presentation/layout/layouts';
import { UNIT } from '../presentation/layout/positions';
import { icon, Menu, Segments, type StateProps } from './controls';
import { NodeSearch } from './node-search';
import { exportPicture } from './picture/export';
import { nodeList } from './state/node-list';
import { activePractice, canEditPicture, drawn, isSketch, nodePositions } from './state/selectors';
import { dispatch, post } from './store';

const MODES = { flow: 'Flow', residual: 'Residual', both: 'Both' };
const LAYOUTS: Record<LayoutKind, string> = { across: 'Columns', down: 'Rows', mesh: 'Mesh', map: 'Map' };

const HISTORY = {
  undo: { name: 'Undo', path: 'M5.5 2.5l-3 3 3 3M2.5 5.5h7a3.75 3.75 0 0 1 0 7.5H6' },
  redo: { name: 'Redo', path: 'M10.5 2.5l3 3-3 3M13.5 5.5h-7a3.75 3.75 0 0 0 0 7.5H10' },
};

function HistoryButton({ command }: { command: keyof typeof HISTORY }): VNode {
  const { name, path } = HISTORY[command];
  return (
    <button class="icon" aria-label={name} title={name} data-repeats onClick={() => dispatch('undoOrRedo', command)}>
      {icon(path)}
    </button>
  );
}

function ViewMenu({ state }: StateProps): VNode {
  const { layout, hidesEmpty } = state.saved;
  const kinds = LAYOUT_KINDS.filter((kind) => kind !== 'map' || drawn(state).view.network.positions.size > 0);
  const kindNamed = (name?: string): LayoutKind | undefined => kinds.find((kind) => kind === name);
  return (
    <Menu title="View">
      <label>
        Layout
        <select
          aria-label="Layout"
          value={kindNamed(layout) ?? ''}
          onChange={({ currentTarget }) => dispatch('setLayout', kindNamed(currentTarget.value))}
        >
          <option value="">Automatic</option>
          {kinds.map((kind) => (
            <option value={kind}>{LAYOUTS[kind]}</option>
          ))}
        </select>
      </label>
      <label>
        <input type="checkbox" checked={hidesEmpty} onChange={() => dispatch('setHidesEmpty', !hidesEmpty)} />
        Hide empty edges
      </label>
    </Menu>
  );
}

function SaveMenu({ state }: StateProps): VNode {
  const { view, isEditable } = state.run;
  const savePositions = (): void => {
    const inFileUnits = ({ x, y }: Point): Point => ({ x: x / UNIT, y: y / UNIT });
    const points = nodePositions(state).map(inFileUnits);
    post({ type: 'savePositions', positions: allNames(view.network).map((name, node) => [name, points[node]]) });
  };
  return (
    <Menu title="Save">
      <button onClick={() => void exportPicture(state, 'svg')}>Export SVG</button>
      <button onClick={() => void exportPicture(state, 'png')}>Export PNG</button>
      <button onClick={() => void exportPicture(state, 'tex')}>Export TikZ</button>
      <button onClick={() => post({ type: 'export', format: 'html' })}>Export HTML with the player</button>
      <button onClick={() => post({ type: 'export', format: 'markdown' })}>Export worked solution</button>
      <button onClick={() => post({ type: 'export', format: 'csv' })}>Export flows as CSV</button>
      {isEditable && view.leftOut === undefined && <button onClick={savePositions}>Save positions to file</button>}
    </Menu>
  );
}

export function Toolbar({ state }: StateProps): VNode {
  return (
    <div class="toolbar">
      {!isSketch(state) && (
        <Segments label="View" titles={MODES} value={state.saved.mode} onChange={(mode) => dispatch('setMode', mode)} />
      )}
      {isSketch(state) && canEditPicture(state) && (
        <button title="N, or double-click the background" onClick={() => dispatch('addNode')}>
          Add a node
        </button>
      )}
      {state.run.isEditable && !activePractice(state) && (
        <div class="segments">
          <HistoryButton command="undo" />
          <HistoryButton command="redo" />
        </div>
      )}
      <NodeSearch
        label="Find a node"
        placeholder="Find a node"
        nodes={nodeList(state)}
        onType={(text) => dispatch('findNode', text)}
        onPick={(name) => dispatch('findNode', name, true)}
      />
      <button onClick={() => dispatch('fit')}>Fit</button>
      <ViewMenu state={state} />
      <SaveMenu state={state} />
    </div>
  );
}
