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
  // The braces stop these from forming a ligature with the next character, or from being read as an option of `\\`.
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
  '✓': '$\\surd$',
  '▽': '$\\bigtriangledown$',
  '✕': '$\\times$',
  '\ufe0e': '',
};

/** Escapes text so that TeX prints it literally. */
export function escapeTex(text: string): string {
  return Array.from(
    visible(text),
    (character) => TEX[character] ?? ('_&%$#{}'.includes(character) ? `\\${character}` : character),
  ).join('');
}

/** The characters that pdfLaTeX's own fonts lack. */
export function charactersMissingInPdfLatex(tex: string): string[] {
  return [...new Set(tex.match(/[^\n -~À-ÏÑ-ÖØ-Ýß-ïñ-öø-ýÿ]/gu))];
}
