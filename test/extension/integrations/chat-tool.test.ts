import assert from 'node:assert/strict';
import * as vscode from 'vscode';

describe('integrations', () => {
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
});
