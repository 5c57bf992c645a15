import type { Code } from '../link/code.js';
import { Environment, type Operand } from './environment.js';

/** How many nodes are looked at. */
const MAX_SIZE = 48;

/**
 * The operand as `Int` arithmetic on locals and numbers, if it is that and cannot fail once the locals are small
 * numbers and no divisor among them is 0. Doing that at once is cheaper than building the call.
 */
export function asArithmetic(root: Operand, simplified: (atom: Code) => Code): Code | undefined {
  let size = 0;
  const convert = ({ code, environment }: Operand): Code | undefined => {
    if (++size > MAX_SIZE) return undefined;
    if (code.kind === 'local' || code.kind === 'value') return simplified(code);
    if (code.kind === 'call' && code.routine.body !== undefined && code.routine.group === undefined) {
      const inner = new Environment(code.routine);
      code.routine.params.forEach((param, index) => inner.set(param, environment!.of(code.args[index])));
      return convert(inner.of(code.routine.body));
    }
    if (code.kind !== 'primitive' || code.operator.eagerness === undefined) return undefined;
    const [left, right] = code.args.map(arg => convert(environment!.of(arg)));
    if (left === undefined || right === undefined || !isSmall(left) || !isSmall(right)) return undefined;
    const mayDivideByZero = right.kind === 'primitive' || right.kind === 'value' && right.value === 0;
    return code.operator.eagerness === 'division' && mayDivideByZero ? undefined : { ...code, args: [left, right] };
  };
  const result = convert(root);
  return result?.kind === 'primitive' ? result : undefined;
}

function isSmall(code: Code): boolean {
  return code.kind !== 'value' || typeof code.value === 'number';
}
