// Saves a learner's progress, and restores it for as long as the file poses the same problem.
import { writeFlow } from '../../language/write-flow';
import { allNames, type Network } from '../../network/network';
import { splitFingerprint } from '../../presentation/fingerprint';
import { Practice } from '../../presentation/practice';
import { practiceObstacle } from '../../presentation/view';
import type { SavedPractice } from '../../protocol/panel-state';
import type { Run } from './state';

function sortedLines(network: Network): string {
  const unsolved = { algorithm: undefined, expectation: undefined, expectedCost: undefined, share: undefined };
  return [...writeFlow({ ...network, ...unsolved, script: [], positions: new Map() })].sort().join('\n');
}

export function savePractice({ view, fingerprint }: Run, session: Practice): SavedPractice {
  return { ...session.progress, fingerprint, lines: sortedLines(view.network) };
}

/** Renaming a node keeps the ids and changes a name. Moving a line keeps the names and may change the ids. */
export function restorePractice({ view: { network }, fingerprint }: Run, saved?: SavedPractice): Practice {
  if (!saved) return new Practice(network);
  const before = splitFingerprint(saved.fingerprint);
  if (saved.lines !== sortedLines(network))
    return new Practice(network, before.rest === splitFingerprint(fingerprint).rest ? saved : undefined);
  const names = allNames(network);
  const renumber = (nodes: readonly number[] = []): number[] => nodes.map((node) => names.indexOf(before.names[node]));
  return new Practice(network, { stage: saved.stage, paths: saved.paths.map(renumber), nodes: renumber(saved.nodes) });
}

/** Saves the progress again for a new result, so that it survives a series of edits, such as a rename and then a move. */
export function carriedPractice(run: Run, saved?: SavedPractice): SavedPractice | undefined {
  if (!saved || saved.fingerprint === run.fingerprint || practiceObstacle(run.view)) return saved;
  const session = restorePractice(run, saved);
  return session.canUndo ? savePractice(run, session) : saved;
}
