/** Which arguments can be evaluated before a call, so that they need no cell. */
import { partsOf, type Code, type Local, type Match } from '../link/code.js';
import type { Routine } from '../link/routine.js';
import { Constructor } from '../runtime/values.js';

/** The analyses give up at this depth of code and calls. */
const MAX_DEPTH = 60;

/** The local that is evaluated before anything else happens. Evaluating it earlier changes nothing. */
export function firstDemanded(code: Code, depth = 0): Local | undefined {
  if (depth > MAX_DEPTH) return undefined;
  switch (code.kind) {
    case 'local':
      return code.local;
    case 'match':
      return firstDemanded(code.subject, depth + 1);
    case 'primitive':
      return firstDemanded(code.args.find(arg => arg.kind !== 'value') ?? code.args[0], depth + 1);
    case 'call': {
      const index = firstDemandedParam(code.routine, depth + 1);
      return index < 0 ? undefined : firstDemanded(code.args[index], depth + 1);
    }
    case 'let': {
      const first = firstDemanded(code.body, depth + 1);
      if (first === undefined || !code.locals.includes(first)) return first;
      return code.recursive ? undefined : firstDemanded(code.values[0], depth + 1);
    }
    default:
      return undefined;
  }
}

export function firstDemandedParam(routine: Routine, depth = 0): number {
  if (routine.firstDemand === undefined) {
    routine.firstDemand = -1;
    const first = routine.body && firstDemanded(routine.body, depth);
    if (first !== undefined) routine.firstDemand = routine.params.indexOf(first);
  }
  return routine.firstDemand;
}

/**
 * The parameters that are evaluated whenever the call has a value. Evaluating them early keeps an accumulator from
 * growing into a chain of calls, but it reorders evaluation, so it is only for programs in which no order shows.
 */
export function strictParams(routine: Routine, depth = 0): readonly number[] {
  if (routine.strictParams !== undefined) return routine.strictParams;
  const { body, group } = routine;
  if (body === undefined) return routine.firstDemand! >= 0 ? [routine.firstDemand!] : [];
  const members = group?.members.filter(member => member.body !== undefined) ?? [routine];
  for (const member of members) member.strictParams = member.params.map((_, index) => index);
  for (let changed = true; changed;) {
    changed = false;
    for (const member of members) {
      const strict = strictLocals(member.body!, depth);
      const kept = member.strictParams!.filter(index => strict.includes(member.params[index]));
      changed ||= group !== undefined && kept.length < member.strictParams!.length;
      member.strictParams = kept;
    }
  }
  return routine.strictParams ?? [];
}

function strictLocals(code: Code, depth: number): Local[] {
  const of = (part: Code): Local[] => strictLocals(part, depth + 1);
  if (depth > MAX_DEPTH) return [];
  switch (code.kind) {
    case 'local':
      return [code.local];
    case 'primitive':
      return partsOf(code).flatMap(of);
    case 'call':
      return strictParams(code.routine, depth + 1).flatMap(index => of(code.args[index]));
    case 'let': {
      const strict = of(code.body);
      return !code.recursive && strict.includes(code.locals[0]) ? [...strict, ...of(code.values[0])] : strict;
    }
    case 'match': {
      const branches = [...code.cases.map(each => each.body), ...isExhaustive(code) ? [] : [code.otherwise]].map(of);
      return [...of(code.subject), ...branches.reduce((common, each) => common.filter(name => each.includes(name)))];
    }
    default:
      return [];
  }
}

export function isExhaustive({ cases }: Match): boolean {
  const head = cases[0]?.head;
  return head instanceof Constructor && head.siblings.length === cases.length;
}
