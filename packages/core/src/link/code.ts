/** The first-order code between the core language and JavaScript: no dictionaries, lambdas or nested patterns. */
import type { Operator } from '../builtins/operator.js';
import type { Head } from '../search/narrowing.js';
import type { Constructor, Data, Value } from '../runtime/values.js';
import type { Routine } from './routine.js';

export type Local = number;

export type Code =
  /** `evaluated`: it is known to hold a head normal form other than a variable. */
  | { kind: 'local'; local: Local; evaluated?: boolean }
  | { kind: 'value'; value: Value }
  /** The cell of a deterministic constant. */
  | { kind: 'constant'; routine: Routine }
  | { kind: 'free' }
  | { kind: 'fail' }
  | { kind: 'construct'; info: Constructor; args: Code[] }
  /** The last argument is the tail. */
  | { kind: 'list'; args: Code[] }
  | Call
  | { kind: 'primitive'; operator: Operator; args: Code[] }
  /** Arithmetic that is done at once if its operands are there, and the call to build if they are not. */
  | { kind: 'eager'; args: [arithmetic: Code, fallback: Code] }
  | { kind: 'choice'; args: Code[] }
  | Let
  | Match;

/** A `partial` call with all its arguments is one that an encapsulated search is to make. */
export interface Call {
  kind: 'call' | 'partial';
  routine: Routine;
  args: Code[];
}

export interface Let {
  kind: 'let';
  locals: Local[];
  values: Code[];
  recursive: boolean;
  body: Code;
}

export interface Match {
  kind: 'match';
  subject: Code;
  /** Names the subject's head normal form. */
  binder: Local;
  /**
   * What becomes of a free variable: it is narrowed, it is `accepted`, or the named operation waits for it.
   * `isUnboxed` says that the subject is an `Int` or a `Char`.
   */
  variable: 'narrowed' | 'accepted' | { waitsIn: string; isUnboxed?: boolean };
  cases: { head: Head; fields: Local[]; body: Code }[];
  otherwise: Code;
}

export const FAIL: Code = { kind: 'fail' };

let lastLocal = 0;

export function newLocal(): Local {
  return ++lastLocal;
}

export function newLocals(count: number): Local[] {
  return Array.from({ length: count }, newLocal);
}

export function local(name: Local): Code {
  return { kind: 'local', local: name };
}

export function value(content: Value): Code {
  return { kind: 'value', value: content };
}

export function call(routine: Routine, args: Code[]): Call {
  return { kind: 'call', routine, args };
}

export function letIn(name: Local, bound: Code, body: Code): Code {
  return { kind: 'let', locals: [name], values: [bound], recursive: false, body };
}

export function match(subject: Code, variable: Match['variable'], cases: Match['cases'], otherwise = FAIL): Match {
  return { kind: 'match', subject, binder: newLocal(), variable, cases, otherwise };
}

/** What a match goes on with, given a constructor without fields. */
export function branchFor({ cases, otherwise }: Match, constant: Data): Code {
  return cases.find(({ head }) => head === constant.info)?.body ?? otherwise;
}

export function partsOf(code: Code): readonly Code[] {
  if (code.kind === 'let') return [...code.values, code.body];
  if (code.kind === 'match') return [code.subject, ...code.cases.map(each => each.body), code.otherwise];
  return 'args' in code ? code.args : [];
}

/** Visits each node, parents first. */
export function walk(root: Code, visit: (code: Code) => void): void {
  for (const waiting = [root]; waiting.length > 0;) {
    const code = waiting.pop()!;
    visit(code);
    for (const part of partsOf(code)) waiting.push(part);
  }
}

/** The locals that the code uses and does not bind. `implicit` gives more that a call uses. */
export function freeLocals(root: Code, implicit?: (routine: Routine) => Iterable<Local>): Local[] {
  const used = new Set<Local>();
  const bound = new Set<Local>();
  const use = (name: Local): unknown => bound.has(name) || used.add(name);
  const within = (names: Local[], parts: Code[]): void => {
    const added = names.filter(name => !bound.has(name));
    for (const name of added) bound.add(name);
    parts.forEach(visit);
    for (const name of added) bound.delete(name);
  };
  function visit(code: Code): void {
    if (code.kind === 'local') {
      use(code.local);
    } else if (code.kind === 'let') {
      within(code.locals, [...code.values, code.body]);
    } else if (code.kind === 'match') {
      visit(code.subject);
      for (const { fields, body } of code.cases) within([code.binder, ...fields], [body]);
      within([code.binder], [code.otherwise]);
    } else if ('args' in code) {
      if (implicit !== undefined && 'routine' in code) for (const name of implicit(code.routine)) use(name);
      code.args.forEach(visit);
    }
  }
  visit(root);
  return [...used];
}
