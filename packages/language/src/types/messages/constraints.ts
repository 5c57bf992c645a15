import { type Problem, type ProblemFix, quoted } from '../../diagnostics/index.js';
import type { Need, RigidFacts } from '../inference/needs.js';
import { classes, shortName } from '../prelude.js';
import { TypePrinter } from '../printing.js';
import { capitalized, excerpt } from '../source.js';
import { arrow, floatType, intType, isConstructed, resolve, type RigidVariable } from '../type.js';

/** An error, and what it has in common with the same mistake elsewhere in the function. */
export interface Description {
  readonly problem: Omit<Problem, 'item'>;
  readonly gist: string;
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
  return {
    problem: { code: 'missing-instance', span: need.span, message, fixes },
    gist: `${constraint} ${rigid.owner}`,
  };
}

export function describeAmbiguity(needs: readonly Need[]): Description {
  const [first] = needs;
  const printer = new TypePrinter(needs.map(({ type }) => type));
  const constraints = [...new Set(needs.map((need) => `\`${printer.printConstraint(need)}\``))].join(', ');
  const isWhole = needs.some((need) => need.class === classes.integral);
  const message = isWhole && needs.some((need) => fractionalClasses.includes(need.class))
    ? `${subjectOf(first)} needs a type with ${constraints}, but no number type is both whole and fractional. `
      + 'Convert with `fromIntegral`, `round` or `truncate`.'
    : `${subjectOf(first)} needs a type with ${constraints}, but nothing says which. Add an annotation with \`::\`.`;
  return { problem: { code: 'ambiguous-type', span: first.span, message }, gist: constraints };
}

/** The `subject` of the needs of a literal. */
export const numberSubject = 'the number';

const fractionalClasses: readonly string[] = [classes.fractional, 'Prelude.Floating', 'Prelude.RealFrac'];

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
  if (isConstructed(need.type, intType.name) && fractionalClasses.includes(need.class)) {
    const isDivision = excerpt(need.scope.item, need.span, '') === '`/`';
    return ` Convert with \`fromIntegral\`${isDivision ? ', or divide with `div`' : ''}.`;
  }
  if (isConstructed(need.type, floatType.name) && need.class === classes.integral)
    return ' Convert with `round` or `truncate`.';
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
