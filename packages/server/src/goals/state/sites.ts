import type { Analysis, GoalSite, Span } from '@cocurry/language';

/** A stretch of a document that can be evaluated. */
export interface Site extends Span {
  readonly kind: GoalSite['kind'] | 'selection';
  readonly text: string;
  /** What `prepareGoal` takes. */
  readonly source: GoalSite | string;
  /** Where its answers are shown. */
  readonly hintOffset: number;
}

export function findSites(analysis: Analysis): Site[] {
  return analysis.goals.map((goal) => {
    const { kind, text, start, end } = goal;
    return { kind, text, start, end, source: goal, hintOffset: kind === 'main' ? endOfLine(analysis, start) : end };
  });
}

/** A selected expression, with or without a `?-` before it. There is none if only space is selected. */
export function selectionSite(analysis: Analysis, span: Span): Site | undefined {
  const { code, lines } = analysis.parsed;
  const selected = code.slice(span.start, span.end);
  const start = span.start + /^\s*(\?-\s+)?/.exec(selected)![0].length;
  const text = code.slice(start, span.end).trimEnd();
  if (text === '') return undefined;
  // The later lines line up with the first only if that keeps its column.
  const indentation = code.slice(start - lines.positionAt(start).character, start).replace(/[^\t]/gu, ' ');
  const end = start + text.length;
  return { kind: 'selection', text, start, end, source: indentation + text, hintOffset: endOfLine(analysis, end) };
}

function endOfLine({ parsed: { lines } }: Analysis, offset: number): number {
  return lines.offsetAt({ line: lines.positionAt(offset).line, character: Infinity });
}
