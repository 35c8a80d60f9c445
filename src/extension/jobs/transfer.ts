// Sends a job's file to a worker with as little copying as possible.
import type { Input } from '../../formats/reading/input';
import type { JobRequest } from '../../protocol/jobs';
import { withText } from '../../support/job-text';
import { LiveText } from './live-text';

type Content = string | Uint8Array | LiveText;

export interface LiveInput extends Omit<Input, 'content'> {
  readonly content: Input['content'] | LiveText;
}

type LiveFields = { text: string | LiveText; input: LiveInput };

/** A job's argument, in which a `LiveText` may take the place of the text. */
export type Live<T> = {
  [K in keyof T]: K extends keyof LiveFields ? LiveFields[K] : T[K];
};

/** The text or the bytes of the file that a job is about. */
export function contentOf({ argument }: JobRequest): Content | undefined {
  const { input, text } = argument as { input?: { content: Content }; text?: Content };
  return input?.content ?? text;
}

/** The bytes of a large file are transferred and not copied, unless they share their buffer with other data. */
export function transferables(request: JobRequest): ArrayBuffer[] {
  const content = contentOf(request);
  const isTransferable =
    content instanceof Uint8Array && content.byteLength > 1 << 20 && content.byteLength === content.buffer.byteLength;
  return isTransferable && content.buffer instanceof ArrayBuffer ? [content.buffer] : [];
}

/** Wraps a worker's `post`. The worker caches the last document, so later jobs send only the changes to it. */
export function withIncrementalText(post: (request: JobRequest) => void): (request: JobRequest) => void {
  let cached: { readonly text: LiveText; readonly revision: number } | undefined;
  return (request) => {
    const text = contentOf(request);
    if (!(text instanceof LiveText)) return post(request);
    const changes = cached?.text === text ? text.changesSince(cached.revision) : undefined;
    cached = { text, revision: text.revision };
    post({ name: request.name, argument: withText(request.argument, ''), document: changes ?? text.whole() });
  };
}
