import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { workspace } from '../cli/run';
import { meshText } from '../meshes';
import { AWKWARD, AWKWARD_NAMES } from '../support';
import { needing } from './needs';

describe('TeX compiles our TikZ', function () {
  // LuaLaTeX indexes the machine's fonts on its first run.
  this.timeout(240_000);
  const { maxflow, path, write } = workspace();

  const tikz = (text: string, flags = '') => maxflow(`render - --to tikz ${flags}`.trim(), text).stdout;
  const compiled = (engine: string, text: string, flags = '') => typeset(engine, tikz(text, flags));

  function typeset(engine: string, document: string) {
    write('picture.tex', document);
    const cwd = dirname(path('picture.tex'));
    const log = execFileSync(
      engine,
      ['-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape', 'picture.tex'],
      { cwd, encoding: 'utf8' },
    );
    assert.match(log, /\(1 page/);
    return execFileSync('pdftotext', ['-raw', 'picture.pdf', '-'], { cwd, encoding: 'utf8' });
  }

  needing('pdflatex')('of a step in both views, with costs, a loop and a two-way edge', () =>
    assert.match(
      compiled(
        'pdflatex',
        's -> São 5 cost -1\nSão -- t (1/3)\nSão -> São 1\ns -> t sqrt(2)\nt -> s inf cost 9\nnode São 4',
        '--step 1 --view both',
      ),
      /1\/3/,
    ),
  );

  needing('pdflatex')('of real-sized networks', () => {
    assert.match(compiled('pdflatex', readFileSync('examples/valley-water.flow', 'utf8')), /Highmere/);
    assert.match(compiled('pdflatex', meshText(80, true)), /Kelmouth/);
  });

  for (const [place, peer, preamble, around] of [
    ['a beamer frame', 'beamer', '\\documentclass{beamer}', ['\\begin{frame}', '\\end{frame}']],
    ['a macro', 'pdflatex', '\\documentclass{article}', ['\\newcommand{\\network}{', '}\\network']],
    ['a document in Spanish', 'spanish', '\\documentclass{article}\\usepackage[spanish]{babel}', ['', '']],
  ] as const) {
    needing(peer)(`pasted into ${place}`, () => {
      const network = tikz('s -> "<#1> \\"a\\"" 2.5\n"<#1> \\"a\\"" -- t 2\nt -> t 1');
      const [picture] = /\\begin\{tikzpicture\}[^]*\\end\{tikzpicture\}/.exec(network)!;
      const document = [
        preamble,
        '\\usepackage{tikz}\\usetikzlibrary{arrows.meta}\\begin{document}',
        around.join(`\n${picture}\n`),
        '\\end{document}',
      ];
      assert.match(typeset('pdflatex', document.join('\n')), /<#1>\s*"a"/);
    });
  }

  needing('pdflatex', 'lualatex')('with every name as text', () => {
    const text = compiled('lualatex', AWKWARD).normalize('NFKC');
    assert.deepEqual(
      AWKWARD_NAMES.filter((name) => !text.includes(name)),
      [],
    );
    assert.match(compiled('pdflatex', AWKWARD), /6771/);
  });
});
