import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { PreviewMessage } from '../../protocol/page';
import type { ReadingPreview } from '../../tasks/preview';
import { grouped, plural } from '../../text/wording';
import type { AnyState } from '../state/state';
import { dispatch, post } from '../store';
import { FieldGrid } from './grid';
import { LiveText } from './inputs';
import { Settings } from './settings';

const FIRST_PROBLEMS = 2;
const LAYOUT_HELP =
  'Name the fields in order: from, to, capacity, cost, lower, source, sink, send, node, supply, demand. A letter is a count, m*(…) repeats m times, *(…) repeats to the end, and _ skips a field.';

function Problems({ reading: { preview, isOutdated } }: { reading: PreviewMessage }): VNode {
  const isWorkbook = preview.sheets.length > 0;
  const [showsAll, setShowsAll] = useState(false);
  const more = preview.problems.length + preview.moreProblems - FIRST_PROBLEMS;
  // A single extra problem is not hidden, because the button that would show it takes just as much space.
  const canFold = more > 1;
  const problems = canFold && !showsAll ? preview.problems.slice(0, FIRST_PROBLEMS) : preview.problems;
  return (
    <div class="problems" role="status">
      {isOutdated && (
        <p class="banner error">
          <strong>The choices that were remembered for this file no longer fit it.</strong>
        </p>
      )}
      {problems.map(({ message, isError, line }) => (
        <p class={isError ? 'banner error' : 'banner'}>
          {line !== undefined && isWorkbook && `Row ${line + 1}:`}
          {line !== undefined && !isWorkbook && (
            <button class="link" onClick={() => post({ type: 'reveal', line })}>
              Line {line + 1}:
            </button>
          )}{' '}
          {message}
        </p>
      ))}
      {showsAll && preview.moreProblems > 0 && <p class="quiet">And {plural(preview.moreProblems, 'more problem')}.</p>}
      {canFold && (
        <button class="link" aria-expanded={showsAll} onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Show fewer' : `Show ${grouped(more)} more`}
        </button>
      )}
    </div>
  );
}

function Offers({ preview: { offers, verdict }, hasTitle }: { preview: ReadingPreview; hasTitle: boolean }): VNode {
  const title = verdict === 'refused' ? 'Readings that fit' : 'Other readings';
  const take = (button: HTMLElement, index: number): void => {
    // The button is removed once its reading is applied, so the focus moves to the preview first.
    button.closest('section')?.focus({ preventScroll: true });
    dispatch('takeOffer', offers[index].choices);
  };
  return (
    <div class="offers" role="group" aria-label={title} hidden={offers.length === 0}>
      {hasTitle && <span class="quiet">{title}</span>}
      {offers.map(({ description, difference }, index) => (
        <button title={difference && description} onClick={({ currentTarget }) => take(currentTarget, index)}>
          {difference ?? description}
        </button>
      ))}
    </div>
  );
}

function LayoutLine({
  reading: { preview, request },
  showsAll,
}: {
  reading: PreviewMessage;
  showsAll: boolean;
}): VNode {
  // A file whose name says that it is a table seldom needs a layout.
  const isMinor = preview.layout === '' && preview.columns !== undefined && /\.[ct]sv$/i.test(request.uri);
  return (
    <div class="layout-line" hidden={preview.layout === undefined || (isMinor && !showsAll)}>
      <label>
        <span class="quiet">Layout</span>
        <LiveText
          label="Layout of the file"
          placeholder="Such as: n m source sink m*(from to capacity)"
          value={request.options.layout ?? preview.layout}
          onChange={(layout) => dispatch('setFileLayout', layout)}
        />
      </label>
      <p class="quiet">{LAYOUT_HELP}</p>
    </div>
  );
}

/** Shows how the file is read, and lets the user correct it. Every change is applied at once. */
export function Preview({ reading, state }: { reading: PreviewMessage; state: AnyState }): VNode {
  const view = state.run?.view;
  const { preview, request } = reading;
  const [showsAll, setShowsAll] = useState(false);
  const settings = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => void (showsAll && settings.current?.scrollIntoView({ block: 'end' })), [showsAll]);
  const region = useRef<HTMLElement>(null);
  // The button that opened the preview is now hidden, so the preview takes the focus. If the preview opened
  // automatically, the page does not have the focus, which then stays in the editor.
  useLayoutEffect(() => void (document.hasFocus() && region.current?.focus()), []);
  const close = (): void => {
    dispatch('closePreview');
    document.querySelector<HTMLElement>('#reading button')?.focus();
  };
  const isRefused = preview.verdict === 'refused';
  // Without drop-down lists for the columns, choosing another reading is how the user corrects a wrong guess. So the
  // other readings come directly after the message about the guess.
  const offersFirst = preview.verdict === 'ambiguous' && !preview.columns;
  return (
    <section class="preview" aria-labelledby="preview-title" tabIndex={-1} ref={region}>
      <div class="title">
        <h2 id="preview-title">How the file is read</h2>
        <button
          class="link"
          hidden={Object.keys(request.options).length === 0}
          title="Forget the choices that were made for this file"
          onClick={() => {
            region.current?.focus({ preventScroll: true });
            dispatch('forgetChoices');
          }}
        >
          Reset
        </button>
        <button class={isRefused ? undefined : 'primary'} hidden={!view} onClick={close}>
          {view?.cuts?.weakest ? 'Show the weakest cut' : 'Done'}
        </button>
      </div>
      <div class="scrolls">
        <LayoutLine reading={reading} showsAll={showsAll} />
        <Problems reading={reading} />
        {offersFirst && <Offers preview={preview} hasTitle={false} />}
        <FieldGrid preview={preview} choices={request.options} />
        {preview.isDraft && <p class="quiet">Only these rows have been read so far.</p>}
        {!offersFirst && !preview.lacksTerminals && <Offers preview={preview} hasTitle />}
        <div class="settings" ref={settings}>
          <Settings reading={reading} allNodes={state.allNodes} showsAll={showsAll} />
        </div>
        {/* Missing terminals must be chosen by the user, so the settings for them come before the other readings. */}
        {preview.lacksTerminals && <Offers preview={preview} hasTitle />}
      </div>
      <div class="row">
        <button
          class="link"
          aria-expanded={showsAll}
          hidden={!Object.values(preview.settings).includes('minor')}
          onClick={() => setShowsAll(!showsAll)}
        >
          {showsAll ? 'Fewer options' : 'More options'}
        </button>
        <button disabled={isRefused} onClick={() => post({ type: 'copyCommand' })}>
          Copy as command
        </button>
        <button disabled={isRefused} onClick={() => post({ type: 'saveAsFlow' })}>
          Save as .flow
        </button>
      </div>
    </section>
  );
}
