import assert from 'node:assert/strict';
import fc from 'fast-check';
import {
  fromEquations, isCyclic, parseTerm, printAnswer, printMarkedTerm, printTerm, substitute, subtermAt, toEquations,
  variableName, viewTerm,
} from '../../src/terms/index.js';
import { bisimilar, graphs, holds, reachable, ring, sugaredSymbols, term } from './arbitrary-terms.js';

function doubling(depth) {
  let tree = term('Leaf');
  for (let level = 0; level < depth; level++) tree = { kind: 'constructor', name: 'Fork', args: [tree, tree] };
  return tree;
}

describe('printTerm', () => {
  const check = (input, expected = input, options) => assert.equal(printTerm(term(input), options), expected);

  it('uses list, string and tuple sugar', () => {
    check('1:2:[]', '[1,2]');
    check("'a':'b':[]", '"ab"');
    check("'a':rest");
    check("['a',c]");
    check('("",[],())');
    check('(,) 1 2', '(1,2)');
    check('(,) 1');
  });

  it('brackets only what needs it', () => {
    check('Just (Just (-1))');
    check('[-1,-2]');
    check('-1:2:xs');
    check('1:(-2):xs', '1 : -2 : xs');
    check('Just 1:(2:xs):xss');
    check('(1 :+ 2) :+ S (3 :+ (-4))');
    check('map ((+) 1) (f x:xs)');
    check('(g . h) 1');
  });

  it('escapes what cannot be seen, and nothing else', () => {
    check(String.raw`"\"'\\\n\1\&2\127\160é😀"`);
    check(String.raw`('\'','"','\t')`);
  });

  it('labels only the nodes that a cycle returns to', () => {
    check('(p,[p],q,q) {p -> 1:p, q -> S Z}', '(y,[y],S Z,S Z) {y -> 1:y}');
    check('s {s -> Node s 1 t, t -> Node t 2 Leaf}', 'y1 {y1 -> Node y1 1 y2, y2 -> Node y2 2 Leaf}');
  });

  it('avoids names in use', () => {
    check('p {p -> y:y1:p}', 'y2 {y2 -> y:y1:y2}');
    check('p {p -> 1:p}', 'y1 {y1 -> 1:y1}', { avoid: ['y'] });
    check("p {p -> 'y':p}", "y {y -> 'y':y}");
  });

  it('cuts a long term off and closes its brackets', () => {
    check('Just [10,20,30,40,50]', 'Just [10,20,…]', { maxLength: 11 });
    check('("abcdefgh",1)', '("abcd…")', { maxLength: 6 });
    check('y {y -> 1:2:3:4:5:y}', 'y {y -> 1:2:…}', { maxLength: 12 });
    check('9'.repeat(100), `${'9'.repeat(40)}…`, { maxLength: 40 });
  });

  it('prints in full up to a size, but never expands an exponential term', () => {
    const options = { maxLength: 20, fullSize: 10_000 };
    assert.ok(!printTerm(doubling(10), options).includes('…'));
    assert.equal(printTerm(doubling(11), options), 'Fork (Fork (Fork (Fork …)))');
    assert.equal(printTerm(doubling(2000), options), 'Fork (Fork (Fork (Fork …)))');
  });

  it('prints and reads deep terms', () => {
    const deep = `${'S ('.repeat(100_000)}S Z${')'.repeat(100_000)}`;
    check(deep, deep, { maxLength: Infinity });
  });

  it('prints text that parses back to the term', () => {
    // `""` and `[]` differ only by type, which these random terms lack.
    const ends = node => node.name === '""' ? Object.assign(node, { name: '[]' }) : node;
    holds(graphs(sugaredSymbols), ([input]) => {
      const parsed = term(printTerm(input, { maxLength: Infinity }));
      reachable([parsed]).forEach(ends);
      return bisimilar(input, parsed);
    });
  });

  it('prints every string so that it parses back', () => {
    holds(fc.string({ unit: 'binary', minLength: 1 }), text => {
      const cons = (tail, name) => ({ kind: 'constructor', name: ':', args: [{ kind: 'character', name, args: [] }, tail] });
      const input = [...text].reduceRight(cons, term('""'));
      return bisimilar(input, term(printTerm(input)));
    });
  });
});

