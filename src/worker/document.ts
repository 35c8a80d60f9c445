import type { JobRequest } from '../protocol/jobs';
import { withText } from '../support/job-text';

/** The text of the last document that was sent to this worker. Later jobs send only the changes to it. */
let lastDocument = '';

/** The job's argument, with the text of its document filled in. */
export function argumentWithText({ argument, document }: JobRequest): unknown {
  if (document === undefined) return argument;
  if (typeof document === 'string') lastDocument = document;
  else
    for (const { offset, length, text } of document)
      lastDocument = lastDocument.slice(0, offset) + text + lastDocument.slice(offset + length);
  return withText(argument, lastDocument);
}
