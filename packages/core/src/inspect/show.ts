/** Short texts for messages. */
import type { Machine } from '../runtime/machine.js';
import type { CallView } from '../runtime/observer.js';
import type { Value } from '../runtime/values.js';
import { minimise, printTerm, type Term } from '../terms/index.js';
import { Reader, type ReadOptions } from './read-back.js';

const MAX_NODES = 50;
const MAX_LENGTH = 120;

export function showValue(machine: Machine, value: Value, options?: ReadOptions): string {
  return show(readerFor(machine, options).read(value));
}

export function showCall(machine: Machine, call: CallView, options?: ReadOptions): string {
  return show(readerFor(machine, options).readCall(call));
}

function readerFor(machine: Machine, options?: ReadOptions): Reader {
  return new Reader(machine, { maxNodes: MAX_NODES, names: machine.supervisor.variableNames(), ...options });
}

function show(term: Term): string {
  return printTerm(minimise([term])[0], { maxLength: MAX_LENGTH });
}
