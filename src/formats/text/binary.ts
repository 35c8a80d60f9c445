export function isBinary(text: string): boolean {
  const sample = text.slice(0, 8192);
  const controls = sample.replace(/[^\p{Cc}]|\s/gu, '').length;
  return sample.includes('\0') || controls > 8 + sample.length / 20;
}
