import type { Remedy } from './remedy';

/** An expected error, such as bad input. Its message is written for the user, and `code` is a diagnostic code. */
export class Refusal extends Error {
  constructor(
    readonly code: string,
    message: string,
    readonly remedy?: Remedy,
  ) {
    super(message);
  }
}
