import type { DiagnosticCode } from '@cocurry/language';
import {
  type CodeAction,
  CodeActionKind,
  type Diagnostic,
  DiagnosticSeverity,
  type Range,
} from 'vscode-languageserver';
import { type GoalReference, serverCommands } from '../../messages.js';
import type { CurryDocument } from '../../server/document.js';
import { oneLine } from '../display/text.js';
import type { TrackedGoal } from '../state/evaluation.js';
import { type Culprit, findCulprit } from './culprit.js';
import { assumptionFixes } from './fixes.js';

/** What to tell the user about the recursion that kept a goal from ending. */
interface Advice {
  readonly goal: TrackedGoal;
  readonly culprit: Culprit;
  readonly diagnostic: Diagnostic;
}

/** One for each function, however many of the goals ran into it. */
export function adviceDiagnostics(document: CurryDocument, goals: readonly TrackedGoal[]): Diagnostic[] {
  const advice = goals.map((goal) => advise(document, goal));
  return [
    ...new Map(
      advice.map(({ culprit, diagnostic }) => [`${culprit.span.start} ${diagnostic.code}`, diagnostic]),
    ).values(),
  ];
}

/** The assumptions to try. They are offered at the function and at the goal. */
export function adviceActions(document: CurryDocument, goals: readonly TrackedGoal[], range: Range): CodeAction[] {
  const [from, to] = [range.start, range.end].map((position) => document.offsetAt(position));
  const actions = goals
    .map((goal) => advise(document, goal))
    .filter(({ goal, culprit }) => [goal.site, culprit.span].some(({ start, end }) => start <= to && from <= end))
    .flatMap((advice) => quickFixes(document, advice));
  return [...new Map(actions.map((action) => [action.title, action])).values()];
}

function advise(document: CurryDocument, goal: TrackedGoal): Advice {
  const recurrence = goal.evaluation!.recurrence!;
  const culprit = findCulprit(document.analysis, goal, recurrence);
  const calls = recurrence.calls.map((call) => `\`${call}\``);
  const subject = `\`${oneLine(goal.site.text, 60)}\` did not end`;
  const remedy = culprit.symbol
    ? 'Add an assumption that says what the call is then worth.'
    : 'An assumption would close the cycle, but it needs a top-level function that is in scope.';
  const [code, severity, message]: [DiagnosticCode, DiagnosticSeverity, string] =
    recurrence.kind === 'repeats'
      ? [
          'missing-assumption',
          DiagnosticSeverity.Warning,
          `${subject}: ${calls[0]} recurs with equal arguments. ${remedy}`,
        ]
      : [
          'irregular-recursion',
          DiagnosticSeverity.Information,
          `${subject}: the arguments keep changing (${calls.join(', ')}, …), so the term seems not to be regular.`,
        ];
  const relatedInformation = [{ location: document.locationOf(goal.site), message: 'The goal that did not end.' }];
  const diagnostic = {
    range: document.rangeOf(culprit.span),
    code,
    severity,
    message,
    source: 'cocurry',
    relatedInformation,
  };
  return { goal, culprit, diagnostic };
}

function quickFixes(document: CurryDocument, { goal, diagnostic }: Advice): CodeAction[] {
  const reference: GoalReference = { uri: document.uri, goal: goal.id };
  const evaluate = { title: 'Evaluate goal', command: serverCommands.evaluate, arguments: [reference] };
  return assumptionFixes(document, goal).map(({ assumption, meaning, edit, evaluates }, _, all) => ({
    title: `Assume ${assumption} (${meaning})`,
    kind: CodeActionKind.QuickFix,
    diagnostics: [diagnostic],
    isPreferred: all.length === 1,
    edit,
    command: evaluates ? evaluate : undefined,
  }));
}
