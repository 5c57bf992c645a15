import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parseTerm } from '../../src/terms/index.js';

/** Reads a fixture. */
export function term(text) {
  const parsed = parseTerm(text);
  assert.ok('term' in parsed, `${text}: ${parsed.error}`);
  return parsed.term;
}

export function holds(...args) {
  fc.assert(fc.property(...args), { seed: 1, numRuns: 1000 });
}

/** Few symbols, so that random terms are often equivalent or unifiable. */
export const plainSymbols = [
  ['constructor', 'F', 2], ['constructor', 'F', 2], ['constructor', 'G', 1], ['constructor', 'A', 0],
  ['variable', 'u', 0], ['variable', 'v', 0], ['variable', 'w', 0],
];

export const sugaredSymbols = [
  ['constructor', ':', 2], ['constructor', ':', 2], ['constructor', ':', 2], ['constructor', '[]', 0],
  ['constructor', '(,)', 2], ['constructor', '(,,)', 1], ['constructor', '()', 0], ['constructor', 'Just', 1],
  ['constructor', ':+', 2], ['constructor', ':+', 1], ['function', '+', 2], ['function', '-', 0], ['function', 'f', 2],
  ['number', '-3', 0], ['number', '1.5e-7', 0], ['variable', 'y', 0], ['variable', 'y1', 0], ['variable', '_a', 0],
  ['character', "'", 0], ['character', '"', 0], ['character', '\x01', 0], ['character', '7', 0], ['character', '😀', 0],
];

/** All nodes of a random graph, with cycles and sharing. */
export function graphs(symbols, maxLength = 10) {
  const node = fc.tuple(fc.constantFrom(...symbols), fc.nat(), fc.nat());
  return fc.array(node, { minLength: 2, maxLength, size: 'max' }).map(specs => {
    const nodes = specs.map(([[kind, name]]) => ({ kind, name, args: [] }));
    specs.forEach(([[, , arity], ...targets], index) => {
      nodes[index].args.push(...targets.slice(0, arity).map(target => nodes[target % nodes.length]));
    });
    return nodes;
  });
}

/** The oracle: bisimulation straight from its definition, over all pairs. */
export function bisimilar(left, right, assumed = new Map()) {
  if (!assumed.has(left)) assumed.set(left, new Set());
  if (assumed.get(left).has(right)) return true;
  assumed.get(left).add(right);
  return left.kind === right.kind && left.name === right.name && left.args.length === right.args.length
    && left.args.every((arg, index) => bisimilar(arg, right.args[index], assumed));
}

export function reachable(roots) {
  const nodes = new Set(roots);
  for (const node of nodes) for (const arg of node.args) nodes.add(arg);
  return [...nodes];
}

/** A cyclic list of numbers. */
export function ring(length, elementAt) {
  const cells = Array.from({ length }, (_, index) => (
    { kind: 'constructor', name: ':', args: [{ kind: 'number', name: String(elementAt(index)), args: [] }] }
  ));
  cells.forEach((cell, index) => cell.args.push(cells[(index + 1) % length]));
  return cells[0];
}
