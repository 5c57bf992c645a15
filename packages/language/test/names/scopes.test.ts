import assert from 'node:assert/strict';
import { check, checkFix } from '../support/fixtures.js';

describe('scopes', () => {
  it('binds names in every form, and no further than they reach', () => {
    check(`
      f p@(x, _) = let y = x in [z | (z, w) <- [p], let v = w, v == y] ++ «unknown-name:z»
      g = do { a <- getLine; let { b = a }; putStrLn b } >> return «unknown-name:a»
      h = (\\k -> k) «unknown-name:k»
      i n = case n of { m | m > bound -> m where { bound = 1 }; _ -> «unknown-name:bound» }
      j = u =:= () where u free
    `);
  });

  it('lets a definition hide an imported one, which stays within reach', () => {
    check(`
      map :: Int
      map = 1
      both = Prelude.map (+ map) [Main.map]
    `);
  });

  it('takes the case of a name to mean nothing', () => {
    check(`
      data Letter = a | b
      Swap a = b
      Swap b = a
      Twice X = (X, X)
      same :: [A] -> [A]
      same Xs = Xs
    `);
  });

  it('treats the names of JavaScript as any others', () => {
    check(`
      data T = toString | Object { hasOwnProperty :: Int }
      constructor __proto__ = __proto__ + hasOwnProperty (Object 1)
      user = constructor «unknown-name:valueOf»
      «unknown-primitive:isPrototypeOf» external
      isPrototypeOf :: Int
    `);
  });

  it('reports what is declared twice, and links the first', () => {
    const [first] = check(`
      data T = A | «duplicate-definition:A»
      data «duplicate-definition:T» = B
      type P x «duplicate-definition:x» = Int
      data Phantom _ _ = Phantom
      f :: Int
      «duplicate-definition:f» :: Int
      f = x where { x = 1; «duplicate-definition:x» = 2 }
      g = \\y «duplicate-definition:y» -> y
      repeated z z = z
    `);
    assert.deepEqual(first.related.map(({ range }) => range.start), [{ line: 0, character: 9 }]);
  });

  it('reports a signature or fixity without a definition once', () => {
    check(`
      «missing-definition:f» :: Int
      infixl 5 «missing-definition:+++»
      g = f + 1 where «missing-definition:h» :: Int
    `);
  });

  it('checks the shape of patterns', () => {
    check(`
      f («constructor-arity:Just») = 1
      g xs = case xs of _ «invalid-pattern:++» [x] ++ _ -> x
      «invalid-pattern:(p, q)» = (1, 2)
      lastOf (_ ++ [x]) = x
      loop («invalid-pattern:loop» x) = x
    `);
  });

  it('checks records', () => {
    check(`
      data R = R { x :: Int, y :: Int } | S { z :: Int }
      a = R { x = 1, y = 2, «invalid-field:z» = 3 }
      b r = r { x = 1, «duplicate-definition:x» = 2 }
      c = «missing-fields:R» { x = 1 }
      d r = r { «unknown-name:map» = 1 }
    `);
  });

  it('checks the members of classes and instances', () => {
    const [unknown] = check(`
      class Sized a where { size :: a -> Int; size _ = 0 }
      instance Sized Bool where «unknown-method:sise» _ = 1
    `);
    assert.match(unknown.message, /Did you mean `size`/);
  });

  it('gives the users of a broken declaration no error', () => {
    check(`
      data T = A | B «syntax:(»
      f A = g B
      g x = «syntax:[»x
    `);
  });
});

describe('fixities', () => {
  it('apply wherever they are declared, also locally', () => {
    check(`
      ok = 1 +++ 2 +++ [] == [1, 2]
      x +++ xs = x : xs
      infixr 5 +++
      local = True <: False <: [] where { infixr 5 <:; (<:) = (:) }
    `);
  });

  it('reports operators that cannot be grouped', () => {
    check('a = True == True «fixity-conflict:==» True\nb = (* «fixity-conflict:1 + 2»)');
    checkFix('a = 1 * - 2', /brackets/, 'a = 1 * (- 2)');
  });
});

describe('fixes for unknown names', () => {
  it('respell a name, local or global', () => {
    checkFix('f count = cuont', /Change/, 'f count = count');
    checkFix('f = lenght []', /Change/, 'f = length []');
    checkFix('f :: Integer\nf = 1', /Change/, 'f :: Int\nf = 1');
    checkFix('import qualified Data.List as L\nf = nub ""', /Change/, 'import qualified Data.List as L\nf = L.nub ""');
  });

  it('add an import after the others, or else above the first comment', () => {
    checkFix('import Data.Char\nf = nub ""', /Import/, 'import Data.Char\nimport Data.List\nf = nub ""');
    checkFix('module Main where\n-- F.\nf = nub ""', /Import/, 'module Main where\nimport Data.List\n\n-- F.\nf = nub ""');
  });

  it('add a function to an import list', () => {
    checkFix('import Data.List ((\\\\))\nf = nub ""', /Add/, 'import Data.List ((\\\\), nub)\nf = nub ""');
  });

  it('keep the line endings and the marks of a literate file', () => {
    checkFix('Text\r\n\r\n> f = nub ""', /Import/, 'Text\r\n\r\n> import Data.List\r\n\r\n> f = nub ""', 'Main.lcurry');
  });
});
