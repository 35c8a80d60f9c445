const LONGEST_PAUSE_MS = 600;
/** The share is small because a worker's first job takes several times as long as its later ones. */
const SHARE_OF_LAST_RUN = 1 / 4;

/**
 * How long typing must pause before a job is run again. A job that the next keystroke makes obsolete still occupies its
 * worker, and a slow one costs a new worker, so the pause grows with the duration of the last run.
 */
export function typingPause(shortestMs: number, lastRunMs: number): number {
  return Math.min(LONGEST_PAUSE_MS, Math.max(shortestMs, SHARE_OF_LAST_RUN * lastRunMs));
}
