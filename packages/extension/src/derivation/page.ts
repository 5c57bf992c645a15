import { randomUUID } from 'node:crypto';
import { Uri, type Webview } from 'vscode';

/** The view's page. It holds none of the user's text, and may load nothing but the view's script and style sheet. */
export function pageFor(webview: Webview, dist: Uri): string {
  const nonce = randomUUID();
  const address = (file: string): string => webview.asWebviewUri(Uri.joinPath(dist, file)).toString();
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'`;
  return `<!DOCTYPE html>
<html lang="en">
  <head>
    <meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <title>Derivation</title>
    <link rel="stylesheet" nonce="${nonce}" href="${address('view.css')}">
  </head>
  <body><script nonce="${nonce}" src="${address('view.js')}"></script></body>
</html>`;
}
