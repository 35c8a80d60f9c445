// A run as one HTML file. Every picture is drawn beforehand, so the page's script only swaps them.
import { escapeXml, jsonText, visible } from '../../text/escape';
import { grouped, plural } from '../../text/wording';
import type { Frame } from '../frame';
import type { RunPictures, Moment } from '../picture/run-pictures';
import type { ViewKind } from '../picture/drawing';
import { SIGNS } from '../picture/looks';
import { toSvg } from '../picture/svg';
import { pageTheme } from '../picture/theme';
import { costWords } from '../sentences/costs';

const MOST_STEPS = 2000;
/**
 * The most edges in all the steps' pictures together. Every picture has every edge, so a larger network gets fewer
 * steps.
 */
const MOST_EDGES_IN_ALL = 60_000;
const KINDS = ['flow', 'residual'] as const;
const VIEWS = { Flow: 'flow', Residual: 'residual', Both: 'flow,residual' };

const THEME = pageTheme({
  text: 'var(--text)',
  background: 'var(--paper)',
  flow: 'var(--flow)',
  path: 'var(--path)',
  back: 'var(--back)',
  cut: 'var(--cut)',
});

const STYLE = `
:root { color-scheme: light dark; --text: #222; --paper: #fff; --flow: #1a6fd4; --path: #2e8030; --back: #7b3fa8; --cut: #d41c0c; }
@media (prefers-color-scheme: dark) {
  :root { --text: #ddd; --paper: #1e1e1e; --flow: #4da0ff; --path: #89d185; --back: #b180d7; --cut: #f86a5a; }
}
body { max-width: 980px; margin: 0 auto; padding: 16px; background: var(--paper); color: var(--text); font: 16px/1.45 system-ui, sans-serif; }
h1 { margin: 0; font-size: 1.3em; }
p { margin: 6px 0; overflow-wrap: anywhere; }
#picture { display: flex; justify-content: center; align-items: center; gap: 16px; margin: 8px 0; }
#picture > svg { min-width: 0; max-height: 68vh; height: auto; }
#caption p:first-child { font-weight: 600; }
.controls { display: flex; flex-wrap: wrap; align-items: center; gap: 6px; }
.controls input[type=range] { flex: 1; min-width: 90px; }
button { padding: 4px 10px; font: inherit; }
.key { opacity: 0.75; font-size: 0.85em; }`;

const SCRIPT = `
const { parts, frames } = JSON.parse(document.getElementById('run').textContent);
const [picture, caption, slider, views, play] = ['picture', 'caption', 'slider', 'views', 'play'].map((id) => document.getElementById(id));
const last = frames.length - 1;
let timer;
function show(position) {
  slider.value = position;
  const frame = frames[slider.valueAsNumber];
  const shown = views.querySelector(':checked').value.split(',');
  picture.innerHTML = shown.flatMap((kind) => frame.pictures[kind]).map((part) => parts[part]).join('');
  caption.replaceChildren(...frame.caption.map((text) => Object.assign(document.createElement('p'), { textContent: text })));
}
function pause() {
  timer = clearInterval(timer);
  play.textContent = 'Play';
}
function seek(position) {
  pause();
  show(position);
}
function toggle() {
  if (timer) return pause();
  play.textContent = 'Pause';
  show(slider.valueAsNumber === last ? 0 : slider.valueAsNumber + 1);
  timer = setInterval(() => (slider.valueAsNumber + 1 >= last ? seek : show)(slider.valueAsNumber + 1), 1500);
}
const moves = { Home: () => seek(0), ArrowLeft: () => seek(slider.valueAsNumber - 1), play: toggle, ArrowRight: () => seek(slider.valueAsNumber + 1), End: () => seek(last) };
for (const [id, move] of Object.entries(moves)) document.getElementById(id).addEventListener('click', move);
document.addEventListener('keydown', (event) => {
  if (!Object.hasOwn(moves, event.key) || event.altKey || event.ctrlKey || event.metaKey) return;
  event.preventDefault();
  moves[event.key]();
});
slider.addEventListener('input', () => seek(slider.valueAsNumber));
views.addEventListener('change', () => show(slider.valueAsNumber));`;

