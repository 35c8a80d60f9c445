import type { JobRequest } from '../protocol/jobs';
import { withText } from '../support/job-text';

/** The last open document that this worker was sent. */
let held = '';

/** The job's argument, with the text of its document filled in. */
export function wholeArgument({ argument, document }: JobRequest): unknown {
  if (document === undefined) return argument;
  if (typeof document === 'string') held = document;
  else
    for (const { offset, length, text } of document) held = held.slice(0, offset) + text + held.slice(offset + length);
  return withText(argument, held);
}
