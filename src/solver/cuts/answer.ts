import type { Exact } from '../../network/exact';
import type { GlobalCut } from './global-cut';
import type { CutTree } from './gomory-hu';
import type { MinimumCuts } from './minimum-cuts';

/** The answer to one of the three questions about cuts: between the terminals, anywhere, or between every pair. */
export type CutAnswer =
  | ({ readonly kind: 'terminals'; readonly value: Exact } & MinimumCuts)
  | ({ readonly kind: 'global' } & GlobalCut)
  | { readonly kind: 'pairs'; readonly tree: CutTree };
