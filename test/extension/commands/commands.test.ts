import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { becomes } from '../../until';
import { closeAll, execute, panels, save, withSetting, textOf } from '../host';

describe('commands', () => {
  afterEach(closeAll);

  it('solves files of every format without opening them', async () => {
    const files = {
      'b.max': 'p max 2 1\nn 1 s\nn 2 t\na 1 2 7\n',
      'b.csv': Buffer.from('from;to;cap\ns;é;7\né;t;7,5\n', 'latin1'),
      'b.dot': 'graph { t -- s [label=7] }',
    };
    for (const [name, content] of Object.entries(files))
      assert.deepEqual(await execute('maxflow.solve', await save(name, content)), { status: 'optimal', value: '7' });
    await becomes(() => panels().length, 3);
  });

  it('solves a file too large for the editor to hand over', async () => {
    const arcs = 'a 1 2 3                 \na 2 3 2                 \n'.repeat(1_100_000);
    assert.ok(arcs.length > 50 * 2 ** 20);
    const uri = await save('huge.max', `p max 3 2200000\nn 1 s\nn 3 t\n${arcs}`);
    assert.deepEqual(await execute('maxflow.solve', uri), { status: 'optimal', value: '2200000' });
    await becomes(() => panels().map(({ label }) => label), ['Flow: huge.max']);
  });

  it('solves a file of a virtual workspace', async () => {
    const bytes = new TextEncoder().encode('s -> t 6\n');
    const provider = {
      onDidChangeFile: new vscode.EventEmitter().event,
      watch: () => vscode.Disposable.from(),
      ...Object.fromEntries(
        ['readDirectory', 'createDirectory', 'writeFile', 'delete', 'rename'].map((name) => [name, assert.fail]),
      ),
      readFile: () => bytes,
      stat: () => ({ type: vscode.FileType.File, ctime: 0, mtime: 0, size: bytes.length }),
    };
    const registration = vscode.workspace.registerFileSystemProvider('virtual', provider as never, {
      isReadonly: true,
    });
    assert.deepEqual(await execute('maxflow.solve', vscode.Uri.parse('virtual:/a.flow')), {
      status: 'optimal',
      value: '6',
    });
    registration.dispose();
  });

  it('reads tables as two-way when the setting says so', () =>
    withSetting('undirectedTables', true, async () => {
      assert.deepEqual(await execute('maxflow.solve', await save('c.csv', 't,s,4\n')), {
        status: 'optimal',
        value: '4',
      });
    }));

  it('Import… opens tidy .flow text', async () => {
    await execute('maxflow.import', await save('d.csv', 'from,to,capacity\ns,New York,3\nNew York,t,2\n'));
    const { document } = vscode.window.activeTextEditor!;
    assert.deepEqual(
      [document.languageId, textOf(document)],
      ['maxflow', 'source s\nsink t\n\ns          -> "New York" 3\n"New York" -> t          2\n'],
    );
  });

  it('Open Example and New Network open networks that solve', async () => {
    await execute('maxflow.openExample', 'never-ends');
    assert.deepEqual(await execute('maxflow.solve'), { status: 'optimal', value: '21' });
    await closeAll();
    await execute('maxflow.newNetwork');
    assert.deepEqual(await execute('maxflow.practice'), { status: 'optimal', value: '15' });
  });

  it('an example is named after itself, and never after a file that is there', async () => {
    await save('supply.flow', 'mine');
    for (const [example, name] of [
      ['matching', 'matching.flow'],
      ['supply', 'supply-2.flow'],
    ]) {
      await execute('maxflow.openExample', example);
      const { uri, languageId, isUntitled } = vscode.window.activeTextEditor!.document;
      assert.deepEqual([uri.path.split('/').pop(), languageId, isUntitled], [name, 'maxflow', true]);
    }
  });

  it('every command in the manifest is registered', async () => {
    const all = await vscode.commands.getCommands();
    const { commands } = vscode.extensions.getExtension('maxflow.maxflow')!.packageJSON.contributes;
    assert.deepEqual(
      commands.filter(({ command }: { command: string }) => !all.includes(command)),
      [],
    );
  });
});
