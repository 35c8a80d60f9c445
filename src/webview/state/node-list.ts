// The names that a search for a node goes through.
import { canonicalName } from '../../network/names';
import { allNames } from '../../network/network';
import { wholeOf } from '../../presentation/cuts-view';
import type { ReadingPreview } from '../../tasks/preview';
import { memoize } from './selectors';
import type { AnyState, PageState } from './state';

/** The page of a large network has only some of its names, until it asks the extension for `listNodes`. */
export interface NodeList {
  readonly names: readonly string[];
  readonly isComplete: boolean;
}

const namesOf = memoize(allNames);

export function nodeList({ run: { view }, allNodes }: PageState): NodeList {
  const whole = wholeOf(view)?.network ?? allNodes;
  return { names: namesOf(whole ?? view.network), isComplete: whole !== undefined };
}

export function previewNodeList({ nodes, nodeCount }: ReadingPreview, allNodes: AnyState['allNodes']): NodeList {
  return {
    names: allNodes ? namesOf(allNodes) : nodes,
    isComplete: allNodes !== undefined || nodes.length === nodeCount,
  };
}

/** An exact match comes first, then the names that start with the text, and then those that contain it. */
export function matchingNames(names: readonly string[], text: string): string[] {
  const query = canonicalName(text.trim());
  const lowerCase = query.toLowerCase();
  const [exact, starting, containing]: string[][] = [[], [], []];
  for (const name of names) {
    const index = name.toLowerCase().indexOf(lowerCase);
    if (name === query) exact.push(name);
    else if (index >= 0) (index === 0 ? starting : containing).push(name);
  }
  return exact.concat(starting, containing);
}
