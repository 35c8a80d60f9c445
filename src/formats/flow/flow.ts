import { formatFlow } from '../../language/format';
import { readFlowText, type FlowDocument } from '../../language/read-flow';
import { splitLines } from '../../language/syntax';
import { writeFlow } from '../../language/write-flow';
import type { Network } from '../../network/network';
import type { Content } from '../text/content';
import type { FormatReading, ReaderOptions } from '../reading/input';
import type { Written } from '../output/output';

export function readFlowFile(content: Content, options: ReaderOptions): FormatReading {
  const document = readFlowText(content.text, options, options.skipsWarnings !== true);
  return { ...document, document };
}

/** Going through the text, where there is one, keeps its comments and named values. */
export function writeFlowFile(network: Network, unchangedText?: FlowDocument): Written {
  const lines = unchangedText ? splitLines(formatFlow(unchangedText.lines)).slice(0, -1) : writeFlow(network);
  return { lines, notes: [] };
}
