import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { afterMove, folderFor } from '../../src/extension/documents/locations';
import { becomes, until } from '../until';
import { closeAll, execute, hoverText, open, panels, panelsOnceSettled, replace, save } from './host';

const ENDLESS = 's->a 1e15\ns->b 1e15\na->b 1\na->t 1e15\nb->t 1e15\nalgorithm worst-case\n';

async function withSetting(name: string, value: unknown, test: () => Promise<void>) {
  const update = (to: unknown) =>
    vscode.workspace.getConfiguration('maxflow').update(name, to, vscode.ConfigurationTarget.Global);
  await update(value);
  await test().finally(() => update(undefined));
}

async function figures({ uri }: vscode.TextDocument) {
  const lenses = await execute<vscode.CodeLens[]>('vscode.executeCodeLensProvider', uri);
  const hints = await execute<vscode.InlayHint[]>(
    'vscode.executeInlayHintProvider',
    uri,
    new vscode.Range(0, 0, 99, 0),
  );
  return [...lenses.map(({ command }) => command!.title), ...hints.map(({ label }) => String(label).trim())];
}

describe('commands', () => {
  afterEach(closeAll);

  it('Solve takes unsaved text, and opens one panel beside it', async () => {
    await open('s -> t 0.1\ns -> t 0.2\n');
    for (let i = 0; i < 2; i++) assert.deepEqual(await execute('maxflow.solve'), { status: 'optimal', value: '0.3' });
    assert.deepEqual(
      (await panelsOnceSettled()).map(({ group }) => group.viewColumn),
      [2],
    );
  });

  it('Solve opens no panel for an invalid file', async () => {
    await open('s -> t -1\n');
    assert.equal((await execute<{ status: string }>('maxflow.solve')).status, 'invalid');
    assert.deepEqual(await panelsOnceSettled(), []);
  });

  it('shows the result in the text, and never for text that has changed', async () => {
    const document = await open('s -> a 5\na -> t 3\n');
    await execute('maxflow.analyze');
    assert.deepEqual(await figures(document), ['Maximum flow 3 · edmonds-karp, 1 step', 'flow 3', 'flow 3 · cut']);
    assert.match(
      await hoverText(document, 0, 7),
      /Flow 3, spare capacity 2\.[^]*gains nothing\. Losing it lowers the maximum by 3/,
    );
    await replace(document, '3', '4');
    assert.doesNotMatch([...(await figures(document)), await hoverText(document, 0, 7)].join(), /low 3/);
    await becomes(async () => (await figures(document))[1], 'flow 4');
    await vscode.window.tabGroups.close(panels());
    await replace(document, '4', '2');
    assert.deepEqual(await figures(document), []);
  });

  it('Solve With… takes an algorithm, and stops at the step limit', () =>
    withSetting('maxSteps', 10, async () => {
      const { uri } = await open(ENDLESS);
      assert.deepEqual(await execute('maxflow.solve', uri), { status: 'stopped', value: '10' });
      assert.deepEqual(await execute('maxflow.solveWith', uri, 'dinic'), {
        status: 'optimal',
        value: '2000000000000000',
      });
    }));

  it('closing the panel ends its solve, and the next one works', () =>
    withSetting('maxSteps', 1e15, async () => {
      const { uri } = await open(`${ENDLESS}${'x -> y 1\n'.repeat(2000)}`);
      await execute('maxflow.solveWith', uri, 'fast');
      await until(() => panels().length === 1);
      const running = execute('maxflow.solve', uri);
      await vscode.window.tabGroups.close(panels());
      assert.deepEqual(await running, { status: 'cancelled' });
      assert.equal((await execute<{ status: string }>('maxflow.solveWith', uri, 'fast')).status, 'optimal');
    }));

  it('an edit during the first solve is followed afterwards', async () => {
    const document = await open(ENDLESS);
    const running = execute('maxflow.solve');
    await replace(document, 'worst-case', 'dinic');
    await running;
    await becomes(async () => (await figures(document))[0], 'Maximum flow 2000000000000000 · dinic, 2 steps');
  });

  it('closing the file mid-solve does no harm', async () => {
    const { uri } = await open(ENDLESS);
    const running = execute('maxflow.solve', uri);
    await execute('workbench.action.revertAndCloseActiveEditor');
    assert.deepEqual(await running, { status: 'stopped', value: '100000' });
  });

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
      [document.languageId, document.getText()],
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

  it('Practice on a network too large to draw leaves the figures in the text, each time', async () => {
    const document = await open('s -> t 1\n'.repeat(2001));
    for (let i = 0; i < 2; i++) {
      await execute('maxflow.practice', document.uri);
      assert.match((await figures(document))[0], /^Maximum flow 2001/);
    }
  });

  it('finds a folder to export to, or none, in a workspace without folders', () => {
    assert.equal(folderFor(vscode.Uri.parse('untitled:Untitled-1'), []), undefined);
    assert.equal(folderFor(vscode.Uri.parse('file:///a/b.flow'), [])?.path, '/a');
  });

  it('follows a move whatever the case of a Windows drive letter', () => {
    const moved = (...uris: string[]) =>
      afterMove(...(uris.map((uri) => vscode.Uri.parse(uri)) as [never, never, never]))?.path;
    assert.equal(moved('file:///c%3A/Nets/a.flow', 'file:///C:/Nets', 'file:///C:/Old'), '/C:/Old/a.flow');
    assert.equal(moved('file:///C:/a.flow', 'file:///c:/a.flow', 'file:///c:/b.flow'), '/c:/b.flow');
    assert.equal(moved('file:///c:/Nets2/a.flow', 'file:///c:/Nets', 'file:///c:/Old'), undefined);
  });

  it('a panel follows its file to a new name', async () => {
    const uri = await save('old.flow', 's -> t 1\n');
    await vscode.window.showTextDocument(uri);
    await execute('maxflow.solve');
    const edit = new vscode.WorkspaceEdit();
    edit.renameFile(uri, vscode.Uri.joinPath(uri, '..', 'new.flow'));
    await vscode.workspace.applyEdit(edit);
    await becomes(() => panels().map(({ label }) => label), ['Flow: new.flow']);
  });

  it('the language-model tool gives the exact result, or the diagnostics', async () => {
    const ask = async (text: string) => {
      const { content } = await vscode.lm.invokeTool('maxflow_solve', {
        input: { text },
        toolInvocationToken: undefined,
      });
      return JSON.parse((content[0] as vscode.LanguageModelTextPart).value);
    };
    const { value, cost, edges } = await ask('s -> t 0.1 cost 3\ns -> t 0.2');
    assert.deepEqual([value, cost, edges.length], ['0.3', '0.3', 2]);
    const { status, diagnostics } = await ask('s -> t 1\ns -> t -1');
    assert.deepEqual([status, diagnostics[0].line], ['invalid', 2]);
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
