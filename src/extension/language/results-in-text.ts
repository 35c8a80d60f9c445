import * as vscode from 'vscode';
import { Scanner } from '../../language/scanner';
import { LINE_END } from '../../network/diagnostic';
import { edgeFromLine } from '../../network/reading';
import type { Annotations } from '../../presentation/annotations';
import { edgeHint } from '../../presentation/sentences/annotations';
import { DIMACS, FLOW, openDocument } from '../documents/documents';
import { settings } from '../settings';

const MAX_HINTS = 2000;
/** The lines of the cut are marked up to this many lines above and below the visible ones. */
const MARGIN_LINES = 300;

function lineMark(colour: string): vscode.TextEditorDecorationType {
  return vscode.window.createTextEditorDecorationType({
    isWholeLine: true,
    borderStyle: 'solid',
    borderWidth: '0 0 0 2px',
    borderColor: new vscode.ThemeColor(colour),
    backgroundColor: new vscode.ThemeColor('editor.rangeHighlightBackground'),
  });
}

/** Shows the last solve's results in the text. They are removed at the first change, so they are never out of date. */
export class ResultsInText implements vscode.CodeLensProvider, vscode.InlayHintsProvider {
  private readonly annotations = new WeakMap<vscode.TextDocument, Annotations>();
  /** While a panel shows a step, that step's annotations replace those of the result. */
  private readonly steps = new WeakMap<vscode.TextDocument, Annotations>();
  /** The files that the user is practising on. Their annotations would give the answer away. */
  private readonly hiddenFiles = new Set<string>();
  private readonly changed = new vscode.EventEmitter<void>();
  readonly onDidChangeCodeLenses = this.changed.event;
  readonly onDidChangeInlayHints = this.changed.event;
  private readonly cutMark = lineMark('charts.red');
  private readonly pathMark = lineMark('charts.green');
  private readonly subscriptions = vscode.Disposable.from(
    this.changed,
    this.cutMark,
    this.pathMark,
    vscode.languages.registerCodeLensProvider([FLOW, DIMACS], this),
    vscode.languages.registerInlayHintsProvider([FLOW, DIMACS], this),
    vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (contentChanges.length === 0) return;
      const had = [this.annotations, this.steps].map((kept) => kept.delete(document));
      if (had.includes(true)) this.refresh();
    }),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('maxflow')) this.refresh();
    }),
    vscode.window.onDidChangeVisibleTextEditors((editors) => editors.forEach((editor) => this.decorate(editor))),
    vscode.window.onDidChangeTextEditorVisibleRanges(({ textEditor }) => {
      if (this.annotations.has(textEditor.document)) this.decorate(textEditor);
    }),
  );

  set(uri: vscode.Uri, version: number | undefined, annotations: Annotations | undefined): void {
    const document = openDocument(uri);
    if (!document || document.version !== version) return;
    if (annotations) this.annotations.set(document, annotations);
    else this.annotations.delete(document);
    this.refresh();
  }

  /** Shows a step's annotations, or if there are none, the result's again. */
  setStep(uri: vscode.Uri, version: number | undefined, annotations?: Annotations): void {
    const document = openDocument(uri);
    if (!document) return;
    if (annotations && document.version === version) this.steps.set(document, annotations);
    else if (!this.steps.delete(document)) return;
    this.refresh();
  }

  setHidden(uri: vscode.Uri, isHidden: boolean): void {
    if (isHidden === this.hiddenFiles.has(uri.toString())) return;
    if (isHidden) this.hiddenFiles.add(uri.toString());
    else this.hiddenFiles.delete(uri.toString());
    this.refresh();
  }

  move(from: vscode.Uri, to: vscode.Uri): void {
    if (this.hiddenFiles.delete(from.toString())) this.hiddenFiles.add(to.toString());
  }

  of(document: vscode.TextDocument): Annotations | undefined {
    const annotations = this.steps.get(document) ?? this.annotations.get(document);
    if (!annotations || this.hiddenFiles.has(document.uri.toString())) return undefined;
    return settings(document.uri).get('showResultsInText') ? annotations : undefined;
  }

  provideCodeLenses(document: vscode.TextDocument): vscode.CodeLens[] {
    const title = this.of(document)?.headline;
    return title
      ? [
          new vscode.CodeLens(new vscode.Range(0, 0, 0, 0), {
            title,
            command: 'maxflow.solve',
            arguments: [document.uri],
          }),
        ]
      : [];
  }

  provideInlayHints(document: vscode.TextDocument, range: vscode.Range): vscode.InlayHint[] {
    const annotations = this.of(document);
    if (!annotations) return [];
    const { start, end } = range;
    const hints = [
      ...edgesBetween(annotations, start.line, end.line)
        .slice(0, MAX_HINTS)
        .map((edge) => [annotations.edgeLine[edge], edgeHint(annotations, edge)] as const),
      ...[...annotations.nodeHints].filter(([line]) => start.line <= line && line <= end.line).slice(0, MAX_HINTS),
    ];
    return hints.map(([line, text]) => {
      const position = new vscode.Position(line, new Scanner(document.lineAt(line).text, line).end);
      return Object.assign(new vscode.InlayHint(position, text), { paddingLeft: true });
    });
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private refresh(): void {
    this.changed.fire();
    for (const editor of vscode.window.visibleTextEditors) this.decorate(editor);
  }

  private decorate(editor: vscode.TextEditor): void {
    const annotations = this.of(editor.document);
    const lines = editor.visibleRanges.flatMap(({ start, end }) => {
      if (!annotations) return [];
      const first = start.line - MARGIN_LINES;
      const last = end.line + MARGIN_LINES;
      const edges = edgesBetween(annotations, first, last).filter((edge) => annotations.inCut[edge]);
      const nodes = [...annotations.cutNodes.values()].filter(
        (line = -Infinity) => first <= line && line <= last,
      ) as number[];
      return [...edges.map((edge) => annotations.edgeLine[edge]), ...nodes];
    });
    const onPath = Array.from(annotations?.path?.keys() ?? [], (edge) => annotations?.edgeLine[edge] ?? 0);
    const ranges = (marked: number[]): vscode.Range[] =>
      [...new Set(marked)].map((line) => new vscode.Range(line, 0, line, LINE_END));
    editor.setDecorations(this.cutMark, ranges(lines));
    editor.setDecorations(this.pathMark, ranges(onPath));
  }
}

function edgesBetween({ edgeLine }: Annotations, firstLine: number, lastLine: number): number[] {
  const first = edgeFromLine(edgeLine, firstLine);
  return Array.from({ length: edgeFromLine(edgeLine, lastLine + 1) - first }, (_, i) => first + i);
}
