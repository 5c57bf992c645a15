import type { Assumption, Equation } from './declarations.js';
import type { Name } from './names.js';
import type { Pattern, PatternChain } from './patterns.js';

/** The function that a rule or an assumption is about, with its parameters. */
export interface FunctionHead {
  readonly name: Name;
  readonly parameters: readonly Pattern[];
  /** Whether the name stands between the first two parameters. */
  readonly infix: boolean;
}

/**
 * Reads a left side as a function with parameters; gives undefined for a pattern binding. In a chain, the function is
 * the first operator that is no constructor. The chains on either side of it are new nodes, so keep the result.
 */
export function splitLeftSide(
  { left, extraParameters }: Equation | Assumption,
  isConstructor: (name: Name) => boolean,
): FunctionHead | undefined {
  if (left.kind === 'name-pattern' && !isConstructor(left.name)) {
    return { name: left.name, parameters: [...left.args, ...extraParameters], infix: false };
  }
  if (left.kind !== 'pattern-chain') return undefined;
  const index = left.operators.findIndex((operator) => !isConstructor(operator));
  if (index < 0) return undefined;
  const sides = [slice(left, 0, index), slice(left, index + 1, left.operators.length)];
  return { name: left.operators[index], parameters: [...sides, ...extraParameters], infix: true };
}

function slice({ operands, operators }: PatternChain, first: number, last: number): Pattern {
  if (first === last) return operands[first];
  return {
    kind: 'pattern-chain',
    start: operands[first].start,
    end: operands[last].end,
    operands: operands.slice(first, last + 1),
    operators: operators.slice(first, last),
  };
}
