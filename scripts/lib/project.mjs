// Uses only Node's own modules, since it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = join(dirname(fileURLToPath(import.meta.url)), '..', '..');
export const cache = join(root, '.cache');
export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
export const vsix = join(root, `${manifest.name}-${manifest.version}.vsix`);

const isWindows = process.platform === 'win32';

/** Runs a program to its end, and throws if it fails. */
export function run(program, args, options = {}) {
  // Windows runs a .cmd file only through its shell, which needs the quoting done for it.
  const shell = isWindows && /\.(cmd|bat)$/i.test(program);
  const [file, ...rest] = [program, ...args].map((word) => (shell ? `"${word}"` : word));
  const { status, error, stdout, stderr } = spawnSync(file, rest, {
    cwd: root,
    stdio: 'inherit',
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    shell,
    ...options,
  });
  if (status !== 0)
    throw new Error(`${program} ${args.join(' ')} failed: ${error?.message ?? stderr ?? `exit status ${status}`}`);
  return stdout;
}

export function node(args, options) {
  return run(process.execPath, args, options);
}

export function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const endings = isWindows ? ['.exe', '.cmd'] : [''];
  return names
    .flatMap((name) => folders.flatMap((folder) => endings.map((ending) => join(folder, name + ending))))
    .find(existsSync);
}

/**
 * npm hands its settings down to scripts. These describe the command that started this one, and would point a nested
 * npm at the wrong folder, make it install nothing or too little, or be refused by it, as allow-scripts is.
 */
const OUTER_SETTING =
  /^npm_(package_|lifecycle_|config_((local[_-])?prefix|global|location|dry[_-]run|omit|production|(strict[_-])?allow[_-]scripts)$)/i;

export function npm(args, options) {
  const inherited = Object.entries(process.env).filter(([name]) => !OUTER_SETTING.test(name));
  return run(findProgram('npm'), args, { ...options, env: { ...Object.fromEntries(inherited), ...options?.env } });
}

export function installDependencies() {
  const stamp = join(root, 'node_modules', '.package-lock.json');
  if (existsSync(stamp) && statSync(stamp).mtimeMs >= statSync(join(root, 'package-lock.json')).mtimeMs) return;
  console.log('Installing dependencies…');
  npm(['ci', '--ignore-scripts', '--include=dev']);
}

/** Builds, and writes the .vsix. */
export function packageExtension(options) {
  node([join('scripts', 'package.mjs')], options);
}
