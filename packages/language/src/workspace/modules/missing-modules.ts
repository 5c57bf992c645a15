import { quoted } from '../../diagnostics/index.js';
import { respellings, similarNames } from '../../names/spelling.js';
import type { Failure } from './links.js';
import type { ImportRequest } from './source-file.js';

/** Says why an import found nothing: it names a library that we lack, an older name of one, or no known module. */
export function explainMissingModule(
  { name, item, written }: ImportRequest,
  libraryModules: readonly string[],
): Failure {
  const place = { item, span: written ?? { start: 0, end: 0 } };
  if (isKnownLibrary(name)) {
    const message = `CoCurry lacks the library ${quoted(name)}. Code that does not use it is still checked, and runs.`;
    return { code: 'unsupported-library', message };
  }
  const message = `There is no module ${quoted(name)}: no file ${name.replaceAll('.', '/')}.curry is beside this `
    + 'module, on the search path or in the library.';
  const successor = successors.get(name) ?? libraryModules.find((module) => module.endsWith(`.${name}`));
  const suggestions = successor ? [successor] : similarNames(name, libraryModules);
  return { code: 'missing-module', ...respellings(message, place, suggestions) };
}

function isKnownLibrary(name: string): boolean {
  const [family, ...rest] = name.split('.');
  return otherLibraries.has(name) || (rest.length > 0 && otherFamilies.has(family));
}

/** For the names of earlier Curry systems that did not just gain a prefix. */
const successors = new Map([
  ['AllSolutions', 'Control.Search.AllValues'],
  ['Findall', 'Control.Search.Unsafe'],
  ['Control.Findall', 'Control.Search.Unsafe'],
  ['Control.AllSolutions', 'Control.Search.AllValues'],
  ['Control.SearchTree', 'Control.Search.SearchTree'],
  ['SetFunctions', 'Control.Search.SetFunctions'],
]);

/** Every module below these belongs to a package of other Curry systems. */
const otherFamilies = new Set([
  'AbstractCurry', 'CLP', 'Curry', 'Database', 'Dimacs', 'FlatCurry', 'Graphics', 'HTML', 'ICurry', 'JSON', 'Language',
  'Network', 'Rewriting', 'System',
]);

const otherLibraries = new Set([
  ...below('Control', 'Monad.Extra Monad.Trans.Class Monad.Trans.Error Monad.Trans.Except Monad.Trans.Identity',
    'Monad.Trans.Maybe Monad.Trans.Reader Monad.Trans.State Monad.Trans.Writer Monad.IO.Class',
    'Search.SearchTree.Generators Search.SearchTree.Traversal ValueSequence'),
  ...below('Data', 'Array Bits FiniteMap Format Global GraphInductive List.Extra Map Nat PropertyFile Queue',
    'RedBlackTree SCC Set Set.RBTree Table.RBTree Time Traversal Trie Tuple.Extra'),
  ...below('Debug', 'Profile'),
  ...below('Test', 'Benchmark Contract EasyCheck Prop.Types'),
  ...below('Text', 'CSV Markdown Pretty'),
  ...words('Assertion CHR CLPB CLPFD CLPR Combinatorial Constraint Dequeue Directory Distribution FilePath FiniteMap',
    'Float Global GUI HTML Integer IOExts Parser Ports Pretty Profile Random Read ReadNumeric ReadShowTerm',
    'RedBlackTree RegExp SetRBT Socket Sort System TableRBT Time Unsafe XML'),
]);

function below(family: string, ...lines: string[]): string[] {
  return words(...lines).map((name) => `${family}.${name}`);
}

function words(...lines: string[]): string[] {
  return lines.flatMap((line) => line.split(' '));
}
