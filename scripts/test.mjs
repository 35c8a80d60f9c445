// Sets up what is missing and runs the tests. Name stages to run only those: npm test -- unit peers page host editor newest start wine
import { availableParallelism } from 'node:os';
import { missingPeers, PEERS } from './lib/peers.mjs';
import { stagesLeftOut } from './lib/platform.mjs';
import { installDependencies, node, packageExtension } from './lib/project.mjs';

function mocha(args, env = process.env) {
  node(['node_modules/mocha/bin/mocha.js', '--fail-zero', ...args], { env });
}

function browserTests(files, release) {
  if (process.platform === 'win32') throw new Error('code-server does not run on Windows. Run these tests under WSL.');
  const env = { ...process.env, MAXFLOW_EDITOR: release };
  // Installing can take longer than a test may.
  node(['-e', "import('./scripts/lib/code-server.mjs').then((server) => server.installCodeServer())"], { env });
  installBrowser();
  mocha([files], env);
}

// Mocha would leave one core idle, which on two cores is half the machine.
const ON_EVERY_CORE = ['--parallel', '--jobs', String(Math.min(availableParallelism(), 8))];

const STAGES = {
  unit: () => mocha(['test/**/*.test.ts', '--ignore', 'test/{extension,editor,page,peers,start}/**', ...ON_EVERY_CORE]),
  peers: () =>
    mocha(['test/peers/*.test.ts', ...ON_EVERY_CORE], { ...process.env, MAXFLOW_MISSING_PEERS: missing.join() }),
  page() {
    installBrowser();
    mocha(['test/page/*.test.ts', ...ON_EVERY_CORE]);
  },
  async host() {
    const suite = 'test/extension/suite.ts';
    console.log(
      desktop.executable
        ? 'In desktop VS Code, through @vscode/test-electron.'
        : `In code-server, and not desktop VS Code, because ${desktop.reason}.`,
    );
    const { log, passed, failed } = await (desktop.executable
      ? host.runInDesktop(suite, desktop.executable)
      : host.runInCodeServer(suite));
    console.log(`${log.join('\n')}\n\n${passed} passed, ${failed} failed`);
    if (failed > 0 || passed === 0) throw new Error('The extension suite failed.');
  },
  editor: () => browserTests('test/editor/*.test.ts', 'oldest'),
  newest: () => browserTests('test/editor/main-job.test.ts', 'newest'),
  start: () => browserTests('test/start/*.test.ts', 'oldest'),
  wine: async () =>
    (await import('./lib/wine.mjs')).mochaUnderWine(['test/cli/paths.test.ts', 'test/cli/shell.test.ts']),
};

const named = process.argv.slice(2);
const unknown = named.find((stage) => !Object.hasOwn(STAGES, stage));
if (unknown) throw new Error(`There is no stage called ${unknown}. Choose from ${Object.keys(STAGES).join(', ')}.`);

installDependencies();
packageExtension({ stdio: 'pipe' });
const { installBrowser } = await import('./lib/browser.mjs');
const host = await import('./lib/extension-host.mjs');
const desktop = named.length === 0 || named.includes('host') ? await host.findDesktop() : {};
// A stage that was asked for by name runs whole, and fails if a program is missing.
const missing = named.length > 0 ? [] : missingPeers();
const machine = {
  platform: process.platform,
  hasPeers: missing.length < Object.keys(PEERS).length,
  hasDesktop: desktop.executable !== undefined,
};
const leftOut = named.length > 0 ? {} : stagesLeftOut(machine);
const wanted = named.length > 0 ? named : Object.keys(STAGES).filter((stage) => !leftOut[stage]);

const failures = [];
for (const stage of wanted) {
  console.log(`\n== ${stage} ==`);
  const start = Date.now();
  try {
    await STAGES[stage]();
  } catch (error) {
    console.error(error.message);
    failures.push(stage);
  }
  console.log(`The ${stage} stage took ${Math.round((Date.now() - start) / 1000)} s.`);
}
console.log(failures.length > 0 ? `\nFailed: ${failures.join(', ')}` : `\nPassed: ${wanted.join(', ')}`);
for (const [stage, reason] of Object.entries(leftOut)) console.log(`Not run: ${stage}, because ${reason}.`);
for (const peer of missing) console.log(`Not run: the tests in peers that need ${PEERS[peer].needs}.`);
process.exitCode = failures.length > 0 ? 1 : 0;
