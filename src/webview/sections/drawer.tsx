import { Fragment, type VNode } from 'preact';
import type { SectionName } from '../../protocol/panel-state';
import type { StateProps } from '../controls';
import { SECTIONS, sectionTitle } from '../state/section-list';
import { openSection } from '../state/selectors';
import { dispatch } from '../store';
import { BottlenecksSection } from './bottlenecks';
import { CompareSection } from './compare';
import { CutSection } from './cut';
import { DemandsSection } from './demands';
import { EdgesSection } from './edges';
import { PracticeSection } from './practice';
import { PseudocodeSection } from './pseudocode';
import { StepsSection } from './steps';

const COMPONENTS: Record<SectionName, (props: StateProps) => VNode | undefined> = {
  steps: StepsSection,
  method: PseudocodeSection,
  compare: CompareSection,
  edges: EdgesSection,
  cut: CutSection,
  demands: DemandsSection,
  bottlenecks: BottlenecksSection,
  practice: PracticeSection,
};

/** The row of buttons under the player, and the section that is open, if any. */
export function Drawer({ state }: StateProps): VNode {
  const open = openSection(state);
  const offered = (Object.keys(SECTIONS) as SectionName[]).filter((name) => SECTIONS[name].isOffered(state.run));
  const Content = open && COMPONENTS[open];
  return (
    <section class="drawer">
      <nav aria-label="Details">
        {offered.map((name, index) => (
          <Fragment key={name}>
            {index > 0 && <span class="gap" />}
            <button
              aria-controls="drawer-content"
              aria-expanded={name === open}
              onClick={() => dispatch('toggleSection', name)}
            >
              {sectionTitle(name, state.run)}
            </button>
          </Fragment>
        ))}
      </nav>
      <div class="drawer-content" id="drawer-content" data-tab={open} hidden={!open}>
        {Content && <Content state={state} />}
      </div>
    </section>
  );
}
