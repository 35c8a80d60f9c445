// Writes the scripts that run the maxflow command with the editor's own Node.
import { chmodSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { shellWords } from '../../text/shell';

/** cmd reads a batch file in a legacy code page, so the file cannot hold paths. This variable gives it Node's path. */
export const NODE_VARIABLE = 'MAXFLOW_NODE';

/** PowerShell runs this too. A `.ps1` launcher would take precedence, and Windows refuses to run those by default. */
const BATCH_FILE = [
  '@echo off',
  'setlocal',
  'set ELECTRON_RUN_AS_NODE=1',
  `"%${NODE_VARIABLE}%" "%~dp0maxflow-cli.cjs" %*`,
  'exit /b %errorlevel%',
  '',
].join('\r\n');

/** Writes launchers into `folder` that run `script` with `node`. Windows gets the one for sh too, for Git Bash. */
export function writeLaunchers(folder: string, node: string, script: string): void {
  const files = {
    maxflow: `#!/bin/sh\nELECTRON_RUN_AS_NODE=1 exec ${shellWords([node, script], 'posix')} "$@"\n`,
    ...(process.platform === 'win32' && {
      'maxflow.cmd': BATCH_FILE,
      'maxflow-cli.cjs': `require(${JSON.stringify(script)});\n`,
    }),
  };
  mkdirSync(folder, { recursive: true });
  for (const [name, text] of Object.entries(files)) {
    const file = join(folder, name);
    // Every window does this when it opens, and a terminal in another window may be running the launcher.
    if (!existsSync(file) || readFileSync(file, 'utf8') !== text) writeFileSync(file, text);
    chmodSync(file, 0o755);
  }
}
