import * as vscode from 'vscode';

/** The one style rule that cytoscape injects. */
const CYTOSCAPE_STYLE = "'sha256-pgvDUBa4IjFA2yuSJ2cqcyxmNYJMborsd0ORcRv9vw8='";

export function loadPage(webview: vscode.Webview, extension: vscode.Uri): void {
  const [dist, media] = ['dist', 'media'].map((folder) => vscode.Uri.joinPath(extension, folder));
  const address = (folder: vscode.Uri, file: string): string =>
    webview.asWebviewUri(vscode.Uri.joinPath(folder, file)).toString();
  const nonce = crypto.randomUUID();
  // Images are allowed as data only so that the page can turn its own SVG into a PNG.
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src ${webview.cspSource} ${CYTOSCAPE_STYLE}; img-src data:`;
  webview.options = { enableScripts: true, localResourceRoots: [dist, media] };
  webview.html = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <link rel="stylesheet" href="${address(media, 'panel.css')}">
    <title>Max Flow</title>
  </head>
  <body><script nonce="${nonce}" src="${address(dist, 'webview.js')}"></script></body>
</html>`;
}

/** Gives the active editor group the whole window, or brings the other groups back. The side bars stay closed. */
export async function toggleWholeWindow(): Promise<void> {
  for (const action of ['closeSidebar', 'closeAuxiliaryBar', 'closePanel', 'toggleMaximizeEditorGroup'])
    await vscode.commands.executeCommand(`workbench.action.${action}`);
}
