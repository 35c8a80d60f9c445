import type { Network } from '../../network/network';
import type { Frame } from '../../presentation/frame';
import type { Picture, Viewport } from '../../presentation/picture/picture-builder';
import { strokeOf } from '../../presentation/picture/stroke';
import { svg } from '../dom';

const LONGEST_MS = 900;
const EDGE_MS = 240;
/** The share of an edge that the moving drop covers. */
const DROP = 0.3;

function prefersStillness(): boolean {
  return (
    document.body.classList.contains('vscode-reduce-motion') || matchMedia('(prefers-reduced-motion: reduce)').matches
  );
}

/** A drop of flow that runs along a step's path. It lies over the picture, which is already complete, so nothing waits for it. */
export class Motion {
  readonly element = svg('svg', { class: 'motion', 'aria-hidden': 'true' });

  stop(): void {
    this.element.replaceChildren();
  }

  play(picture: Picture, path: NonNullable<Frame['path']>, network: Network, { zoom, pan }: Viewport): void {
    if (prefersStillness()) return;
    const { links, scale, kind } = picture.drawing;
    const duration = Math.min(EDGE_MS, LONGEST_MS / path.size);
    const group = svg('g', { transform: `translate(${pan.x} ${pan.y}) scale(${zoom / scale})` });
    [...path].forEach(([edge, { isForward }], order) => {
      const ends = [network.tail[edge], network.head[edge]];
      const [from, to] = isForward ? ends : ends.reverse();
      const link =
        kind === 'flow'
          ? edge
          : links.findIndex((one, index) => one.from === from && one.to === to && picture.scene.edges[index].isBoxed);
      if (link < 0) return;
      const { points } = strokeOf(picture, link);
      const [start, ...rest] = (links[link].from === from ? points : points.toReversed()).map(
        ({ x, y }) => `${x} ${y}`,
      );
      const drop = svg('path', {
        d: `M${start}C${rest.join(' ')}`,
        pathLength: 1,
        'stroke-width': picture.scene.edges[link].width + 5,
        'stroke-dasharray': `${DROP} 2`,
      });
      const frames = { strokeDashoffset: [DROP, -1], opacity: [0.85, 0.85] };
      drop
        .animate(frames, { duration: duration * (1 + DROP), delay: order * duration })
        .addEventListener('finish', () => drop.remove());
      group.append(drop);
    });
    this.element.append(group);
  }
}
