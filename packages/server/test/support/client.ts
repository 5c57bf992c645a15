import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  type ClientCapabilities,
  createMessageConnection,
  type Diagnostic,
  type InitializeResult,
  type MessageConnection,
  type PublishDiagnosticsParams,
  type Range,
} from 'vscode-languageserver/node';
import { applyEdits, documentOf, parseFixture } from './fixture.js';

const serverFile = process.env.COCURRY_SERVER ?? fileURLToPath(new URL('../../../../dist/server.cjs', import.meta.url));

export interface ClientOptions {
  /** In place of those of a rich editor. */
  capabilities?: ClientCapabilities;
  initializationOptions?: unknown;
  /** The `cocurry` section of the configuration. */
  settings?: unknown;
  /** The process that the server is told is its client. */
  processId?: number;
}

const richCapabilities: ClientCapabilities = {
  workspace: {
    configuration: true,
    workspaceFolders: true,
    didChangeConfiguration: { dynamicRegistration: true },
    didChangeWatchedFiles: { dynamicRegistration: true, relativePatternSupport: true },
    workspaceEdit: { documentChanges: true },
    codeLens: { refreshSupport: true },
    inlayHint: { refreshSupport: true },
    semanticTokens: { refreshSupport: true },
  },
  textDocument: {
    hover: { contentFormat: ['markdown'] },
    inlayHint: {},
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    publishDiagnostics: { relatedInformation: true, versionSupport: true },
  },
  window: { workDoneProgress: true },
};

/** Drives the built server over stdio, with a temporary folder as its workspace. */
export class TestClient {
  readonly folder = realpathSync(mkdtempSync(join(tmpdir(), 'cocurry lsp ')));
  readonly process: ChildProcessWithoutNullStreams;
  readonly connection: MessageConnection;
  /** Emits each request and notification of the server under its method, and as `message`. */
  readonly events = new EventEmitter().setMaxListeners(0);
  /** The latest for each URI. */
  readonly published = new Map<string, PublishDiagnosticsParams>();
  /** What the server logged as errors or wrote to standard error. */
  readonly errors: string[] = [];
  initializeResult!: InitializeResult;
  private documentCount = 0;

  static async start(options: ClientOptions = {}): Promise<TestClient> {
    const client = new TestClient(options.settings);
    client.initializeResult = await client.request('initialize', {
      processId: options.processId ?? process.pid,
      rootUri: null,
      workspaceFolders: [{ name: 'test', uri: client.uriOf('') }],
      capabilities: options.capabilities ?? richCapabilities,
      initializationOptions: options.initializationOptions,
    });
    await client.notify('initialized', {});
    return client;
  }

  private constructor(private settings: unknown) {
    this.process = spawn(process.execPath, [serverFile, '--stdio']);
    this.process.stderr.on('data', (data) => this.errors.push(String(data)));
    this.process.on('exit', () => this.connection.dispose());
    this.connection = createMessageConnection(this.process.stdout, this.process.stdin);
    this.connection.onNotification((method, params) => this.receive(method, params));
    this.connection.onUnhandledProgress((params) => this.receive('$/progress', params));
    this.connection.onRequest((method, params) => {
      this.receive(method, params);
      return method === 'workspace/configuration' ? [this.settings ?? null] : null;
    });
    this.connection.listen();
  }

  request<Result>(method: string, params?: unknown): Promise<Result> {
    return params === undefined ? this.connection.sendRequest(method) : this.connection.sendRequest(method, params);
  }

  notify(method: string, params: unknown): Promise<void> {
    return this.connection.sendNotification(method, params);
  }

  /** Opens a marked text without saving it. `name` is a path in the folder, or a URI. */
  open(marked: string, name = `Test${++this.documentCount}.curry`): TestDocument {
    return new TestDocument(this, /^\w+:/.test(name) ? name : this.uriOf(name), marked);
  }

  /** Saves a marked text, or with `undefined` deletes the file, and tells the server. Gives the URI. */
  write(name: string, marked: string | undefined): string {
    const path = join(this.folder, name);
    mkdirSync(dirname(path), { recursive: true });
    if (marked === undefined) rmSync(path, { recursive: true });
    else writeFileSync(path, parseFixture(marked).text);
    const uri = this.uriOf(name);
    void this.notify('workspace/didChangeWatchedFiles', { changes: [{ uri, type: marked === undefined ? 3 : 2 }] });
    return uri;
  }

  configure(settings: unknown): Promise<void> {
    this.settings = settings;
    return this.notify('workspace/didChangeConfiguration', { settings: null });
  }

  uriOf(name: string): string {
    return pathToFileURL(join(this.folder, name)).href;
  }

  /** Asks `probe` now and after each message of the server, until it gives something truthy. */
  async until<Result>(probe: () => Result | Promise<Result>, seconds = 50): Promise<NonNullable<Result>> {
    const signal = AbortSignal.timeout(seconds * 1000);
    for (;;) {
      const round = new AbortController();
      const next = once(this.events, 'message', { signal: AbortSignal.any([signal, round.signal]) }).catch(() => {});
      const result = await probe();
      if (result) {
        round.abort();
        return result;
      }
      if (signal.aborted) throw new Error(`Waited in vain for ${probe}\n${this.errors.join('\n')}`);
      await next;
    }
  }

  /** Shuts the server down in order, and fails if it logged an error. */
  async stop(): Promise<void> {
    if (this.process.exitCode === null && this.process.signalCode === null) {
      const exit = once(this.process, 'exit');
      await this.request('shutdown');
      await this.connection.sendNotification('exit');
      await exit;
    }
    rmSync(this.folder, { recursive: true, force: true });
    if (this.errors.length > 0) throw new Error(`The server logged errors:\n${this.errors.slice(0, 5).join('\n')}`);
  }

  private receive(method: string, params: unknown): void {
    if (method === 'textDocument/publishDiagnostics') {
      const published = params as PublishDiagnosticsParams;
      this.published.set(published.uri, published);
    } else if (method === 'window/logMessage') {
      const { type, message } = params as { type: number; message: string };
      if (type === 1) this.errors.push(message);
    }
    this.events.emit(method, params);
    this.events.emit('message', method, params);
  }
}

/** A document that is open in a `TestClient`. */
export class TestDocument {
  text: string;
  cursor;
  ranges;
  version = 1;

  constructor(readonly client: TestClient, readonly uri: string, marked: string) {
    ({ text: this.text, cursor: this.cursor, ranges: this.ranges } = parseFixture(marked));
    client.published.delete(uri);
    const textDocument = { uri, languageId: 'curry', version: this.version, text: this.text };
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

/** One server for all tests of the enclosing `describe`. Call the result inside a test. */
export function useClient(options?: ClientOptions): () => TestClient {
  let client: TestClient;
  before(async () => (client = await TestClient.start(options)));
  after(() => client.stop());
  return () => client;
}
