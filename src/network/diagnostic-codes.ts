// Every diagnostic code. Scripts match these in the JSON output, so a released code keeps its meaning. A test checks
// that docs/language.md and docs/formats.md list exactly these codes, except for the `action` group.

export const DIAGNOSTIC_CODES = {
  /** Errors that only say that the network is not finished yet. */
  unfinished: ['no-edges', 'no-source', 'no-sink'],
  /** Errors for a line that does not fit the file's format. Many of them suggest that the file has another format. */
  misfit: [
    'ambiguous-columns',
    'malformed-row',
    'missing-capacity',
    'missing-column',
    'missing-node',
    'needs-quotes',
    'not-a-number',
    'unexpected-text',
    'unknown-keyword',
    'unknown-layout',
    'unknown-statement',
    'wrong-arrow',
  ],
  /** All other errors. */
  mistake: [
    'ambiguous-direction',
    'ambiguous-number',
    'ambiguous-sheet',
    'bad-cell',
    'bad-cost',
    'bad-expression',
    'bad-layout',
    'bad-lower-bound',
    'bad-repeat',
    'bad-send',
    'bad-share',
    'bad-starting-flow',
    'bad-value-name',
    'binary-file',
    'cannot-express',
    'division-by-zero',
    'dot-syntax',
    'duplicate',
    'edge-chain',
    'empty-name',
    'encoding',
    'file',
    'illegal-starting-flow',
    'incomplete-statement',
    'infeasible',
    'infinite-value',
    'layout-mismatch',
    'limit',
    'malformed-line',
    'mixed-units',
    'needs-parentheses',
    'negative-capacity',
    'negative-root',
    'no-result',
    'node-table',
    'one-way',
    'other-problem',
    'path-not-augmenting',
    'second-root',
    'several-networks',
    'source-is-sink',
    'syntax',
    'unbalanced',
    'unbounded',
    'unclosed-quote',
    'undefined-value',
    'unknown-algorithm',
    'unknown-node',
    'unknown-terminal',
    'unusable-option',
    'unused-terminal',
  ],
  /**
   * Warnings that affect how the result should be read: something was assumed, left out or not as expected. The panel
   * shows these too.
   */
  caveat: [
    'assumed-columns',
    'assumed-comment',
    'assumed-decimal',
    'assumed-direction',
    'assumed-encoding',
    'assumed-header',
    'assumed-label',
    'assumed-matrix',
    'assumed-no-route',
    'assumed-pairs',
    'assumed-quote',
    'assumed-sheet',
    'assumed-terminal',
    'assumed-title',
    'assumed-unit',
    'assumed-unlimited',
    'assumed-unused-node',
    'assumed-visible',
    'bad-option',
    'costs-left-out',
    'count-mismatch',
    'expect-failed',
    'expect-skipped',
    'left-out',
    'unused-data',
  ],
  /** All other warnings. */
  hint: [
    'case-clash',
    'cheaper-to-send-less',
    'dead-node',
    'no-path',
    'paths-skipped',
    'self-loop',
    'too-many-diagnostics',
  ],
  /** Why an action, such as a rename, was refused. These are shown as messages, and are never a file's diagnostics. */
  action: ['fence', 'format', 'job', 'memory', 'rename', 'stale', 'terminal', 'worker'],
} as const;

export type CodeGroup = keyof typeof DIAGNOSTIC_CODES;
export type DiagnosticCode = (typeof DIAGNOSTIC_CODES)[CodeGroup][number];

export function isInGroup(code: DiagnosticCode, group: CodeGroup): boolean {
  return (DIAGNOSTIC_CODES[group] as readonly DiagnosticCode[]).includes(code);
}
