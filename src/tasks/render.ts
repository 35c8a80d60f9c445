// Renders a solved file as a picture or as an HTML page.
import type { Report, Written } from '../formats/output/output';
import { Refusal } from '../network/refusal';
import { RunPictures, type Display, type Moment } from '../presentation/picture/run-pictures';
import type { ViewKind } from '../presentation/picture/drawing';
import type { Picture } from '../presentation/picture/picture-builder';
import { toSvg } from '../presentation/picture/svg';
import { LIGHT_THEME, type Theme } from '../presentation/picture/theme';
import { TIKZ_THEME, toTikz } from '../presentation/picture/tikz';
import { playerPage } from '../presentation/reports/player-page';
import { workedSolution } from '../presentation/reports/worked-solution';
import { buildView } from '../presentation/build-view';

export interface Rendering {
  readonly format: 'svg' | 'tikz' | 'html';
  readonly moment: Moment;
  readonly kinds: readonly ViewKind[];
}

/** A report that is exported from a panel. */
export type DisplayedReport = Report & { readonly display?: Display };

/** Throws a Refusal for a file that has no solution to draw. */
export function runPicturesOf(
  { network, solution, display }: DisplayedReport,
  kinds: readonly ViewKind[],
): RunPictures {
  if (!solution || solution.status === 'invalid')
    throw new Refusal('no-result', 'This network has errors, so it was not drawn.');
  return new RunPictures(buildView(network, solution, []), kinds, display);
}

export function render(report: DisplayedReport, { format, moment, kinds }: Rendering): Written {
  if (format === 'html')
    return playerPage(report.name.replace(/^.*[/\\]/, ''), runPicturesOf(report, ['flow', 'residual']), moment, kinds);
  const runPictures = runPicturesOf(report, kinds);
  const frame = runPictures.frame(moment);
  const pictures = (theme: Theme): Picture[] => kinds.map((kind) => runPictures.picture(kind, frame, theme));
  const caption = runPictures.caption(moment, frame);
  if (format === 'tikz') return toTikz(pictures(TIKZ_THEME), caption);
  return { lines: toSvg(pictures(LIGHT_THEME), caption, LIGHT_THEME).markup.trimEnd().split('\n'), notes: [] };
}

export function writeWorkedSolution(report: DisplayedReport): Written {
  const { name, network, solution } = report;
  return {
    lines:
      solution && solution.status !== 'invalid'
        ? workedSolution(name, network, solution, runPicturesOf(report, ['flow']))
        : [],
    notes: [],
  };
}

export function writePlayerPage(report: DisplayedReport): Written {
  const { moment = 'result', kinds = ['flow'] } = report.display ?? {};
  return render(report, { format: 'html', moment, kinds });
}