const BUTTONS = {
  Home: 'First step',
  ArrowLeft: 'Previous step',
  play: 'Play',
  ArrowRight: 'Next step',
  End: 'Last step',
};
const KEY = `3/10 is flow and capacity. ${SIGNS.cut} marks the minimum cut, ${SIGNS.bottleneck} a path’s bottleneck, and ${SIGNS.back} flow that is pushed back. The source still reaches the tinted nodes.`;

/**
 * `runPictures` must have both views. The page opens at the moment `first`, which it shows even with scripts disabled.
 */
export function playerPage(
  title: string,
  runPictures: RunPictures,
  first: Moment,
  firstKinds: readonly ViewKind[],
): { lines: string[]; notes: string[] } {
  const { view, replay } = runPictures;
  const steps = replay?.length ?? -1;
  const most = Math.min(MOST_STEPS, Math.floor(MOST_EDGES_IN_ALL / view.network.tail.length));
  const kept = Math.min(steps, Math.max(most, typeof first === 'number' ? first : 0));
  const moments: Moment[] = [
    ...(first === 'network' ? [first] : []),
    ...Array.from({ length: kept + 1 }, (_, step) => step),
    'result',
  ];
  // Most lines of SVG stay the same from one step to the next, so each distinct line is stored once.
  const parts = new Map<string, number>();
  const partOf = (line: string): number => parts.get(line) ?? parts.set(line, parts.size).size - 1;
  const svgOf = (kind: ViewKind, frame: Frame): string =>
    toSvg([runPictures.picture(kind, frame, THEME)], [], THEME).markup;
  const opening = runPictures.frame(first);
  const frames = moments.map((moment) => {
    const frame = runPictures.frame(moment);
    return {
      caption: runPictures.caption(moment, frame).map(visible),
      pictures: Object.fromEntries(KINDS.map((kind) => [kind, svgOf(kind, frame).split('\n').map(partOf)])),
    };
  });
  const notes =
    kept < steps ? [`The page has the first ${grouped(kept)} of ${plural(steps, 'step')}, and then the result.`] : [];
  const paragraphs = (texts: readonly string[]): string => texts.map((text) => `<p>${escapeXml(text)}</p>`).join('');
  const lines = [
    '<!doctype html>',
    '<html lang="en">',
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeXml(title)}</title>`,
    `<style>${STYLE}</style>`,
    `<h1>${escapeXml(title)}, by ${view.algorithm}</h1>`,
    `<div id="picture">${firstKinds.map((kind) => svgOf(kind, opening)).join('')}</div>`,
    '<div class="controls" role="group" aria-label="Player">',
    ...Object.entries(BUTTONS).map(([id, name]) => `<button id="${id}"${replay ? '' : ' hidden'}>${name}</button>`),
    `<input id="slider" type="range" aria-label="Step" autocomplete="off" min="0" max="${moments.length - 1}" value="${moments.indexOf(first)}"${replay ? '' : ' hidden'}>`,
    '<span id="views" role="radiogroup" aria-label="View">',
    ...Object.entries(VIEWS).map(
      ([name, kinds]) =>
        `<label><input type="radio" name="view" value="${kinds}" autocomplete="off"${kinds === firstKinds.join() ? ' checked' : ''}> ${name}</label>`,
    ),
    '</span>',
    '</div>',
    `<div id="caption" aria-live="polite">${paragraphs(runPictures.caption(first, opening))}</div>`,
    `<div class="key">${paragraphs([KEY, ...(view.network.cost ? [`@2 means that each unit of flow ${costWords(view.network).verb} 2.`] : []), ...notes])}</div>`,
    `<script id="run" type="application/json">${jsonText({ parts: [...parts.keys()], frames }).replaceAll('<', '\\u003c')}</script>`,
    `<script>${SCRIPT}</script>`,
    '</html>',
  ];
  return { lines, notes };
}
