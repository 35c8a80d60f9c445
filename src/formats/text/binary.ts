// This test has a file of its own so that the extension host can use it without bundling the decoders.
export function isBinary(text: string): boolean {
  const sample = text.slice(0, 8192);
  const controls = sample.replace(/[^\p{Cc}]|\s/gu, '').length;
  return sample.includes('\0') || controls > 8 + sample.length / 20;
}
