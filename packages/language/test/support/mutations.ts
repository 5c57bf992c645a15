import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';

const folder = new URL('../../../../examples/', import.meta.url);

export const examples = readdirSync(folder).filter(name => name.endsWith('.curry')).sort()
  .map(name => ({ name, text: readFileSync(new URL(name, folder), 'utf8') }));

/** Makes up for the forms that the examples do not use. */
export const sampler = `module Main (Shape (..), Sized (size), area) where
import Data.List (nub, sortBy)
import qualified Data.Char as C
infixr 5 +++
data Shape = Dot | Box { side :: Int, name :: String } deriving (Eq, Show)
newtype Wrap a = Wrap [a]
type Pair a = (a, a)
class Eq a => Sized a where
  size :: a -> Int
  size _ = 1
instance Sized Shape where
  size Dot = 0
  size b@(Box { side = n }) = n + area b { side = 1 }
area :: Shape -> Int
area s = case s of
  Dot -> 0
  Box n _ | n > 0 -> n * n where m = n
xs +++ ys = nub [C.toUpper x | x <- xs, let y = x, y /= 'a'] ++ ys
final (_ ++ [x]) = x
final'default _ = failed
both :: Pair Bool -> Bool
both ~(p, q) = p && unknown =:= v && q where v free
main = do { line <- getLine; print (size (Box 1 line), "a" +++ "b" +++ []) }
?- both (x, final [y])
`;

const snippets = [
  '(', ')', '[', '{', '}', '=', '->', '~> {_}', '_', ',', '|', ':', '::', 'where', 'let', 'free', 'a', 'X', '0', '""', '\n', '\n?- ',
  '\ndata T = a | x\n', '\ndata Maybe = Just\n', '\ninfixl 0 ++, +++\n', '\ntype a = Int\n', '\nmap = 1\n', '\nimport Gone\n',
  '\nimport Lib\n', '\nx ++ y = x\n', "'default", 'constructor', 'external', '{-# OPTIONS_FRONTEND -Wnone #-}',
];

const place = fc.noBias(fc.nat(100_000));
const choices = fc.tuple(fc.nat(7), place, place, fc.constantFrom(...snippets));

/** One edit of any text, as a function. It works on the code, and leaves comment lines alone. */
export const mutation = choices.map(([kind, first, second, snippet]) => text => {
  const parts = [...text.matchAll(kind < 5 ? /--.*|[\w']+|\S/gu : /.+\n/g)].filter(([part]) => !part.startsWith('--'));
  if (parts.length === 0) return text + snippet;
  const [{ 0: part, index }, [other]] = [first, second].map(number => parts[number % parts.length]);
  const replacement = ['', other, other, snippet, `${part} ${snippet}`, '', other + part, part + snippet][kind];
  return text.slice(0, index) + replacement + text.slice(index + part.length);
});

export const seedText = fc.oneof(fc.constant(sampler), fc.constantFrom(...examples.map(({ text }) => text)));

/** `FUZZ=100 npx mocha …` makes a hundred times as many runs, from a seed of its own. */
export function runs(count) {
  const factor = Number(process.env.FUZZ ?? 1);
  return { seed: factor, numRuns: count * factor, endOnFailure: true };
}
