// The JSON of `maxflow check`.
import { isError, type Diagnostic } from '../../network/diagnostic';
import type { OtherReading } from '../reading/source';
import type { DiagnosticJson, OtherReadingJson } from './types';
import { diagnosticJson, otherReadingsJson } from './write';

export interface CheckedFile {
  readonly file: string;
  readonly diagnostics: readonly Diagnostic[];
  readonly otherReadings: readonly OtherReading[];
}

type Validity = 'valid' | 'invalid';

interface CheckResult {
  readonly status: Validity;
  readonly files: { readonly file: string; readonly status: Validity; readonly otherReadings: OtherReadingJson[] }[];
  readonly diagnostics: (DiagnosticJson & { readonly file: string })[];
}

function validityOf(checked: readonly CheckedFile[]): Validity {
  return checked.some(({ diagnostics }) => diagnostics.some(isError)) ? 'invalid' : 'valid';
}

export function checkJson(checked: readonly CheckedFile[]): CheckResult {
  return {
    status: validityOf(checked),
    files: checked.map((each) => ({
      file: each.file,
      status: validityOf([each]),
      otherReadings: otherReadingsJson(each.otherReadings, 'command'),
    })),
    diagnostics: checked.flatMap(({ file, diagnostics }) =>
      diagnostics.map((diagnostic) => ({ file, ...diagnosticJson(diagnostic, 'command') })),
    ),
  };
}
