import type { LangiumDocument, Module } from 'langium';
import type { DefinitionProvider, ImplementationProvider, LangiumServices, PartialLangiumServices } from 'langium/lsp';
import { type CancellationToken, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { codeActions } from '../features/code-actions.js';
import { complete } from '../features/completion/completion.js';
import { definition } from '../features/definition.js';
import { foldingRanges } from '../features/folding.js';
import { hover } from '../features/hover.js';
import { implementations } from '../features/implementations.js';
import { highlights, references } from '../features/references.js';
import { prepareRename, rename } from '../features/rename/rename.js';
import { legend, semanticTokens, semanticTokensDelta, semanticTokensInRange } from '../features/semantic-tokens.js';
import { signatureHelp } from '../features/signature-help.js';
import { documentSymbols } from '../features/symbols/document-symbols.js';
import type { CurryDocument } from './document.js';
import { attempt } from './failures.js';
import type { Session, SessionSource } from './session.js';

type Provider<Params, Result> =
  (document: LangiumDocument, params: Params, token?: CancellationToken) => Promise<Result>;

/** The features that are about one document, as Langium's providers. */
export function createFeatureModule(session: SessionSource): Module<LangiumServices, PartialLangiumServices> {
  /** Calls a feature with the current version of the document. Without one, or on a fault, the answer is `empty`. */
  function provide<Params, Result, const Empty = undefined>(
    feature: (session: Session, document: CurryDocument, params: Params) => Result | Promise<Result>,
    empty?: Empty,
  ): Provider<Params, NonNullable<Result> | NoInfer<Empty>> {
    return async ({ uri }, params, token) => await attempt(session().connection, () => {
      if (token?.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
      const document = session().document(uri.toString());
      return document && feature(session(), document, params);
    }) ?? (empty as Empty);
  }
  const none: never[] = [];

  return {
    lsp: {
      CodeActionProvider: () => ({ getCodeActions: provide(codeActions) }),
      CodeLensProvider: () => ({ provideCodeLens: provide(({ plugin }, document) => plugin.codeLenses?.(document)) }),
      CompletionProvider: () => ({ getCompletion: provide(complete), completionOptions: { triggerCharacters: ['.'] } }),
      // Langium's types ask for links, which not every client can follow.
      DefinitionProvider: () => ({ getDefinition: provide(definition) }) as DefinitionProvider,
      ImplementationProvider: () => ({ getImplementation: provide(implementations) }) as ImplementationProvider,
      DocumentHighlightProvider: () => ({ getDocumentHighlight: provide(highlights) }),
      DocumentSymbolProvider: () => ({ getSymbols: provide(documentSymbols, none) }),
      FoldingRangeProvider: () => ({ getFoldingRanges: provide(foldingRanges, none) }),
      HoverProvider: () => ({ getHoverContent: provide(hover) }),
      InlayHintProvider: () => ({
        getInlayHints: provide(({ plugin }, document, { range }) => plugin.inlayHints?.(document, range)),
      }),
      ReferencesProvider: () => ({ findReferences: provide(references, none) }),
      RenameProvider: () => ({ prepareRename: provide(prepareRename), rename: provide(rename) }),
      SemanticTokenProvider: () => ({
        semanticHighlight: provide(semanticTokens, { data: none }),
        semanticHighlightDelta: provide(semanticTokensDelta, { data: none }),
        semanticHighlightRange: provide(semanticTokensInRange, { data: none }),
        tokenTypes: {},
        tokenModifiers: {},
        semanticTokensOptions: { legend, full: { delta: true }, range: true },
      }),
      SignatureHelp: () => ({
        provideSignatureHelp: provide(signatureHelp),
        signatureHelpOptions: { triggerCharacters: [' '], retriggerCharacters: ['(', ')'] },
      }),
    },
  };
}
