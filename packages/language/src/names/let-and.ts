import type { Name } from '../syntax/index.js';
import type { ResolvedItem } from './resolved.js';

/** `and y = 2` as a line of a `let`: it defines a function `and`, where `y` was meant. */
export interface AndSlip {
  readonly and: Name;
  readonly meant: Name;
  /** Whether the item uses `meant` and nothing defines it, which leaves no doubt. */
  readonly isMissed: boolean;
}

export function andSlipsIn({ blocks, locals, unknown }: ResolvedItem): AndSlip[] {
  if (!locals.some(({ name }) => name === 'and')) return [];
  return [...blocks.values()].flat(2).flatMap((binding) => {
    if (binding.kind !== 'function' || binding.symbol.name !== 'and') return [];
    return binding.rules.flatMap(({ head: { name, parameters: [first], infix } }) => {
      if (infix || first?.kind !== 'name-pattern') return [];
      const isMissed = unknown.some((other) => other.name.text === first.name.text);
      return isMissed || !binding.symbol.used ? [{ and: name, meant: first.name, isMissed }] : [];
    });
  });
}
