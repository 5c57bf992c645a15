import assert from 'node:assert/strict';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import {
  buildDefinitionalTree, findConflict, findVariants, patternsUnify, printCall, renderDefinitionalTree,
} from '../../src/trees/index.js';
import {
  at, constructor, holds, integer, matches, matrices, rules, string, valuePairs, wildcard,
} from './arbitrary-patterns.js';

function rulesApplied(tree, values) {
  if (tree.kind === 'rule') return [tree.index];
  if (tree.kind === 'choice') return tree.alternatives.flatMap(alternative => rulesApplied(alternative, values));
  const chosen = tree.cases.find(({ head }) => head.name === at(values, tree.position).name);
  return chosen ? rulesApplied(chosen.tree, values) : [];
}

const childrenOf = tree => tree.alternatives ?? tree.cases?.map(each => each.tree) ?? [];
const nodesOf = tree => [tree, ...childrenOf(tree).flatMap(nodesOf)];

/** The oracle: tries every open position at every node. */
function isSequential(rows, open) {
  if (rows.length === 1) return true;
  return open.some(position => {
    const heads = rows.map(row => at(row, position));
    return heads.every(head => head.kind === 'constructor') && heads.every(head => isSequential(
      rows.filter(row => at(row, position).name === head.name),
      [...open.filter(other => other !== position), ...head.args.map((_, index) => [...position, index])],
    ));
  });
}

/** Rows that are inductively sequential by construction: the leaves of a random tree, shuffled. */
const sequentialMatrices = fc.array(fc.tuple(fc.nat(), fc.nat()), { maxLength: 8 }).chain(splits => {
  const holesOf = args => args.flatMap((arg, index) =>
    arg.kind === 'wildcard' ? [[index]] : holesOf(arg.args).map(position => [index, ...position]));
  const fill = (args, [index, ...rest], head) =>
    args.with(index, rest.length === 0 ? head : { ...args[index], args: fill(args[index].args, rest, head) });
  const rows = [[wildcard, wildcard, wildcard]];
  for (const [rowSeed, holeSeed] of splits) {
    const row = rows[rowSeed % rows.length];
    const holes = holesOf(row);
    if (holes.length === 0) continue;
    const heads = [constructor('A'), constructor('P', wildcard, wildcard)];
    rows.splice(rows.indexOf(row), 1, ...heads.map(head => fill(row, holes[holeSeed % holes.length], head)));
  }
  return fc.shuffledSubarray(rows, { minLength: 1 });
});

describe('buildDefinitionalTree', () => {
  function check(input, expected) {
    const rows = rules(input);
    const drawing = renderDefinitionalTree('f', rows[0].length, buildDefinitionalTree(rows));
    assert.equal(drawing, expected.trim().replace(/^ {6}/gm, ''));
  }

  it('branches on the leftmost position that all rules need', () => {
    check('_ [] | True (_:_) | False (x:xs)', `
      f _ □
      ├─ f _ []  → rule 1
      └─ f □ (_:_)
         ├─ f True (_:_)  → rule 2
         └─ f False (_:_)  → rule 3`);
  });

  it('lets a rule pass one that it does not overlap, to share a branch', () => {
    check('True _ | _ True | False False', `
      f _ _  (choice)
      ├─ f □ _
      │  ├─ f True _  → rule 1
      │  └─ f False □
      │     └─ f False False  → rule 3
      └─ f _ □
         └─ f _ True  → rule 2`);
  });

  it('applies exactly the rules that match, in their order', () => {
    holds(matrices, rows => {
      const tree = buildDefinitionalTree(rows);
      return valuePairs.every(values =>
        isDeepStrictEqual(rulesApplied(tree, values), [...rows.keys()].filter(index => matches(rows[index], values))));
    });
  });

  it('evaluates only what every rule below needs', () => {
    holds(matrices, rows => nodesOf(buildDefinitionalTree(rows)).every(node => node.kind !== 'branch'
      || nodesOf(node).every(leaf => leaf.kind !== 'rule' || at(rows[leaf.index], node.position).kind === 'constructor')));
  });

  it('has no choice exactly when brute force finds a sequential tree', () => {
    const hasChoice = rows => nodesOf(buildDefinitionalTree(rows)).some(node => node.kind === 'choice');
    holds(matrices, rows => hasChoice(rows) !== isSequential(rows, [[0], [1]]));
    holds(sequentialMatrices, rows => !hasChoice(rows));
  });

  it('takes a whole number and its float for one literal', () => {
    const float = { kind: 'literal', literal: { kind: 'float', value: 1 } };
    assert.equal(buildDefinitionalTree([[integer(1)], [float]]).cases.length, 1);
  });

  it('copes with many rules and with long strings', () => {
    const table = Array.from({ length: 10_000 }, (_, index) => [integer(index)]);
    assert.equal(buildDefinitionalTree(table).cases.length, 10_000);
    const crossed = table.map(([number], index) => index % 2 ? [number, wildcard] : [wildcard, number]);
    assert.equal(findConflict(crossed, buildDefinitionalTree(crossed)).rules.length, 10_000);

    const long = ['a', 'b', 'a'].map(last => [string('x'.repeat(20_000) + last)]);
    assert.equal(findConflict(long, buildDefinitionalTree(long)), undefined);
    assert.deepEqual(findVariants(long), [{ rule: 2, earlier: 0 }]);
    assert.equal(renderDefinitionalTree('f', 1, buildDefinitionalTree(long), 3).split('\n').at(-1), '…');
  });
});

describe('findConflict', () => {
  const check = (input, expected) =>
    assert.deepEqual(findConflict(rules(input), buildDefinitionalTree(rules(input))), expected);

  it('names a position that one rule needs and another does not', () => {
    check('n | 0', { rules: [0, 1], position: [0], needs: 1, ignores: 0 });
    check('A B _ | B _ A | _ A B', { rules: [0, 1, 2], position: [0], needs: 0, ignores: 2 });
    check('[] | [_] | (_:_)', { rules: [1, 2], position: [0, 1], needs: 1, ignores: 2 });
  });

  it('takes no offence at variants', () => {
    check('(x:_) | [] | (_:ys)', undefined);
  });
});

describe('overlap', () => {
  it('finds variants, whatever their variables are called', () => {
    assert.deepEqual(findVariants(rules('(x:_) | [] | (_:ys) | [_] | (a:b)')), [{ rule: 2, earlier: 0 }, { rule: 4, earlier: 0 }]);
  });

  it('unifies rows exactly when some arguments match both', () => {
    holds(matrices, ([left, right = left]) =>
      patternsUnify(left, right) === valuePairs.some(values => matches(left, values) && matches(right, values)));
  });

  it('looks through as-patterns', () => {
    assert.ok(!patternsUnify([{ kind: 'variable', name: 'x', pattern: constructor('A') }], [constructor('B')]));
  });
});

describe('printCall', () => {
  it('writes source text', () => {
    assert.equal(printCall('+++', rules('(_:_) "a"')[0]), '(_:_) +++ "a"');
    const qualified = [constructor('Data.Pair.:*:', integer(-1), constructor('Prelude.True'))];
    assert.equal(printCall('f', qualified), 'f ((-1) :*: True)');
    assert.equal(printCall('f', qualified, name => name), 'f ((-1) Data.Pair.:*: Prelude.True)');
  });
});
