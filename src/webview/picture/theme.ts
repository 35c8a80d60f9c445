import type { Theme } from '../../presentation/picture/theme';

/** Reads VS Code's theme as opaque colours, because cytoscape accepts neither CSS variables nor hex with alpha. */
export function readTheme(): Theme {
  const style = getComputedStyle(document.documentElement);
  const variable = (name: string): string => style.getPropertyValue(`--vscode-${name}`).trim();
  const canvas = document
    .createElement('canvas')
    .getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;
  const onBackground = (name: string, opacity = 1): string => {
    for (const [colour, alpha] of [
      [variable('editor-background'), 1],
      [variable(name) || variable('editor-foreground'), opacity],
    ] as const) {
      Object.assign(canvas, { fillStyle: colour, globalAlpha: alpha }).fillRect(0, 0, 1, 1);
    }
    return `rgb(${canvas.getImageData(0, 0, 1, 1).data.slice(0, 3).join(',')})`;
  };
  const isHighContrast = document.body.className.includes('high-contrast');
  return {
    text: onBackground('editor-foreground'),
    quiet: onBackground('editor-foreground', isHighContrast ? 1 : 0.75),
    empty: onBackground('editor-foreground', isHighContrast ? 0.8 : 0.5),
    faded: onBackground('editor-foreground', isHighContrast ? 0.45 : 0.25),
    background: onBackground('editor-background'),
    node: onBackground('editor-foreground', isHighContrast ? 0 : 0.05),
    side: onBackground('charts-blue', 0.28),
    flow: onBackground('charts-blue'),
    path: onBackground('charts-green'),
    back: onBackground('charts-purple'),
    cut: onBackground('charts-red'),
    halo: onBackground('charts-yellow'),
    font: variable('font-family').replace(/[^\w ,-]/g, '') || 'sans-serif',
  };
}

export function onThemeChange(listener: () => void): void {
  new MutationObserver(listener).observe(document.documentElement, { attributeFilter: ['style'] });
}
