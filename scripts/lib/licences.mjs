// Collects the licence notices of all the code that is in the bundles.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.mjs';

/**
 * The packages that a library has built into its own files without listing them as dependencies. They are among our
 * devDependencies only so that their licence files can be read.
 */
const EMBEDDED = { cytoscape: ['gl-matrix', 'heap', 'lodash'] };

const read = (...parts) => readFileSync(join(root, ...parts), 'utf8');

/** A library credits code that it has copied in a comment that starts with `/*!`. A mere pointer to a file is skipped. */
function creditsIn(file) {
  return read(file).match(/\/\*!(?! For license information)[^]*?\*\//g) ?? [];
}

/** `inputs` are the files that went into the bundles. Throws if a package has no licence file, or is under the GPL. */
export function licenceNotices(inputs) {
  const folderOf = (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0];
  const folders = new Set(inputs.map(folderOf).filter(Boolean));
  const notices = [];
  for (const folder of folders) {
    const { name, version, license, dependencies = {} } = JSON.parse(read(folder, 'package.json'));
    if (/GPL/.test(license)) throw new Error(`${name} is under ${license}, and cannot be bundled.`);
    const licence = readdirSync(join(root, folder)).find((entry) => /^licen[cs]e/i.test(entry));
    if (!licence) throw new Error(`${name} has no licence file.`);
    // A library's own build may already hold its dependencies, so those are credited too.
    for (const other of [...Object.keys(dependencies), ...(EMBEDDED[name] ?? [])]) {
      const nested = `${folder}/node_modules/${other}`;
      folders.add(existsSync(join(root, nested)) ? nested : `node_modules/${other}`);
    }
    const credits = new Set(inputs.filter((file) => folderOf(file) === folder).flatMap(creditsIn));
    notices.push([`${name} ${version} (${license})`, read(folder, licence).trim(), ...credits].join('\n\n'));
  }
  return `${notices.sort().join(`\n\n${'-'.repeat(80)}\n\n`)}\n`;
}
