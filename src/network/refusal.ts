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

/** A Refusal that is about some fields of a file, which the preview then marks. `fields` holds their texts. */
export class FieldRefusal extends Refusal {
  constructor(
    readonly fields: readonly string[],
    code: DiagnosticCode,
    message: string,
    remedy?: Remedy,
  ) {
    super(code, message, remedy);
  }
}
