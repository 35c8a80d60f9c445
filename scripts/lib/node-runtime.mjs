// Installs a second Node: conda-forge's build where micromamba is on the PATH, and otherwise a copy from npm.
import { existsSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { condaPlatform, nodePackage } from './platform.mjs';
import { findProgram, npm, run } from './project.mjs';

/** Where the Node in `folder` has its `bin` and `include`, whichever way it was installed. */
export function nodeHome(folder) {
  return join(folder, 'node_modules', 'node');
}

export function windowsNode(folder) {
  const fromConda = join(nodeHome(folder), 'node.exe');
  return existsSync(fromConda) ? fromConda : join(nodeHome(folder), 'bin', 'node.exe');
}

export function installNode(folder, major, platform = process.platform, arch = process.arch) {
  const micromamba = findProgram('micromamba');
  if (micromamba) {
    const target = ['--prefix', nodeHome(folder), '--platform', condaPlatform(platform, arch)];
    const source = ['--override-channels', '--channel', 'conda-forge', `nodejs=${major}`];
    try {
      run(micromamba, ['create', '--quiet', '--yes', ...target, ...source]);
      return;
    } catch {
      console.log(`micromamba could not install Node ${major}, so it is taken from npm.`);
      rmSync(nodeHome(folder), { recursive: true, force: true });
    }
  }
  writeFileSync(join(folder, 'package.json'), '{ "private": true }\n');
  // Without --force, npm refuses a package for another system.
  const flags = ['--force', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  npm(['install', ...flags, `node@npm:${nodePackage(platform, arch)}@${major}`], { cwd: folder });
}
