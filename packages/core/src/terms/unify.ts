import { flatten, rebuild, type FlatGraph } from './flat-graph.js';
import type { Substitution } from './substitution.js';
import type { Term } from './term.js';

/** Whether two terms are bisimilar, which is to say that they unfold to the same tree. */
export function areEquivalent(left: Term, right: Term): boolean {
  return mergeRoots(flatten([left, right]), () => false) !== undefined;
}

/** A most general unifier, which is idempotent. There is no occurs check: `x` and `1:x` give `x = y {y -> 1:y}`. */
export function unify(left: Term, right: Term): Substitution | undefined {
  const graph = flatten([left, right]);
  const isVariable = (node: number): boolean => graph.nodes[node].kind === 'variable';
  const classes = mergeRoots(graph, isVariable);
  if (classes === undefined) return undefined;
  const solved = rebuild(graph, node => classes.find(node));
  const unifier = new Map<string, Term>();
  graph.nodes.forEach(({ name }, node) => {
    if (isVariable(node) && classes.find(node) !== node) unifier.set(name, solved[node]);
  });
  return unifier;
}

/**
 * Merges the two roots, and the arguments of whatever it merges; undefined if symbols clash. It ends on cycles
 * because nodes are merged before their arguments are looked at.
 */
function mergeRoots(graph: FlatGraph, canBind: (node: number) => boolean): UnionFind | undefined {
  const { symbols, firstEdge, targets } = graph;
  const classes = new UnionFind(symbols.length);
  const pairs = [...graph.roots];
  while (pairs.length > 0) {
    const right = classes.find(pairs.pop()!);
    const left = classes.find(pairs.pop()!);
    if (left === right) continue;
    if (canBind(left)) {
      classes.link(left, right);
    } else if (canBind(right)) {
      classes.link(right, left);
    } else {
      if (symbols[left] !== symbols[right]) return undefined;
      classes.union(left, right);
      for (let index = firstEdge[left + 1] - firstEdge[left] - 1; index >= 0; index--) {
        pairs.push(targets[firstEdge[left] + index], targets[firstEdge[right] + index]);
      }
    }
  }
  return classes;
}

class UnionFind {
  /** The parent, or for a representative minus the size of its class. */
  private readonly parents: Int32Array;

  constructor(size: number) {
    this.parents = new Int32Array(size).fill(-1);
  }

  find(element: number): number {
    const { parents } = this;
    while (parents[element] >= 0) {
      const parent = parents[element];
      if (parents[parent] >= 0) parents[element] = parents[parent];
      element = parents[element];
    }
    return element;
  }

  /** Joins the classes of two representatives, under that of the larger class. */
  union(left: number, right: number): void {
    if (this.parents[left] < this.parents[right]) this.link(right, left);
    else this.link(left, right);
  }

  /** Joins the classes of two representatives, under the second. */
  link(child: number, parent: number): void {
    this.parents[parent] += this.parents[child];
    this.parents[child] = parent;
  }
}
