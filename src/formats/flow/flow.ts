import { formatFlow } from '../../language/format';
import { readFlowText, type FlowDocument } from '../../language/read-flow';
import { splitLines } from '../../language/syntax';
import { writeFlow } from '../../language/write-flow';
import { inFileOrder, warningAt } from '../../network/diagnostic';
import type { Network } from '../../network/network';
import type { Written } from '../output/output';
import { fixedSource, type FormatReading, type Source } from '../reading/source';
import type { Content } from '../text/content';

/**
 * `expect` and `path` lines describe the network as written, so they are dropped, with a warning, when the options
 * invalidate them.
 */
function withoutStaleLines(document: FlowDocument): FormatReading {
  const { network, diagnostics, hasOtherTerminals } = document;
  const expectations = [network.expectation, network.expectedCost].filter((line) => line !== undefined);
  const notes = expectations.map(({ span }) =>
    warningAt(span, 'expect-skipped', 'This is not checked or kept, because the options change the network.'),
  );
  const path = hasOtherTerminals ? network.script.at(0)?.paths[0] : undefined;
  if (path)
    notes.push(
      warningAt(path.span, 'paths-skipped', 'The path lines are left out, because other terminals were chosen.'),
    );
  const script = hasOtherTerminals ? [] : network.script;
  return {
    ...document,
    network: { ...network, expectation: undefined, expectedCost: undefined, script },
    diagnostics: inFileOrder([...diagnostics, ...notes]),
  };
}

export function flowSource(content: Content): Source {
  return fixedSource((options) => {
    const document = readFlowText(content.text, options, options.skipsWarnings !== true);
    return { ...(document.isOverridden ? withoutStaleLines(document) : document), document };
  });
}

/**
 * If the original text is given, it is reformatted instead of regenerated, which keeps its comments and named values.
 */
export function writeFlowFile(network: Network, unchangedText?: FlowDocument): Written {
  const lines = unchangedText ? splitLines(formatFlow(unchangedText.lines)).slice(0, -1) : writeFlow(network);
  return { lines, notes: [] };
}
