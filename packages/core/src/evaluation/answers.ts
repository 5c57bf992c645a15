import { Reader } from '../inspect/read-back.js';
import { derivationOf } from '../inspect/tracer.js';
import type { Goal, Type } from '../program/program.js';
import type { Machine } from '../runtime/machine.js';
import { isVariable, type Cell, type Value } from '../runtime/values.js';
import { VariableNames } from '../runtime/variable-names.js';
import { canonicalKey, minimise } from '../terms/index.js';
import type { Answer } from './outcome.js';

/** Makes answers of branches that have succeeded, each once. */
export class Answers {
  count = 0;
  private readonly keys = new Set<string>();

  /** `cells` are the goal's variables. */
  constructor(
    private readonly machine: Machine, private readonly goal: Goal, private readonly cells: readonly Cell[],
    private readonly isTraced: boolean,
  ) {}

  /** A variable that is unbound, or only bound to an anonymous one, keeps its name. */
  variableNames(): VariableNames {
    const { machine, goal, cells } = this;
    const names = new VariableNames();
    cells.forEach((cell, index) => names.set(cell, goal.variables[index].name));
    cells.forEach((cell, index) => {
      const value = machine.follow(cell);
      if (isVariable(value) && !names.has(value)) names.set(value, goal.variables[index].name);
    });
    return names;
  }

  /** Undefined if there has been an equal answer. With `isLast`, no other is to come. */
  add(result: Value, type: Type, isLast: boolean): Answer | undefined {
    const { machine, goal: { variables }, cells } = this;
    const reader = new Reader(machine, { names: this.variableNames() });
    const bound = cells.map((cell, index) => reader.read(cell, variables[index].type));
    const terms = minimise([...bound, reader.read(result, type)]);
    if (!isLast || this.count > 0) {
      const key = canonicalKey(terms);
      if (this.keys.has(key)) return undefined;
      this.keys.add(key);
    }
    this.count++;
    const { laps, guesses, steps } = machine.context;
    return {
      value: terms.at(-1)!,
      bindings: variables.map(({ name }, index) => ({ name, value: terms[index] }))
        .filter(({ name, value }) => value.kind !== 'variable' || value.name !== name),
      laps,
      guesses: [...new Map(guesses.map(note => note.describe()).map(guess => [JSON.stringify(guess), guess])).values()],
      ...this.isTraced && { derivation: derivationOf(steps) },
    };
  }
}
