import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { afterMove, folderFor } from '../../../src/extension/documents/locations';

describe('locations', () => {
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
});
