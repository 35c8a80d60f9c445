// People have folders of files of one kind, so the reading that was chosen for one file is offered for its siblings.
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

/** Equal for two files with the same sheets, or else the same headings. Empty for a file that has neither. */
export function headerOf({ sheets, columns }: ReadingFacts = {}): string {
  return (sheets ?? columns?.map(({ heading }) => heading) ?? []).join('\n').slice(0, 2000);
}

/**
 * The readings to try, best first. A sibling's terminals may be no nodes of this file, so each reading is also listed
 * without them. Whether a layout fits is known only by trying it.
 */
export function siblingOffers(siblings: readonly Sibling[], { facts, diagnostics }: FormatReading): OtherReading[] {
  const header = headerOf(facts);
  // A layout can fit a table with headings, or a matrix with names, only by chance.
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
