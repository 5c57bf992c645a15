import { NIL } from '../runtime/basic-data.js';
import type { Machine } from '../runtime/machine.js';
import type { Data, Result, Value } from '../runtime/values.js';
import { demandOnce } from '../search/narrowing.js';

/** Takes text, and the rest of the string unless that was all. */
type TextConsumer = (text: string, rest: Value | undefined) => Result;

/** Evaluates a string up to its end, or until `isEnough` says so after a character. */
export function readText(
  machine: Machine, string: Value, operation: string, consume: TextConsumer,
  isEnough?: (character: string, length: number, rest: Value) => boolean, start = '',
): Result {
  for (let text = start, rest = string; ;) {
    const cell = --machine.fuel < 0 ? machine.control(() => rest) : demandOnce(machine, rest, operation);
    if (cell === NIL) return consume(text, undefined);
    const character = cell && demandOnce(machine, (cell as Data).a as Value, operation);
    if (character === undefined) {
      return machine.andThen(undefined, () => readText(machine, rest, operation, consume, isEnough, text));
    }
    text += character;
    rest = (cell as Data).b as Value;
    if (isEnough?.(character as string, text.length, rest)) return consume(text, rest);
  }
}
