import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { StateProps } from '../controls';
import { useFocusFallback } from '../hooks';
import { drawnNetwork } from '../state/selectors';
import type { Prompt, Question } from '../state/state';
import { dispatch } from '../store';
import { boardElement, moveBox, toWindow } from './panes';

const LABELS: Record<Question['kind'], string> = {
  capacity: 'Capacity',
  'add-edge': 'Capacity',
  rename: 'Name',
  'name-draft': 'Name',
  'edge-head': 'To which node?',
};

function onKeyDown(event: KeyboardEvent): void {
  event.stopPropagation();
  if (event.key === 'Escape') dispatch('closePrompt');
  if (event.key === 'Enter' && !event.isComposing) dispatch('answerPrompt', (event.target as HTMLInputElement).value);
}

/** A text box over the node or edge that it changes. Enter submits it. Escape, or moving the focus away, cancels it. */
export function PromptBox({ state, prompt }: StateProps & { prompt: Prompt }): VNode {
  const { question, initialText, position, error } = prompt;
  const box = useFocusFallback(boardElement);
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (!box.current || !input.current) return;
    const { x, y } = toWindow(state, position);
    moveBox(box.current, x - box.current.offsetWidth / 2, y - 16);
    input.current.value = initialText;
    input.current.focus();
    input.current.select();
  }, [question]);
  return (
    <div class="prompt" ref={box}>
      <input
        type="text"
        ref={input}
        aria-label={LABELS[question.kind]}
        list={question.kind === 'edge-head' ? 'node-names' : undefined}
        spellcheck={false}
        onKeyDown={onKeyDown}
        onBlur={() => dispatch('closePrompt')}
      />
      <datalist id="node-names">
        {question.kind === 'edge-head' && drawnNetwork(state).names.map((name) => <option value={name} />)}
      </datalist>
      <div class={error ? 'wrong' : 'quiet'} aria-live="assertive">
        {error ?? LABELS[question.kind]}
      </div>
    </div>
  );
}
