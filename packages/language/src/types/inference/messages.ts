import { counted, type Problem, type ProblemFix, quoted } from '../../diagnostics/index.js';
import type { ResolvedItem } from '../../names/index.js';
import type { Span } from '../../syntax/index.js';
import { classes, shortName } from '../prelude.js';
import { TypePrinter } from '../printing.js';
import { capitalized, excerpt } from '../source.js';
import { variablesOf } from '../traversal.js';
import { arrow, isConstructed, resolve, type RigidVariable, type Type } from '../type.js';
import type { Clash } from '../unification.js';
import type { Need, RigidFacts } from './inference.js';

/** An error, and what it has in common with the same mistake elsewhere in the function. */
export interface Description {
  readonly problem: Omit<Problem, 'item'>;
  readonly gist: string;
}

export function describeMismatch(
  item: ResolvedItem,
  span: Span,
  expected: Type,
  actual: Type,
  clash: Clash,
): { message: string; gist: string } {
  const printer = new TypePrinter([expected, actual]);
  const subject = excerpt(item, span, 'this');
  const wanted = isNumber(expected) ? 'a number' : printWithNumbers(printer, expected);
  const found = isNumber(actual) ? 'is a number' : `has type ${printWithNumbers(printer, actual)}`;
  const hint = explain(printer, expected, actual, clash);
  return { message: `Expected ${wanted}, but ${subject} ${found}.${hint}`, gist: `${wanted} ${found}` };
}

export function describeExtraArguments(item: ResolvedItem, callee: Span, type: Type, given: number): string {
  const subject = capitalized(excerpt(item, callee, 'this'));
  const has = isNumber(type) ? 'is a number' : `has type ${printWithNumbers(new TypePrinter([type]), type)}`;
  return `${subject} ${has}, so it takes ${counted(arityOf(type), 'argument')}, but it is given ${given}.`;
}

export function describeExtraParameters(name: string, type: Type, count: number): string {
  const printed = printWithNumbers(new TypePrinter([type]), type);
  return `${quoted(name)} has type ${printed}, so it takes ${counted(arityOf(type), 'argument')}, `
    + `but it has ${count} here.`;
}

export function describeMissingInstance(need: Need): Description {
  const root = rootOf(need);
  const printer = new TypePrinter([need.type, root.type]);
  const [type, className] = [`\`${printer.print(need.type)}\``, quoted(shortName(need.class))];
  const { span } = need;
  if (root.subject === numberSubject) {
    const text = excerpt(need.scope.item, span, 'this');
    const kind = root.class === classes.fractional ? 'a fractional number' : 'a number';
    if (need === root && root.class !== classes.eq) {
      const message = `Expected ${type}, but ${text} is ${kind}.`;
      return { problem: { code: 'type-mismatch', span, message }, gist: `${type} ${kind}` };
    }
  }
  const lead = `${subjectOf(need)} needs \`${printer.printConstraint(root)}\``;
  const fault = `${type} is not an instance of ${className}`;
  const message = `${lead}, but ${need === root ? 'there is no such instance' : fault}.${adviceFor(need)}`;
  return { problem: { code: 'missing-instance', span, message }, gist: fault };
}

export function describeMissingConstraint(need: Need, rigid: RigidVariable, { signature }: RigidFacts): Description {
  const constraint = new TypePrinter([need.type]).printConstraint(need);
  const message = `${subjectOf(need)} needs \`${constraint}\`, which ${rigid.owner} does not have in its context.`;
  const fixes = signature && resolve(need.type) === rigid && /^\p{L}/u.test(rigid.name)
    ? [addConstraint(signature, constraint)]
    : undefined;
  return { problem: { code: 'missing-instance', span: need.span, message, fixes }, gist: `${constraint} ${rigid.owner}` };
}

export function describeAmbiguity(needs: readonly Need[]): Description {
  const [first] = needs;
  const printer = new TypePrinter(needs.map(({ type }) => type));
  const constraints = [...new Set(needs.map((need) => `\`${printer.printConstraint(need)}\``))].join(', ');
  const message = `${subjectOf(first)} needs a type with ${constraints}, but nothing says which. `
    + 'Add an annotation with `::`.';
  return { problem: { code: 'ambiguous-type', span: first.span, message }, gist: constraints };
}

/** The `subject` of the needs of a literal. */
export const numberSubject = 'the number';

function subjectOf({ scope, span, subject }: Need): string {
  const text = excerpt(scope.item, span, '');
  if (subject === undefined) return text || 'This';
  return capitalized(subject.startsWith('the ') ? `${subject} ${text}`.trimEnd() : subject);
}

function rootOf(need: Need): Need {
  while (need.parent) need = need.parent;
  return need;
}

function adviceFor(need: Need): string {
  if (need.class === classes.data) return ' Only types that hold no functions or actions have `Data`.';
  if (isConstructed(need.type, arrow)) return ' Is an argument missing?';
  const type = resolve(need.type);
  const derivable: string[] = [classes.eq, classes.ord, classes.show, classes.read];
  const isUsers = type.kind === 'constructor' && type.name.includes('.') && !type.name.startsWith('Prelude.');
  return isUsers && derivable.includes(need.class) ? ` Add \`deriving ${shortName(need.class)}\` to the type.` : '';
}

function addConstraint({ item, type }: NonNullable<RigidFacts['signature']>, constraint: string): ProblemFix {
  const insert = (offset: number, text: string): ProblemFix['edits'][number] => (
    { item: item.syntax, span: { start: offset, end: offset }, text }
  );
  const title = `Add \`${constraint}\` to the signature`;
  const last = type.context.at(-1);
  if (!last) return { title, edits: [insert(type.start, `${constraint} => `)] };
  if (type.start < type.context[0].start) return { title, edits: [insert(last.end, `, ${constraint}`)] };
  return { title, edits: [insert(type.start, '('), insert(last.end, `, ${constraint})`)] };
}

function explain(printer: TypePrinter, expected: Type, actual: Type, clash: Clash): string {
  if (clash.reason === 'infinite') return ' The two are equal only if a type contains itself.';
  if (clash.reason === 'escape') {
    const { rigid } = clash;
    return ` In ${rigid.owner}, \`${printer.print(rigid)}\` stands for any type, not for one that is fixed outside.`;
  }
  const missing = arityOf(actual) - arityOf(expected);
  if (missing > 0 && clash.parts.some((part) => isConstructed(part, arrow))) {
    return missing === 1 ? ' Is an argument missing?' : ` Are ${missing} arguments missing?`;
  }
  const rigid = clash.parts.find((part) => part.kind === 'rigid');
  return rigid ? ` In ${rigid.owner}, \`${printer.print(rigid)}\` stands for any type.` : '';
}

/** Such as `Num a => [a]`: without the context, the type would seem to fit. */
function printWithNumbers(printer: TypePrinter, type: Type): string {
  const numbers = [...variablesOf(type)].filter(({ numeric }) => numeric);
  return `\`${printer.printQualified(numbers.map((variable) => ({ class: classes.num, type: variable })), type)}\``;
}

function isNumber(type: Type): boolean {
  const known = resolve(type);
  return known.kind === 'variable' && known.numeric;
}

function arityOf(type: Type): number {
  let arity = 0;
  for (let rest = resolve(type); rest.kind === 'constructor' && rest.name === arrow; rest = resolve(rest.args[1])) {
    arity++;
  }
  return arity;
}
