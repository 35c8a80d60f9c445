import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { listFiles, PackageManager } from '@vscode/vsce';
import { findProgram, manifest, node, npm, root, run } from '../scripts/lib/project.mjs';
import { workspace } from './cli/run';

describe('the packages', function () {
  // Packing a fresh clone installs its dependencies.
  this.timeout(600_000);
  const { path, write } = workspace();

  it('the extension holds what its manifest names, and no sources, tests or caches', async () => {
    const files = await listFiles({ packageManager: PackageManager.None });
    const named = JSON.stringify({ ...manifest, types: '', exports: '' }).match(/(dist|media|syntaxes)\/[\w./-]+/g)!;
    assert.deepEqual(
      [...named, 'CHANGELOG.md', 'dist/worker.js', 'dist/web/worker.js', 'dist/webview.js'].filter(
        (file) => !files.includes(file),
      ),
      [],
    );
    assert.deepEqual(
      files.filter((file) => /^(src|test|scripts|node_modules|\.)|\.(ts|map)$/.test(file)),
      [],
    );
  });

  it('the bundled libraries are credited', () => {
    for (const name of ['cytoscape', '@dagrejs/dagre', 'fflate', 'saxen', 'jsonc-parser', '@exodus/bytes'])
      assert.match(readFileSync('dist/THIRD-PARTY-LICENSES.txt', 'utf8'), new RegExp(`^${name} \\d`, 'm'));
  });

  it('the code that cytoscape embeds is credited', () => {
    const notices = readFileSync('dist/THIRD-PARTY-LICENSES.txt', 'utf8');
    const imported = readdirSync('node_modules/cytoscape/src', { recursive: true, encoding: 'utf8' })
      .filter((file) => file.endsWith('.mjs'))
      .flatMap(
        (file) =>
          readFileSync(join('node_modules/cytoscape/src', file), 'utf8').match(/(?<= from ')[\w@][\w-]*/g) ?? [],
      );
    assert.ok(imported.includes('lodash') && imported.includes('heap'));
    for (const name of imported) assert.match(notices, new RegExp(`^${name} \\d`, 'm'));
    for (const author of ['Engelschall', 'jQuery', 'Renaudeau', 'Koen Bok'])
      assert.ok(notices.includes(author), author);
  });

  it('a fresh clone packs a tarball, which installs a working command and a typed library', () => {
    const generated = ['.git', '.cache', 'node_modules', 'dist'].map((name) => join(root, name));
    cpSync(root, path('clone'), { recursive: true, filter: (file) => !generated.includes(file) });
    const flags = ['--ignore-scripts=false', '--prefer-offline', '--no-audit', '--pack-destination', path()];
    npm(['pack', ...flags], { cwd: path('clone'), stdio: 'pipe' });
    write('package.json', '{}');
    npm(['install', '--offline', `./maxflow-${manifest.version}.tgz`], { cwd: path(), stdio: 'pipe' });
    const command = path(`node_modules/.bin/maxflow${findProgram('npm').endsWith('.cmd') ? '.cmd' : ''}`);
    assert.match(
      run(command, ['solve', '-'], { cwd: path(), stdio: 'pipe', input: 'from,to,cap\ns,t,5' }),
      /^Maximum flow: 5\n/,
    );
    const use = "read('from,to,cap\\ns,t,7').then((network) => console.log(solve(network).value))";
    write('use.mjs', `import { read, solve } from 'maxflow'; ${use}`);
    write('use.cjs', `const { read, solve } = require('maxflow'); ${use}`);
    for (const file of ['use.mjs', 'use.cjs']) assert.equal(node([file], { cwd: path(), stdio: 'pipe' }), '7\n');
    write(
      'use.mts',
      `import { read, solve } from 'maxflow'; ${use};\n// @ts-expect-error\nsolve({ edges: [{ from: 's' }] });`,
    );
    node([resolve('node_modules/typescript/bin/tsc'), '--strict', '--noEmit', '--module', 'nodenext', 'use.mts'], {
      cwd: path(),
      stdio: 'pipe',
    });
  });
});
