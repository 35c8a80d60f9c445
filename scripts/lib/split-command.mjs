// Node compiles the whole of a script before it runs any of it. The command is therefore built as several files, and a
// run loads only those that it needs.
import { transform } from 'esbuild';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './project.mjs';

const FOLDER = join(root, 'dist', 'cli');
/** Every run needs this module, and all that it imports. */
const CORE = join(root, 'src', 'cli', 'commands.ts');

/**
 * Modules that few runs use, but that are called where nothing can be awaited. Each is loaded when one of its `names` is
 * first used. A package is bundled by itself, as `file`.
 */
export const DEFERRED = {
  '@exodus/bytes/encoding.js': { file: 'code-pages.js', names: ['TextDecoder'] },
  tinyglobby: { file: 'wildcards.js', names: ['convertPathToPattern', 'globSync'] },
  'node:v8': { names: ['setFlagsFromString'] },
};

function defer(build) {
  build.onResolve({ filter: /^[^.]/ }, ({ path, namespace }) => {
    if (namespace !== 'deferred' && Object.hasOwn(DEFERRED, path)) return { path, namespace: 'deferred' };
  });
  build.onResolve({ filter: /./, namespace: 'deferred' }, () => ({ external: true }));
  build.onLoad({ filter: /./, namespace: 'deferred' }, ({ path }) => {
    const { file, names } = DEFERRED[path];
    const getters = names.map((name) => `get ${name}() { return require('${file ? `./${file}` : path}').${name}; }`);
    return { contents: `module.exports = { ${getters.join()} };` };
  });
}

/**
 * esbuild makes a file for each set of modules that the same parts import, which would scatter the core over some twenty
 * files. Making every part import the whole core keeps it in one.
 */
function keepCoreTogether(build) {
  build.onResolve({ filter: /^\./ }, ({ kind, path, resolveDir }) => {
    if (kind === 'dynamic-import') return { path: join(resolveDir, path), namespace: 'part' };
  });
  build.onLoad({ filter: /./, namespace: 'part' }, ({ path }) => ({
    contents: `import ${JSON.stringify(CORE)}; export * from ${JSON.stringify(path)};`,
    resolveDir: root,
  }));
}

/** esbuild splits only ES modules, and Node loads CommonJS faster. */
function writeAsCommonJs(build) {
  build.onEnd(async ({ outputFiles = [] }) => {
    // V8 checks every literal pattern while it compiles a file, which for Unicode properties is slow. esbuild turns those
    // that are said to be unsupported into calls of RegExp, which cost nothing until they are reached.
    const supported = { 'dynamic-import': false, 'regexp-unicode-property-escapes': false };
    const options = { format: 'cjs', target: 'node20', minify: true, supported };
    for (const { path, text } of outputFiles) {
      writeFileSync(path, (await transform(text, options)).code);
    }
  });
}

/** Empties the folder of the parts, whose names change with their content, and returns the options for esbuild. */
export function splitCommand() {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  return {
    outfile: undefined,
    outdir: 'dist',
    entryNames: 'cli',
    chunkNames: 'cli/[name]-[hash]',
    format: 'esm',
    splitting: true,
    write: false,
    plugins: [defer, keepCoreTogether, writeAsCommonJs].map((setup) => ({ name: setup.name, setup })),
  };
}
