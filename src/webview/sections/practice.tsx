import type { RefObject, VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef } from 'preact/hooks';
import { dictionaryRanks } from '../../network/names';
import { nodeName, type Network } from '../../network/network';
import { brief } from '../../text/wording';
import { formula, type StateProps } from '../controls';
import { useFocusFallback } from '../hooks';
import { dispatch, post } from '../store';

const SIGNS = { right: '✓ ', wrong: '✗ ', neutral: '' };
const WRITE_HELP = 'Replaces the file’s path lines with your paths, as one edit that can be undone';

function nodeOptions(network: Network): VNode[] {
  const ranks = dictionaryRanks(network.names);
  const nodes = [...ranks.keys()].sort((a, b) => ranks[a] - ranks[b]);
  return nodes.map((node) => <option value={node}>{brief(nodeName(network, node))}</option>);
}

/** Takes the focus when a path is complete, and gives it back to the list of nodes once the flow is pushed. */
function AmountForm({ nodeList }: { nodeList: RefObject<HTMLElement | null> }): VNode {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => input.current?.focus(), []);
  const push = (): void => dispatch('pushPracticeAmount', input.current?.value ?? '');
  const onKeyDown = ({ key }: KeyboardEvent): unknown => key === 'Enter' && push();
  return (
    <div class="contents" ref={useFocusFallback(() => nodeList.current)}>
      <input type="text" aria-label="Amount" placeholder="Amount" size={8} ref={input} onKeyDown={onKeyDown} />
      <button class="primary" onClick={push}>
        Push
      </button>
    </div>
  );
}

export function PracticeSection({ state: { run, practice } }: StateProps): VNode | undefined {
  const { network } = run.view;
  const nodeList = useRef<HTMLSelectElement>(null);
  const options = useMemo(() => nodeOptions(network), [run.fingerprint]);
  if (!practice) return undefined;
  const { stage, completePath, canUndo } = practice.session;
  const { tone, text, arithmetic } = practice.feedback;
  const paths = practice.session.run.paths.map((nodes) => nodes.map((node) => nodeName(network, node)));
  return (
    <div class="scrolls">
      <div class="row">
        <select aria-label="Node" hidden={stage === 'done'} ref={nodeList}>
          {options}
        </select>
        <button hidden={stage === 'done'} onClick={() => dispatch('pickPracticeNode', Number(nodeList.current?.value))}>
          Pick
        </button>
        {completePath && <AmountForm nodeList={nodeList} />}
        <button class="primary" hidden={stage !== 'cut'} onClick={() => dispatch('runPracticeCommand', 'checkCut')}>
          Check the cut
        </button>
        {stage === 'path' && !completePath && (
          <button onClick={() => dispatch('runPracticeCommand', 'declareFinished')}>No path is left</button>
        )}
        <button class="primary" hidden={stage !== 'done'} onClick={() => post({ type: 'newExercise' })}>
          Another exercise
        </button>
      </div>
      <p class="feedback" role="status" data-tone={tone}>
        {SIGNS[tone] + text}
        {arithmetic && <span class="arithmetic">{formula(arithmetic)}</span>}
      </p>
      <div class="row">
        <button hidden={stage === 'done'} onClick={() => dispatch('runPracticeCommand', 'hint')}>
          Hint
        </button>
        <button class={canUndo ? '' : 'dimmed'} data-repeats onClick={() => dispatch('runPracticeCommand', 'undo')}>
          Undo
        </button>
        {run.isEditable && !run.view.pair && paths.length > 0 && (
          <button title={WRITE_HELP} onClick={() => post({ type: 'savePaths', paths })}>
            Write paths to file
          </button>
        )}
      </div>
    </div>
  );
}
