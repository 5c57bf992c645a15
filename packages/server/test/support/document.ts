import type { Diagnostic, Range } from 'vscode-languageserver';
import type { TestClient } from './client.js';
import { applyEdits, documentOf, parseFixture } from './fixture.js';

/** A document that is open in a `TestClient`. */
export class TestDocument {
  text: string;
  cursor;
  ranges;
  version = 1;

  constructor(readonly client: TestClient, readonly uri: string, marked: string, languageId: string) {
    ({ text: this.text, cursor: this.cursor, ranges: this.ranges } = parseFixture(marked));
    client.published.delete(uri);
    const textDocument = { uri, languageId, version: this.version, text: this.text };
    void client.notify('textDocument/didOpen', { textDocument });
  }

  get wholeRange(): Range {
    return { start: { line: 0, character: 0 }, end: documentOf(this.text).positionAt(this.text.length) };
  }

  /** Sends `textDocument/NAME` about this document, at its cursor. */
  request<Result>(name: string, params: object = {}): Promise<Result> {
    const textDocument = { uri: this.uri };
    return this.client.request(`textDocument/${name}`, { textDocument, position: this.cursor, ...params });
  }

  /** Waits for the diagnostics of the current version. */
  diagnostics(): Promise<Diagnostic[]> {
    return this.client.until(() => {
      const published = this.client.published.get(this.uri);
      return published?.version === this.version ? published.diagnostics : undefined;
    });
  }

  /** Replaces the first occurrence of `before`. */
  replace(before: string, after: string): void {
    const start = this.text.indexOf(before);
    if (start < 0) throw new Error(`The document has no ${JSON.stringify(before)}.`);
    const document = documentOf(this.text);
    this.edit({ start: document.positionAt(start), end: document.positionAt(start + before.length) }, after);
  }

  edit(range: Range, text: string): void {
    this.text = applyEdits(this.text, [{ range, newText: text }]);
    const textDocument = { uri: this.uri, version: ++this.version };
    void this.client.notify('textDocument/didChange', { textDocument, contentChanges: [{ range, text }] });
  }

  close(): Promise<void> {
    return this.client.notify('textDocument/didClose', { textDocument: { uri: this.uri } });
  }
}
