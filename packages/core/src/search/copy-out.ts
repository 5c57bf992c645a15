import type { Machine } from '../runtime/machine.js';
import {
  Ancestry, argumentsOf, Cell, Closure, Data, DONE, fieldsOf, makeCell, makeData, makeVariable, NO_PARENT,
  type Epoch, type Value,
} from '../runtime/values.js';

/** Copies a value of the current search as it stands in this branch, into new cells of `epoch`. Cycles are kept. */
export function copyOut(machine: Machine, root: Value, epoch: Epoch): Value {
  const top = machine.follow(root);
  if (isAtomic(top)) return top;

  // A node is first copied as an empty cell, so that cycles can refer to it.
  const copies = new Map<Value, Cell>();
  const copyOf = (original: Value): Value => {
    const node = machine.follow(original);
    if (node instanceof Ancestry) return NO_PARENT;
    if (isAtomic(node) || node instanceof Cell && node.status.level !== machine.search.level) return node;
    if (!copies.has(node)) copies.set(node, makeVariable(epoch));
    return copies.get(node)!;
  };
  const result = copyOf(top);
  for (const [node, copy] of copies) {
    if (node instanceof Data) {
      copy.value = makeData(node.info, fieldsOf(node).map(copyOf));
    } else if (node instanceof Closure) {
      copy.value = new Closure(node.procedure, node.args.map(copyOf));
    } else if (node instanceof Cell && node.procedure) {
      copy.value = makeCell(epoch, node.procedure, argumentsOf(node).map(copyOf));
    }
    if (copy.value !== undefined) copy.status = DONE;
  }
  return result;
}

function isAtomic(value: Value): boolean {
  return value instanceof Data ? value.info.arity === 0 : !(value instanceof Cell || value instanceof Closure);
}
