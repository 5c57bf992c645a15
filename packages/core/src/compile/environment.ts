import { walk, type Code, type Local } from '../link/code.js';
import type { Routine } from '../link/routine.js';

/** Code with what its locals stand for. Without an environment, it is a simplified local or value. */
export interface Operand {
  readonly code: Code;
  readonly environment: Environment | undefined;
}

interface Census {
  readonly size: number;
  readonly occurrences: ReadonlyMap<Local, number>;
}

const censuses = new WeakMap<Routine, Census>();

/** What the locals of one copy of a routine's body stand for. A local that occurs once stands for its expression. */
export class Environment extends Map<Local, Operand> {
  constructor(private readonly routine: Routine) {
    super();
  }

  occursOnce(name: Local): boolean {
    return (censusOf(this.routine).occurrences.get(name) ?? 0) <= 1;
  }

  of(code: Code): Operand {
    return resolve({ code, environment: this });
  }
}

export function atom(code: Code): Operand {
  return { code, environment: undefined };
}

export function isAtom({ code }: Operand): boolean {
  return code.kind === 'local' || code.kind === 'value';
}

export function sizeOf(routine: Routine): number {
  return censusOf(routine).size;
}

function resolve(operand: Operand): Operand {
  const { code, environment } = operand;
  return code.kind === 'local' && environment !== undefined ? environment.get(code.local)! : operand;
}

function censusOf(routine: Routine): Census {
  if (!censuses.has(routine)) {
    const occurrences = new Map<Local, number>();
    let size = 0;
    walk(routine.body!, code => {
      size++;
      if (code.kind === 'local') occurrences.set(code.local, (occurrences.get(code.local) ?? 0) + 1);
    });
    censuses.set(routine, { size, occurrences });
  }
  return censuses.get(routine)!;
}
