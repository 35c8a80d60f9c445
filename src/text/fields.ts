/** Where `text` stands in `line` as a whole field, after `skipped` earlier fields with the same text; or −1. */
export function fieldStart(line: string, text: string, skipped: number): number {
  if (text === '') return -1;
  const escaped = text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const whole = new RegExp(`(?<![\\p{L}\\p{N}_.])(?<!(?:^|[\\s,;])-)${escaped}(?![\\p{L}\\p{N}_.])`, 'gu');
  let seen = 0;
  for (const { index } of line.matchAll(whole)) if (seen++ === skipped) return index;
  return -1;
}
