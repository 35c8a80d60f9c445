// How a job's file gets to its worker with the least copying.
import type { Input } from '../../formats/reading/input';
import type { JobRequest } from '../../protocol/jobs';
import { withText } from '../../support/job-text';
import { LiveText } from './live-text';

type Payload = string | Uint8Array | LiveText;

export interface LiveInput extends Omit<Input, 'content'> {
  readonly content: Input['content'] | LiveText;
}

/** A job's argument, in which an open document may stand for the text. */
export type Live<T> = {
  [K in keyof T]: K extends 'text' ? string | LiveText : K extends 'input' ? LiveInput : T[K];
};

/** The text or the bytes of the file that a job is about. */
export function payloadOf({ argument }: JobRequest): Payload | undefined {
  const { input, text } = argument as { input?: { content: Payload }; text?: Payload };
  return input?.content ?? text;
}

/** A file's bytes are handed over rather than copied, unless they share a buffer with something else. */
export function transferables(request: JobRequest): ArrayBuffer[] {
  const content = payloadOf(request);
  const isOwn =
    content instanceof Uint8Array && content.byteLength > 1 << 20 && content.byteLength === content.buffer.byteLength;
  return isOwn && content.buffer instanceof ArrayBuffer ? [content.buffer] : [];
}

/** Wraps the `post` of one worker, which keeps the last document that it was sent and then needs only the changes. */
export function sendingChanges(post: (request: JobRequest) => void): (request: JobRequest) => void {
  let held: { readonly text: LiveText; readonly revision: number } | undefined;
  return (request) => {
    const text = payloadOf(request);
    if (!(text instanceof LiveText)) return post(request);
    const changes = held?.text === text ? text.changesSince(held.revision) : undefined;
    held = { text, revision: text.revision };
    post({ name: request.name, argument: withText(request.argument, ''), document: changes ?? text.whole() });
  };
}
