/**
 * The colours of a picture. `quiet`, `empty` and `faded` are ever fainter shades of `text`. `side` fills the nodes on
 * the source side, `back` marks flow that is pushed back, and `halo` surrounds what is highlighted.
 */
type Colour =
  'text' | 'quiet' | 'empty' | 'faded' | 'background' | 'node' | 'side' | 'flow' | 'path' | 'back' | 'cut' | 'halo';
export type Theme = Readonly<Record<Colour | 'font', string>>;

/** The theme for print and for exported files, which have a white background. */
export const LIGHT_THEME: Theme = {
  text: '#222222',
  quiet: '#595959',
  empty: '#8c8c8c',
  faded: '#c8c8c8',
  background: '#ffffff',
  node: '#f4f4f4',
  side: '#bfdcff',
  flow: '#1a6fd4',
  path: '#2e8030',
  back: '#7b3fa8',
  cut: '#d41c0c',
  halo: '#e0a800',
  font: 'sans-serif',
};

/** The theme for a picture inside a web page, derived from the page's own colours, which are CSS values. */
export function pageTheme(colours: Pick<Theme, 'text' | 'background' | 'flow' | 'path' | 'back' | 'cut'>): Theme {
  const tint = (colour: string, percent: number): string =>
    `color-mix(in srgb, ${colour} ${percent}%, ${colours.background})`;
  const { text, flow } = colours;
  return {
    ...colours,
    quiet: tint(text, 75),
    empty: tint(text, 50),
    faded: tint(text, 25),
    node: tint(text, 5),
    side: tint(flow, 28),
    halo: flow,
    font: 'inherit',
  };
}
