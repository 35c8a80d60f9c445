import { labelText, prettyText } from '../../network/amount-text';
import type { Exact } from '../../network/exact';
import { costWords, shownCost } from '../../presentation/sentences/costs';
import type { View } from '../../presentation/view';
import { activePractice, currentFrame, featuredCut, hasPlayer, isAtResult, positionText } from './selectors';
import type { PageState } from './state';

/** An exact value with more characters than this is shown as a decimal. */
const MAX_EXACT_LENGTH = 28;
const DECIMAL_DIGITS = 10;
const TEXT_WITHOUT_VALUE: Partial<Record<View['status'], string>> = {
  unbounded: 'Unbounded',
  infeasible: 'Infeasible',
  invalid: '–',
};

interface Figure {
  readonly label: string;
  readonly text: string;
  /** The exact value, which `text` may only approximate. */
  readonly exact: string;
}

/** The large figures at the top of the page. */
interface Headline {
  /** Whether the figures are the final answer, and not those of a step, of practice or of a stopped run. */
  readonly isFinal: boolean;
  readonly flow: Figure;
  /** The small text after the flow, such as "of 23" or "up 3 from 3". */
  readonly note: string;
  readonly cost?: Figure;
}

function costFigure(label: string, cost: Exact | undefined): Figure | undefined {
  return cost && { label, text: labelText(cost, DECIMAL_DIGITS), exact: prettyText(cost) };
}

export function headline(state: PageState): Headline {
  const { view, change } = state.run;
  const capacity = featuredCut(state)?.value;
  if (capacity) {
    const label = state.chosenCut ? 'Minimum cut' : 'Weakest cut';
    return {
      isFinal: true,
      flow: { label, text: labelText(capacity, DECIMAL_DIGITS), exact: prettyText(capacity) },
      note: '',
    };
  }
  const { value, cost } = currentFrame(state);
  const [words, shown] = [costWords(view.network), cost && shownCost(view.network, cost)];
  const isPractising = activePractice(state) !== undefined;
  const showsResult = isAtResult(state) && !isPractising;
  const exact = value ? prettyText(value) : (TEXT_WITHOUT_VALUE[view.status] ?? '');
  const isShort = exact.length <= MAX_EXACT_LENGTH;
  const hasRoot = value !== undefined && value.b !== 0n;
  const decimal = value && (hasRoot || !isShort) ? labelText(value, DECIMAL_DIGITS) : undefined;
  if (showsResult && view.status !== 'stopped') {
    const label = view.network.send && !view.cut ? 'Flow sent' : 'Maximum flow';
    return {
      isFinal: true,
      flow: { label, text: isShort ? exact : (decimal ?? exact), exact },
      note: [isShort && decimal, change].filter(Boolean).join(' · '),
      cost: costFigure(words.best, shown),
    };
  }
  return {
    isFinal: false,
    flow: { label: showsResult ? 'Stopped: flow so far' : 'Flow so far', text: decimal ?? exact, exact },
    // Showing the maximum during practice would give the answer away.
    note: view.maximum && !isPractising ? `of ${labelText(view.maximum)}` : '',
    cost: costFigure(words.soFar, shown),
  };
}

/** The lines of text under an exported picture. */
export function exportCaption(state: PageState): string[] {
  const { flow, cost } = headline(state);
  const { sentence, arithmetic } = currentFrame(state);
  const figures = (cost ? [flow, cost] : [flow]).map(({ label, text }) => `${label}: ${text}`).join('. ');
  const lines = [hasPlayer(state) ? `${figures} (${positionText(state)})` : figures, sentence, arithmetic];
  return state.stale ? [...lines, 'This picture is out of date.'] : lines;
}
