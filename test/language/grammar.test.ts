import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { loadWASM, OnigScanner, OnigString } from 'vscode-oniguruma';
import { INITIAL, parseRawGrammar, Registry } from 'vscode-textmate';

const FILES: Record<string, string> = { 'source.maxflow': 'maxflow', 'source.maxflow-dimacs': 'dimacs' };
const registry = new Registry({
  onigLib: loadWASM(readFileSync('node_modules/vscode-oniguruma/release/onig.wasm')).then(() => ({
    createOnigScanner: (patterns) => new OnigScanner(patterns),
    createOnigString: (text) => new OnigString(text),
  })),
  loadGrammar: async (scope) =>
    parseRawGrammar(readFileSync(`syntaxes/${FILES[scope]}.tmLanguage.json`, 'utf8'), 'grammar.json'),
});

/** Each scoped token as text:kind. The line is tokenized after an unfinished one, which must not leak into it. */
async function tokens(line: string, scope = 'source.maxflow') {
  const grammar = (await registry.loadGrammar(scope))!;
  const { ruleStack } = grammar.tokenizeLine('a -> "open (', INITIAL);
  return grammar
    .tokenizeLine(line, ruleStack)
    .tokens.filter(({ scopes }) => scopes.length > 1)
    .map(
      ({ startIndex, endIndex, scopes }) => `${line.slice(startIndex, endIndex)}:${scopes.at(-1)!.split('.').at(-2)}`,
    )
    .join(' ');
}

describe('the grammar', () => {
  for (const [line, expected] of [
    ['New-York->東京: 1_000 # by sea', 'New-York:node ->:arrow 東京:node 1_000:numeric # by sea:line'],
    ['source -> 7 2.5e3', 'source:node ->:arrow 7:node 2.5e3:numeric'],
    ['SOURCE a, "b # \\" c"', 'SOURCE:other a:node ,:separator "b # :double \\":escape  c":double'],
    ['a -- b 2..inf // x', 'a:node --:arrow b:node 2:numeric ..:operator inf:infinity // x:line'],
    ['a → b -5', 'a:node →:arrow b:node -5:negative'],
    ['a -> b 1,000', 'a:node ->:arrow b:node 1,000:ambiguous'],
    ['let r = sqrt(5) - M', 'let:type r:constant =:operator sqrt:function 5:numeric -:operator M:constant'],
    ['node B 7 at 2,1', 'node:other B:node 7:numeric at:other 2:numeric 1:numeric'],
    ['algorithm edmonds-karp', 'algorithm:other edmonds-karp:algorithm'],
    ['send any # or 0..inf', 'send:control any:any # or 0..inf:line'],
    ['send 1..many', 'send:control 1:numeric ..:operator many:constant'],
    ['share equal', 'share:other equal:algorithm'],
    ['share -> b 1', 'share:node ->:arrow b:node 1:numeric'],
    ['repeat 3 {', 'repeat:control 3:numeric {:block'],
  ]) {
    it(line, async () => assert.equal(await tokens(line), expected));
  }

  it('colours DIMACS', async () => {
    assert.equal(await tokens('p max 2 1', 'source.maxflow-dimacs'), 'p:other max:constant 2:numeric 1:numeric');
    assert.equal(await tokens('c a 1 2', 'source.maxflow-dimacs'), 'c a 1 2:line');
  });
});