describe('printMarkedTerm', () => {
  function check(input, position, expected) {
    const root = term(input);
    const { text, span } = printMarkedTerm(root, subtermAt(root, position), { maxLength: 30 });
    assert.equal(span ? `${text.slice(0, span.start)}«${text.slice(span.start, span.end)}»${text.slice(span.end)}` : text, expected);
  }

  it('gives the offsets of a node', () => {
    check('1:zip (f xs) ys', [1], '1:«zip (f xs) ys»');
    check('1:zip (f xs) ys', [1, 0], '1:zip («f xs») ys');
    check('y {y -> 1:f y}', [], 'y {y -> «1:f y»}');
    check('[1,2,3]', [1], '1:«[2,3]»');
  });

  it('gives none for a node that was cut off', () => {
    check(`(${'A'.repeat(30)},f x)`, [1], `(${'A'.repeat(30)},…)`);
  });
});

describe('printAnswer', () => {
  it('puts bindings first, and keeps labels apart from their names', () => {
    const bindings = [{ name: 'y', value: term('A:p {p -> B:p}') }, { name: 'z', value: term('_a') }];
    assert.equal(printAnswer({ value: term('True'), bindings }), '{y = A:y1 {y1 -> B:y1}, z = _a} True');
    assert.equal(printAnswer({ value: term('True'), bindings: [] }), 'True');
  });

  it('has a name for any number of variables', () => {
    assert.deepEqual([0, 25, 26, 53].map(variableName), ['_a', '_z', '_a1', '_b2']);
  });
});

describe('parseTerm', () => {
  const check = (input, error) => assert.deepEqual(parseTerm(input), { error });

  it('says what is wrong', () => {
    check('y {y -> y}', 'y is defined only as itself.');
    check('y {y -> z, z -> y}', 'y is defined only as itself.');
    check('y {y -> 1:y, y -> 2:y}', 'y is defined twice.');
    check('(1,', 'The term ends too soon.');
    check('[1,2)', 'Unexpected ).');
    check('"abc', 'Unexpected ".');
  });

  it('takes lower-case constructors where it is told to', () => {
    assert.deepEqual(parseTerm('(a,b)', name => name === 'a').term.args.map(arg => arg.kind), ['constructor', 'variable']);
  });
});

describe('systems of equations', () => {
  it('have one equation for the root and for each label', () => {
    const equations = toEquations(term('F (G p q) x {p -> G p q, q -> H q}'));
    assert.deepEqual(equations.map(({ name, value }) => `${name} = ${printTerm(value)}`),
      ["x' = F (G y1 y2) x", 'y1 = G y1 y2', 'y2 = H y2']);
  });

  it('are finite, and are solved by the term', () => {
    holds(graphs(sugaredSymbols), ([input]) => {
      const equations = toEquations(input);
      return !equations.some(({ value }) => isCyclic(value)) && bisimilar(fromEquations(equations).term, input);
    });
  });

  it('may name one variable by another', () => {
    const equations = [['a', 'b'], ['b', 'c'], ['c', '1:a']].map(([name, text]) => ({ name, value: term(text) }));
    assert.equal(printTerm(fromEquations(equations).term), 'y {y -> 1:y}');
  });
});

describe('viewTerm', () => {
  it('unrolls, lists equations and gives the graph', () => {
    assert.deepEqual(viewTerm(term('0:y {y -> 1:y}'), { name: 'xs' }), {
      unrolled: '0:1:1:1:1:1:1:1:1:1:1:1:…',
      equations: ['xs = 0:y', 'y = 1:y'],
      graph: {
        nodes: [
          { kind: 'constructor', symbol: ':', args: [1, 2] },
          { kind: 'number', symbol: '0', args: [] },
          { kind: 'constructor', symbol: ':', label: 'y', args: [3, 2] },
          { kind: 'number', symbol: '1', args: [] },
        ],
        omitted: 0,
      },
    });
  });

  it('stays small for a large term', () => {
    const shared = substitute(new Map([['t', doubling(100)]]), term('y {y -> t:y}'));
    for (const large of [ring(50_000, index => index), shared]) {
      const views = viewTerm(large, { maxNodes: 5 });
      assert.ok(JSON.stringify(views).length < 1500);
      assert.equal(views.graph.nodes.at(-1).kind, 'elided');
      assert.ok(views.graph.nodes.every(node => node.args.every(arg => arg <= 5)));
    }
  });
});
