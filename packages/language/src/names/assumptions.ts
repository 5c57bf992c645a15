import { counted, type ProblemFix, quoted } from '../diagnostics/index.js';
import { type Assumption, type FunctionHead, splitLeftSide } from '../syntax/index.js';
import { resolveExpression } from './expressions.js';
import type { ItemContext } from './item-context.js';
import { bindPatterns } from './patterns.js';
import { leftSideOf } from './rules.js';
import { isSymbolic, spell } from './spelling.js';
import { type GlobalSymbol, kindNames } from './symbols.js';

export function resolveAssumption(context: ItemContext, assumption: Assumption): void {
  const head = splitLeftSide(assumption, (name) => context.isConstructor(name));
  if (head) {
    const symbol = context.useGlobal(head.name, 'function');
    if (symbol) checkHead(context, assumption, head, symbol);
    if (symbol?.kind === 'function') context.result.head = head;
    bindPatterns(context, head.parameters, 'assumption', assumption);
  } else {
    const { left, extraParameters } = assumption;
    const what = left.kind === 'name-pattern' ? `${quoted(spell(left.name))} is a constructor` : 'this is a pattern';
    context.report('assumption-head', left.kind === 'name-pattern' ? left.name : left, `${purpose}, but ${what}.`);
    bindPatterns(context, [left, ...extraParameters], 'rule', assumption);
  }
  for (const guess of assumption.guesses) resolveExpression(context, guess);
}

const purpose = 'An assumption says what a call of a function may be worth';

function checkHead(context: ItemContext, assumption: Assumption, head: FunctionHead, symbol: GlobalSymbol): void {
  if (symbol.broken) return;
  const name = quoted(spell(head.name));
  const given = head.parameters.length;
  if (symbol.kind !== 'function' || symbol.arity === undefined) {
    const what = symbol.kind === 'function' ? 'primitive, which has no rules' : kindNames[symbol.kind];
    const advice = symbol.kind === 'method'
      ? ' Let the instance call a function, and state the assumption for that.'
      : '';
    context.report('assumption-head', head.name, `${purpose}, but ${name} is a ${what}.${advice}`);
  } else if (given !== symbol.arity) {
    const message = `The rules of ${name} take ${counted(symbol.arity, 'argument')}, but this assumption gives `
      + `${given || 'none'}. Give each argument a pattern; \`_\` matches anything.`;
    const fixes = [arityFix(context, assumption, head, symbol.arity)];
    context.report('assumption-arity', leftSideOf(assumption), message, { fixes });
  }
}

/** Rewrites the left side in prefix form, which suits any number of arguments. */
function arityFix({ item }: ItemContext, assumption: Assumption, head: FunctionHead, arity: number): ProblemFix {
  const kept = head.parameters.slice(0, arity).map((pattern) => {
    const text = item.text.slice(pattern.start, pattern.end);
    const isCompound = pattern.kind === 'pattern-chain' || (pattern.kind === 'name-pattern' && pattern.args.length > 0);
    return isCompound || text.startsWith('-') ? `(${text})` : text;
  });
  const name = isSymbolic(head.name.text) ? `(${spell(head.name)})` : spell(head.name);
  const text = [name, ...kept, ...Array<string>(arity - kept.length).fill('_')].join(' ');
  return { title: `Change to ${quoted(text)}`, edits: [{ item, span: leftSideOf(assumption), text }] };
}
