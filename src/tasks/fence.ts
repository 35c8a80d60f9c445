// Renders a `maxflow` fenced code block as HTML for the Markdown preview.
import { isAlgorithm, type Algorithm } from '../network/algorithms';
import { isError, placedMessage } from '../network/diagnostic';
import { Refusal } from '../network/refusal';
import type { Moment } from '../presentation/picture/run-pictures';
import type { ViewKind } from '../presentation/picture/drawing';
import { toSvg } from '../presentation/picture/svg';
import { pageTheme } from '../presentation/picture/theme';
import { aroundSubscripts } from '../presentation/sentences/arithmetic';
import { escapeXml, mistakeMarkup } from '../text/escape';
import { plural, quoted } from '../text/wording';
import { runPicturesOf } from './render';
import { solveInput } from './solve';

export interface Fence {
  /** The words after `maxflow` on the fence's opening line. */
  readonly words: string;
  readonly text: string;
}

const THEME = pageTheme({
  text: 'var(--vscode-editor-foreground)',
  background: 'var(--vscode-editor-background)',
  flow: 'var(--vscode-charts-blue)',
  path: 'var(--vscode-charts-green)',
  back: 'var(--vscode-charts-purple)',
  cut: 'var(--vscode-charts-red)',
});
const MOST_MESSAGES = 5;

interface FenceOptions {
  moment: Moment;
  kinds: ViewKind[];
  algorithm?: Algorithm;
}

/** Throws a Refusal at an unknown word. */
function parseOptions(words: string): FenceOptions {
  const options: FenceOptions = { moment: 'result', kinds: ['flow'] };
  for (const [word, step] of words.toLowerCase().matchAll(/step[ =:]*(\d+)|[^\s,]+/g)) {
    if (step !== undefined) options.moment = Number(step);
    else if (word === 'network' || word === 'result') options.moment = word;
    else if (word === 'flow' || word === 'residual') options.kinds = [word];
    else if (word === 'both') options.kinds = ['flow', 'residual'];
    else if (isAlgorithm(word)) options.algorithm = word;
    else
      throw new Refusal(
        'fence',
        `${quoted(word)} is not an option of a maxflow fence. Write network, result, step 2, residual, both, or an algorithm’s name.`,
      );
  }
  return options;
}

export async function drawFence({ words, text }: Fence): Promise<string> {
  try {
    const { moment, kinds, algorithm } = parseOptions(words);
    const solved = await solveInput(
      { name: 'fence.flow', content: text },
      { format: 'flow', algorithm, recordSteps: 'if-drawn' },
    );
    const messages = solved.diagnostics.filter(isError).map(placedMessage);
    if (messages.length > MOST_MESSAGES)
      messages.splice(MOST_MESSAGES, Infinity, `And ${plural(messages.length - MOST_MESSAGES, 'more error')}.`);
    const errors = messages.map(mistakeMarkup).join('');
    if (!solved.solution || solved.solution.status === 'invalid') return errors;
    const runPictures = runPicturesOf(solved, kinds);
    const frame = runPictures.frame(moment);
    // Each view is a picture of its own, so that two go one below the other in a narrow preview.
    const markup = kinds.map((kind) => toSvg([runPictures.picture(kind, frame, THEME)], [], THEME).markup).join('');
    const caption = runPictures
      .caption(moment, frame)
      .map((line) => `<div>${aroundSubscripts(line).map(escapeXml).join('c<sub>f</sub>')}</div>`);
    return `${markup}<figcaption>${caption.join('')}</figcaption>${errors}`;
  } catch (error) {
    if (error instanceof Refusal) return mistakeMarkup(error.message);
    throw error;
  }
}
