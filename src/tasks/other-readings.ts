// Finds other ways to read a file, to offer to the user. Each is tried first, and dropped if it leads to an error. A
// large file is tried only on its first edges, and an offer in the preview may leave the terminals to be chosen.
import type { ReadingChoices } from '../formats/reading/input';
import { optionsWith } from '../formats/reading/options';
import type { FormatReading, OtherReading, ReaderOptions } from '../formats/reading/source';
import { isError, type Diagnostic } from '../network/diagnostic';
import { hasTrait } from '../network/diagnostic-codes';
import { setName } from '../network/naming';
import { nodeName, type Network } from '../network/network';
import { isUnfinishedError, likelyTerminals, missingTerminals, type Terminal } from '../network/terminals';
import { fingerprintOf } from '../presentation/fingerprint';
import { quoted } from '../text/wording';

const MOST_OFFERS = 4;
/** Bounds the time that a file with many possible readings can take. */
const MOST_TRIALS = 16;
/** The most choices that are added to an offer to resolve further errors, such as missing terminals. */
const MOST_EXTENSIONS = 2;
const MOST_TERMINALS = 4;
/** The other readings of a larger file are tried on only this many edges, which keeps reading quick. */
const CHECKED_EDGES = 2000;

type Read = (options: ReaderOptions) => Promise<FormatReading>;

/** Adds choices as a command line does: a repeatable flag adds to its list, and any other replaces the earlier one. */
export function withChoices<Choices extends ReadingChoices>(base: Choices, added: ReadingChoices): Choices {
  const lists = (optionsWith('isRepeatable') as (keyof ReadingChoices)[])
    .filter((name) => base[name] && added[name])
    .map((name) => [name, [base[name], added[name]].flat()] as const);
  return { ...base, ...added, ...Object.fromEntries(lists) };
}

/** The readings that would resolve one diagnostic. */
function remedyOffers({ remedy }: Diagnostic): OtherReading[] {
  switch (remedy?.about) {
    case 'unlimited': {
      const what = remedy.text === '' ? 'a missing capacity' : quoted(remedy.text);
      return [{ description: `Read ${what} as no limit`, choices: { unlimited: [remedy.text] } }];
    }
    case 'noRoute':
      return [{ description: `Read ${quoted(remedy.text)} as a cost`, choices: { noRoute: ['none'] } }];
    case 'defaultCapacity':
      return [{ description: 'Give each edge a capacity of 1', choices: { defaultCapacity: '1' } }];
    case 'decimal':
      return (['point', 'comma'] as const).map((decimal) => ({
        description: `Read the numbers with a decimal ${decimal}`,
        choices: { decimal },
      }));
    case 'two-way':
      return remedy.values.slice(0, MOST_OFFERS).map((value) => ({
        description: `Read an edge as two-way where ${quoted(remedy.column)} is ${quoted(value)}`,
        choices: { twoWay: [{ column: remedy.column, value }] },
      }));
    default:
      return [];
  }
}

/**
 * Offers to use the nodes without incoming edges as sources, and those without outgoing edges as sinks. If there are
 * none or too many, `mayBeArbitrary` allows the first node as the source and the last as the sink.
 */
function terminalOffers({ network, diagnostics }: FormatReading, mayBeArbitrary: boolean): OtherReading[] {
  const missing = missingTerminals(diagnostics);
  const candidates = (terminal: Terminal): number[] => {
    const likely = likelyTerminals(network, terminal);
    if (likely.length > 0 && likely.length <= MOST_TERMINALS) return likely;
    return mayBeArbitrary ? [terminal === 'source' ? 0 : network.names.length - 1] : [];
  };
  const chosen = missing.map((terminal) => [terminal, candidates(terminal)] as const);
  if (chosen.length === 0 || chosen.some(([, nodes]) => nodes.length === 0)) return [];
  const namesOf = (nodes: readonly number[]): string[] => nodes.map((node) => nodeName(network, node));
  const phrases = chosen.map(([terminal, nodes]) =>
    nodes.length === 1
      ? `${quoted(namesOf(nodes)[0])} as the ${terminal}`
      : `${setName(network, nodes)} as the ${terminal}s`,
  );
  const choices = Object.fromEntries(chosen.map(([terminal, nodes]) => [`${terminal}s`, namesOf(nodes)]));
  return [{ description: `Use ${phrases.join(' and ')}`, choices }];
}

