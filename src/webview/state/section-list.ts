import { practiceObstacle } from '../../presentation/view';
import type { SectionName } from '../../protocol/panel-state';
import { restorePractice } from './saved-practice';
import { withMessage, type PageState, type Run } from './state';

interface Section {
  readonly title: string;
  readonly isOffered: (run: Run) => boolean;
  /** Whether opening the section moves the player to the result, because the section is not about any one step. */
  readonly showsResult?: boolean;
  /** Called the first time that the section is open after a result arrives. It can request data from the extension. */
  readonly prepare?: (state: PageState) => PageState;
}

const hasSteps = ({ replay }: Run): boolean => replay !== undefined;
const hasWholeFlow = ({ view }: Run): boolean => view.flow !== undefined && view.leftOut === undefined;

function requestStepCounts(state: PageState): PageState {
  return withMessage(state, { type: 'compare', withCosts: state.run.view.isPriced === true });
}

/** The analysis is requested only once for each solve, so that it does not start again after the user cancels it. */
function requestAnalysis(state: PageState): PageState {
  if (state.run.view.analysis || state.run.view.prices || state.hasRequestedAnalysis) return state;
  return withMessage({ ...state, hasRequestedAnalysis: true }, { type: 'analyze' });
}

function startPractice(state: PageState): PageState {
  if (state.practice) return state;
  const session = restorePractice(state.run, state.saved.practice);
  const text = session.stage === 'done' ? '' : 'Click nodes in the picture, or choose them here.';
  return { ...state, practice: { session, feedback: { tone: 'neutral', text } } };
}

/** The sections under the player, in the order of their buttons. `sections/drawer.tsx` gives each one its component. */
export const SECTIONS: Readonly<Record<SectionName, Section>> = {
  steps: { title: 'Steps', isOffered: hasSteps },
  method: { title: 'Pseudocode', isOffered: hasSteps },
  compare: { title: 'Compare', isOffered: hasWholeFlow, prepare: requestStepCounts },
  edges: { title: 'Edges', isOffered: (run) => hasWholeFlow(run) || run.view.hasTableau === true },
  cut: {
    title: 'Cut',
    isOffered: ({ view }) =>
      view.cutRows.length > 0 || (view.cuts?.weakest ?? view.pair ?? view.matching) !== undefined,
    showsResult: true,
  },
  demands: { title: 'Demands', isOffered: ({ view }) => (view.demands?.rows.length ?? 0) > 1, showsResult: true },
  bottlenecks: {
    title: 'Bottlenecks',
    isOffered: ({ view }) =>
      (view.cut ?? view.analysis ?? (view.status === 'optimal' ? view.cost : undefined)) !== undefined,
    showsResult: true,
    prepare: requestAnalysis,
  },
  practice: {
    title: 'Practice',
    isOffered: ({ view }) => practiceObstacle(view) === undefined,
    showsResult: true,
    prepare: startPractice,
  },
};

export function sectionTitle(name: SectionName, { view }: Run): string {
  return name === 'edges' && view.hasTableau ? 'Tableau' : SECTIONS[name].title;
}
