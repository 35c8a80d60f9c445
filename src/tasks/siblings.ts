// Files in one folder (siblings) often share a format, so the reading chosen for one is offered for the others.
import type { ReadingChoices } from '../formats/reading/input';
import type { FormatReading, OtherReading, ReadingFacts } from '../formats/reading/source';
import { isError } from '../network/diagnostic';
import { quoted } from '../text/wording';

export interface Sibling {
  readonly name: string;
  readonly choices: ReadingChoices;
  /** What `headerOf` gave for that file. */
  readonly header: string;
}

/** A key for comparing files: the sheet names, or else the column headings. It is empty for a file with neither. */
export function headerOf({ sheets, columns }: ReadingFacts = {}): string {
  return (sheets ?? columns?.map(({ heading }) => heading) ?? []).join('\n').slice(0, 2000);
}

/**
 * The readings to try, best first. This file may lack the nodes that a sibling uses as terminals, so each reading is
 * also listed without them. Whether a layout fits is known only by trying it.
 */
export function siblingOffers(siblings: readonly Sibling[], { facts, diagnostics }: FormatReading): OtherReading[] {
  const header = headerOf(facts);
  // A sibling's layout is not offered for a table with headings or a matrix with names, which it fits only by chance.
  const mayNeedLayout =
    facts?.layout !== undefined || diagnostics.some(isError) || (header !== '' && header.trim() === '');
  return siblings
    .filter((sibling) =>
      sibling.choices.layout === undefined ? sibling.header === header && header !== '' : mayNeedLayout,
    )
    .slice(0, 2)
    .flatMap(({ name, choices }) => {
      const { sources, sinks, ...rest } = choices;
      const description = `Read it like ${quoted(name)}`;
      return ((sources ?? sinks) ? [choices, rest] : [rest]).map((own) => ({
        description,
        choices: own,
        isFromSibling: true,
      }));
    });
}
