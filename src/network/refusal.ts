import type { Remedy } from './remedy';
import type { DiagnosticCode } from './diagnostic-codes';

/** An expected error, such as bad input. Its message is written for the user, and `code` is a diagnostic code. */
export class Refusal extends Error {
  constructor(
    readonly code: DiagnosticCode,
    message: string,
    readonly remedy?: Remedy,
  ) {
    super(message);
  }
}
