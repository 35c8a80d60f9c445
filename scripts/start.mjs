// Opens VS Code with the extension and a solved example: the desktop editor if there is one, otherwise one in the browser.
import { randomBytes } from 'node:crypto';
import { cpSync, existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { startCodeServer } from './lib/code-server.mjs';
import { isDesktopCode, usualCodePaths } from './lib/platform.mjs';
import { cache, findProgram, installDependencies, node, packageExtension, root, run, vsix } from './lib/project.mjs';

installDependencies();
// Edits go to copies, which are kept from one start to the next.
const workspace = join(cache, 'examples');
cpSync(join(root, 'examples'), workspace, { recursive: true, force: false });
const example = join(workspace, 'four-nodes.flow');
const solveOnStart = join(root, 'scripts', 'solve-on-start');
// The extension in solve-on-start uses this to tell a new start from a reload.
process.env.MAXFLOW_START = String(Date.now());
const installed = findProgram('code') ?? usualCodePaths(process.platform, process.env).find(existsSync);
const code = process.argv.includes('--browser') ? undefined : installed;

if (code && isDesktopCode(realpathSync(code), process.platform, process.env)) {
  node([join('scripts', 'build.mjs')]);
  const extensions = [root, solveOnStart].map((path) => `--extensionDevelopmentPath=${path}`);
  run(code, ['--new-window', ...extensions, workspace, example]);
} else if (process.platform === 'win32') {
  console.error('No desktop VS Code was found. Put code on the PATH, or run npm start under WSL.');
  process.exitCode = 1;
} else {
  if (code) console.log('The code command here cannot load an extension under development, so the browser is used.');
  console.log('Building…');
  packageExtension({ stdio: 'pipe' });
  const password = randomBytes(9).toString('base64url');
  // The examples lie inside this project's repository, and the question about it would cover the player.
  const settings = { 'git.openRepositoryInParentFolders': 'never' };
  const server = await startCodeServer({ profile: join(cache, 'start'), extension: vsix, password, settings });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => process.exit());
  // The address names no file to open, because the editor would then not restore its tabs after a reload.
  const address = server.url(workspace, { extensionDevelopmentPath: solveOnStart });
  console.log(
    `\nVS Code is running in the browser. Stop it with Ctrl+C.\n\n  Address:  ${address}\n  Password: ${password}\n`,
  );
}
