import { Emitter } from 'vscode-languageserver';
import type { CurryDocument } from '../../server/document.js';
import { logFailure } from '../../server/failures.js';
import type { Session } from '../../server/session.js';
import { failureDiagnostic, toProtocolDiagnostics } from './protocol.js';

/** Just long enough to take in edits that are already waiting, so that only the last of them is checked. */
const PAUSE_MILLISECONDS = 1;

/** Checks the open documents after each change, the edited one first, and sends what is new. */
export class DiagnosticsPublisher {
  private readonly checked = new Emitter<CurryDocument>();
  readonly onDidCheck = this.checked.event;
  /** By URI: what the client was last told, and of which document. */
  private readonly published = new Map<string, { document: CurryDocument; json: string }>();
  private pending: string[] = [];
  private timer?: NodeJS.Timeout;
  private stopped = false;

  constructor(private readonly session: Session) {}

  schedule(): void {
    this.pending = this.session.documents.openFiles;
    this.continueSoon();
  }

  withdraw(uri: string): void {
    this.published.delete(uri);
    void this.session.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  stop(): void {
    this.stopped = true;
  }

  private continueSoon(): void {
    clearTimeout(this.timer);
    if (this.pending.length > 0) this.timer = setTimeout(() => void this.checkNext(), PAUSE_MILLISECONDS);
  }

  /** One document at a time, so that requests and edits get their turn in between. */
  private async checkNext(): Promise<void> {
    await this.session.configuration.ready;
    const file = this.pending.shift();
    if (file === undefined || this.stopped) return;
    try {
      const document = this.session.documentOfFile(file);
      if (document) this.publish(document);
    } catch (error) {
      this.publishFailure(file, error);
    }
    this.continueSoon();
  }

  private publish(document: CurryDocument): void {
    const { connection, plugin, capabilities } = this.session;
    const { uri, version } = document;
    const diagnostics = [
      ...toProtocolDiagnostics(this.session, document.analysis.diagnostics),
      ...(plugin.diagnostics?.(document) ?? []),
    ];
    const json = JSON.stringify(diagnostics);
    const previous = this.published.get(uri);
    this.published.set(uri, { document, json });
    if (previous?.document !== document || previous.json !== json) {
      void connection.sendDiagnostics({ uri, version, diagnostics });
    }
    if (previous?.document === document) return;
    this.checked.fire(document);
    // Where only an import changed, the client has no reason of its own to ask for colours again.
    if (previous?.document.version === version && capabilities.workspace?.semanticTokens?.refreshSupport) {
      connection.languages.semanticTokens.refresh().catch(() => {});
    }
  }

  /** Replaces the diagnostics of an earlier version, which would otherwise pass for current. */
  private publishFailure(file: string, error: unknown): void {
    const { connection, documents } = this.session;
    logFailure(connection, error);
    const uri = documents.uriOf(file);
    this.published.delete(uri);
    const diagnostics = [failureDiagnostic(error)];
    void connection.sendDiagnostics({ uri, version: documents.versionOf(file), diagnostics });
  }
}
