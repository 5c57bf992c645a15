import type { Pattern } from '../program/program.js';
import { argumentsOf, headKey, rigidPart } from './rows.js';
import type { DefinitionalTree, Position } from './tree.js';

/** Why no inductively sequential tree exists. Rules are indexes, from 0. */
export interface Conflict {
  /** The rules that have no needed position in common, in order. */
  rules: number[];
  /** `position[0]` is the argument. */
  position: Position;
  /** A rule that needs the value at `position`, and one that does not. */
  needs: number;
  ignores: number;
}

/** The first conflict in the tree of these rules. Undefined if the only choices are among variants. */
export function findConflict(matrix: readonly (readonly Pattern[])[], tree: DefinitionalTree): Conflict | undefined {
  for (const node of nodesOf(tree)) {
    const branch = node.kind === 'choice' ? node.alternatives.find(each => each.kind === 'branch') : undefined;
    if (branch === undefined) continue;
    const { position } = branch;
    const rules = rulesOf(node);
    const ignores = rules.find(rule => !isNeeded(matrix[rule], position))!;
    return { rules, position, needs: rulesOf(branch)[0], ignores };
  }
  return undefined;
}

/** Each rule whose patterns are an earlier one's but for the names of variables, with the first such rule. */
export function findVariants(matrix: readonly (readonly Pattern[])[]): { rule: number; earlier: number }[] {
  const firstRules = new Map<string, number>();
  return matrix.flatMap((patterns, rule) => {
    const key = shapeOf(patterns);
    const earlier = firstRules.get(key);
    if (earlier !== undefined) return [{ rule, earlier }];
    firstRules.set(key, rule);
    return [];
  });
}

/** Whether some arguments match both rows. */
export function patternsUnify(left: readonly Pattern[], right: readonly Pattern[]): boolean {
  const pairs = [[left, right]];
  for (const [lefts, rights] of pairs) {
    for (let index = 0; index < Math.min(lefts.length, rights.length); index++) {
      const one = rigidPart(lefts[index]);
      const other = rigidPart(rights[index]);
      if (one === undefined || other === undefined) continue;
      if (headKey(one) !== headKey(other)) return false;
      pairs.push([argumentsOf(one), argumentsOf(other)]);
    }
  }
  return true;
}

/** In preorder. */
function* nodesOf(tree: DefinitionalTree): Generator<DefinitionalTree> {
  const stack = [tree];
  for (let node = stack.pop(); node !== undefined; node = stack.pop()) {
    yield node;
    if (node.kind === 'rule') continue;
    const children = node.kind === 'choice' ? node.alternatives : node.cases.map(each => each.tree);
    for (const child of children.toReversed()) stack.push(child);
  }
}

function rulesOf(tree: DefinitionalTree): number[] {
  return [...nodesOf(tree)].flatMap(node => node.kind === 'rule' ? [node.index] : []).sort((a, b) => a - b);
}

function isNeeded(patterns: readonly Pattern[], position: Position): boolean {
  for (const index of position) {
    const pattern = index < patterns.length ? rigidPart(patterns[index]) : undefined;
    if (pattern === undefined) return false;
    patterns = argumentsOf(pattern);
  }
  return true;
}

/** The heads, breadth first. */
function shapeOf(patterns: readonly Pattern[]): string {
  const heads: string[] = [];
  const queue = [...patterns];
  for (const each of queue) {
    const pattern = rigidPart(each);
    heads.push(pattern === undefined ? '_' : headKey(pattern));
    if (pattern !== undefined) queue.push(...argumentsOf(pattern));
  }
  return heads.join(' ');
}
