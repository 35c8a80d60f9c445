// The library's types. This file is shipped as a declaration file, so scripts/build.mjs must list whatever it imports.
import type { Algorithm } from '../../network/algorithms';
import type { OptionValues } from '../reading/options';

/** A number is read as the decimal that it prints as. A string is exact: `'0.1'`, `'1/3'`, `'sqrt(2)'` or `'inf'`. */
export type AmountInput = number | bigint | string;

/** A node's name. A number is converted to a string, and results contain that string. */
export type NameInput = string | number;

export interface EdgeInput {
  readonly from: NameInput;
  readonly to: NameInput;
  readonly capacity: AmountInput;
  readonly lower?: AmountInput;
  readonly undirected?: boolean;
  /** The cost per unit of flow. It can be negative. */
  readonly cost?: AmountInput;
}

export interface NodeInput {
  readonly name: NameInput;
  /** The most flow that can pass through the node. For a source this is its supply, and for a sink its demand. */
  readonly capacity?: AmountInput;
  readonly cost?: AmountInput;
}

/** Whether the sinks are treated fairly by the amount that each gets, or by the fraction of its demand. */
export type ShareRuleName = 'equal' | 'proportional';

export interface NetworkInput {
  /** If `sources` or `sinks` is omitted, the node named `s` or `t` is used. */
  readonly sources?: readonly NameInput[];
  readonly sinks?: readonly NameInput[];
  readonly edges: readonly EdgeInput[];
  readonly nodes?: readonly NodeInput[];
  /** The value that the flow must have, in place of the maximum. With `'10..40'` or `'any'`, the cheapest is chosen. */
  readonly send?: AmountInput;
  readonly share?: ShareRuleName;
}

export interface NodesJson {
  readonly sources: readonly NameInput[];
  readonly sinks: readonly NameInput[];
  readonly nodes: readonly (NodeInput & { readonly capacity: AmountInput })[];
  readonly send?: string;
  readonly share?: ShareRuleName;
}

export interface DiagnosticJson {
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly message: string;
  /** The line number, counted from 1. For a network given as an object, it is the edge's position in `edges`. */
  readonly line: number;
  readonly column: number;
  /** The name of the table of nodes, if the diagnostic is about one. */
  readonly file?: string;
}

/** Another way to read a file. It has been tried, and gives a network. */
export interface OtherReadingJson {
  readonly description: string;
  /** The arguments to add to the command. */
  readonly args: readonly string[];
  /** The options to add to the call to `read`. They are present in the library's results, but not in the command's. */
  readonly options?: LibraryReadOptions & OptionValues<unknown>;
}

/** A file's network. It has no edges if the file has an error. */
export interface FileNetwork extends NodesJson {
  readonly edges: readonly EdgeInput[];
  readonly diagnostics: readonly DiagnosticJson[];
  readonly otherReadings: readonly OtherReadingJson[];
}

/** Each option but `name` works like the command's flag for it. */
export interface LibraryReadOptions extends OptionValues<unknown, AmountInput> {
  /** The file's name, whose extension hints at the format. */
  readonly name?: string;
}

export type AlgorithmName = Algorithm;

export interface LibrarySolveOptions {
  readonly algorithm?: AlgorithmName;
  /** Whether to list the steps. */
  readonly steps?: boolean;
  readonly maxSteps?: number;
}

export interface EdgeJson {
  readonly from: string;
  readonly to: string;
  readonly capacity: string;
  readonly flow?: string;
  readonly lower?: string;
  readonly undirected?: true;
  readonly cost?: string;
}

export interface CutJson {
  readonly sourceSide: string[];
  /** Indices into `edges`. */
  readonly edges: number[];
  readonly nodes: string[];
  readonly unique: boolean;
  readonly returning?: readonly number[];
}

export interface StepJson {
  readonly path: string[];
  readonly amount: string;
  readonly total: string;
  readonly kind?: 'push' | 'relabel' | 'cancel';
  /** `unitCost` is the cost per unit of flow in this step, and `cost` is the total cost after the step. */
  readonly unitCost?: string;
  readonly cost?: string;
  readonly height?: number;
  readonly scripted?: true;
  readonly phase?: number;
  readonly delta?: string;
}

/** A set of nodes that must send out more than it can, or take in more than it can. */
export interface ProofJson {
  readonly nodes: string[];
  readonly direction: 'leave' | 'enter';
  readonly required: string;
  readonly available: string;
}

