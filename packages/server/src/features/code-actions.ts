import type { Span } from '@cocurry/language';
import { type CodeAction, CodeActionKind, type CodeActionParams } from 'vscode-languageserver';
import type { CurryDocument } from '../server/document.js';
import type { Session } from '../server/session.js';
import { addSignature } from './add-signature.js';
import { toProtocolDiagnostic } from './diagnostics/protocol.js';

/** More diagnostics than this in the range mean a selection, not a question about one of them. */
const MAX_DIAGNOSTICS = 100;

export function codeActions(session: Session, document: CurryDocument, params: CodeActionParams): CodeAction[] {
  const span = { start: document.offsetAt(params.range.start), end: document.offsetAt(params.range.end) };
  const fixes = quickFixes(session, document, span);
  const actions = [
    ...(session.plugin.codeActions?.(document, params.range) ?? []),
    ...fixes,
    ...addSignature(document, span),
  ];
  const only = params.context?.only;
  return actions.filter(({ kind }) => !only || only.some((wanted) => !wanted || `${kind}.`.startsWith(`${wanted}.`)));
}

/** The fixes that come with the diagnostics that touch the span. */
function quickFixes(session: Session, document: CurryDocument, span: Span): CodeAction[] {
  return document.analysis.diagnostics
    .filter(({ start, end }) => start <= span.end && span.start <= end)
    .slice(0, MAX_DIAGNOSTICS)
    .flatMap((diagnostic) => diagnostic.fixes.map((fix, index) => ({
      title: fix.title,
      kind: CodeActionKind.QuickFix,
      diagnostics: [toProtocolDiagnostic(session, diagnostic)],
      isPreferred: index === 0,
      edit: { changes: { [document.uri]: fix.edits.map(({ range, text }) => ({ range, newText: text })) } },
    })));
}
