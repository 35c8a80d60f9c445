// Every diagnostic code, with its traits. Scripts match the codes in the JSON output, so a released code keeps its
// meaning. A test checks that docs/language.md and docs/formats.md list exactly these codes, except for the actions'.

/** What the code that shows or sorts diagnostics needs to know about one, so that it never inspects a code's spelling. */
export type CodeTrait =
  /** An error that only says that the network is not finished yet. */
  | 'unfinished'
  /** An error for a line that does not fit the file's format. Many of them suggest that the file has another format. */
  | 'misfit'
  /** An error that choosing other terminals would resolve. */
  | 'terminals'
  /** An error that may mean that the file lacks something that the user's choices name. */
  | 'choices'
  /** An error about the columns or an option, for which the preview marks no row. */
  | 'noRow'
  /** An error that may be spurious if only the first edges were read, since those may not have every node. */
  | 'needsAllEdges'
  /** The line is meant even if it is the first. Other diagnostics on the first line are about the whole file. */
  | 'exactLine'
  /** A warning that affects how the result should be read. The panel shows it beside the result. */
  | 'caveat'
  /** A warning about how the file was read. The preview lists it. */
  | 'reading'
  /** A warning that the reading rests on a guess which the picture does not show. */
  | 'guess'
  /** A warning that the reading leaves numbers out, or disagrees with a count in the file. */
  | 'omission'
  /** Why an action, such as a rename, was refused. It is shown as a message, and is never a file's diagnostic. */
  | 'action';

const GUESS: CodeTrait[] = ['caveat', 'reading', 'guess'];

export const DIAGNOSTIC_CODES = {
  // Errors
  'ambiguous-columns': ['misfit', 'choices', 'noRow'],
  'ambiguous-direction': [],
  'ambiguous-number': [],
  'ambiguous-sheet': ['choices'],
  'bad-cell': [],
  'bad-cost': [],
  'bad-expression': [],
  'bad-layout': ['noRow'],
  'bad-lower-bound': [],
  'bad-repeat': [],
  'bad-send': ['noRow'],
  'bad-share': ['noRow'],
  'bad-starting-flow': [],
  'bad-value-name': [],
  'binary-file': [],
  'cannot-express': [],
  'division-by-zero': [],
  'dot-syntax': [],
  duplicate: [],
  'edge-chain': [],
  'empty-name': [],
  encoding: [],
  file: [],
  'illegal-starting-flow': [],
  'incomplete-statement': [],
  infeasible: [],
  'infinite-value': [],
  'layout-mismatch': ['choices', 'exactLine'],
  limit: [],
  'malformed-line': [],
  'malformed-row': ['misfit'],
  'missing-capacity': ['misfit'],
  'missing-column': ['misfit', 'noRow'],
  'missing-node': ['misfit'],
  'mixed-units': [],
  'needs-parentheses': [],
  'needs-quotes': ['misfit'],
  'negative-capacity': [],
  'negative-root': [],
  'no-edges': ['unfinished'],
  'no-result': [],
  'no-sink': ['unfinished', 'terminals', 'needsAllEdges'],
  'no-source': ['unfinished', 'terminals', 'needsAllEdges'],
  'node-table': ['choices', 'needsAllEdges'],
  'not-a-number': ['misfit'],
  'one-way': [],
  'other-problem': [],
  'path-not-augmenting': [],
  'second-root': [],
  'several-networks': [],
  'source-is-sink': ['terminals'],
  syntax: [],
  unbalanced: [],
  unbounded: [],
  'unclosed-quote': [],
  'undefined-value': [],
  'unexpected-text': ['misfit'],
  'unknown-algorithm': [],
  'unknown-keyword': ['misfit'],
  'unknown-layout': ['misfit'],
  'unknown-node': [],
  'unknown-statement': ['misfit'],
  'unknown-terminal': ['terminals', 'choices', 'needsAllEdges'],
  'unusable-option': ['choices', 'noRow'],
  'unused-terminal': [],
  'wrong-arrow': ['misfit'],

  // Warnings
  'assumed-columns': GUESS,
  'assumed-comment': GUESS,
  'assumed-decimal': GUESS,
  'assumed-direction': GUESS,
  'assumed-encoding': GUESS,
  'assumed-header': GUESS,
  'assumed-label': GUESS,
  'assumed-matrix': GUESS,
  'assumed-no-route': GUESS,
  'assumed-pairs': GUESS,
  'assumed-quote': GUESS,
  'assumed-sheet': GUESS,
  'assumed-terminal': ['caveat', 'reading'],
  'assumed-title': GUESS,
  'assumed-unit': GUESS,
  'assumed-unlimited': GUESS,
  'assumed-unused-node': GUESS,
  'assumed-visible': GUESS,
  'bad-option': ['caveat'],
  'case-clash': [],
  'cheaper-to-send-less': [],
  'costs-left-out': ['caveat'],
  'count-mismatch': ['caveat', 'reading', 'omission'],
  'dead-node': [],
  'expect-failed': ['caveat'],
  'expect-skipped': ['caveat'],
  'left-out': ['caveat'],
  'no-path': [],
  'paths-skipped': [],
  'self-loop': [],
  'too-many-diagnostics': [],
  'unused-data': ['caveat', 'reading', 'omission', 'exactLine'],

  // Refused actions
  fence: ['action'],
  format: ['action'],
  job: ['action'],
  memory: ['action'],
  rename: ['action'],
  stale: ['action'],
  terminal: ['action'],
  worker: ['action'],
} satisfies Record<string, CodeTrait[]>;

export type DiagnosticCode = keyof typeof DIAGNOSTIC_CODES;

export function hasTrait({ code }: { readonly code: DiagnosticCode }, trait: CodeTrait): boolean {
  const traits: readonly CodeTrait[] = DIAGNOSTIC_CODES[code];
  return traits.includes(trait);
}