class OfferChecker {
  private trials = 0;

  constructor(
    private readonly options: ReaderOptions,
    private readonly read: Read,
  ) {}

  /** The offer, extended if it needs a further choice, and its network. Undefined if it does not give a network. */
  async check(offer: OtherReading, extensions = 0): Promise<{ offer: OtherReading; network: Network } | undefined> {
    if (++this.trials > MOST_TRIALS) return undefined;
    const reading = await this.read(withChoices(this.options, offer.choices));
    const isPartial = reading.network.tail.length >= (this.options.edgeLimit ?? Infinity);
    const errors = reading.diagnostics.filter(
      (found) => isError(found) && !(isPartial && hasTrait(found, 'needsAllEdges')),
    );
    if (errors.length === 0) return { offer, network: reading.network };
    // An offer taken from a sibling file is never extended, but it is kept if it lacks only terminals.
    if (offer.isFromSibling) return errors.every(isUnfinishedError) ? { offer, network: reading.network } : undefined;
    const next = [...remedyOffers(errors[0]), ...terminalOffers(reading, true), ...(reading.alternatives ?? [])].at(0);
    if (!next || extensions === MOST_EXTENSIONS) return undefined;
    const description = `${offer.description}. ${next.description}`;
    return this.check({ description, choices: withChoices(offer.choices, next.choices) }, extensions + 1);
  }
}

/**
 * At most four other readings, each of which gives a network that differs from `reading`'s and from the others'. Of
 * `fromSiblings`, the first that fits comes before all others.
 */
export async function otherReadingsOf(
  reading: FormatReading,
  options: ReaderOptions,
  read: Read,
  { fromSiblings = [], isForPreview = false }: { fromSiblings?: readonly OtherReading[]; isForPreview?: boolean } = {},
): Promise<OtherReading[]> {
  const { network, diagnostics, alternatives = [] } = reading;
  const errors = diagnostics.filter(isError);
  const offers = [
    ...fromSiblings,
    ...errors.slice(0, 1).flatMap(remedyOffers),
    ...(errors.some(({ remedy }) => remedy?.about === 'source' || remedy?.about === 'sink')
      ? terminalOffers(reading, false)
      : []),
    ...alternatives,
    ...diagnostics.filter((found) => !isError(found)).flatMap(remedyOffers),
  ];
  if (offers.length === 0) return [];
  const isLarge = errors.length === 0 && network.tail.length > CHECKED_EDGES;
  // An offer on the command line must give an answer. In the preview it may leave the terminals to be chosen next.
  const checksStartOnly = isLarge || (isForPreview && errors.length > 0);
  const checkOptions = checksStartOnly ? { ...options, edgeLimit: CHECKED_EDGES } : options;
  const checker = new OfferChecker(checkOptions, read);
  const chosen = isLarge ? await read(checkOptions) : reading;
  const seen = new Set(errors.length === 0 ? [fingerprintOf(chosen.network)] : []);
  const checked: OtherReading[] = [];
  let hasSibling = false;
  for (const offer of offers) {
    if (offer.isFromSibling && hasSibling) continue;
    const found = checked.length < MOST_OFFERS ? await checker.check(offer) : undefined;
    if (!found) continue;
    hasSibling ||= offer.isFromSibling === true;
    // The fingerprint is skipped if the file has errors and only one offer, since there is nothing to compare.
    const fingerprint = seen.size + offers.length > 1 ? fingerprintOf(found.network) : '';
    if (seen.has(fingerprint)) continue;
    seen.add(fingerprint);
    checked.push(found.offer);
  }
  return checked;
}
