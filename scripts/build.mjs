// Bundles the extension, its worker, the panel, the command line and the library into dist. With --watch, it keeps doing so.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { licenceNotices } from './lib/licences.mjs';
import { installDependencies, root } from './lib/project.mjs';

// npm pack runs this script without installing first. npm install runs it too, and must not set off a second install.
if (!existsSync(join(root, 'node_modules', 'esbuild'))) installDependencies();
const { context } = await import('esbuild');
const { DEFERRED, splitCommand } = await import('./lib/split-command.mjs');
const { default: ts } = await import('typescript');

const isWatching = process.argv.includes('--watch');
const isDebug = isWatching || process.argv.includes('--debug');
// These bundles are CommonJS, where a library's import.meta.url would be undefined.
const node = { platform: 'node', target: 'node20', define: { 'import.meta.url': '__filename' } };
const browser = { platform: 'browser', target: 'es2023' };

/** The extension host uses the tables of formats for their names alone. Only workers load the code that the rows lead to. */
const withoutFormats = {
  name: 'without-formats',
  setup: (build) =>
    build.onResolve({ filter: /./ }, ({ kind }) => (kind === 'dynamic-import' ? { external: true } : undefined)),
};

const command = { ...node, entry: 'src/cli/main.ts' };
const deferredPackages = Object.entries(DEFERRED).flatMap(([entry, { file }]) =>
  file ? [[`cli/${file}`, { ...node, entry }]] : [],
);

const BUNDLES = {
  'extension.js': { ...node, entry: 'src/extension/node/main.ts', plugins: [withoutFormats] },
  'worker.js': { ...node, entry: 'src/worker/node.ts' },
  // Splitting the command would lose its source map.
  'cli.js': isDebug ? command : { ...command, ...splitCommand() },
  ...Object.fromEntries(deferredPackages),
  'web/extension.js': { ...browser, entry: 'src/extension/web/main.ts', format: 'cjs', plugins: [withoutFormats] },
  'web/worker.js': { ...browser, entry: 'src/worker/web.ts' },
  'webview.js': { ...browser, entry: 'src/webview/main.tsx' },
  'library/index.cjs': { ...browser, entry: 'src/index.ts', format: 'cjs' },
  'library/index.mjs': { ...browser, entry: 'src/index.ts', format: 'esm' },
};

/** The library's types are all in these files, so no whole program has to be checked for them. */
function writeDeclarations() {
  for (const name of ['index', 'formats/json/types', 'formats/reading/options', 'network/algorithms']) {
    const { outputText } = ts.transpileDeclaration(readFileSync(join(root, 'src', `${name}.ts`), 'utf8'), {});
    const file = join(root, 'dist', 'library', `${name}.d.ts`);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, outputText);
  }
}

/** Returns the files that went into the bundle. */
async function bundle([name, { entry, ...options }]) {
  const builder = await context({
    absWorkingDir: root,
    entryPoints: [entry],
    outfile: `dist/${name}`,
    bundle: true,
    // jsonc-parser's main file loads its parts in a way that a bundler cannot follow.
    alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
    external: ['vscode'],
    loader: { '.flow': 'text' },
    minify: !isDebug,
    sourcemap: isDebug,
    metafile: true,
    logLevel: isWatching ? 'info' : 'warning',
    ...options,
  });
  const { metafile } = await builder.rebuild();
  await (isWatching ? builder.watch() : builder.dispose());
  return Object.keys(metafile.inputs);
}

const inputs = (await Promise.all(Object.entries(BUNDLES).map(bundle))).flat();
writeDeclarations();
writeFileSync(join(root, 'dist', 'THIRD-PARTY-LICENSES.txt'), licenceNotices(inputs));
