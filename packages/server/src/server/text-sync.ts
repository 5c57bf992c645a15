import { UriUtils } from 'langium';
import { type DocumentUpdateHandler, NormalizedTextDocuments } from 'langium/lsp';
import type { Connection, Disposable } from 'vscode-languageserver';
import { TextDocument } from 'vscode-languageserver-textdocument';
import type { SessionSource } from './session.js';

/** Remembers how the client spells each URI, because some clients know it again by no other spelling. */
export class ClientTextDocuments extends NormalizedTextDocuments<TextDocument> {
  readonly spellings = new Map<string, string>();

  constructor() {
    super(TextDocument);
  }

  override listen(connection: Connection): Disposable {
    return super.listen({
      ...connection,
      onDidOpenTextDocument: (handler) => connection.onDidOpenTextDocument((params) => {
        this.spellings.set(UriUtils.normalize(params.textDocument.uri), params.textDocument.uri);
        return handler(params);
      }),
    });
  }
}

export function createUpdateHandler(session: SessionSource, { spellings }: ClientTextDocuments): DocumentUpdateHandler {
  const uriOf = (document: TextDocument): string => spellings.get(document.uri) ?? document.uri;
  return {
    didOpenDocument: () => session().didChangeDisk(),
    didChangeContent: ({ document }) => {
      const { languageId, version } = document;
      session().didChangeText({ uri: uriOf(document), languageId, version, text: document.getText() });
    },
    didSaveDocument: () => session().didChangeDisk(),
    didCloseDocument: ({ document }) => {
      session().didClose(uriOf(document));
      spellings.delete(document.uri);
    },
    didChangeWatchedFiles: () => session().didChangeDisk(),
    onWatchedFilesChange: () => ({ dispose: () => {} }),
  };
}
