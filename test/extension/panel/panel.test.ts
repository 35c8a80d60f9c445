import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { becomes, until } from '../../until';
import { closeAll, execute, hoverText, open, panels, panelsOnceSettled, replace, save, withSetting } from '../host';

const ENDLESS = 's->a 1e15\ns->b 1e15\na->b 1\na->t 1e15\nb->t 1e15\nalgorithm worst-case\n';

async function figures({ uri }: vscode.TextDocument) {
  const lenses = await execute<vscode.CodeLens[]>('vscode.executeCodeLensProvider', uri);
  const hints = await execute<vscode.InlayHint[]>(
    'vscode.executeInlayHintProvider',
    uri,
    new vscode.Range(0, 0, 99, 0),
  );
  return [...lenses.map(({ command }) => command!.title), ...hints.map(({ label }) => String(label).trim())];
}

describe('the panel', () => {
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

  it('Practice on a network too large to draw leaves the figures in the text, each time', async () => {
    const document = await open('s -> t 1\n'.repeat(2001));
    for (let i = 0; i < 2; i++) {
      await execute('maxflow.practice', document.uri);
      assert.match((await figures(document))[0], /^Maximum flow 2001/);
    }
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
});
