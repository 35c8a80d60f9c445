import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { mkdirSync, readFileSync } from 'node:fs';
import { join, sep, toNamespacedPath } from 'node:path';
import { CLI, workspace } from './run';

const NETWORK = 's -> Zürich 5\r\nZürich -> 東京 3\r\n東京 -> t 4\r\n';
const SUMMARY = /^Maximum flow: 3\nMinimum cut: {2}Zürich → 東京 \(3\)\n/;

// On Windows, and in the wine stage, the absolute paths have a drive letter and backslashes, and the shell is cmd.
describe('the command, with paths and names that are not plain', () => {
  const { maxflow, path, write } = workspace();
  const folder = 'My Networks (été)';
  const file = join(folder, 'tōkyō water.flow');
  before(() => {
    mkdirSync(path(folder));
    write(file, NETWORK);
  });
  const inShell = (line: string) =>
    execSync(line.replaceAll('maxflow', `"${process.execPath}" "${CLI}"`), { cwd: path(), encoding: 'utf8' });

  it('reads a relative path and an absolute one, with either kind of slash', () => {
    for (const given of [file, path(file), path(file).replaceAll('\\', '/')])
      assert.match(maxflow(['solve', given]).stdout, SUMMARY, given);
  });

  it('reads standard input', () => assert.match(maxflow('solve -', NETWORK).stdout, SUMMARY));

  it('writes to an absolute path, and replaces that file only when told to', () => {
    const target = path(join(folder, 'résultat 1.json'));
    const args = ['solve', path(file), '-o', target];
    assert.equal(maxflow(args).status, 0);
    assert.equal(JSON.parse(readFileSync(target, 'utf8')).value, '3');
    assert.ok(maxflow(args).stderr.includes(`${target} already exists`));
    assert.equal(maxflow(['solve', '-', '-o', target, '--force'], 's -> 東京 9\n東京 -> t 8').status, 0);
    assert.match(readFileSync(target, 'utf8'), /東京/);
    assert.equal(JSON.parse(readFileSync(target, 'utf8')).value, '8');
  });

  it('names the file as it was given when it has a mistake, is missing or is a folder', () => {
    write('bad é.flow', 's -> t -1');
    for (const [name, expected] of [
      ['bad é.flow', /:1:8: error/],
      ['no such.flow', /there is no such file/],
      [folder, /it is a folder/],
    ] as const) {
      const { stderr } = maxflow(['solve', path(name)]);
      assert.ok(stderr.includes(path(name)), stderr);
      assert.match(stderr, expected);
    }
  });

  it('expands a wildcard in an absolute path', () =>
    assert.match(maxflow(['solve', path(join(folder, '*.flow'))]).stdout, SUMMARY));

  it('expands a wildcard in a UNC path and in a long path', () => {
    // Windows shares each drive under a name such as C$. Elsewhere, two slashes at the start mean the same as one.
    const shared = path()
      .replace(/^(\w):/, '\\\\localhost\\$1$')
      .replace(/^\//, '//');
    for (const root of [shared, toNamespacedPath(path())]) {
      for (const pattern of [join(folder, '*.flow'), join('My*', 't?ky? *')])
        assert.match(maxflow(['solve', `${root}${sep}${pattern}`]).stdout, SUMMARY, root);
    }
  });

  it('works in the shell’s redirections and pipes', () => {
    inShell(`maxflow solve - < "${file}" > "out put.txt"`);
    assert.match(readFileSync(path('out put.txt'), 'utf8'), SUMMARY);
    assert.match(inShell(`maxflow convert "${file}" --to dot | maxflow solve -`), SUMMARY);
  });
});