/** The command's JSON. Amounts are exact strings. */
export interface SolveResult {
  readonly status: 'optimal' | 'stopped' | 'unbounded' | 'infeasible' | 'invalid';
  readonly algorithm?: Exclude<AlgorithmName, 'auto'>;
  readonly value?: string;
  readonly maximum?: string;
  readonly edges?: EdgeJson[];
  readonly cut?: CutJson;
  readonly steps?: StepJson[];
  readonly cost?: string;
  /**
   * The node potentials that prove that the cost is minimal, by node name. `exitPotentials` lists the nodes that have a
   * different potential where flow leaves them.
   */
  readonly potentials?: Record<string, string>;
  readonly exitPotentials?: Record<string, string>;
  /** What each sink gets, in a network with `share`. */
  readonly sinks?: ShareJson[];
  readonly route?: string[];
  readonly cycle?: string[];
  readonly proof?: ProofJson;
  readonly network?: NodesJson;
  /** How a file other than `.flow` text was read. */
  readonly readAs?: string;
  readonly diagnostics: DiagnosticJson[];
  readonly otherReadings: OtherReadingJson[];
  readonly stats: { readonly readMs: number; readonly solveMs: number; readonly nodes: number; readonly edges: number };
}

/** The fields that a result always has, for each status. */
export type StatusFields =
  | { readonly status: 'optimal'; readonly value: string; readonly edges: EdgeJson[] }
  | { readonly status: 'stopped'; readonly value: string; readonly maximum: string; readonly edges: EdgeJson[] }
  | { readonly status: 'unbounded'; readonly edges: EdgeJson[] }
  | { readonly status: 'infeasible'; readonly proof: ProofJson; readonly edges: EdgeJson[] }
  | { readonly status: 'invalid' };

/**
 * A result as a union that a test of `status` narrows. Every result of `solve` has this type, so it is safe to write
 * `solve(network) as TaggedResult`. `solve` is not declared to return it, because a program could then no longer put a
 * `SolveResult` in a variable whose type was inferred from a call.
 */
export type TaggedResult = SolveResult & StatusFields;

export interface LibraryCutsOptions {
  /** The most minimum cuts to list. The default is 100. */
  readonly limit?: number;
  /** Ignore the terminals, and find the weakest cut anywhere. This is the default for a network without terminals. */
  readonly global?: boolean;
  /** Find a Gomory-Hu tree. Every edge must be undirected. */
  readonly pairs?: boolean;
}

/** Removing this link from the tree gives the two sides of a minimum cut between `a` and `b`. */
export interface TreeLinkJson {
  readonly a: string;
  readonly b: string;
  readonly value: string;
}

/** The JSON of `maxflow cuts`. */
export interface CutsResult extends Pick<
  SolveResult,
  'value' | 'edges' | 'network' | 'readAs' | 'diagnostics' | 'otherReadings' | 'stats'
> {
  readonly status: 'optimal' | 'unbounded' | 'infeasible' | 'invalid';
  /** The minimum cuts between the terminals, or else one global cut, which has no `unique`. */
  readonly cuts?: (Omit<CutJson, 'unique'> & { readonly unique?: boolean })[];
  /** `complete` and `fewest` are present only for cuts between the terminals. */
  readonly complete?: boolean;
  readonly fewest?: CutJson;
  /** The nodes of each component, if a global cut was requested and the network is already disconnected. */
  readonly parts?: string[][];
  readonly tree?: TreeLinkJson[];
}

export interface ImpactJson {
  readonly gain: string;
  /** An amount, or `infeasible`. */
  readonly loss: string;
  readonly inCut: 'every' | 'some' | 'none';
}

export interface RouteJson {
  readonly path: string[];
  readonly amount: string;
  readonly edges: readonly number[];
}

export interface ShareJson {
  readonly name: string;
  readonly amount: string;
  readonly limit: string;
}

export interface SinkJson extends ShareJson {
  /** `least` and `most` are the smallest and largest amounts that the sink receives in any maximum flow. */
  readonly least: string;
  readonly most: string;
  /** The sink's proportional share, or its equal share if some sink has no demand. */
  readonly fair: string;
}

/** A capacity, and the rate at which the least cost falls as it alone grows, with the same amount sent. */
export interface SavingJson {
  readonly capacity: string;
  readonly flow: string;
  readonly saving: string;
}

export interface PricesJson {
  /** The amount sent and its least cost, as `solve` gives them. */
  readonly value: string;
  readonly cost: string;
  /** The rate at which the least cost rises as more is sent; `inf` at the maximum. */
  readonly nextUnit: string;
  readonly edges: (SavingJson & { readonly from: string; readonly to: string })[];
  readonly nodes: (SavingJson & { readonly name: string })[];
}

/** The fields that this adds to `SolveResult` are present when `status` is `optimal`. */
export interface AnalysisResult extends SolveResult {
  readonly edges?: (EdgeJson & Partial<ImpactJson>)[];
  readonly nodes?: ({ readonly name: string; readonly capacity: string; readonly flow: string } & ImpactJson)[];
  readonly cutNearSink?: CutJson;
  readonly routes?: RouteJson[];
  readonly cycles?: RouteJson[];
  readonly sources?: ShareJson[];
  readonly sinks?: SinkJson[];
  /** Present for a network with costs, even if the network has no maximum flow to analyse. */
  readonly prices?: PricesJson;
}
