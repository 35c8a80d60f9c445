// Finds out which of the programs that the peers stage uses work here. Being on the PATH says little: TeX comes in many
// packages, and lualatex is installed without the files that it needs. So each is given a small job. The jobs use none
// of our output, so that a fault of ours cannot pass for a missing program.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const CJK_FONTS = ['Noto Sans CJK JP', 'Hiragino Sans', 'Yu Gothic'];

function prints(expected, program, args, options) {
  const { status, stdout, stderr } = spawnSync(program, args, { encoding: 'utf8', input: '', ...options });
  return status === 0 && (stdout + stderr).includes(expected);
}

/** Whether `engine` typesets `word` in a TikZ picture, and pdftotext reads it back. */
function typesets(engine, preamble, word = 'works') {
  const cwd = mkdtempSync(join(tmpdir(), 'maxflow-'));
  const libraries = String.raw`\usepackage{iftex,tikz}\usetikzlibrary{arrows.meta}`;
  const body = String.raw`\begin{document}\sffamily\tikz\node{${word}};\end{document}`;
  writeFileSync(join(cwd, 'probe.tex'), [preamble, libraries, body].join('\n'));
  const works =
    prints('', engine, ['-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape', 'probe.tex'], { cwd }) &&
    prints(word, 'pdftotext', ['-enc', 'UTF-8', 'probe.pdf', '-'], { cwd });
  rmSync(cwd, { recursive: true, force: true });
  return works;
}

const ARTICLE = String.raw`\documentclass{article}\usepackage{geometry}`;
const SET_CJK_FONT = CJK_FONTS.map((font) => String.raw`\IfFontExistsTF{${font}}{\setsansfont{${font}}}{}`).join('');

/** `needs` ends with the names of Debian's packages. */
export const PEERS = {
  graphviz: {
    needs: 'Graphviz’s dot and gvpr (graphviz)',
    works: () =>
      prints('"objects"', 'dot', ['-Tjson'], { input: 'digraph { a }' }) &&
      prints('works', 'gvpr', ['N { print(name) }'], { input: 'digraph { works }' }),
  },
  lemon: {
    needs: 'LEMON’s dimacs-solver (liblemon-utils)',
    works: () => prints('value: 7', 'dimacs-solver', ['-long'], { input: 'p max 2 1\nn 1 s\nn 2 t\na 1 2 7\n' }),
  },
  pdflatex: {
    needs: 'pdflatex with TikZ, and pdftotext (texlive-latex-recommended, texlive-pictures, poppler-utils)',
    works: () => typesets('pdflatex', ARTICLE),
  },
  beamer: {
    needs: 'pdflatex with beamer (texlive-latex-recommended)',
    works: () => typesets('pdflatex', String.raw`\documentclass{beamer}`),
  },
  spanish: {
    needs: 'pdflatex with Spanish babel (texlive-lang-spanish)',
    works: () => typesets('pdflatex', String.raw`${ARTICLE}\usepackage[spanish]{babel}`),
  },
  lualatex: {
    needs: 'lualatex with fontspec and a Japanese font (texlive-luatex, fonts-noto-cjk)',
    works: () => typesets('lualatex', String.raw`${ARTICLE}\usepackage{fontspec}${SET_CJK_FONT}`, '東京'),
  },
};

export function missingPeers() {
  return Object.keys(PEERS).filter((name) => !PEERS[name].works());
}
