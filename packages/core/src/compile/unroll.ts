/**
 * Building the next few cells of a list at once is cheaper than building a call for each. A function's unrolled code
 * takes the place of such a call. It stops where it would have to evaluate, so it cannot fail, choose or take long.
 */
import { call, local, partsOf, type Code, type Match } from '../link/code.js';
import type { NativeCode, Routine } from '../link/routine.js';
import type { Machine } from '../runtime/machine.js';
import { nameOf } from './expressions.js';
import { isNeverVariable } from './simplify.js';
import { returns, StatementWriter, type Exit } from './statements.js';

/** Takes how many calls it may unroll, then the arguments. Undefined if the function would not profit. */
export function unrolledCode(machine: Machine, routine: Routine, body: Code): NativeCode | undefined {
  const { group, producer, keepsCall, params } = routine;
  if (!producer || keepsCall || group!.isBranching || !buildsRecursion(body, routine)) return undefined;
  const writer = new UnrollWriter(machine, routine);
  const statements = writer.evaluate(body, returns);
  const source = `if(left===0)${writer.giveUp}${writer.declarations()}${statements}`;
  return writer.finish(['left', ...params.map(nameOf)], source) as NativeCode;
}

class UnrollWriter extends StatementWriter {
  /** Builds the call after all. */
  readonly giveUp = returns(this.cell(call(this.routine, this.routine.params.map(local))));

  protected override recursion(args: readonly string[]): string {
    return `self(left-1,${args})`;
  }

  protected override conclude(code: Code, exit: Exit): string {
    if (code.kind === 'primitive') {
      const isCheap = code.operator.eagerness === 'always';
      const isSmall = this.buildAll(code.args).map(arg => `typeof ${arg}==="number"`).join('&&');
      return isCheap ? `if(!(${isSmall}))${this.giveUp}${exit(this.build(code))}` : this.giveUp;
    }
    const isBuilt = isNeverVariable(code) || exit === returns && code.kind === 'local';
    return isBuilt ? exit(this.build(code)) : this.giveUp;
  }

  protected override whenUnevaluated(): string {
    return this.giveUp;
  }

  protected override afterComputed(): string {
    return '';
  }
}

/** Whether a recursive call under a constructor is reached by matching on locals and arithmetic alone. */
function buildsRecursion(code: Code, routine: Routine): boolean {
  const isRecursion = (part: Code): boolean => part.kind === 'call' && part.routine === routine;
  if (code.kind === 'let') return buildsRecursion(code.body, routine);
  if (code.kind === 'match') return isCheap(code) && partsOf(code).slice(1).some(part => buildsRecursion(part, routine));
  return (code.kind === 'construct' || code.kind === 'list') && code.args.some(part => isRecursion(part) || buildsRecursion(part, routine));
}

function isCheap({ subject }: Match): boolean {
  if (subject.kind === 'match') return isCheap(subject);
  return subject.kind === 'local' || subject.kind === 'primitive' && subject.operator.eagerness === 'always';
}
