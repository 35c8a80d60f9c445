import {
  chmodSync,
  closeSync,
  openSync,
  readSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeSync,
  fsyncSync,
  existsSync,
  fstatSync,
} from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import type { ByteSource, Input } from '../formats/reading/input';
import { LIMITS } from '../network/limits';
import { Refusal } from '../network/refusal';
import { encodedChunks } from '../text/chunks';

const CHUNK_BYTES = 1 << 16;
const LARGE_TRANSFER_BYTES = 1 << 14;
export const STDOUT = 1;
export const STDERR = 2;

const CAUSES: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder, not a file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  ENOSPC: 'the disk is full',
};

let isNurseryLimited = false;

/**
 * Stops V8's young generation (the nursery) from growing. Large input and output create many short-lived strings, which
 * would grow it to about 30 MB. Setting the flag takes several milliseconds, so it is set only after a large read or
 * write.
 */
function limitNursery(transferredBytes: number): void {
  if (isNurseryLimited || transferredBytes < LARGE_TRANSFER_BYTES) return;
  isNurseryLimited = true;
  setFlagsFromString('--semi-space-growth-factor=1');
}

/** Node is slow to create `process.stdout` and `process.stderr`, so `fstat` first rules out files and pipes. */
export function isTerminal(descriptor: typeof STDOUT | typeof STDERR): boolean {
  if (process.platform !== 'win32' && !fstatSync(descriptor).isCharacterDevice()) return false;
  return (descriptor === STDOUT ? process.stdout : process.stderr).isTTY;
}

function codeOf(error: unknown): string {
  return (error as NodeJS.ErrnoException).code ?? '';
}

function fileRefusal(action: string, error: unknown): Refusal {
  return error instanceof Refusal
    ? error
    : new Refusal('file', `Cannot ${action}: ${CAUSES[codeOf(error)] ?? (error as Error).message}.`);
}

/** Retries a read or write that fails with EAGAIN, as it can on a pipe that another program made non-blocking. */
function whenReady(transfer: () => number): number {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if (codeOf(error) === 'EOF') return 0;
      if (codeOf(error) !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
    }
  }
}

function* chunksOf(path: string): Generator<Uint8Array> {
  const buffer = new Uint8Array(CHUNK_BYTES);
  let descriptor: number | undefined;
  try {
    const opened = path === '-' ? 0 : openSync(path, 'r');
    descriptor = opened;
    for (;;) {
      const length = whenReady(() => readSync(opened, buffer));
      if (length === 0) return;
      limitNursery(length);
      yield buffer.subarray(0, length);
    }
  } catch (error) {
    throw fileRefusal('read the file', error);
  } finally {
    if (descriptor) closeSync(descriptor);
  }
}

/** Reads a pipe into memory, because it can be read only once. Reading stops just past the size limit. */
function bufferedSource(path: string): ByteSource {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (const chunk of chunksOf(path)) {
    chunks.push(chunk.slice());
    size += chunk.length;
    if (size > LIMITS.fileBytes) break;
  }
  return { size, chunks: () => chunks };
}

/** Opens the file lazily. Any failure is thrown as a Refusal when its content is first used. */
export function fileInput(path: string): Input {
  let source: ByteSource | undefined;
  const open = (): ByteSource => {
    try {
      const status = path === '-' ? undefined : statSync(path);
      return status?.isFile() ? { size: status.size, chunks: () => chunksOf(path) } : bufferedSource(path);
    } catch (error) {
      throw fileRefusal('read the file', error);
    }
  };
  return {
    name: path === '-' ? '<stdin>' : path,
    get content(): ByteSource {
      return (source ??= open());
    },
  };
}

function writeAll(descriptor: number, bytes: Uint8Array): void {
  limitNursery(bytes.length);
  for (let done = 0; done < bytes.length;) done += whenReady(() => writeSync(descriptor, bytes, done));
}

function writeLinesTo(descriptor: number, lines: Iterable<string>, ending?: string): void {
  for (const chunk of encodedChunks(lines, ending)) writeAll(descriptor, chunk);
}

/** Prints lines. A broken pipe is ignored, since a program such as `head` closes its input early. */
export function print(descriptor: typeof STDOUT | typeof STDERR, lines: Iterable<string>, ending?: string): void {
  try {
    if (process.platform === 'win32' && isTerminal(descriptor)) {
      // Only Node's streams convert text to the encoding that a Windows console expects.
      for (const line of lines)
        (descriptor === STDOUT ? process.stdout : process.stderr).write(line + (ending ?? '\n'));
    } else writeLinesTo(descriptor, lines, ending);
  } catch (error) {
    if (codeOf(error) !== 'EPIPE') throw codeOf(error) ? fileRefusal('write the output', error) : error;
  }
}

/** The file is never seen half written: a finished copy is renamed over it. Links and permissions are kept. */
export function writeFileAtomically(path: string, lines: Iterable<string>, mayReplace: boolean, ending?: string): void {
  const exists = existsSync(path);
  if (exists && !mayReplace) throw new Refusal('file', `${path} already exists. Give --force to replace it.`);
  const target = exists ? realpathSync(path) : path;
  const copy = `${target}.${process.pid}.tmp`;
  try {
    if (exists && !statSync(target).isFile())
      throw new Refusal('file', `Cannot write ${path}: it is not a regular file.`);
    const descriptor = openSync(copy, 'wx');
    try {
      writeLinesTo(descriptor, lines, ending);
      fsyncSync(descriptor);
    } finally {
      closeSync(descriptor);
    }
    if (exists) chmodSync(copy, statSync(target).mode);
    renameSync(copy, target);
  } catch (error) {
    rmSync(copy, { force: true });
    throw fileRefusal(`write ${path}`, error);
  }
}
