import { proseText } from '../../network/amount-text';
import type { Network } from '../../network/network';
import { Refusal } from '../../network/refusal';
import { Replay } from '../../solver';
import { plural } from '../../text/wording';
import { frameAt, resultFrame, type Frame } from '../frame';
import { dagreLayout } from '../layout/dagre';
import { layeredLayout } from '../layout/layered';
import { deservesDagre, type Layouts } from '../layout/layouts';
import { layoutRequest, type Size } from '../layout/sizes';
import { stressLayout } from '../layout/stress';
import { costWords, shownCost } from '../sentences/costs';
import { placeText } from '../sentences/steps';
import { hasNotes, type View } from '../view';
import { arrange, refit, type Arrangement } from './arrange';
import type { ViewKind } from './drawing';
import { mayBeRoomy, PictureBuilder, type Picture, type PictureOptions } from './picture-builder';
import { shapeOf, type Placed } from './placement';
import type { Theme } from './theme';

/** What a picture shows: the network without a flow, the result, or the flow after that many steps. */
export type Moment = 'network' | 'result' | number;

/** How a panel shows a run, so that a document can show it in the same way. */
export interface Display {
  readonly moment?: Moment;
  readonly kinds?: readonly ViewKind[];
  readonly hidesEmpty?: boolean;
  readonly placed?: Placed;
}

/** Dagre cannot be interrupted here, so it gets only networks that it lays out in well under a second. */
const DAGRE_EDGES = 120;

export function layOut(network: Network): Layouts {
  const request = layoutRequest(network);
  const isWorthDagre = network.tail.length <= DAGRE_EDGES && deservesDagre(request);
  return { columns: isWorthDagre ? dagreLayout(request) : layeredLayout(request), mesh: stressLayout(request) };
}

/** The size of the picture: the width of a printed page, or more for a large network. */
function paneFor(network: Network): Size {
  const count = network.names.length;
  if (mayBeRoomy(network)) return { width: 680, height: 460 };
  return count <= 50 ? { width: 680, height: 560 } : { width: 960, height: 800 };
}

/** The panel's positions, fitted to the document, if they belong to this network. Otherwise a new layout. */
function arrangementFor(options: PictureOptions, placed: Placed | undefined): Arrangement {
  if (placed?.shape !== shapeOf(options.network)) return arrange(options, layOut(options.network));
  const { fitted, positions } = placed;
  return fitted ? refit(options, { kind: fitted.kind, positions }) : { kind: 'map', positions };
}

/** The pictures of one run for a document. The nodes are in the same places in all of them. */
export class RunPictures {
  readonly replay?: Replay;
  private readonly builder: PictureBuilder;

  constructor(
    readonly view: View,
    kinds: readonly ViewKind[],
    private readonly display: Display = {},
  ) {
    const { network, flow, trace } = view;
    const options = { network, flow, kinds, pane: paneFor(network), hasNotes: hasNotes(view) };
    const arranged = arrangementFor(options, display.placed);
    this.replay = trace && new Replay(network, trace);
    this.builder = new PictureBuilder(options, arranged.positions, arranged.kind === 'map');
  }

  /** Throws a Refusal if the run has no such step. */
  frame(moment: Moment): Frame {
    const { view, replay } = this;
    if (moment === 'network') return { sentence: '', arithmetic: '' };
    if (moment === 'result') return resultFrame(view);
    if (!replay)
      throw new Refusal(
        'no-result',
        view.flow
          ? 'This run has no steps. Steps are recorded only by a stepped algorithm, on a network small enough to draw whole.'
          : view.sentence,
      );
    if (moment > replay.length)
      throw new Refusal(
        'no-result',
        `There is no step ${moment}: ${view.algorithm} takes ${plural(replay.length, 'step')} here.`,
      );
    return frameAt(replay, moment);
  }

  /** The lines that go under the picture. */
  caption(moment: Moment, { value, cost, sentence, arithmetic }: Frame): string[] {
    const { view, replay } = this;
    if (moment === 'network') return view.leftOut ? [view.leftOut] : [];
    const place = moment === 'result' ? undefined : placeText(moment, replay?.length ?? 0);
    const isFinal = moment === 'result' && view.status === 'optimal';
    const finalTitle = view.cut ? 'Maximum flow' : 'Flow sent';
    const { best, soFar } = costWords(view.network);
    const figures = [
      place,
      value && `${isFinal ? finalTitle : 'Flow so far'}: ${proseText(value)}`,
      cost && `${isFinal ? best : soFar}: ${proseText(shownCost(view.network, cost))}`,
    ];
    const demands = isFinal ? view.demands?.sentence : undefined;
    return [figures.filter(Boolean).join(' · '), demands, sentence, arithmetic, view.leftOut]
      .filter((line) => line !== undefined)
      .filter(Boolean);
  }

  picture(kind: ViewKind, frame: Frame, theme: Theme): Picture {
    return this.builder.build(kind, frame, { theme, hidesEmpty: this.display.hidesEmpty });
  }
}
