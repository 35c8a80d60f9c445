// Small components that several parts of the page use.
import type { ComponentChildren, VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { aroundSubscripts } from '../presentation/sentences/arithmetic';
import { useListener } from './hooks';
import type { PageState } from './state/state';

export interface StateProps {
  readonly state: PageState;
}

/** A drop-down menu. It closes on Escape and on any click, except a click on a labelled control inside it. */
export function Menu({ title, children }: { title: string; children: ComponentChildren }): VNode {
  const menu = useRef<HTMLDetailsElement>(null);
  const close = (): void => menu.current?.removeAttribute('open');
  useListener(document, 'click', ({ target }) => {
    if (!menu.current?.contains((target as Element).closest('summary, label'))) close();
  });
  return (
    <details class="menu" ref={menu} onKeyDown={({ key }) => key === 'Escape' && close()}>
      <summary>{title}</summary>
      <div>{children}</div>
    </details>
  );
}

interface SegmentsProps<K extends string> {
  readonly label?: string;
  readonly titles: Readonly<Record<K, string>>;
  readonly value: K;
  readonly onChange: (value: K) => void;
}

/** A row of buttons of which exactly one is pressed. */
export function Segments<K extends string>({ label, titles, value, onChange }: SegmentsProps<K>): VNode {
  return (
    <div class="segments" role="group" aria-label={label}>
      {(Object.keys(titles) as K[]).map((key) => (
        <button aria-pressed={key === value} onClick={() => onChange(key)}>
          {titles[key]}
        </button>
      ))}
    </div>
  );
}

export const ARROW_ICONS = {
  previous: 'M10.6 2.4 12 3.8 7.8 8l4.2 4.2-1.4 1.4L5 8z',
  next: 'M5.4 2.4 4 3.8 8.2 8 4 12.2l1.4 1.4L11 8z',
};

export function icon(path: string): VNode {
  return (
    <svg viewBox="0 0 16 16" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}

/** Shows each c_f in `text` with a subscript. An invisible underscore remains, so that copied text still reads c_f. */
export function formula(text: string): ComponentChildren {
  return aroundSubscripts(text).map((part, index) =>
    index === 0 ? part : ['c', <span class="unseen">_</span>, <sub>f</sub>, part],
  );
}
