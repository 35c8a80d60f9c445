import type { ReadingFacts } from '../formats/reading/source';
import { isError, type Diagnostic } from '../network/diagnostic';
import { nodeName, type Network } from '../network/network';
import type { Remedy } from '../network/remedy';
import { likelyTerminals, type Terminal } from '../network/terminals';
import type { FileReading } from './read';

export interface NodeChoices {
  readonly likely: readonly string[];
  readonly others: readonly string[];
  /** True when the network has more nodes than are listed. */
  readonly isPartial: boolean;
}

/** What a file has to choose from, as far as it could be read. */
export interface Offers extends ReadingFacts {
  readonly nodes: Record<Terminal, NodeChoices>;
  readonly readAs?: string;
}

/** What an editor can ask, where the command line would name a flag. */
export interface Question {
  readonly remedy: Remedy;
  /** Why it is asked. */
  readonly message: string;
  readonly offers: Offers;
}

/** Without a `result`, the diagnostics say why. Answering `question` may be a way forward, or may change the result. */
export interface TaskResult<T> {
  readonly result?: T;
  readonly diagnostics: readonly Diagnostic[];
  readonly question?: Question;
}

const MOST_CHOICES = 5000;

function nodeChoices(network: Network, terminal: Terminal): NodeChoices {
  const taken = new Set(terminal === 'source' ? network.sinks : network.sources);
  const likely = new Set(likelyTerminals(network, terminal).slice(0, MOST_CHOICES));
  const all = Array.from({ length: Math.min(network.names.length, MOST_CHOICES) }, (_, node) => node);
  const names = (nodes: number[]): string[] =>
    nodes.filter((node) => !taken.has(node)).map((node) => nodeName(network, node));
  return {
    likely: names([...likely]),
    others: names(all.filter((node) => !likely.has(node))),
    isPartial: network.names.length > MOST_CHOICES,
  };
}

export function offersOf({ network, facts, format, readAs }: FileReading): Offers {
  const nodes = { source: nodeChoices(network, 'source'), sink: nodeChoices(network, 'sink') };
  return { ...facts, format: facts?.format ?? format, nodes, readAs };
}

/** `.flow` text is mended in the text, by quick fixes, so nothing is asked of it. */
export function questionFor(reading: FileReading): Question | undefined {
  const { diagnostics, format } = reading;
  const errors = diagnostics.filter(isError);
  // Asking is pointless while some other error would stop the solve anyway.
  if (format === 'flow' || errors.some(({ remedy }) => !remedy)) return undefined;
  // A column of directions is only warned of, but leaving it out would change the answer.
  const directions = diagnostics.find(({ code, remedy }) => code === 'assumed-columns' && remedy?.about === 'two-way');
  const { remedy, message } = errors.find(({ code }) => !/^no-s/.test(code)) ?? directions ?? errors.at(0) ?? {};
  return remedy && message ? { remedy, message, offers: offersOf(reading) } : undefined;
}

export function taskResult<T>(reading: FileReading, result?: T): TaskResult<T> {
  return { result, diagnostics: reading.diagnostics, question: questionFor(reading) };
}
