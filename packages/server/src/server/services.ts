import { CurryGeneratedModule, CurryGeneratedSharedModule } from '@cocurry/language';
import { EmptyFileSystem, inject, type Module } from 'langium';
import {
  createDefaultModule,
  createDefaultSharedModule,
  type LangiumSharedServices,
  type PartialLangiumSharedServices,
} from 'langium/lsp';
import { type CancellationToken, type Connection, ErrorCodes, ResponseError } from 'vscode-languageserver';
import { resolveCompletion } from '../features/completion/completion.js';
import { WorkspaceSymbols } from '../features/symbols/workspace-symbols.js';
import { createGoalsPlugin } from '../goals/plugin.js';
import { attempt } from './failures.js';
import {
  CurryLanguageServer,
  OnDemandDocumentBuilder,
  SessionConfigurationProvider,
  SessionWorkspaceManager,
  SingleLanguageRegistry,
  UnparsedDocuments,
} from './langium-services.js';
import { createFeatureModule } from './providers.js';
import { Session, type SessionSource } from './session.js';
import { ClientTextDocuments, createUpdateHandler } from './text-sync.js';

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
