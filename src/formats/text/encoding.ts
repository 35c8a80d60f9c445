import { TextDecoder as StandardDecoder } from '@exodus/bytes/encoding.js';
import { splitLines } from '../../language/syntax';
import { errorAt, warningAt, wholeLine, type Diagnostic, type Span } from '../../network/diagnostic';
import { Refusal } from '../../network/refusal';
import type { Remedy } from '../../network/remedy';
import { quoted } from '../../text/wording';
import { isBinary } from './binary';

export interface Decoded {
  readonly text: string;
  /** A warning if the encoding had to be guessed, or an error if the file has invalid bytes. */
  readonly note?: Diagnostic;
}

/** Maps the Windows names of code pages to their names in the Encoding Standard. */
const CODE_PAGES: Readonly<Record<string, string>> = {
  cp932: 'shift_jis',
  cp936: 'gbk',
  cp949: 'euc-kr',
  cp950: 'big5',
};

/**
 * Legacy encodings are decoded by a library, because Node's own decoders for them differ from the standard that
 * browsers follow.
 */
function decoderFor(label: string, fatal = false): Pick<TextDecoder, 'decode' | 'encoding'> {
  const name = label.toLowerCase();
  if (/^utf-?(8|16)/.test(name)) return new TextDecoder(name === 'utf16' ? 'utf-16' : name, { fatal });
  return new StandardDecoder(Object.hasOwn(CODE_PAGES, name) ? CODE_PAGES[name] : name, { fatal });
}

const ENCODING: Remedy = { about: 'encoding' };

/** Throws a Refusal if there is no encoding of this name. */
export function checkEncoding(label: string): void {
  try {
    decoderFor(label);
  } catch {
    const message = `${quoted(label)} is not an encoding. Try utf-8, utf-16, windows-1252 or shift_jis.`;
    throw new Refusal('encoding', message);
  }
}

/** Undefined unless every byte is valid in `encoding`. */
function decodeStrictly(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return decoderFor(encoding, true).decode(bytes);
  } catch {
    return undefined;
  }
}

/**
 * Detects UTF-16 by its byte-order mark, or by zero bytes that fall mostly at odd or mostly at even offsets, as they do
 * for ASCII characters.
 */
export function wideEncoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const zeros = [0, 0];
  const sample = bytes.subarray(0, 4096);
  sample.forEach((byte, i) => (zeros[i % 2] += Number(byte === 0)));
  if (Math.max(...zeros) < sample.length / 16) return undefined;
  if (zeros[1] > 2 * zeros[0]) return 'utf-16le';
  return zeros[0] > 2 * zeros[1] ? 'utf-16be' : undefined;
}

/** The encoding that the user or the file's first bytes state. Plain "utf-16" leaves the byte order to the file. */
function statedEncoding(bytes: Uint8Array, given?: string): string | undefined {
  if (given !== undefined) checkEncoding(given);
  if (given !== undefined && !/^utf-?16$/i.test(given)) return given;
  const hasMark = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf;
  return wideEncoding(bytes) ?? given ?? (hasMark ? 'utf-8' : undefined);
}

/** The start of a file as text, good enough to tell its format. Throws a Refusal if it is not text at all. */
export function decodeHead(head: Uint8Array, encoding?: string): string {
  const start = Array.from(head.subarray(0, 4), (byte) => byte.toString(16).padStart(2, '0')).join('');
  if (start === 'fffe0000' || start === '0000feff')
    throw new Refusal('encoding', 'This file is in UTF-32. Save it as UTF-8.');
  const text = decoderFor(statedEncoding(head, encoding) ?? 'utf-8').decode(head);
  if (!isBinary(text)) return text;
  throw new Refusal(
    'binary-file',
    'This is a binary file, not text. If it is an old or a protected workbook, save it as .xlsx or CSV.',
  );
}

/** Western text misread as Shift_JIS gives stray kanji inside Latin words; Japanese comes in runs of its own. */
function looksJapanese(text: string): boolean {
  let score = 0;
  for (const match of text.slice(0, 1 << 20).matchAll(/[^\0-\x7f]+/g)) {
    const [run] = match;
    const isInWord = /[a-z]/i.test((text[match.index - 1] ?? '') + (text[match.index + run.length] ?? ''));
    if (/[\u3041-\u30ff]|[\u3000-\u9fff\uff01-\uff5e]{2}|[\uff66-\uff9f]{3}/.test(run)) score += run.length;
    else score += isInWord || /[\uff61-\uff9f\ue000-\uf8ff]/.test(run) ? -1 : 1;
  }
  return score > 0;
}

function lineAt(text: string, offset: number): Span {
  return wholeLine(splitLines(text.slice(0, offset)).length - 1);
}

/** Text that is mostly good UTF-8 is not in another encoding: reading it as one would garble every accent. */
function damagedUtf8(bytes: Uint8Array): Decoded | undefined {
  const text = new TextDecoder().decode(bytes);
  const unusual = text.replace(/[\0-\x7f]+/g, '');
  if (3 * unusual.replaceAll('\ufffd', '').length < 2 * unusual.length) return undefined;
  const message = 'This file is UTF-8, but this line has an invalid byte. Retype the character.';
  return { text, note: { ...errorAt(lineAt(text, text.indexOf('\ufffd')), 'encoding', message), remedy: ENCODING } };
}

function withEncodingWarning(text: string, encoding: string): Decoded {
  const first = text.search(/[^\0-\x7f]/);
  const word =
    /[^\s,;"]*$/.exec(text.slice(Math.max(0, first - 20), first))?.[0] +
    (/^[^\s,;"]*/.exec(text.slice(first, first + 20))?.[0] ?? '');
  const message = `This file is not UTF-8, and was read as ${encoding}. If ${quoted(word)} looks wrong, it is in another encoding.`;
  return { text, note: { ...warningAt(lineAt(text, first), 'assumed-encoding', message), remedy: ENCODING } };
}

/** The text, if it is XML that declares an encoding which fits. */
function decodeAsXmlDeclares(bytes: Uint8Array): string | undefined {
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(new TextDecoder().decode(bytes.subarray(0, 200)))?.[1];
  return declared && !/^utf/i.test(declared) ? decodeStrictly(bytes, declared) : undefined;
}

export function decode(bytes: Uint8Array, encoding?: string): Decoded {
  const stated = statedEncoding(bytes, encoding);
  const text = stated ? decodeStrictly(bytes, stated) : (decodeStrictly(bytes, 'utf-8') ?? decodeAsXmlDeclares(bytes));
  if (text !== undefined) return { text };
  if (stated) throw new Refusal('encoding', `This file is not valid ${stated}.`, ENCODING);
  const damaged = damagedUtf8(bytes);
  if (damaged) return damaged;
  const japanese = decodeStrictly(bytes, 'shift_jis');
  if (japanese !== undefined && looksJapanese(japanese)) return withEncodingWarning(japanese, 'Shift_JIS');
  return withEncodingWarning(decodeStrictly(bytes, 'windows-1252') ?? '', 'Windows-1252');
}
