import assert from 'node:assert/strict';
import { DIAGNOSTIC_CODES } from '../src/network/diagnostic-codes';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import manifest from '../package.json';
import { extensionPage } from '../scripts/lib/extension-page.mjs';
import * as library from '../src';
import { READABLE_EXTENSIONS } from '../src/formats/formats';
import { OPTION_NAMES, READING_OPTIONS } from '../src/formats/reading/options';
import { SNIPPETS } from '../src/language/features/completion';
import { ALGORITHMS } from '../src/network/algorithms';
import { LIMITS } from '../src/network/limits';
import { solveInput } from '../src/tasks/solve';
import { workspace } from './cli/run';
import { COST_ALGORITHMS } from './solver/priced-models';

const inFolder = (folder: string, ending: string) =>
  readdirSync(folder, { recursive: true })
    .map((name) => join(folder, String(name)))
    .filter((file) => file.endsWith(ending));
const read = (file: string) => readFileSync(file, 'utf8');
const PAGES = ['README.md', 'CONTRIBUTING.md', 'CHANGELOG.md', ...inFolder('docs', '.md'), ...inFolder('media', '.md')];

async function solvesCleanly(content: string, options = {}) {
  const outcome = await solveInput({ name: 'snippet', content }, options);
  assert.deepEqual([outcome.diagnostics, outcome.solution?.status], [[], 'optimal']);
  return outcome;
}

/** A line that ends in a comment is an expression, and the comment is its value. */
async function runsAsCommented(text: string) {
  const code = text
    .replace(/^import (.*) from 'maxflow';/m, 'const $1 = library;')
    .replace(/^(.*); \/\/ (.*)$/gm, 'assert.deepEqual($1, $2);');
  await new Function('library', 'assert', `return (async () => { ${code} })()`)(library, assert);
}

describe('the examples', () => {
  for (const file of inFolder('examples', '.flow')) {
    it(`${file} has what it expects, under every algorithm`, async () => {
      // On Zwick's network the adversary never ends either.
      const all = Object.keys(ALGORITHMS).filter((name) => name !== 'worst-case' || !file.includes('never-ends'));
      const algorithms = / cost \d/.test(read(file)) ? COST_ALGORITHMS : all;
      for (const algorithm of algorithms) {
        const { network } = await solvesCleanly(read(file), { algorithm });
        assert.ok(network.expectation ?? network.expectedCost);
      }
    });
  }

  it('are all offered by Open Example', () => {
    for (const name of readdirSync('examples'))
      assert.ok(read('src/extension/commands/examples.ts').includes(`['${name.replace('.flow', '')}', `), name);
  });

  it('include the editor’s snippets, as they are inserted', async () => {
    for (const { body } of SNIPPETS) await solvesCleanly(`s -> t 1\n${body.replace(/\$\{\d:(.*?)\}/g, '$1')}`);
  });
});

