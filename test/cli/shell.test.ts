import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync } from 'node:fs';
import { delimiter, dirname } from 'node:path';
import { NODE_VARIABLE, writeLaunchers } from '../../src/extension/node/launchers';
import { commandLine, shellNamed, shellOf } from '../../src/text/shell';
import { CLI, workspace } from './run';

/** Each word with its form for PowerShell. These forms were run in PowerShell 7, which the tests do not install. */
const WORDS: Readonly<Record<string, string>> = {
  'a/b.flow': 'a/b.flow',
  '--unlimited=-1.5': '--unlimited=-1.5',
  '東京 (été)': '"東京 (été)"',
  'from,to': '"from,to"',
  'm*(from to)': '"m*(from to)"',
  'data\\a b.csv': '"data\\a b.csv"',
  "O'Hare": `"O'Hare"`,
  'Load 50%': '"Load 50%"',
  'R & D': '"R & D"',
  '@a;b#~{c}': '"@a;b#~{c}"',
  "Cost in $, O'Hare’s": "'Cost in $, O''Hare’’s'",
  '“a” `b`!': "'“a” `b`!'",
  '\\\\server\\share\\': "'\\\\server\\share\\'",
  'my folder\\': `'"my folder\\\\"'`,
  'R&D': `'"R&D"'`,
  'a->b^c|d': `'"a->b^c|d"'`,
  'n "Supply & use:" m': `'"n ""Supply & use:"" m"'`,
  '%OS%': `'%"OS"%'`,
  '': `'""'`,
};

// On Windows, and in the wine stage, the shell is cmd.
describe('a command in the shell', () => {
  const { path, write } = workspace();
  const isWindows = process.platform === 'win32';
  const [shell, programs] = isWindows ? (['cmd', ['cmd']] as const) : (['posix', ['sh', 'bash']] as const);
  const folder = 'My Tools (été) & $more';
  const install = (script: string) => writeLaunchers(path(`${folder}/bin`), process.execPath, script);
  const run = (line: string, options: { shell?: string | false; input?: string } = {}) =>
    spawnSync(line, {
      shell: true,
      ...options,
      cwd: path(),
      encoding: 'utf8',
      env: {
        ...process.env,
        ...{ PATHEXT: '.EXE;.CMD', MSYSTEM: undefined, SHELL: undefined, PSModulePath: undefined },
        PATH: [path(`${folder}/bin`), dirname(process.execPath), process.env.PATH].join(delimiter),
        [NODE_VARIABLE]: process.execPath,
      },
    });

  it('hands every word to the program as it is', () => {
    mkdirSync(path(folder), { recursive: true });
    for (const file of ['echo.js', `${folder}/echo.js`])
      write(file, 'console.log(JSON.stringify(process.argv.slice(2)))');
    install(path(`${folder}/echo.js`));
    for (const program of programs) {
      for (const word of Object.keys(WORDS)) {
        // Wine's cmd treats % as Windows does only in a typed line, and not in a batch file such as the launcher.
        const isTyped = word.includes('%');
        const line = commandLine([...(isTyped ? ['node', 'echo.js'] : ['maxflow']), word, 'a b'], shell);
        const { stdout } = isTyped
          ? run(program, { shell: false, input: `${line}\nexit\n` })
          : run(line, { shell: program });
        assert.equal(/\[".*\]/.exec(stdout)?.[0], JSON.stringify([word, 'a b']), line);
      }
    }
  });

  it('can be pasted from the list of other readings', () => {
    install(CLI);
    write('R&D $1.csv', 'from,to,capacity,"Cost in $ ""net"""\ns,t,4,3\n');
    const { stderr } = run(commandLine(['maxflow', 'solve', 'R&D $1.csv'], shell));
    const [line] = /maxflow solve .*--cost.*/.exec(stderr) ?? [stderr];
    assert.match(run(line).stdout, /Least cost: +12\n/);
  });

  it('follows an update of the extension, regains its permission to run, and passes on the exit status', () => {
    install(path('removed/cli.js'));
    chmodSync(path(`${folder}/bin/maxflow`), 0o644);
    install(CLI);
    assert.deepEqual([run('maxflow --version').status, run('maxflow solve').status], [0, 2]);
  });

  it('is quoted for PowerShell', () => {
    for (const [word, quoted] of Object.entries(WORDS)) {
      const line = `maxflow ${quoted}`;
      const expected = /^'["%]/.test(quoted) ? `& { $PSNativeCommandArgumentPassing = 'Legacy'; ${line} }` : line;
      assert.equal(commandLine(['maxflow', word], 'powershell'), expected);
    }
  });

  it('has its shell told from a program’s path, or from the environment', () => {
    const paths = ['C:\\Windows\\System32\\cmd.exe', 'C:\\v1.0\\PowerShell.exe', '/opt/pwsh', 'C:\\cmd\\bash.exe', ''];
    assert.deepEqual(paths.map(shellNamed), ['cmd', 'powershell', 'powershell', 'posix', 'posix']);
    const windows = { PSModulePath: 'C:\\Modules', PATHEXT: '.EXE;.CMD' };
    assert.deepEqual(
      [windows, { ...windows, PATHEXT: '.EXE;.CPL' }, { ...windows, MSYSTEM: 'MINGW64' }].map((env) =>
        shellOf('win32', env),
      ),
      ['cmd', 'powershell', 'posix'],
    );
    assert.deepEqual([shellOf('linux', {}), shellOf('darwin', { PSModulePath: '/modules' })], ['posix', 'powershell']);
  });
});
