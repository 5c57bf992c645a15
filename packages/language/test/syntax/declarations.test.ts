import assert from 'node:assert/strict';
import { parseFile, pathTo, splitLeftSide } from '../../src/syntax/index.js';
import { checkError, declarationsOf, each, shapeOf, shapesOf } from './support.js';

describe('declarations', () => {
  each([
    ['module A.B (f, T(..), U(C, (:+)), (M.+), module M) where',
      '(module-header A.B (entity f) (entity T) (entity U C :+) (entity M/+) (module-export M))'],
    ['import qualified A.B as C hiding (as)', '(import A.B C (entity as))', { qualified: true, hiding: true }],
    ['import A ()', '(import A)', { entities: [], qualified: false }],
    ['data T a = a | a :+ T a | C { x, y :: a } deriving Eq',
      '(data T a (constructor-declaration a) (constructor-declaration a :+ (type-application T a)) '
      + '(constructor-declaration C (field-declaration x y a)) Eq)'],
    ['newtype N _ = N [Int]', '(data N _ (constructor-declaration N (list-type Int)))', { form: 'newtype' }],
    ['external data IO a', '(data IO a)', { form: 'external' }],
    ['type F = (a -> b) -> [] () -> c',
      '(type-synonym F (function-type (function-type a b) (function-type (type-application [] (tuple-type)) c)))'],
    ['class Eq a => C a where m :: a', '(class (constraint Eq a) C a (signature m a))'],
    ['instance M.C ((->) r) where m = 1', '(instance M/C (type-application (->) r) (equation m 1))'],
    ['default (Int)', '(default Int)'],
    ['infixr 5 +++, `on`', '(fixity +++ on)', { associativity: 'right', precedence: 5 }],
    ['infix <>', '(fixity <>)', { associativity: 'none', precedence: 9 }],
    ['f, (+) :: (Eq a, C b) => a', '(signature f + (qualified-type (constraint Eq a) (constraint C b) a))'],
    ['f, g external', '(external f g)'],
    ["f'default _ | a = 1 | b = 2",
      "(equation (name-pattern f'default _) (right-side (guarded-body a 1) (guarded-body b 2)))"],
    ['M.f x ~> {x, _}', '(assumption (name-pattern M/f x) x _)'],
    ['f _ ⇝ {}', '(assumption (name-pattern f _))'],
    ['_ +++ _ ↝ {1}', '(assumption (pattern-chain _ +++ _) 1)'],
    ['f _ ~> {-1}', '(assumption (name-pattern f _) (operator-chain (negation 1)))'],
    ['a ~> b = a ~> {-c-} b', '(equation (pattern-chain a ~> b) (operator-chain a ~> b))'],
  ], (text, shape, fields = {}) => {
    const [declaration] = declarationsOf(text);
    assert.equal(shapeOf(declaration), shape);
    assert.deepEqual(declaration, { ...declaration, ...fields, start: 0, end: text.length });
  });

  each([
    ['f x y = 1', 'f x y'],
    ['x:xs ++ ys = 1', '++ (pattern-chain x : xs) ys'],
    ['(f `o` g) x = 1', 'o f g x'],
    ['x:xs = 1', undefined],
  ], (text, expected) => {
    const head = splitLeftSide(declarationsOf(text)[0], (name) => name.text === ':');
    assert.equal(head && [head.name, ...head.parameters].map(shapeOf).join(' '), expected);
  });

  it('counts offsets from the start of the item', () => {
    const { item, offset } = parseFile('a = 1\nb = "😀" ++ M.g (h x)').items[1];
    const texts = pathTo(item.declaration, item.text.indexOf('h')).map(({ start, end }) => item.text.slice(start, end));
    assert.equal(offset, 6);
    assert.deepEqual(texts.slice(-5), ['"😀" ++ M.g (h x)', 'M.g (h x)', '(h x)', 'h x', 'h']);
  });

  it('keeps the comment above as documentation', () => {
    const text = '--- One.\n--- Two.\na = 1\n-- Apart.\n\nb = 2\n{- | Block. -}\nc = 3\nd = 4 -- ^ After.';
    const documentation = parseFile(text).items.map((placed) => placed.documentation);
    assert.deepEqual(documentation, ['One.\nTwo.', undefined, 'Block.', 'After.']);
  });
});

describe('pragmas', () => {
  it('reads those before the first declaration', () => {
    const { pragmas } = parseFile('{-# options_frontend -Wno-a -Wb #-}\nf = 1\n{-# INLINE f #-}');
    const words = pragmas.map((pragma) => [pragma.name, ...pragma.arguments.map(({ text }) => text)]);
    assert.deepEqual(words, [['OPTIONS_FRONTEND', '-Wno-a', '-Wb']]);
  });

  it('gives one error for a missing extension and all that uses it', () => {
    checkError('{-# LANGUAGE CPP, «MultiParamTypeClasses» #-}\nclass C a b\ninstance C A B', /does not support/);
  });

  it('gives one error for all integrated code', () => {
    checkError("a = 1\nb = «``regex» x*''\nc = ``sql Select 1;''", /integrated code/);
  });

  it('tells the quotes apart', () => {
    checkError("a = «'bc'»", /A string takes double quotes, and an infix function backquotes\.$/);
  });

  it('follows the conditionals of CPP', () => {
    const text = `{-# LANGUAGE CPP #-}
#ifdef __KICS2__
a = (
#elif defined(__PAKCS__) && (__PAKCS__ >= 300)
#define X 2
b = 1
#else
c = 1
#endif
#if X != 2
d = 1
#endif`;
    assert.deepEqual(shapesOf(text), ['(equation b 1)']);
  });
});
