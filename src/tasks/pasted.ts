// Another format, pasted into `.flow` text, gets one error with a fix, instead of one error for each of its lines.
import type { FormatReading } from '../formats/reading/source';
import { writeFlow } from '../language/write-flow';
import { errorAt, isError, LINE_END, type Diagnostic } from '../network/diagnostic';
import { isUnfinishedError } from '../network/terminals';

/** With fewer bad lines than this, the text is more likely to be edges that are still being typed. */
const FEWEST_LINES = 3;
/** Longer text is not converted, because the quick fix holds the whole converted text. */
const LONGEST_TEXT = 1_000_000;

/** Returns the error if the text is in another format. `read` must detect the format from the content alone. */
export async function pastedFormatError(
  { document, network, diagnostics }: FormatReading,
  read: (text: string) => Promise<FormatReading & { readonly readAs?: string }>,
): Promise<Diagnostic | undefined> {
  const errors = diagnostics.filter((found) => isError(found) && !isUnfinishedError(found));
  // A header such as From To Capacity can pass for an edge with a wrong arrow.
  const hasEdges = network.edgeLine.some((line) => line !== errors.at(0)?.line);
  if (!document || hasEdges || errors.length < FEWEST_LINES) return undefined;
  const { text, texts } = document.lines;
  const other = text.length <= LONGEST_TEXT ? await read(text) : undefined;
  if (!other || other.document || other.network.tail.length < FEWEST_LINES - 1) return undefined;
  if (!other.diagnostics.filter(isError).every(isUnfinishedError)) return undefined;
  const converted = [...writeFlow(other.network), ''].join('\n');
  const edit = { line: 0, start: 0, endLine: texts.length - 1, end: LINE_END, text: converted };
  const sentences = ['This is a network in another format, and not .flow text.', other.readAs && `${other.readAs}.`];
  const message = sentences.filter(Boolean).join(' ');
  return {
    ...errorAt(errors[0], errors[0].code, message, [{ title: 'Convert to .flow', edits: [edit] }]),
    remedy: { about: 'format' },
  };
}
