import type { VNode } from 'preact';
import type { Tooltip } from '../state/state';
import { moveBox, paneElement } from './panes';

/** Appears below the pointer in the upper half of a pane, and above it in the lower half. */
export function TooltipBox({ tooltip: { blocks, pane, pointer } }: { tooltip: Tooltip }): VNode {
  const place = (box: HTMLElement | null): void => {
    if (!box) return;
    const { left, top, height } = paneElement(pane).getBoundingClientRect();
    moveBox(box, left + pointer.x + 12, top + pointer.y + (pointer.y < height / 2 ? 16 : -box.offsetHeight - 12));
  };
  return (
    <div class="tooltip" role="tooltip" ref={place}>
      {blocks.map(([title, ...lines]) => [<strong>{title}</strong>, lines.map((line) => <div>{line}</div>)])}
    </div>
  );
}
