import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { becomes, until } from '../../until';
import { closeAll, execute, hoverText, open, problems, replace, save, textOf } from '../host';

const at = (line: number, column: number) => new vscode.Position(line, column);
const extension = () => vscode.extensions.getExtension('maxflow.maxflow')!;

describe('activation', () => {
  it('needs no file, and leaves x.js.flow and plain text alone', async () => {
    await until(() => extension().isActive);
    for (const name of ['types.js.flow', 'notes.txt']) {
      const { document } = await vscode.window.showTextDocument(await save(name, '// @flow\ndeclare var x: number;'));
      assert.equal(document.languageId, 'plaintext');
    }
    await closeAll();
    assert.equal((await vscode.workspace.openTextDocument(await save('a.flow', 's -> t 1'))).languageId, 'maxflow');
  });
});

describe('editing', () => {
  afterEach(closeAll);

  it('reports a bad capacity as it is typed, explains it, and fixes it', async () => {
    const document = await open('t -> s 5\n');
    await replace(document, '5', '-5');
    await becomes(() => problems(document).filter((problem) => problem.startsWith('neg')), ['negative-capacity -5']);
    assert.match(await hoverText(document, 0, 8), /^A capacity is a number/);
    const actions = await execute<vscode.CodeAction[]>(
      'vscode.executeCodeActionProvider',
      document.uri,
      new vscode.Range(0, 8, 0, 8),
    );
    await vscode.workspace.applyEdit(actions.find(({ title }) => title.startsWith('Reverse'))!.edit!);
    assert.equal(textOf(document), 's -> t 5\n');
    await becomes(() => problems(document), []);
  });

  it('keeps up with several cursors, other line endings and undo, though only changes are sent', async () => {
    const document = await open('s -> a 4\na -> t 4\nexpect 0\n');
    const editor = vscode.window.activeTextEditor!;
    const maximumBecomes = (value: number) =>
      becomes(() => vscode.languages.getDiagnostics(document.uri)[0]?.message, new RegExp(`it is ${value}\\.`));
    await maximumBecomes(4);
    await editor.edit((edit) => [0, 1].forEach((line) => edit.insert(at(line, 7), `${line + 1}`)));
    await maximumBecomes(14);
    await editor.edit((edit) => edit.setEndOfLine(vscode.EndOfLine.CRLF));
    await editor.edit((edit) => edit.insert(at(2, 0), 's -> t 100\n'));
    await maximumBecomes(114);
    await editor.edit((edit) => edit.replace(new vscode.Range(2, 7, 2, 8), '7'));
    await maximumBecomes(714);
    await execute('undo');
    await maximumBecomes(114);
  });

  it('offers a fix that is asked for before the check has ended', async () => {
    const document = await open('t -> s 5\n');
    await replace(document, '5', '-5');
    const actions = await execute<vscode.CodeAction[]>(
      'vscode.executeCodeActionProvider',
      document.uri,
      new vscode.Range(0, 8, 0, 8),
    );
    assert.ok(actions.some(({ title }) => title === 'Remove the minus sign'));
  });

  it('reports a failed expect, infeasibility and a bad path without being asked to solve', async () => {
    const document = await open('s -> a 4\na -> t 9\nexpect 5\n');
    await becomes(() => problems(document), ['expect-failed 5']);
    await replace(document, 'expect 5', 'path s t');
    await becomes(() => problems(document), ['path-not-augmenting path s t']);
    await replace(document, '9', '6..9');
    await becomes(() => problems(document), ['infeasible a -> t 6..9']);
  });

  it('checks DIMACS files, and hands back a binary .max', async () => {
    const document = await vscode.workspace.openTextDocument(
      await save('a.max', 'p max 2 1\nn 1 s\nn 2 t\na 1 2 -4\n'),
    );
    await becomes(() => problems(document), ['negative-capacity -4']);
    const scene = await save('scene.max', '\x01\x02\x03\x04'.repeat(100));
    await vscode.workspace.openTextDocument(scene);
    await becomes(async () => (await vscode.workspace.openTextDocument(scene)).languageId, 'plaintext');
    // Checks run in turn, so the scene's would have come before this one.
    const later = await open('s -> t -1');
    await becomes(() => problems(later), ['negative-capacity -1']);
    assert.deepEqual(vscode.languages.getDiagnostics(scene), []);
  });

  it('toggles comments', async () => {
    const document = await open('s -> t 1');
    await becomes(
      async () => (
        document.getText().startsWith('#') || (await execute('editor.action.commentLine')),
        document.getText()
      ),
      '# s -> t 1',
    );
  });

  it('completes nodes, values and snippets', async () => {
    const { uri } = await open('let M = 1\ns -> "New York" 1\ns -> \ns -> t \n');
    const offered = async (position: vscode.Position) => {
      const { items } = await execute<vscode.CompletionList>('vscode.executeCompletionItemProvider', uri, position);
      return items.map(({ label }) => (typeof label === 'string' ? label : label.label));
    };
    assert.ok((await offered(at(2, 5))).includes('"New York"'));
    assert.ok((await offered(at(3, 7))).includes('M'));
    assert.ok((await offered(at(4, 0))).includes('network'));
    assert.ok(!(await offered(at(2, 5))).includes('network'));
  });

  it('finds definitions, references, highlights, the outline and folds', async () => {
    const { uri } = await open('s -> a 1\na -> t 1\n\nnode a 1\n');
    const lines = async (provider: string) =>
      (await execute<vscode.Location[]>(`vscode.execute${provider}`, uri, at(1, 0))).map(
        ({ range }) => range.start.line,
      );
    assert.deepEqual(await lines('DefinitionProvider'), [3]);
    assert.deepEqual(await lines('ReferenceProvider'), [0, 1, 3]);
    assert.deepEqual(await lines('DocumentHighlights'), [0, 1, 3]);
    assert.deepEqual(
      (await execute<vscode.DocumentSymbol[]>('vscode.executeDocumentSymbolProvider', uri)).map(({ name }) => name),
      ['s', 'a', 't'],
    );
    assert.deepEqual(
      (await execute<vscode.FoldingRange[]>('vscode.executeFoldingRangeProvider', uri)).map(({ start, end }) => [
        start,
        end,
      ]),
      [[0, 1]],
    );
  });

  it('renames with quotes, and formats', async () => {
    const document = await open('s->a 1 # first\r\na->t 20\r\n');
    await vscode.workspace.applyEdit(
      await execute<vscode.WorkspaceEdit>('vscode.executeDocumentRenameProvider', document.uri, at(0, 3), 'New York'),
    );
    const edit = new vscode.WorkspaceEdit();
    edit.set(
      document.uri,
      await execute<vscode.TextEdit[]>('vscode.executeFormatDocumentProvider', document.uri, {
        tabSize: 2,
        insertSpaces: true,
      }),
    );
    await vscode.workspace.applyEdit(edit);
    assert.equal(document.getText(), 's          -> "New York" 1   # first\r\n"New York" -> t          20\r\n');
  });
});
