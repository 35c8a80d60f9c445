import assert from 'node:assert/strict';
import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { settingsByFolder } from '../../scripts/lib/code-server.mjs';
import { installOnce } from '../../scripts/lib/install-once.mjs';
import { node } from '../../scripts/lib/project.mjs';
import { workspace } from '../cli/run';

describe('installing a tool', () => {
  const { path, write } = workspace();

  /** Installs a program whose text is `content`, and returns the steps that were taken. */
  async function attempt(tool: string, content: string, contents?: string) {
    const steps: string[] = [];
    await installOnce(path(tool), {
      contents,
      install: () => (steps.push('install'), write(`${tool}/program`, content)),
      check: () => (steps.push('check'), assert.equal(readFileSync(path(`${tool}/program`), 'utf8'), 'sound')),
    });
    return steps;
  }

  it('is done once', async () => {
    assert.deepEqual(await attempt('once', 'sound'), ['install', 'check']);
    assert.deepEqual(await attempt('once', 'sound'), []);
  });

  it('fails if the tool then does not run, and starts afresh the next time', async () => {
    await assert.rejects(attempt('broken', 'not built'));
    write('broken/left-over', '');
    assert.deepEqual(await attempt('broken', 'sound'), ['check', 'install', 'check']);
    assert.ok(!existsSync(path('broken/left-over')));
  });

  it('checks a tool again when it must hold something else', async () => {
    await attempt('grown', 'sound');
    assert.deepEqual(await attempt('grown', 'sound', 'more'), ['check']);
    assert.deepEqual(await attempt('grown', 'sound', 'more'), []);
  });

  it('keeps a tool that runs, though it was never stamped', async () => {
    mkdirSync(path('kept'));
    write('kept/program', 'sound');
    assert.deepEqual(await attempt('kept', 'not built'), ['check']);
    assert.deepEqual(readdirSync(path('kept')).sort(), ['checked', 'program']);
  });

  it('passes on the user’s npm settings, but not those of the command that is running', () => {
    const outer = ['npm_config_allow_scripts', 'NPM_CONFIG_GLOBAL', 'npm_config_dry_run'];
    const env = { ...process.env, ...Object.fromEntries(outer.map((name) => [name, 'true'])), npm_config_tag: 'mine' };
    write('package.json', JSON.stringify({ scripts: { show: 'node -p "JSON.stringify(process.env)"' } }));
    const script = `(await import('${pathToFileURL('scripts/lib/project.mjs')}')).npm(['run', '--silent', 'show'], { cwd: process.cwd() })`;
    const inner = JSON.parse(node(['--input-type=module', '-e', script], { cwd: path(), env, stdio: 'pipe' }));
    assert.deepEqual([outer.filter((name) => inner[name] === 'true'), inner.npm_config_tag], [[], 'mine']);
  });
});

describe('code-server', () => {
  it('gets a setting of machine scope in the file where it counts', () =>
    assert.deepEqual(settingsByFolder({ 'maxflow.memoryLimit': 200, 'maxflow.maxSteps': 9, 'git.enabled': false }), {
      User: { 'maxflow.maxSteps': 9, 'git.enabled': false },
      Machine: { 'maxflow.memoryLimit': 200 },
    }));
});
