// Fetches code-server and the Node that it runs on into .cache, and builds its native modules.
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { installOnce } from './install-once.mjs';
import { installNode, nodeHome } from './node-runtime.mjs';
import { cache, npm, run } from './project.mjs';

/** The oldest VS Code that the extension supports, and the newest. Each release runs on one major version of Node. */
const RELEASES = {
  oldest: { version: '4.100.3', node: 20, watchdog: 'native-watchdog' },
  newest: { version: '4.139.1', node: 24, watchdog: '@vscode/native-watchdog' },
};
const release = RELEASES[process.env.MAXFLOW_EDITOR ?? 'oldest'];
export const folder = join(cache, `code-server-${release.version}`);
const HOME = join('node_modules', 'code-server');
const VSCODE = join(HOME, 'lib', 'vscode');
export const entry = join(folder, HOME, 'out', 'node', 'entry.js');

const hasRuntime = process.versions.node.startsWith(`${release.node}.`);
const runtimeFolder = join(cache, `node-${release.node}`);
const runtimeHome = nodeHome(runtimeFolder);
/** The Node that the release wants: this one, or else one in .cache. */
export const runtime = hasRuntime ? process.execPath : join(runtimeHome, 'bin', 'node');

/** The native modules that the editor needs to start and to open a terminal, by the package that they are installed in. */
export const NATIVE_MODULES = [
  [VSCODE, ['@vscode/spdlog', 'node-pty', release.watchdog]],
  ['.', ['argon2']],
];
const QUIET = ['--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];

/** Adds fields to the package.json in `path`, creating it if there is none. */
function extendManifest(path, fields) {
  const file = join(path, 'package.json');
  const present = existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : { private: true };
  writeFileSync(file, `${JSON.stringify({ ...present, ...fields }, undefined, 2)}\n`);
}

export async function installRuntime() {
  if (hasRuntime) return;
  await installOnce(runtimeFolder, {
    install() {
      console.log(`Installing Node ${release.node} into .cache, for code-server ${release.version}…`);
      installNode(runtimeFolder, release.node);
    },
    check: () => run(runtime, ['--version'], { stdio: 'pipe' }),
  });
}

/** code-server's own install script refuses to run as root, so its steps are done here. */
function installInto(target, home) {
  extendManifest(target, {});
  npm(['install', ...QUIET, `code-server@${release.version}`], { cwd: target });
  for (const cwd of [join(target, VSCODE), join(target, VSCODE, 'extensions')]) {
    // npm 12 no longer reads the versions that a shrinkwrap file pins. Every npm reads them under this other name.
    const shrinkwrap = join(cwd, 'npm-shrinkwrap.json');
    if (existsSync(shrinkwrap)) renameSync(shrinkwrap, join(cwd, 'package-lock.json'));
    npm(['install', '--omit=dev', ...QUIET], { cwd });
  }
  // node-pty's own scripts go on to download another node-gyp, for a file that only its developers use.
  extendManifest(join(target, VSCODE, 'node_modules', 'node-pty'), { scripts: { install: 'node-gyp rebuild' } });
  // The modules are compiled against the headers of the Node that will load them.
  const hasHeaders = !hasRuntime && existsSync(join(home, 'include'));
  // conda-forge keeps libuv's headers beside Node's folder of headers, and not in it.
  const headers = { npm_config_nodedir: home, CPATH: join(home, 'include') };
  const env = { npm_config_build_from_source: 'true', ...(hasHeaders && headers) };
  for (const [path, names] of NATIVE_MODULES) {
    const cwd = join(target, path);
    // npm 12 silently skips the build script of a module that the package does not allow.
    extendManifest(cwd, { allowScripts: Object.fromEntries(names.map((name) => [name, true])) });
    npm(['rebuild', '--loglevel=error', ...names], { cwd, env });
  }
}

export function installFiles() {
  console.log(`Installing code-server ${release.version} into .cache (once, about a minute)…`);
  if (/^[\w./-]+$/.test(folder)) return installInto(folder, runtimeHome);
  // The makefiles of native modules do not quote paths, so a space or a bracket in one breaks the build.
  const plain = mkdtempSync(join(tmpdir(), 'maxflow-'));
  try {
    mkdirSync(join(plain, 'editor'));
    symlinkSync(runtimeHome, join(plain, 'node'));
    installInto(join(plain, 'editor'), join(plain, 'node'));
    cpSync(join(plain, 'editor'), folder, { recursive: true, verbatimSymlinks: true });
  } finally {
    rmSync(plain, { recursive: true, force: true });
  }
}

/** The server loads most of them only when a window connects, so starting it does not show that they were built. */
export function loadNativeModules() {
  const script = 'for (const name of process.argv.slice(1)) require(name)';
  for (const [path, names] of NATIVE_MODULES) {
    try {
      run(runtime, ['--input-type=commonjs', '-e', script, ...names], { cwd: join(folder, path), stdio: 'pipe' });
    } catch (cause) {
      throw new Error(
        `code-server cannot load ${names.join(' or ')}. Building its native modules takes a C++ compiler, make and Python, and npm's ignore-scripts setting must be off.`,
        { cause },
      );
    }
  }
}
