import type { Diagnostic as CurryDiagnostic, DiagnosticCode, Severity } from '@cocurry/language';
import { type Diagnostic, DiagnosticSeverity, DiagnosticTag, Range } from 'vscode-languageserver';
import type { Session } from '../../server/session.js';

/** Editors show no more than this for a file. */
const MAX_DIAGNOSTICS = 1000;

export function toProtocolDiagnostics(session: Session, diagnostics: readonly CurryDiagnostic[]): Diagnostic[] {
  return mostSevere(diagnostics).map((diagnostic) => toProtocolDiagnostic(session, diagnostic));
}

export function toProtocolDiagnostic(session: Session, diagnostic: CurryDiagnostic): Diagnostic {
  const { range, code, severity, message, related } = diagnostic;
  const result: Diagnostic = { range, severity: severities[severity], code, source: SOURCE, message };
  if (codesOfDeadText.has(code)) result.tags = [DiagnosticTag.Unnecessary];
  if (related.length > 0) {
    result.relatedInformation = related.map(({ file, range, message }) => (
      { location: { uri: session.documents.uriOf(file), range }, message }
    ));
  }
  return result;
}

export function failureDiagnostic(error: unknown): Diagnostic {
  const message = `CoCurry could not check this file because of a fault of its own: ${String(error)}`;
  return { range: Range.create(0, 0, 0, 0), severity: DiagnosticSeverity.Error, source: SOURCE, message };
}

const SOURCE = 'cocurry';

const severities: Record<Severity, DiagnosticSeverity> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

/** Editors fade what these mark. */
const codesOfDeadText = new Set<DiagnosticCode>([
  'unreachable-branch',
  'unused-label',
  'assumption-duplicate',
  'assumption-never-used',
]);

function mostSevere(diagnostics: readonly CurryDiagnostic[]): readonly CurryDiagnostic[] {
  if (diagnostics.length <= MAX_DIAGNOSTICS) return diagnostics;
  return diagnostics
    .toSorted((first, second) => severities[first.severity] - severities[second.severity])
    .slice(0, MAX_DIAGNOSTICS);
}
