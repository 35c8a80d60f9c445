/** The hash of the one style rule that cytoscape injects. */
const CYTOSCAPE_STYLE = "'sha256-pgvDUBa4IjFA2yuSJ2cqcyxmNYJMborsd0ORcRv9vw8='";

/** The panel's document. `styleSource` is the Content Security Policy source that covers `stylesheets`. */
export function pageHtml(script: string, stylesheets: readonly string[], styleSource: string): string {
  const nonce = crypto.randomUUID();
  // Data URLs are allowed for images so that the page can convert its own SVG to a PNG.
  const policy = `default-src 'none'; script-src 'nonce-${nonce}'; style-src ${styleSource} ${CYTOSCAPE_STYLE}; img-src data:`;
  return `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    ${stylesheets.map((href) => `<link rel="stylesheet" href="${href}">`).join('')}
    <title>Max Flow</title>
  </head>
  <body><script nonce="${nonce}" src="${script}"></script></body>
</html>`;
}
