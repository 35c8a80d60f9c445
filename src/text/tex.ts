import { visible } from './escape';

const TEX: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  // Many of babel's languages make a literal quotation mark a command.
  '"': '\\texttt{\\symbol{34}}',
  '`': '\\textasciigrave{}',
  // Braces keep these from joining the next character in a ligature, or from being taken for a line break's option.
  '-': '-{}',
  '[': '{[}',
  '*': '{*}',
  '≈': '$\\approx$',
  '≤': '$\\le$',
  '∞': '$\\infty$',
  '√': '$\\surd$',
  '−': '$-$',
  '–': '--{}',
  '…': '\\dots{}',
  '✂': '$\\|$',
  '↩': '$\\hookleftarrow$',
  '◆': '$\\diamond$',
  '▽': '$\\bigtriangledown$',
  '✕': '$\\times$',
  '\ufe0e': '',
};

/** Text that TeX sets as it reads. */
export function escapeTex(text: string): string {
  return Array.from(
    visible(text),
    (character) => TEX[character] ?? ('_&%$#{}'.includes(character) ? `\\${character}` : character),
  ).join('');
}

/** The characters that pdfLaTeX's own fonts lack. */
export function beyondPdfLatex(tex: string): string[] {
  return [...new Set(tex.match(/[^\n -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ]/gu))];
}
