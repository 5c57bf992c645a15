import { check } from '../support/fixtures.js';
import { checkErrors, checkTypes } from './support.js';

describe('declarations of types', () => {
  it('get their kinds inferred, with `*` where nothing decides', () => checkErrors(`
    data Rose f a = Rose a (f (Rose f a))
    data Tag a = NoTag
    type Many = []
    fine :: (Rose Many Int, Tag Int)
    fine = (Rose 1 [], NoTag)
    wrong :: Tag «kind-mismatch:Maybe»
    wrong = NoTag
  `));

  it('are checked for kinds', () => checkErrors(`
    data A = A «kind-mismatch:Maybe»
    data B = B («kind-mismatch:Int Bool»)
    data C f = C (f Int) «kind-mismatch:f»
    type Pair a = (a, a)
    data Wrap f = Wrap (f Int)
    partial :: Wrap «kind-mismatch:Pair»
    partial = failed
    instance Functor «kind-mismatch:Bool»
  `));

  it('report an unbound variable once, and spare its users', () => checkErrors(`
    data Tree = Leaf «unbound-type-variable:a» | Node a Tree
    type Row = [«unbound-type-variable:b»]
    leaves = [Leaf 1, Leaf True]
  `));

  it('cannot be their own synonyms or superclasses', () => checkErrors(`
    type «cyclic-declaration:Stream» = (Int, Rest)
    type Rest = Stream
    class B a => «cyclic-declaration:A» a
    class A a => B a
    first :: Stream -> Int
    first (x, _) = x
  `));

  it('give a field one type', () => checkErrors('data T = A { size :: Int } | B { size :: «type-mismatch:Float» }'));
});

describe('classes and instances', () => {
  it('give methods their class, and pass on superclasses', () => checkTypes(`
    class Eq a => Shape a where
      scale :: Num b => b -> a -> a      -- scale :: (Shape a, Num b) => b -> a -> a
      fixed :: a -> Bool
      fixed x = scale 2 x == x
    instance Shape a => Shape [a] where
      scale n = map (scale n)
    steady x = fixed [x] && x /= x       -- steady :: Shape a => a -> Bool
  `));

  it('check methods against the class', () => checkErrors(`
    data Box a = Box a
    instance Show (Box a) where
      show (Box x) = «missing-instance:show» x
    instance Functor Box where
      fmap _ (Box x) = Box «type-mismatch:x»
    class Named a where
      name :: a -> String
      name _ = «type-mismatch:True»
  `));

  it('need the instances of superclasses', () => checkErrors('data T = T\ninstance «missing-instance:Ord» T'));

  it('reject heads and contexts that Curry lacks', () => checkErrors(`
    class C a where
      vague :: «ambiguous-type:Int»
      narrow :: «invalid-constraint:Eq a» => a -> a
    instance C «invalid-instance:String»
    instance C «invalid-instance:(a, a)»
    data T = T
    instance «invalid-instance:Data» T
    f :: «invalid-constraint:Eq Int» => Int
    f = 1
    g :: «ambiguous-type:Eq a» => Int
    g = 1
  `));

  it('exist once for a type', () => checkErrors(`
    data T = T deriving «duplicate-instance:Eq»
    instance Eq T
    instance «duplicate-instance:Show» Int
    instance «duplicate-instance:Ord» (a, b)
  `));

  it('may be written for a large tuple', () => checkErrors(`
    instance Show (a, b, c, d, e, f, g) where show _ = "seven"
    text = show (id, id, id, id, id, id, id)
  `));

  it('warn of a method that is missing', () => check(`
    data T = T
    instance «missing-method:Bounded» T where minBound = T
  `));

  it('come from modules that are imported indirectly', () => checkTypes('import Middle\nsame = value == value -- same :: Bool', {
    'Base.curry': 'data T = T deriving Eq',
    'Middle.curry': 'module Middle (value) where\nimport Base\nvalue = T',
  }));
});

describe('derived instances', () => {
  it('get the least context, through types that refer to each other', () => checkTypes(`
    data Even a b = Stop | Even (Odd a b) deriving Eq
    data Odd a b = Odd a (Even a b) deriving Eq
    same x@(Even _) = x == x -- same :: Eq a => Even a b -> Bool
  `));

  it('exist for some classes and shapes only', () => checkErrors(`
    data A = A Int deriving («cannot-derive:Num», «cannot-derive:Enum», Show)
    data B = B Char | C deriving «cannot-derive:Bounded»
    data D = D deriving «missing-instance:Ord»
    data F = F (Int -> Int) deriving «missing-instance:Eq»
    user = (F id == F id, succ (A 1))
  `));

  it('include `Data`, unless a function lies within', () => checkErrors(`
    data Outer = Outer Inner
    data Inner = Inner Outer (Int -> Int)
    data Plain a = Plain [a]
    fine = Plain [True] =:= _
    wrong = «missing-instance:unknown» :: Outer
  `));
});
