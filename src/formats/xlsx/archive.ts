import { unzipSync } from 'fflate';
import { LIMITS, pastLimit } from '../../network/limits';
import { Refusal } from '../../network/refusal';
import { decode } from '../text/encoding';

function damaged(): Refusal {
  return new Refusal(
    'binary-file',
    'This is a zip archive, but not a readable .xlsx workbook. Save the sheet as .xlsx or CSV.',
  );
}

/** The XML parts of a workbook that say what its cells hold, by path. Nothing is unpacked past the size that it declares. */
export function unpack(bytes: Uint8Array): Map<string, string> {
  let total = 0;
  let parts: Record<string, Uint8Array>;
  try {
    parts = unzipSync(bytes, {
      filter({ name, size, originalSize }) {
        if (!/^xl\/(workbook|sharedStrings|styles|_rels\/workbook\.xml|worksheets\/[^/]+)\.(xml|rels)$/i.test(name))
          return false;
        total += Math.max(size, originalSize);
        if (total > LIMITS.unpackedBytes)
          throw pastLimit('This workbook is too large when unpacked', LIMITS.unpackedBytes, 'bytes');
        return true;
      },
    });
  } catch (error) {
    throw error instanceof Refusal ? error : damaged();
  }
  const texts = new Map(Object.entries(parts).map(([name, part]) => [name.toLowerCase(), decode(part).text]));
  if (!texts.has('xl/workbook.xml')) throw damaged();
  return texts;
}
