import { CurryGeneratedModule, CurryGeneratedSharedModule } from '@cocurry/language';
import { EmptyFileSystem, inject, type LangiumDocument, type Module } from 'langium';
import {
  createDefaultModule,
  createDefaultSharedModule,
  type DefinitionProvider,
  type ImplementationProvider,
  type LangiumServices,
  type LangiumSharedServices,
  type PartialLangiumServices,
  type PartialLangiumSharedServices,
} from 'langium/lsp';
import { type CancellationToken, type Connection, ErrorCodes, LSPErrorCodes, ResponseError } from 'vscode-languageserver';
import { codeActions } from '../features/code-actions.js';
import { complete, resolveCompletion } from '../features/completion/completion.js';
import { definition } from '../features/definition.js';
import { foldingRanges } from '../features/folding.js';
import { hover } from '../features/hover.js';
import { implementations } from '../features/implementations.js';
import { highlights, references } from '../features/references.js';
import { prepareRename, rename } from '../features/rename/rename.js';
import { legend, semanticTokens, semanticTokensDelta, semanticTokensInRange } from '../features/semantic-tokens.js';
import { signatureHelp } from '../features/signature-help.js';
import { documentSymbols } from '../features/symbols/document-symbols.js';
import { WorkspaceSymbols } from '../features/symbols/workspace-symbols.js';
import { createGoalsPlugin } from '../goals/plugin.js';
import type { CurryDocument } from './document.js';
import { attempt } from './failures.js';
import {
  ClientTextDocuments,
  createUpdateHandler,
  CurryLanguageServer,
  OnDemandDocumentBuilder,
  SessionConfigurationProvider,
  type SessionSource,
  SessionWorkspaceManager,
  SingleLanguageRegistry,
  UnparsedDocuments,
} from './langium-services.js';
import { Session } from './session.js';

/** Wires every feature into Langium's services. */
export function createServerServices(connection: Connection): LangiumSharedServices {
  let current: Session | undefined;
  const session = (): Session => {
    if (!current) throw new ResponseError(ErrorCodes.ServerNotInitialized, 'The server has not been initialised.');
    return current;
  };
  const defaults = createDefaultSharedModule({ connection, ...EmptyFileSystem });
  const shared = inject(defaults, CurryGeneratedSharedModule, createSharedModule(session));
  const curry = inject(createDefaultModule({ shared }), CurryGeneratedModule, createFeatureModule(session));
  shared.ServiceRegistry.register(curry);
  shared.lsp.LanguageServer.onInitialize((params) => (current = new Session(connection, params, createGoalsPlugin)));
  shared.lsp.LanguageServer.onInitialized(() => session().didInitialize());
  connection.onCompletionResolve(async (item) => (
    await attempt(connection, () => resolveCompletion(session(), item)) ?? item
  ));
  connection.languages.inlayHint.resolve(async (hint) => (
    await attempt(connection, () => session().plugin.resolveInlayHint?.(hint)) ?? hint
  ));
  return shared;
}

function createFeatureModule(session: SessionSource): Module<LangiumServices, PartialLangiumServices> {
  /** Calls a feature with the current version of the document. Without one, or on a fault, the answer is `empty`. */
  function provide<Params, Result, const Empty = undefined>(
    feature: (session: Session, document: CurryDocument, params: Params) => Result | Promise<Result>,
    empty?: Empty,
  ): (document: LangiumDocument, params: Params, token?: CancellationToken) => Promise<NonNullable<Result> | NoInfer<Empty>> {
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

function createSharedModule(session: SessionSource): Module<LangiumSharedServices, PartialLangiumSharedServices> {
  const textDocuments = new ClientTextDocuments();
  return {
    ServiceRegistry: (services) => new SingleLanguageRegistry(services),
    lsp: {
      LanguageServer: (services) => new CurryLanguageServer(services),
      DocumentUpdateHandler: () => createUpdateHandler(session, textDocuments),
      WorkspaceSymbolProvider: () => new WorkspaceSymbols(session),
      ExecuteCommandHandler: () => ({
        get commands(): string[] {
          return [...(session().plugin.commands?.keys() ?? [])];
        },
        async executeCommand(name: string, args: unknown[], token: CancellationToken): Promise<unknown> {
          const command = session().plugin.commands?.get(name);
          if (!command) throw new ResponseError(ErrorCodes.InvalidParams, `There is no command ${name}.`);
          await session().configuration.ready;
          session().didChangeDisk();
          return command(args, token);
        },
      }),
    },
    workspace: {
      TextDocuments: () => textDocuments,
      LangiumDocuments: (services) => new UnparsedDocuments(services),
      DocumentBuilder: (services) => new OnDemandDocumentBuilder(services),
      WorkspaceManager: (services) => new SessionWorkspaceManager(services, session),
      ConfigurationProvider: (services) => new SessionConfigurationProvider(services, session),
    },
  };
}