describe('the docs', () => {
  const { path, write, maxflow } = workspace();
  before(() => cpSync('examples', path('examples'), { recursive: true }));

  for (const page of PAGES) {
    it(`${page} has snippets that run, and links that lead somewhere`, async () => {
      for (const [, language, text] of read(page).matchAll(/^```(\w+)\n([^]*?)^```/gm)) {
        if (language === 'csv') write('pipes.csv', text);
        else if (language === 'console')
          assert.equal(`${text.split('\n')[0]}\n${maxflow(text.split('\n')[0].replace('$ maxflow', '')).stdout}`, text);
        else if (language === 'js') await runsAsCommented(text);
        else if (language === 'sh')
          for (const [, script] of text.matchAll(/^npm (?:run )?(\S+)/gm))
            assert.ok(script in manifest.scripts, script);
        else await solvesCleanly(text);
      }
      for (const [, target] of read(page).matchAll(/\]\(([^)#]+)/g))
        assert.ok(existsSync(join(dirname(page), target)), target);
    });
  }

  const missingFrom = (pages: string[], words: string[]) =>
    words.filter((word) => !pages.some((page) => read(`docs/${page}.md`).includes(word)));

  it('name only source files that exist', () => {
    const named = Array.from(
      read('docs/architecture.md').matchAll(/`((?!test\/)[\w-]+\/[\w/-]+\.tsx?)`/g),
      ([, file]) => file,
    );
    assert.deepEqual([named.length > 20, named.filter((file) => !existsSync(join('src', file)))], [true, []]);
  });

  it('name every command and setting', () => {
    const { commands, configuration } = manifest.contributes;
    assert.deepEqual(
      missingFrom(
        ['editor'],
        [...commands.map(({ command }) => command), ...Object.keys(configuration.properties)].map(
          (name) => `\`${name}\``,
        ),
      ),
      [],
    );
  });

  const tableRows = (page: string) =>
    read(`docs/${page}.md`)
      .split('\n')
      .filter((line) => line.startsWith('|'))
      .map((row) => row.split('|').map((cell) => cell.trim()));

  it('list exactly the flags for reading', () => {
    const cells = tableRows('command-line').flatMap(([, flags, commands]) =>
      commands.startsWith('any that reads') ? flags : [],
    );
    assert.deepEqual(
      cells
        .join()
        .match(/(?<=`--)[\w-]+/g)
        ?.sort(),
      Object.values(READING_OPTIONS)
        .map(({ flag }) => flag)
        .sort(),
    );
  });

  it('list exactly the options of the library’s read', () => {
    const takes = tableRows('library').find(([, call]) => call.startsWith('`read('))![2];
    assert.deepEqual(
      takes
        .split('Options:')[1]
        .match(/\w+(?=`)/g)
        ?.sort(),
      ['name', ...OPTION_NAMES].sort(),
    );
  });

  it('list exactly the diagnostic codes that there are', () => {
    const firstCells = ['language', 'formats']
      .flatMap((page) => read(`docs/${page}.md`).split('## Diagnostic codes')[1].split('\n'))
      .map((row) => row.split('|')[1] ?? '');
    const listed = firstCells.flatMap((cell) => Array.from(cell.matchAll(/`([a-z-]+)`/g), ([, code]) => code));
    const codes = Object.entries<string[]>(DIAGNOSTIC_CODES).flatMap(([code, traits]) =>
      traits.includes('action') ? [] : code,
    );
    assert.deepEqual(listed.sort(), codes.sort());
  });

  it('state every limit, in its own row', () => {
    const rows: Record<keyof typeof LIMITS, string> = {
      fileBytes: 'File size',
      listedCuts: 'Minimum cuts asked for',
      cutEntries: 'The list of minimum cuts',
      globalCutEdges: 'A network for the weakest cut',
      cutTreeNodes: 'A network for a tree of cuts',
      cutTreeEdges: 'A network for a tree of cuts',
      unpackedBytes: 'A workbook',
      nesting: 'Nesting',
      sheetCells: 'Cells of a sheet',
      defaultAttributes: 'Default attributes',
      dotEdges: 'Edges',
      edges: 'Edges',
      nodeNumber: 'DIMACS node numbers',
      namedNodes: 'Named nodes',
      tableColumns: 'Columns of a table',
      formattedLines: 'Lines that `format` takes',
      digits: 'A number, written or computed',
      commonDenominatorDigits: 'The common denominator',
      radicand: 'An irrational root',
      expressionDepth: 'An expression',
      expressionTerms: 'An expression',
      repeat: 'A `repeat` count',
      recordedArcs: 'Step memory',
      diagnostics: 'Diagnostics',
    };
    const table = read('docs/limits.md').split('\n');
    for (const [name, limit] of Object.entries(LIMITS)) {
      const row = table.find((line) => line.startsWith(`| ${rows[name as keyof typeof LIMITS]}`));
      const figures: string[] = row?.match(/10\^15|\d+(,\d{3})*/g) ?? [];
      assert.ok(figures.includes(limit === 1e15 ? '10^15' : limit.toLocaleString('en')), name);
    }
  });

  it('become one page for the installed extension, which needs no other file', () => {
    const page = extensionPage();
    const targets = Array.from(page.matchAll(/\]\(([^)]+)\)/g), ([, target]) => target);
    const lead = (target: string) => page.includes(`<a name="${target.slice(1)}">`);
    assert.deepEqual([targets.length > 20, targets.filter((target) => !lead(target))], [true, []]);
    assert.doesNotMatch(page, /npm start|!\[/);
  });

  it('offer the Explorer’s menu on every extension that is read', () => {
    for (const { when } of manifest.contributes.menus['explorer/context'])
      assert.deepEqual(/\((.*?)\)/.exec(when)![1].split('|').sort(), READABLE_EXTENSIONS.toSorted());
  });

  it('describe the algorithms in the settings as the pick list does', () => {
    const setting = manifest.contributes.configuration.properties['maxflow.algorithm'];
    const summaries = Object.values(ALGORITHMS).map(({ summary }) => summary);
    assert.deepEqual([setting.enum, setting.enumDescriptions], [Object.keys(ALGORITHMS), summaries]);
  });

  it('list every algorithm in the manual', () => {
    const [table] = read('docs/algorithms.md').split('\n## ');
    const names = Array.from(table.matchAll(/^\| `([\w-]+)`/gm), ([, name]) => name);
    assert.deepEqual(names.sort(), Object.keys(ALGORITHMS).sort());
  });
});
