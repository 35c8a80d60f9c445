import { Mocha } from 'mocha';
import { report } from './report';

/** The entry point that both @vscode/test-electron and code-server call inside the extension host. */
export function run() {
  return report(async () => {
    const log: string[] = [];
    const mocha = new Mocha({ timeout: 60_000, forbidPending: true, reporter: class {} as never });
    mocha.suite.emit('pre-require', globalThis, '', mocha);
    await import('./language/language.test');
    await import('./panel/panel.test');
    await import('./commands/commands.test');
    await import('./documents/locations.test');
    await import('./integrations/chat-tool.test');
    let passed = 0;
    const failed = await new Promise((resolve) => {
      mocha
        .run(resolve)
        .on('pass', (test) => (passed++, log.push(`  ✔ ${test.fullTitle()}`)))
        .on('fail', (test, error) => log.push(`  ✖ ${test.fullTitle()}\n${error.stack}`));
    });
    return { log, passed, failed };
  });
}
