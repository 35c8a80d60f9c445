// Animates a drop of flow along a step's path. It is drawn over the finished picture, so nothing has to wait for it.
import { render } from 'preact';
import type { Network } from '../../network/network';
import type { Frame } from '../../presentation/frame';
import type { Picture, Viewport } from '../../presentation/picture/picture-builder';
import { strokeOf } from '../../presentation/picture/stroke';
import { paneElement } from './panes';

const MAX_PATH_MS = 900;
const MAX_EDGE_MS = 240;
/** The length of the drop, as a fraction of its edge. */
const DROP_LENGTH = 0.3;
const KEYFRAMES = { strokeDashoffset: [DROP_LENGTH, -1], opacity: [0.85, 0.85] };

function prefersReducedMotion(): boolean {
  return (
    document.body.classList.contains('vscode-reduce-motion') || matchMedia('(prefers-reduced-motion: reduce)').matches
  );
}

export function stopMotion(): void {
  for (const kind of ['flow', 'residual'] as const) render(null, paneElement(kind, 'motion'));
}

export function playMotion(
  picture: Picture,
  path: NonNullable<Frame['path']>,
  network: Network,
  viewport: Viewport,
): void {
  if (prefersReducedMotion()) return;
  const { links, scale, kind } = picture.drawing;
  const { edges } = picture.scene;
  const edgeMs = Math.min(MAX_EDGE_MS, MAX_PATH_MS / path.size);
  const drops = [...path].map(([edge, { isForward }], order) => {
    const ends = [network.tail[edge], network.head[edge]];
    const [from, to] = isForward ? ends : ends.reverse();
    const link =
      kind === 'flow' ? edge : links.findIndex((arc, id) => arc.from === from && arc.to === to && edges[id].isBoxed);
    if (link < 0) return undefined;
    const { points } = strokeOf(picture, link);
    const [start, ...rest] = (links[link].from === from ? points : points.toReversed()).map(({ x, y }) => `${x} ${y}`);
    return (
      <path
        d={`M${start}C${rest.join(' ')}`}
        pathLength={1}
        stroke-width={edges[link].width + 5}
        stroke-dasharray={`${DROP_LENGTH} 2`}
        ref={(drop) => void drop?.animate(KEYFRAMES, { duration: edgeMs * (1 + DROP_LENGTH), delay: order * edgeMs })}
      />
    );
  });
  const { zoom, pan } = viewport;
  render(<g transform={`translate(${pan.x} ${pan.y}) scale(${zoom / scale})`}>{drops}</g>, paneElement(kind, 'motion'));
}
