// Langium's own services would parse every file of the workspace whole, on each edit, and keep its concrete syntax
// tree. These leave the routing of messages to Langium, and the analysis to the incremental workspace.
import {
  DefaultConfigurationProvider,
  DefaultDocumentBuilder,
  DefaultLangiumDocuments,
  DefaultServiceRegistry,
  DefaultWorkspaceManager,
  type LangiumCoreServices,
  type LangiumDocument,
  type URI,
} from 'langium';
import { DefaultLanguageServer, type LangiumSharedServices } from 'langium/lsp';
import type { DidChangeConfigurationParams, InitializeParams, InitializeResult } from 'vscode-languageserver';
import type { SessionSource } from './session.js';

export class CurryLanguageServer extends DefaultLanguageServer {
  protected override eagerLoadServices(): void {}
  protected override fireInitializeOnDefaultServices(): void {}
  protected override fireInitializedOnDefaultServices(): void {}

  protected override buildInitializeResult(params: InitializeParams): InitializeResult {
    const { capabilities } = super.buildInitializeResult(params);
    capabilities.completionProvider = { ...capabilities.completionProvider, resolveProvider: true };
    capabilities.inlayHintProvider = { resolveProvider: true };
    capabilities.workspace = { workspaceFolders: { supported: true, changeNotifications: true } };
    return { capabilities, serverInfo: { name: 'CoCurry' } };
  }
}

/** Takes any document that the client sends for Curry, also an unsaved one without a file extension. */
export class SingleLanguageRegistry extends DefaultServiceRegistry {
  override getServices(): LangiumCoreServices {
    return this.all[0];
  }
}

/** Holds requests back only while the settings are on their way. */
export class SessionWorkspaceManager extends DefaultWorkspaceManager {
  constructor(services: LangiumSharedServices, private readonly session: SessionSource) {
    super(services);
  }

  override get ready(): Promise<void> {
    return this.session().configuration.ready.then(() => {});
  }
}

export class SessionConfigurationProvider extends DefaultConfigurationProvider {
  constructor(services: LangiumSharedServices, private readonly session: SessionSource) {
    super(services);
  }

  override updateConfiguration(change: DidChangeConfigurationParams): void {
    this.session().configuration.didChange(change.settings);
  }
}

/** No request has to wait for a build, because the workspace analyses on demand. */
export class OnDemandDocumentBuilder extends DefaultDocumentBuilder {
  override waitUntil(): Promise<never> {
    return Promise.resolve(undefined as never);
  }
}

/** Gives providers a document that has a URI and nothing else. */
export class UnparsedDocuments extends DefaultLangiumDocuments {
  override getOrCreateDocument(uri: URI): Promise<LangiumDocument> {
    return Promise.resolve(this.langiumDocumentFactory.fromModel({ $type: 'Unparsed' }, uri));
  }
}
