// What can be exported: each format that has a writer, and three reports.
import { FORMAT_NAMES, FORMATS, type ResultWriting } from '../formats/formats';
import type { FormatName } from '../formats/reading/input';
import type { Display } from '../presentation/picture/run-pictures';
import type { SolveFileOptions } from './solve';

export type ResultExport = ResultWriting & {
  /** What is appended to the network's name to make the file's name. */
  readonly suffix: string;
  /** The solver options that this export needs. */
  readonly options?: Pick<SolveFileOptions, 'recordSteps' | 'withAnalysis'>;
};

export const NETWORK_EXPORTS = new Map(
  FORMAT_NAMES.flatMap((name) => {
    const { network, extensions } = FORMATS[name];
    return network ? [[name, { ...network, suffix: `.${extensions[0]}` }] as const] : [];
  }),
);

export type ResultExportName = FormatName | 'markdown' | 'html' | 'analysis';

export const PICTURE_FORMATS = ['svg', 'tikz', 'html'] as const;

export const RESULT_EXPORTS = new Map<ResultExportName, ResultExport>([
  ...FORMAT_NAMES.flatMap((name) => {
    const { result, extensions } = FORMATS[name];
    return result ? [[name, { ...result, suffix: `-solution.${extensions[0]}` }] as const] : [];
  }),
  [
    'markdown',
    {
      description: 'A worked solution, step by step',
      suffix: '-solution.md',
      options: { recordSteps: 'if-drawn' },
      takesAnyOutcome: true,
      writer: async () => (await import('./render')).writeWorkedSolution,
    },
  ],
  [
    'html',
    {
      description: 'One page with the picture, a player and the explanations',
      suffix: '.html',
      options: { recordSteps: 'if-drawn' },
      takesAnyOutcome: true,
      writer: async () => (await import('./render')).writePlayerPage,
    },
  ],
  [
    'analysis',
    {
      description: 'CSV of each edge’s gain, loss and saving',
      suffix: '-bottlenecks.csv',
      options: { withAnalysis: true },
      writer: async () => (await import('../formats/table/write-result')).writeAnalysisTable,
    },
  ],
]);

export type Export =
  | { readonly of: 'network'; readonly format: FormatName }
  | { readonly of: 'result'; readonly format: ResultExportName; readonly display?: Display };

export function suffixOf(what: Export): string {
  return (what.of === 'network' ? NETWORK_EXPORTS.get(what.format) : RESULT_EXPORTS.get(what.format))?.suffix ?? '';
}
