// Runs tests on Linux with the Windows build of Node, under Wine.
import { buildSync } from 'esbuild';
import { closeSync, existsSync, mkdirSync, openSync, readFileSync, rmSync, symlinkSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { installOnce } from './install-once.mjs';
import { installNode, windowsNode } from './node-runtime.mjs';
import { cache, findProgram, root, run } from './project.mjs';

const NODE = 22;
const folder = join(cache, `wine-node-${NODE}`);
const env = {
  ...process.env,
  WINEPREFIX: join(folder, 'prefix'),
  WINEDEBUG: '-all',
  // Wine would offer to download its .NET and its browser.
  WINEDLLOVERRIDES: 'mscoree,mshtml=',
  // Wine reads file names in the locale's encoding.
  LC_ALL: 'C.UTF-8',
};

/** Node for Windows cannot open a Linux pipe as its output, so that goes through a file. */
function wine(args) {
  const log = join(folder, 'output.txt');
  const output = openSync(log, 'w');
  try {
    run('wine', args, { env, stdio: ['ignore', output, output] });
  } finally {
    closeSync(output);
    process.stdout.write(readFileSync(log));
  }
}

function install() {
  console.log('Installing Node for Windows into .cache…');
  installNode(folder, NODE, 'win32', 'x64');
  mkdirSync(env.WINEPREFIX);
  wine(['winecfg', '-v', 'win10']);
}

/** Makes the UNC path \\localhost\C$ lead to drive C, as it does on Windows. In Wine it is only a link between folders. */
function shareDrive() {
  const share = join(env.WINEPREFIX, 'dosdevices', 'unc', 'localhost', 'c$');
  mkdirSync(dirname(share), { recursive: true });
  if (!existsSync(share)) symlinkSync('../../../drive_c', share);
}

export async function mochaUnderWine(files) {
  if (!findProgram('wine')) throw new Error('This stage needs wine on the PATH.');
  await installOnce(folder, { install, check: () => wine([windowsNode(folder), '--version']) });
  shareDrive();
  // The installed tsx and esbuild are Linux's, so the tests are compiled here.
  const outdir = join(folder, 'tests');
  rmSync(outdir, { recursive: true, force: true });
  buildSync({
    absWorkingDir: root,
    entryPoints: files,
    outdir,
    bundle: true,
    platform: 'node',
    packages: 'external',
  });
  const flags = ['--no-config', '--fail-zero', '--forbid-pending', '--timeout', '120000', '--no-color'];
  wine([windowsNode(folder), 'node_modules/mocha/bin/mocha.js', ...flags, relative(root, outdir)]);
}
