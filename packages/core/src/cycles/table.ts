import type { Machine } from '../runtime/machine.js';
import { Ancestry, Cell, hasFailed, type Result, type Value } from '../runtime/values.js';
import { isSettled, speculate } from '../search/speculation.js';
import type { Tracked } from './calls.js';
import { isKey, Keys } from './keys.js';

/** The steps that a speculation on an argument gets, and how many speculations a call gets. */
const SPECULATION = { steps: 1_000_000, most: 1000 };

export interface KeyedCall {
  readonly tracked: Tracked;
  readonly key: string;
  readonly args: readonly Value[];
}

/** `failing`: an argument has no value. */
export type Keying = KeyedCall | 'failing' | 'unkeyable';

/** What is known of a family's ground calls in all branches. It is the ancestry of the calls that tie knots in it. */
export class Table extends Ancestry {
  readonly keys: Keys;
  /** Values that rest on no open guess. */
  readonly results = new Map<string, Value>();
  /** The one cell of each call whose guess is `_`. */
  readonly knots = new Map<string, Cell>();

  /** The knots can be used only in the search of `level`. */
  constructor(private readonly machine: Machine, readonly level = machine.search.level) {
    super();
    this.keys = new Keys(machine);
  }

  /** Evaluates the arguments as far as a key needs, speculatively, and goes on. */
  withKey(tracked: Tracked, given: readonly Value[], proceed: (keying: Keying) => Result, speculations = 0): Result {
    const { machine, keys } = this;
    const args: Value[] = [];
    let key = `${keys.idOf(tracked)}`;
    for (const arg of given) {
      const found = keys.keyOf(arg);
      if (isKey(found)) {
        key += ` ${found.text}`;
        args.push(found.value);
        continue;
      }
      if (found instanceof Cell && hasFailed(found)) return proceed('failing');
      if (!(found instanceof Cell) || speculations >= SPECULATION.most) return proceed('unkeyable');
      return machine.andThen(speculate(machine, found, SPECULATION.steps), () =>
        isSettled(found) ? this.withKey(tracked, given, proceed, speculations + 1) : proceed('unkeyable'));
    }
    return proceed({ tracked, key, args });
  }
}
