// Reading a file has three steps:
//
//   1. A format's Reader splits or parses the file, and returns a Source.
//   2. Source.guess completes the user's choices into a plan, which gives the fields their roles, and lists other
//      choices that fit. It builds no network.
//   3. Source.apply builds the network that the plan describes. It still guesses what needs every row or the network
//      itself, such as the decimal mark, the columns of a table of nodes, and terminals that nothing names.
//
// A format that defines the role of every field has a `fixedSource`, which does all its work in the last step.
import type { FlowDocument } from '../../language/read-flow';
import { inFileOrder, refusalAt, wholeLine, type Diagnostic } from '../../network/diagnostic';
import { EdgeColumns } from '../../network/edge-columns';
import type { Overrides } from '../../network/overrides';
import { lineLocator, type Reading } from '../../network/reading';
import type { Terminal } from '../../network/terminals';
import type { NodeTable } from '../nodes/table';
import type { Previewer } from '../preview/fields';
import type { Content } from '../text/content';
import type { FormatName, ReadingChoices, ReadOptions } from './input';
import type { UnusedNumber } from './unused';

/** The options as a reader gets them, with the tables of nodes read and the amount to send parsed. */
export interface ReaderOptions extends Omit<ReadOptions, 'nodeTables'>, Overrides {
  readonly nodeTables: readonly NodeTable[];
  /** Set when a reading of a large file is only being checked. A reader may then stop after this many edges. */
  readonly edgeLimit?: number;
  /** Unused numbers from the same file but outside the rows being read, such as those on a workbook's other sheets. */
  readonly unusedElsewhere?: readonly UnusedNumber[];
}

export interface ColumnFacts {
  readonly heading: string;
  /** Some of the column's distinct values. */
  readonly values: readonly string[];
}

/** What the summary line and the editor tell the user about a reading. */
export interface ReadingFacts {
  /** Set when the file turned out to have a more specific format than the reader's own. */
  readonly format?: FormatName;
  readonly columns?: readonly ColumnFacts[];
  readonly capacityHeading?: string;
  /** The unit of the capacities, if their cells have one. */
  readonly unit?: string;
  readonly hasCostMatrix?: boolean;
  /** The layout that a home-made file was read with. */
  readonly layout?: string;
  readonly sheets?: readonly string[];
  readonly sheet?: string;
  /**
   * True when nothing in the file confirms its format. Many errors then suggest that the format was guessed wrongly.
   */
  readonly isGuess?: boolean;
}

/** Another way to read the file. Its choices are added to the user's. */
export interface OtherReading {
  readonly description: string;
  /**
   * A shorter description that lists only the differences from the chosen reading. It is used where both are shown
   * together.
   */
  readonly difference?: string;
  readonly choices: ReadingChoices;
  /** True for the reading that the user chose for another file in the same folder. */
  readonly isFromSibling?: boolean;
}

export interface Guess<Plan> {
  /** Absent when the file cannot be read without a further choice. The diagnostics then say why. */
  readonly plan?: Plan;
  /** What was assumed, or why there is no plan. */
  readonly diagnostics: readonly Diagnostic[];
  /** Other readings to offer, likeliest first. They have not yet been checked to give a network. */
  readonly alternatives: readonly OtherReading[];
  readonly facts?: ReadingFacts;
  /**
   * Shows the roles that the plan gives the file's fields. Without a plan, it shows the roles that are known so far.
   */
  readonly preview?: Previewer;
}

export interface FormatReading extends Reading {
  readonly preview?: Previewer;
  readonly facts?: ReadingFacts;
  readonly alternatives?: readonly OtherReading[];
  /** The kinds of terminal that the tables of nodes in other files give, whether or not the user chose others. */
  readonly tableTerminals?: readonly Terminal[];
  /** Present for `.flow` text. */
  readonly document?: FlowDocument;
}

/** A file that a Reader has opened. It can be read many times, with different options. */
export interface Source<Plan = unknown> {
  guess(options: ReaderOptions): Guess<Plan>;
  /**
   * Builds the network. Every format but `.flow` text must end with `finishReading`, which reports the numbers that the
   * plan leaves unused.
   */
  apply(plan: Plan, options: ReaderOptions): FormatReading;
}

/** May throw a Refusal or a ReadError, and so may the methods of its Source. */
export type Reader = (content: Content) => Source;

/** The source for a format that defines the role of every field, so that there is nothing to guess. */
export function fixedSource(read: (options: ReaderOptions) => FormatReading): Source<'fixed'> {
  return { guess: () => ({ plan: 'fixed', diagnostics: [], alternatives: [] }), apply: (_, options) => read(options) };
}

export function unreadable(...diagnostics: Diagnostic[]): Reading {
  const network = new EdgeColumns().build([]);
  return { network, diagnostics, locator: lineLocator(network) };
}

/** Runs `read`, and turns a Refusal or a ReadError from it into a result with that error. */
export function orUnreadable(read: () => FormatReading): FormatReading {
  try {
    return read();
  } catch (error) {
    return unreadable(refusalAt(wholeLine(0), error));
  }
}

/**
 * Guesses a plan and applies it. Whatever is wrong with the file comes back as diagnostics. `onPlan` gets a reading
 * without a network before the plan is applied.
 */
export function readSource<Plan>(
  source: Source<Plan>,
  options: ReaderOptions,
  onPlan?: (reading: FormatReading) => void,
): FormatReading {
  return orUnreadable(() => {
    const { plan, diagnostics, alternatives, facts, preview } = source.guess(options);
    if (plan !== undefined) onPlan?.({ ...unreadable(...diagnostics), facts, alternatives, preview });
    const result = orUnreadable(() => (plan === undefined ? unreadable() : source.apply(plan, options)));
    return {
      ...result,
      diagnostics: inFileOrder([...diagnostics, ...result.diagnostics]),
      facts: { ...facts, ...result.facts },
      alternatives,
      preview,
    };
  });
}
