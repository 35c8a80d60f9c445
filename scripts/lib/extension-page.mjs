// The installed extension's page follows no relative link, and the newest VS Code shows only images from the web.
// So the page is the README and the manual as one document, with links that jump within it. The walkthrough has the pictures.
import { readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from './project.mjs';

const LINK = /\[([^\]]*)\]\((?!\w+:)([^)#]*)(?:#([^)]*))?\)/g;
/** Parts of a page between these marks need the repository: its commands, and its pictures. */
const REPOSITORY_ONLY = /<!-- repository -->[^]*?<!-- \/repository -->\n/g;

function read(page) {
  return readFileSync(join(root, page), 'utf8').replace(REPOSITORY_ONLY, '');
}

function slug(text) {
  return text
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
}

function anchor(page, fragment) {
  return [posix.basename(page, '.md').toLowerCase(), fragment].filter(Boolean).join('--');
}

function section(page, text) {
  const link = (_, title, target, fragment) => `[${title}](#${anchor(target || page, fragment)})`;
  const heading = (line, marks, title) => `<a name="${anchor(page, marks === '#' ? '' : slug(title))}"></a>\n\n${line}`;
  // Every second part is a fenced block, which is kept as it is.
  return text
    .split(/(^```[^]*?^```$)/m)
    .map((part, i) => (i % 2 === 1 ? part : part.replace(LINK, link).replace(/^(#+) (.*)/gm, heading)))
    .join('');
}

export function extensionPage() {
  const readme = read('README.md');
  const manual = new Set(Array.from(readme.matchAll(/^\| \[.*?\]\((docs\/[\w-]+\.md)\)/gm), ([, page]) => page));
  const pages = [...manual].map((page) => section(page, read(page)));
  return [section('README.md', readme), ...pages].join('\n');
}
