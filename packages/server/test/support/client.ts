import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import {
  type ClientCapabilities,
  createMessageConnection,
  type InitializeResult,
  type MessageConnection,
  type PublishDiagnosticsParams,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { TestDocument } from './document.js';
import { parseFixture } from './fixture.js';

export type { TestDocument };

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
    const reader = new StreamMessageReader(this.process.stdout);
    // If the server ends in the middle of a message, this timer would repeat for ever and keep the tests from ending.
    reader.partialMessageTimeout = 0;
    this.connection = createMessageConnection(reader, new StreamMessageWriter(this.process.stdin));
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
  open(marked: string, name = `Test${++this.documentCount}.curry`, languageId = 'curry'): TestDocument {
    return new TestDocument(this, /^\w+:/.test(name) ? name : this.uriOf(name), marked, languageId);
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

/** One server for all tests of the enclosing `describe`. Call the result inside a test. */
export function useClient(options?: ClientOptions): () => TestClient {
  let client: TestClient;
  before(async () => (client = await TestClient.start(options)));
  after(() => client.stop());
  return () => client;
}
