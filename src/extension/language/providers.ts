import * as vscode from 'vscode';
import { covers, type Position } from '../../language/features/symbols';
import { parseLine } from '../../language/parse-line';
import { nodeNames, valueNames, type Name } from '../../language/syntax';
import type { Part } from '../../network/network';
import { edgeOnLine } from '../../network/reading';
import { partSentences } from '../../presentation/sentences/annotations';
import { escapeMarkdown } from '../../text/escape';
import { grouped } from '../../text/wording';
import { toPosition, toRange, toTextEdits, toWorkspaceEdit } from '../documents/convert';
import { DIMACS, FLOW } from '../documents/documents';
import { withoutMarkup } from '../ui/notifications';
import type { ResultsInText } from './results-in-text';
import type { TextWorker } from './text-worker';

const { CompletionItemKind: Item, SymbolKind: Kind } = vscode;
const ITEM_KINDS = {
  node: Item.Variable,
  value: Item.Constant,
  keyword: Item.Keyword,
  algorithm: Item.EnumMember,
  snippet: Item.Snippet,
};
const SYMBOL_KINDS = {
  source: Kind.Event,
  sink: Kind.Event,
  node: Kind.Variable,
  value: Kind.Constant,
  repeat: Kind.Namespace,
};

/** The name at a position. Only that line is parsed, so no worker is needed. */
export function nameAt(document: vscode.TextDocument, position: Position, withValues = false): Name | undefined {
  const { text } = document.lineAt(position.line);
  const { statement } = parseLine(text.slice(0, 10_000), position.line);
  return [...nodeNames(statement), ...(withValues ? valueNames(statement) : [])].find((name) => covers(name, position));
}

function hoverProviders(worker: TextWorker, results: ResultsInText): vscode.Disposable[] {
  const resultLines = (document: vscode.TextDocument, part: Part | undefined): string[] => {
    const annotations = results.of(document);
    return annotations && part ? partSentences(annotations, part).map(escapeMarkdown) : [];
  };
  return [
    vscode.languages.registerHoverProvider(FLOW, {
      async provideHover(document, position, token) {
        const found = await worker.run('hover', document, { position: toPosition(position) }, token);
        return (
          found &&
          new vscode.Hover(
            new vscode.MarkdownString([found.markdown, ...resultLines(document, found.part)].join('\n\n')),
            toRange(found.span),
          )
        );
      },
    }),
    vscode.languages.registerHoverProvider(DIMACS, {
      provideHover(document, { line }) {
        const id = edgeOnLine(results.of(document)?.edgeLine ?? new Int32Array(), line);
        return id === undefined
          ? undefined
          : new vscode.Hover(resultLines(document, { kind: 'edge', id }).join('\n\n'));
      },
    }),
  ];
}

function navigationProviders(worker: TextWorker): vscode.Disposable[] {
  return [
    vscode.languages.registerDefinitionProvider(FLOW, {
      async provideDefinition(document, position, token) {
        const span = await worker.run('definition', document, { position: toPosition(position) }, token);
        return span && new vscode.Location(document.uri, toRange(span));
      },
    }),
    vscode.languages.registerReferenceProvider(FLOW, {
      async provideReferences(document, position, { includeDeclaration }, token) {
        const { found = [], total = 0 } =
          (await worker.run('occurrences', document, { position: toPosition(position) }, token)) ?? {};
        if (total > found.length)
          void vscode.window.showInformationMessage(
            `Showing the nearest ${grouped(found.length)} of ${grouped(total)} references.`,
          );
        return found
          .filter((span) => includeDeclaration || !span.isDeclaration)
          .map((span) => new vscode.Location(document.uri, toRange(span)));
      },
    }),
    vscode.languages.registerDocumentHighlightProvider(FLOW, {
      async provideDocumentHighlights(document, position, token) {
        const { Write, Read } = vscode.DocumentHighlightKind;
        const answer = await worker.run('occurrences', document, { position: toPosition(position) }, token);
        return answer?.found.map(
          (span) => new vscode.DocumentHighlight(toRange(span), span.isDeclaration ? Write : Read),
        );
      },
    }),
    vscode.languages.registerDocumentSymbolProvider(FLOW, {
      async provideDocumentSymbols(document, token) {
        const items = await worker.run('outline', document, {}, token);
        return items?.map(
          ({ name, detail, kind, span }) =>
            new vscode.DocumentSymbol(withoutMarkup(name), detail, SYMBOL_KINDS[kind], toRange(span), toRange(span)),
        );
      },
    }),
    vscode.languages.registerFoldingRangeProvider(FLOW, {
      async provideFoldingRanges(document, _, token) {
        const folds = await worker.run('folds', document, {}, token);
        return folds?.map(
          ({ start, end, isComment }) =>
            new vscode.FoldingRange(start, end, isComment ? vscode.FoldingRangeKind.Comment : undefined),
        );
      },
    }),
  ];
}

function editingProviders(worker: TextWorker): vscode.Disposable[] {
  return [
    vscode.languages.registerCompletionItemProvider(FLOW, {
      async provideCompletionItems(document, position, token) {
        const answer = await worker.run('completions', document, { position: toPosition(position) }, token);
        const items = answer?.items.map(({ text, kind, detail, body }) => ({
          label: text,
          insertText: body && new vscode.SnippetString(body),
          kind: ITEM_KINDS[kind],
          detail,
          range: toRange(answer.span),
        }));
        return new vscode.CompletionList(items, answer?.isIncomplete);
      },
    }),
    vscode.languages.registerRenameProvider(FLOW, {
      prepareRename(document, position) {
        const name = nameAt(document, toPosition(position), true);
        if (!name) throw new Error('Only nodes and values can be renamed.');
        return { range: toRange(name), placeholder: name.text };
      },
      async provideRenameEdits(document, position, name, token) {
        const edits = await worker
          .run('rename', document, { position: toPosition(position), name }, token)
          .catch((error: Error) => {
            throw new Error(withoutMarkup(error.message));
          });
        return edits && toWorkspaceEdit(document, edits);
      },
    }),
    vscode.languages.registerDocumentFormattingEditProvider(FLOW, {
      async provideDocumentFormattingEdits(document, _, token) {
        return toTextEdits(document, (await worker.run('format', document, {}, token)) ?? []);
      },
    }),
  ];
}

export function registerLanguageFeatures(worker: TextWorker, results: ResultsInText): vscode.Disposable {
  return vscode.Disposable.from(
    ...hoverProviders(worker, results),
    ...navigationProviders(worker),
    ...editingProviders(worker),
  );
}
