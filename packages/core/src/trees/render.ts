import type { Literal, Pattern } from '../program/program.js';
import { printTerm } from '../terms/print.js';
import type { Term } from '../terms/term.js';
import { patternsFor, type Decision } from './decisions.js';
import type { DefinitionalTree } from './tree.js';

/** Gives the name under which a qualified constructor is written. */
export type Spelling = (constructor: string) => string;

/** Source text such as `f (_:_) []` or `_ +++ []`. Constructors are unqualified unless `spell` says otherwise. */
export function printCall(name: string, args: readonly Pattern[], spell: Spelling = unqualified): string {
  return printTerm({ kind: 'function', name, args: toTerms(args, spell) }, { maxLength: Infinity });
}

/** Source text of one pattern, such as `Just (_:_)`. */
export function printPattern(pattern: Pattern, spell: Spelling = unqualified): string {
  return printTerm(toTerms([pattern], spell)[0], { maxLength: Infinity });
}

/**
 * A drawing in plain text, one node a line. A branch shows the position that it evaluates as `□`:
 *
 *     zip □ _
 *     ├─ zip [] _  → rule 1
 *     └─ zip (_:_) □
 *        └─ zip (_:_) (_:_)  → rule 2
 */
export function renderDefinitionalTree(name: string, arity: number, root: DefinitionalTree, maxLines = 40): string {
  const lines: string[] = [];
  const stack: { tree: DefinitionalTree; decision?: Decision; lead: string; indent: string }[] =
    [{ tree: root, lead: '', indent: '' }];
  while (stack.length > 0 && lines.length < maxLines) {
    const { tree, decision: previous, lead, indent } = stack.pop()!;
    const hole = tree.kind === 'branch' ? { place: tree.place, pattern: holePattern } : undefined;
    const call = lead + printCall(name, patternsFor(arity, previous, hole));
    if (tree.kind === 'rule') {
      lines.push(`${call}  → rule ${tree.index + 1}`);
      continue;
    }
    lines.push(tree.kind === 'choice' ? `${call}  (choice)` : call);
    const children = tree.kind === 'choice'
      ? tree.alternatives.map(alternative => ({ tree: alternative, decision: previous }))
      : tree.cases.map(each => ({ tree: each.tree, decision: { place: tree.place, head: each.head, previous } }));
    children.reverse().forEach((child, fromLast) => {
      const [joint, rail] = fromLast === 0 ? ['└─ ', '   '] : ['├─ ', '│  '];
      stack.push({ ...child, lead: indent + joint, indent: indent + rail });
    });
  }
  if (stack.length > 0) lines.push('…');
  return lines.join('\n');
}

const holePattern: Pattern = { kind: 'variable', name: '□' };

function unqualified(constructor: string): string {
  return constructor.replace(/^(?:[\p{L}_][\p{L}\p{N}_']*\.)+(?=.)/u, '');
}

function toTerms(patterns: readonly Pattern[], spell: Spelling): Term[] {
  const terms: Term[] = [];
  const queue = [{ patterns, terms }];
  for (const level of queue) {
    for (let pattern of level.patterns) {
      while (pattern.kind === 'variable' && pattern.pattern !== undefined) pattern = pattern.pattern;
      if (pattern.kind === 'constructor') {
        const args: Term[] = [];
        const isBuiltIn = /^[:([]/.test(pattern.name);
        level.terms.push({ kind: 'constructor', name: isBuiltIn ? pattern.name : spell(pattern.name), args });
        queue.push({ patterns: pattern.args, terms: args });
      } else if (pattern.kind === 'literal') {
        level.terms.push(literalTerm(pattern.literal));
      } else {
        level.terms.push({ kind: 'variable', name: pattern.kind === 'variable' ? pattern.name : '_', args: [] });
      }
    }
  }
  return terms;
}

function literalTerm(literal: Literal): Term {
  if (literal.kind === 'character') return { kind: 'character', name: String.fromCodePoint(literal.code), args: [] };
  const name = literal.kind === 'integer' ? literal.digits : String(literal.value).replace(/^-?\d+(?=e|$)/, '$&.0');
  return { kind: 'number', name, args: [] };
}
