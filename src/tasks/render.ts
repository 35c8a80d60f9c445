// A solved file as a picture or a page.
import type { Report, Written } from '../formats/output/output';
import { Refusal } from '../network/refusal';
import { Album, type Moment } from '../presentation/picture/album';
import type { Kind } from '../presentation/picture/drawing';
import type { Shot } from '../presentation/picture/stage';
import { toSvg } from '../presentation/picture/svg';
import { LIGHT_THEME, type Theme } from '../presentation/picture/theme';
import { TIKZ_THEME, toTikz } from '../presentation/picture/tikz';
import { playerPage } from '../presentation/reports/player-page';
import { workedSolution } from '../presentation/reports/worked-solution';
import { buildView } from '../presentation/view';
import type { PictureFormat } from './exports';

export interface Rendering {
  readonly format: PictureFormat;
  readonly moment: Moment;
  readonly kinds: readonly Kind[];
}

/** Throws a Refusal for a file that has no solution to draw. */
export function albumOf({ network, solution, positions }: Report, kinds: readonly Kind[]): Album {
  if (!solution || solution.status === 'invalid')
    throw new Refusal('no-result', 'This network has errors, so it was not drawn.');
  return new Album(buildView(network, solution, []), kinds, positions);
}

export function render(report: Report, { format, moment, kinds }: Rendering): Written {
  if (format === 'html')
    return playerPage(report.name.replace(/^.*[/\\]/, ''), albumOf(report, ['flow', 'residual']), moment, kinds[0]);
  const album = albumOf(report, kinds);
  const frame = album.frame(moment);
  const shots = (theme: Theme): Shot[] => kinds.map((kind) => album.shot(kind, frame, theme));
  const caption = album.caption(moment, frame);
  if (format === 'tikz') return toTikz(shots(TIKZ_THEME), caption);
  return { lines: toSvg(shots(LIGHT_THEME), caption, LIGHT_THEME).markup.trimEnd().split('\n'), notes: [] };
}

export function writeWorkedSolution(report: Report): Written {
  const { name, network, solution } = report;
  return {
    lines:
      solution && solution.status !== 'invalid'
        ? workedSolution(name, network, solution, albumOf(report, ['flow']))
        : [],
    notes: [],
  };
}

export function writePlayerPage(report: Report): Written {
  return render(report, { format: 'html', moment: 'result', kinds: ['flow'] });
}
