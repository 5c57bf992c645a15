import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import {
  buildCaseTree, findMissingPatterns, findUnreachableBranches, printCall, printPattern,
} from '../../src/trees/index.js';
import {
  at, constructor, holds, integer, matches, matrices, pattern, rules, siblings, string, valuePairs, wildcard,
} from './arbitrary-patterns.js';

const guards = fc.array(fc.boolean(), { minLength: 5, maxLength: 5 });
const asTuples = rows => rows.map(row => constructor('(,)', ...row));

/** The branches entered if all guards fail, and the positions evaluated. */
function walk(tree, subject) {
  const entered = [];
  const evaluated = [];
  while (tree !== undefined && tree.kind !== 'no-match') {
    if (tree.kind === 'rule') {
      entered.push(tree.index);
      tree = tree.next;
    } else {
      const { name } = at([subject], tree.position);
      evaluated.push(tree.position.join('.'));
      tree = tree.cases.find(({ head }) => head.name === name)?.tree ?? tree.otherwise;
    }
  }
  return { entered, evaluated };
}

/** The oracle: tries one branch after another. */
function branchesEntered(rows, guarded, values) {
  const matching = [...rows.keys()].filter(index => matches(rows[index], values));
  const last = matching.findIndex(index => !guarded[index]);
  return last < 0 ? matching : matching.slice(0, last + 1);
}

function sizeOf(tree) {
  const nodes = new Set([tree]);
  for (const node of nodes) {
    for (const child of [node.next, node.otherwise, ...node.cases?.map(each => each.tree) ?? []]) {
      if (child) nodes.add(child);
    }
  }
  return nodes.size;
}

describe('buildCaseTree', () => {
  it('enters the branches that trying them in turn would, and tests nothing twice', () => {
    holds(matrices, guards, (rows, guarded) => {
      const tree = buildCaseTree(asTuples(rows), guarded);
      return valuePairs.every(values => {
        const { entered, evaluated } = walk(tree, constructor('(,)', ...values));
        return isDeepStrictEqual(entered, branchesEntered(rows, guarded, values))
          && new Set(evaluated).size === evaluated.length;
      });
    });
  });

  it('evaluates only what the first branch in the running needs, from left to right', () => {
    const check = (branches, subject, expected) =>
      assert.deepEqual(walk(buildCaseTree(branches.map(pattern), []), pattern(subject)).evaluated, expected);
    check(['_', 'A'], 'A', []);
    check(['(_,A)', '(A,_)'], '(A,A)', ['0', '0.1']);
    check(['(A,A)', '_'], '(B,A)', ['0', '0.0']);
    check(['(P A _,A)'], '(P A A,A)', ['0', '0.0', '0.0.0', '0.1']);
  });

  it('stays small and right where a plain tree would be exponential', () => {
    const width = 30;
    const rows = Array.from({ length: 2 * width }, (_, row) => Array.from({ length: 2 * width }, (_, column) =>
      (row < width ? column === row || column === row + width : column === row - width) ? constructor('A') : wildcard));
    const guarded = rows.map((_, index) => index % 3 === 0);
    const tree = buildCaseTree(asTuples(rows), guarded);
    assert.ok(sizeOf(tree) < 20_000, String(sizeOf(tree)));
    const value = fc.constantFrom(...['A', 'B', 'B', 'B', 'B', 'B'].map(name => constructor(name)));
    holds(fc.array(value, { minLength: 2 * width, maxLength: 2 * width }), values =>
      isDeepStrictEqual(walk(tree, constructor('(,)', ...values)).entered, branchesEntered(rows, guarded, values)));
  });

  it('is linear in many branches and in long strings', () => {
    const mixed = Array.from({ length: 4000 }, (_, index) => index % 2 ? wildcard : integer(index));
    assert.ok(sizeOf(buildCaseTree(mixed, mixed.map(() => true))) <= 3 * 4000);
    assert.ok(sizeOf(buildCaseTree([string('x'.repeat(10_000)), wildcard], [])) <= 20_010);
  });
});

describe('findMissingPatterns', () => {
  const check = (input, expected) =>
    assert.deepEqual(findMissingPatterns(rules(input), siblings, 3).map(row => printCall('f', row)), expected);

  it('gives example calls, up to the limit', () => {
    check('A', ['f B', 'f (P _ _)']);
    check('[] _ | (_:_) (_:_)', ['f (_:_) []']);
    check('(True,True)', ['f (False,_)', 'f (True,False)']);
    check('0 | 1', ['f 2']);
    check('"ab"', ['f []', "f ('b':_)", 'f "a"']);
  });

  it('knows that overlapping rules cover together', () => {
    check('True _ | _ True | False False', []);
  });

  it('claims nothing about an unknown type', () => {
    check('Mystery', []);
  });

  it('describes exactly the arguments that no rule matches', () => {
    holds(matrices, rows => {
      const missing = findMissingPatterns(rows, siblings, Infinity);
      return valuePairs.every(values =>
        missing.some(row => matches(row, values)) !== rows.some(row => matches(row, values)));
    });
  });

  it('copes with a long string', () => {
    const [[example]] = findMissingPatterns([[string('x'.repeat(20_000))], [pattern('[]')]], siblings, 1);
    assert.equal(printPattern(example), "'a':_");
  });
});

describe('findUnreachableBranches', () => {
  const check = (branches, guarded, expected) =>
    assert.deepEqual(findUnreachableBranches(branches.map(pattern), guarded, siblings), expected);

  it('knows complete types, literals and guards', () => {
    check(['True', 'False', '_'], [], [2]);
    check(['True', 'False', '_'], [true], []);
    check(['0', '1', '0', '_', '2'], [], [2, 4]);
    check(['Mystery', '_'], [], []);
  });

  it('agrees with trying every value', () => {
    holds(matrices, guards, (rows, guarded) => {
      const reached = new Set(valuePairs.flatMap(values => branchesEntered(rows, guarded, values)));
      return isDeepStrictEqual(findUnreachableBranches(asTuples(rows), guarded, siblings),
        [...rows.keys()].filter(index => !reached.has(index)));
    });
  });
});
