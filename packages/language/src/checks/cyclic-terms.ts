import { type Problem, quoted } from '../diagnostics/index.js';
import type { CurrySymbol, ResolvedItem } from '../names/index.js';
import { type CycleBinding, type CyclicTerm, type Expression, type SyntaxNode, walk } from '../syntax/index.js';

/** Checks all the cyclic terms of an item together, since the labels of one can stand for those of another. */
export function checkCyclicTerms(item: ResolvedItem, terms: readonly CyclicTerm[]): Problem[] {
  const bindings = new Map<CurrySymbol, CycleBinding>();
  for (const binding of terms.flatMap((term) => term.bindings)) {
    const symbol = item.symbols.get(binding.label)!;
    if (!bindings.has(symbol)) bindings.set(symbol, binding);
  }
  const bindingOf = (node: Expression): CycleBinding | undefined =>
    (node.kind === 'name' && item.symbols.has(node) ? bindings.get(item.symbols.get(node)!) : undefined);
  const unguarded = findUnguarded([...bindings.values()], bindingOf);
  const reached = findReached(item, bindingOf);
  return [
    ...unguarded.map(({ label, start, end }): Problem => ({
      code: 'cyclic-unguarded',
      item: item.syntax,
      span: { start, end },
      message: `${quoted(label.text)} stands only for itself, so it describes no term. `
        + `Put a constructor in the cycle, as in ${quoted(`${label.text} -> 1:${label.text}`)}.`,
    })),
    ...[...bindings.values()].filter((binding) => !reached.has(binding)).map(({ label }): Problem => ({
      code: 'unused-label',
      item: item.syntax,
      span: label,
      message: `The term before the braces never leads to ${quoted(label.text)}. Use the label, or remove it.`,
    })),
  ];
}

type BindingOf = (node: Expression) => CycleBinding | undefined;

/** One binding of each cycle in which every label is just another label. */
function findUnguarded(bindings: readonly CycleBinding[], bindingOf: BindingOf): CycleBinding[] {
  const startOfVisit = new Map<CycleBinding, CycleBinding>();
  return bindings.flatMap((start) => {
    let binding: CycleBinding | undefined = start;
    for (; binding && !startOfVisit.has(binding); binding = bindingOf(rootOf(binding.value))) {
      startOfVisit.set(binding, start);
    }
    return binding && startOfVisit.get(binding) === start ? [binding] : [];
  });
}

function rootOf(node: Expression): Expression {
  for (;;) {
    if (node.kind === 'parenthesized' || node.kind === 'typed') node = node.expression;
    else if (node.kind === 'cyclic-term') node = node.body;
    else return node;
  }
}

/** A binding is entered only through its label. */
function findReached(item: ResolvedItem, bindingOf: BindingOf): Set<CycleBinding> {
  const reached = new Set<CycleBinding>();
  const pending: SyntaxNode[] = [item.syntax.declaration];
  for (let root = pending.pop(); root; root = pending.pop()) {
    walk(root, (node) => {
      const binding = node.kind === 'name' ? bindingOf(node) : undefined;
      if (binding && !reached.has(binding)) {
        reached.add(binding);
        pending.push(binding.value);
      }
      return node.kind !== 'cycle-binding';
    });
  }
  return reached;
}
