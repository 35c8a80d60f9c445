const CHUNK_CHARACTERS = 1 << 16;

/**
 * Encodes lines as UTF-8, in chunks that are large enough to write efficiently. The whole document is never in memory.
 */
export function* encodedChunks(lines: Iterable<string>, ending = '\n'): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  let pending = '';
  for (const line of lines) {
    pending += line + ending;
    if (pending.length < CHUNK_CHARACTERS) continue;
    yield encoder.encode(pending);
    pending = '';
  }
  yield encoder.encode(pending);
}
