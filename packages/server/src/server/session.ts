import type { Workspace } from '@cocurry/language';
import { resolve } from 'node:path';
import {
  type ClientCapabilities,
  type Connection,
  DidChangeWatchedFilesNotification,
  Emitter,
  type InitializeParams,
} from 'vscode-languageserver';
import { ClosedImporters } from '../features/diagnostics/closed-importers.js';
import { DiagnosticsPublisher } from '../features/diagnostics/publisher.js';
import { ConfigurationTracker } from './configuration.js';
import type { Plugin, ServerContext } from './context.js';
import type { CurryDocument } from './document.js';
import { Documents, type OpenFile, pathOf } from './documents.js';
import { Settings } from './settings.js';

const DISK_POLL_MILLISECONDS = 1500;

/** The session exists from `initialize` on, which is after Langium's services are made. */
export type SessionSource = () => Session;

/** The state of the server from `initialize` to `shutdown`. */
export class Session implements ServerContext {
  readonly capabilities: ClientCapabilities;
  readonly clientName: string | undefined;
  readonly settings: Settings;
  readonly configuration: ConfigurationTracker;
  readonly documents = new Documents();
  readonly workspace: Workspace = this.documents.workspace;
  readonly plugin: Plugin;
  folders: readonly string[];
  searchPath: readonly string[] = [];

  private readonly textChanged = new Emitter<string>();
  private readonly closed = new Emitter<string>();
  private readonly publisher = new DiagnosticsPublisher(this);
  private readonly importers = new ClosedImporters(this);
  readonly onDidChangeText = this.textChanged.event;
  readonly onDidClose = this.closed.event;
  readonly onDidCheck = this.publisher.onDidCheck;

  private readonly diskPoll = setInterval(() => this.didChangeDisk(), DISK_POLL_MILLISECONDS).unref();
  private disposal?: Promise<void>;

  constructor(
    readonly connection: Connection,
    params: InitializeParams,
    createPlugin: (context: ServerContext) => Plugin,
  ) {
    this.capabilities = params.capabilities ?? {};
    this.clientName = params.clientInfo?.name;
    this.settings = new Settings(params.initializationOptions);
    this.configuration = new ConfigurationTracker(connection, this.capabilities, this.settings);
    this.folders = pathsOf(params.workspaceFolders ?? (params.rootUri ? [{ uri: params.rootUri }] : []));
    this.updateSearchPath();
    this.settings.onDidChange(() => this.updateSearchPath());
    this.plugin = createPlugin(this);
    connection.onShutdown(() => this.dispose());
    process.on('exit', () => void this.dispose());
  }

  document(uri: string): CurryDocument | undefined {
    return this.documents.get(this.documents.fileOf(uri));
  }

  documentOfFile(file: string): CurryDocument | undefined {
    return this.documents.get(file);
  }

  openDocuments(): CurryDocument[] {
    return this.documents.openFiles.flatMap((file) => this.documents.get(file) ?? []);
  }

  refreshDiagnostics(): void {
    this.publisher.schedule();
  }

  /** The client is ready for requests. */
  didInitialize(): void {
    this.configuration.start();
    if (this.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) {
      const watchers = [{ globPattern: '**/*.{curry,lcurry}' }];
      this.connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => {});
    }
    if (this.capabilities.workspace?.workspaceFolders) {
      this.connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        this.folders = [...this.folders.filter((folder) => !pathsOf(removed).includes(folder)), ...pathsOf(added)];
        this.updateSearchPath();
      });
    }
  }

  didChangeText(document: OpenFile): void {
    const file = this.documents.fileOf(document.uri);
    const isEdit = this.documents.isOpen(file);
    this.documents.update(document);
    this.textChanged.fire(document.uri);
    this.recheck(isEdit ? [file] : []);
  }

  didClose(uri: string): void {
    this.documents.close(uri);
    this.closed.fire(uri);
    this.publisher.withdraw(uri);
    this.recheck();
  }

  didChangeDisk(): void {
    const changed = this.documents.catchUpWithDisk();
    if (changed.length > 0) this.recheck(changed);
  }

  private recheck(changedFiles: readonly string[] = []): void {
    this.publisher.schedule();
    this.importers.schedule(changedFiles);
  }

  private updateSearchPath(): void {
    const searchPath = this.settings.paths('searchPath', this.folders);
    if (searchPath.join('\0') === this.searchPath.join('\0')) return;
    this.searchPath = searchPath;
    this.workspace.setSearchPath(searchPath);
    this.recheck();
  }

  private dispose(): Promise<void> {
    clearInterval(this.diskPoll);
    this.publisher.stop();
    this.importers.stop();
    return (this.disposal ??= Promise.resolve(this.plugin.dispose?.()));
  }
}

function pathsOf(folders: readonly { uri: string }[]): string[] {
  return folders.flatMap(({ uri }) => pathOf(uri) ?? []).map((path) => resolve(path));
}
