import { isTerminal, print, STDERR } from './files';

const INITIAL_DELAY_MS = 1000;
const REDRAW_INTERVAL_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

/** On a terminal, shows the progress of slow work on one line, and clears that line at the end. */
export async function withProgressLine<T>(
  work: (onProgress?: (message: string) => void) => Promise<T>,
  terminal = isTerminal(STDERR) && process.env.TERM !== 'dumb'
    ? (text: string): void => print(STDERR, [text], '')
    : undefined,
  now = (): number => performance.now(),
): Promise<T> {
  if (!terminal) return work();
  let due = now() + INITIAL_DELAY_MS;
  let isShown = false;
  try {
    return await work((message) => {
      if (now() < due) return;
      due = now() + REDRAW_INTERVAL_MS;
      isShown = true;
      terminal(`${CLEAR_LINE}${message}… (Ctrl+C stops)`);
    });
  } finally {
    if (isShown) terminal(CLEAR_LINE);
  }
}
