/** How functions use their arguments, and so how a group recurs. */
import { partsOf, type Code, type Local } from './code.js';
import { Use, type Routine } from './routine.js';

/** Sets `uses` for routines that may call each other, and returns how each of their calls of each other is used. */
export function analyseUses(routines: readonly Routine[]): { caller: Routine; use: Use; isPartial: boolean }[] {
  const members = new Set(routines);
  const defined = routines.filter(routine => routine.body !== undefined);
  for (const routine of defined) routine.uses = routine.params.map(() => Use.none);
  for (;;) {
    const recursions: ReturnType<typeof analyseUses> = [];
    let changed = false;
    for (const caller of defined) {
      const uses = usesOfLocals(caller.body!, (callee, use, isPartial) => {
        if (members.has(callee)) recursions.push({ caller, use, isPartial });
      });
      const found = caller.params.map(param => uses.get(param) ?? Use.none);
      changed ||= found.some((use, index) => use !== caller.uses![index]);
      caller.uses = found;
    }
    if (!changed || recursions.length === 0) return recursions;
  }
}

/** The most calls of these routines that one run of the code makes, up to two. */
export function mostCalls(code: Code, routines: ReadonlySet<Routine>): number {
  const counts = partsOf(code).map(part => mostCalls(part, routines));
  const most = (items: number[]): number => items.reduce((a, b) => Math.max(a, b), 0);
  if (code.kind === 'choice') return most(counts);
  const isConditional = code.kind === 'match' || code.kind === 'call' && code.routine.isConditional;
  if (isConditional) return Math.min(2, counts[0] + most(counts.slice(1)));
  return Math.min(2, counts.reduce((a, b) => a + b, 'routine' in code && routines.has(code.routine) ? 1 : 0));
}

function usesOfLocals(body: Code, onCall: (callee: Routine, use: Use, isPartial: boolean) => void): Map<Local, Use> {
  const uses = new Map<Local, Use>();
  const later = (a: Use, b: Use): Use => a > b ? a : b;
  const visit = (code: Code, use: Use): void => {
    switch (code.kind) {
      case 'local':
        uses.set(code.local, later(uses.get(code.local) ?? Use.none, use));
        return;
      case 'let':
        visit(code.body, use);
        code.values.forEach((each, index) =>
          visit(each, code.recursive ? Use.lazy : uses.get(code.locals[index]) ?? use));
        return;
      case 'match':
        partsOf(code).forEach((part, index) => visit(part, index === 0 ? later(use, Use.strict) : use));
        return;
      case 'call':
        onCall(code.routine, use, false);
        code.args.forEach((arg, index) => visit(arg, later(use, code.routine.uses?.[index] ?? Use.lazy)));
        return;
      case 'choice':
        for (const arg of code.args) visit(arg, use);
        return;
      default:
        if (code.kind === 'partial') onCall(code.routine, Use.lazy, true);
        for (const part of partsOf(code)) visit(part, code.kind === 'primitive' ? later(use, Use.strict) : Use.lazy);
    }
  };
  visit(body, Use.tail);
  return uses;
}
