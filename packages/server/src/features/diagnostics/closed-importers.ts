import type { Analysis } from '@cocurry/language';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { attempt } from '../../server/failures.js';
import type { Session } from '../../server/session.js';
import { possibleImporters } from '../shared/project-files.js';
import { toProtocolDiagnostics } from './protocol.js';

/** They wait for a pause in the typing, so that they never delay the open documents. */
const PAUSE_MILLISECONDS = 400;

/** Shows the errors of files that are not open but import one that has changed, until those errors are gone. */
export class ClosedImporters {
  private readonly changed = new Set<string>();
  private readonly withErrors = new Set<string>();
  private round = 0;
  private timer?: NodeJS.Timeout;

  constructor(private readonly session: Session) {}

  schedule(changedFiles: readonly string[]): void {
    for (const file of changedFiles) this.changed.add(file);
    this.stop();
    const { round } = this;
    this.timer = setTimeout(() => void attempt(this.session.connection, () => this.check(round)), PAUSE_MILLISECONDS);
  }

  stop(): void {
    clearTimeout(this.timer);
    this.round++;
  }

  private async check(round: number): Promise<void> {
    const pending = new Set([...this.changed, ...this.withErrors]);
    const importers = new Set(this.withErrors);
    const texts = new Map<string, string>();
    for (const file of pending) {
      const analysis = this.session.workspace.analyse(file);
      for (const other of analysis ? await possibleImporters(this.session, analysis) : []) {
        await nextTurn();
        if (round !== this.round) return;
        if (!texts.has(other)) texts.set(other, this.session.documents.textOf(other) ?? '');
        if (other === file || !analysis || !this.imports(other, texts.get(other) ?? '', analysis)) continue;
        pending.add(other);
        importers.add(other);
      }
    }
    for (const file of importers) {
      await nextTurn();
      if (round !== this.round) return;
      this.publish(file);
    }
    this.changed.clear();
  }

  /** The text rules out most files, which then need no analysis. */
  private imports(importer: string, text: string, { file, moduleName }: Analysis): boolean {
    const named = [...text.matchAll(/\bimport\s+(?:qualified\s+)?([^\s(;]+)/g)].some(([, name]) => name === moduleName);
    return named && this.session.workspace.analyse(importer)?.fileOfModule(moduleName) === file;
  }

  private publish(file: string): void {
    const { connection, documents, workspace } = this.session;
    const hadErrors = this.withErrors.delete(file);
    if (documents.isOpen(file)) return;
    // That an import has errors of its own is seen in that file.
    const errors = (workspace.analyse(file)?.diagnostics ?? [])
      .filter(({ severity, code, related }) => severity === 'error' && !(code === 'broken-import' && related.length > 0));
    if (errors.length > 0) this.withErrors.add(file);
    if (errors.length === 0 && !hadErrors) return;
    const diagnostics = toProtocolDiagnostics(this.session, errors);
    void connection.sendDiagnostics({ uri: documents.uriOf(file), diagnostics });
  }
}
