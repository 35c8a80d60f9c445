import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { EXPLANATIONS } from '../../presentation/sentences/explanations';
import { formula, type StateProps } from '../controls';
import { currentFrame } from '../state/selectors';

export function PseudocodeSection({ state }: StateProps): VNode | undefined {
  const { actions } = currentFrame(state);
  const list = useRef<HTMLOListElement>(null);
  useLayoutEffect(() => {
    list.current?.querySelector('[aria-current]')?.scrollIntoView({ block: 'nearest' });
  }, [actions]);
  const algorithm = state.run.replay?.algorithm;
  if (!algorithm) return undefined;
  const lines = (state.saved.showsSearch && EXPLANATIONS[algorithm].searchCode) || EXPLANATIONS[algorithm].code;
  return (
    <div class="scrolls">
      <ol class="code" aria-label="Pseudocode" ref={list}>
        {lines.map(([text, action]) => (
          <li aria-current={action && actions?.includes(action) ? 'step' : undefined}>{formula(text)}</li>
        ))}
      </ol>
    </div>
  );
}
