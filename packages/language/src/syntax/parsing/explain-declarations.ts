import { enclosure, replacement } from '../conversion/fault.js';
import { quote } from '../lexing/look-alikes.js';
import { ASSUMPTION_ARROWS } from '../lexing/token.js';
import type { SyntaxProblem } from '../tree/index.js';
import { DECLARATION_SIGN } from './expectations.js';
import { problem, type Stop } from './stop.js';

/** Explains a stop by a part that this kind of declaration needs, or cannot have. */
export function misshapenDeclaration(stop: Stop): SyntaxProblem | undefined {
  return guessesWithoutBraces(stop) ?? methodsWithoutWhere(stop) ?? classesWithoutBrackets(stop) ?? oddType(stop);
}

function guessesWithoutBraces({ read, rest, expected }: Stop): SyntaxProblem | undefined {
  if (expected !== DECLARATION_SIGN && expected !== quote('{')) return undefined;
  const tokens = [...read, ...rest];
  const arrow = tokens.findIndex(({ text }) => ASSUMPTION_ARROWS.has(text) || text === '=');
  if (arrow < 0 || tokens[arrow].text === '=') return undefined;
  const message = 'The guesses of an assumption go in braces, as in `f _ ~> {True}`.';
  if (arrow === tokens.length - 1) return problem(tokens[arrow], message);
  const guesses = { start: tokens[arrow + 1].start, end: tokens[tokens.length - 1].end };
  return problem(guesses, message, enclosure('Put the guesses in braces', guesses, '{', '}'));
}

function methodsWithoutWhere({ read, rest }: Stop): SyntaxProblem | undefined {
  const tokens = [...read, ...rest];
  const keyword = tokens[0]?.text;
  if ((keyword !== 'class' && keyword !== 'instance') || read.some(({ text }) => text === 'where')) return undefined;
  const body = tokens.findLastIndex(({ startsLine }, index) => startsLine && index <= read.length);
  if (body <= 0) return undefined;
  const last = tokens[body - 1];
  const fix = replacement('Add `where`', { start: last.end, end: last.end }, ' where');
  return problem(last, `Expected \`where\` before the methods of this ${keyword}.`, fix);
}

function classesWithoutBrackets({ read, rest, found, expected }: Stop): SyntaxProblem | undefined {
  if (found?.text !== ',' || /^an? /.test(expected)) return undefined;
  const opener = read.findLastIndex(({ text }) => ['deriving', '::', 'class', 'instance'].includes(text));
  if (opener < 0 || opener === read.length - 1) return undefined;
  const isDeriving = read[opener].text === 'deriving';
  const length = isDeriving ? rest.length : rest.findIndex(({ text }) => text === '=>');
  if (length <= 0) return undefined;
  const list = { start: read[opener + 1].start, end: rest[length - 1].end };
  const message = `Several ${isDeriving ? 'classes' : 'constraints'} go in brackets.`;
  return problem(list, message, enclosure('Add the brackets', list, '(', ')'));
}

function oddType({ read, found }: Stop): SyntaxProblem | undefined {
  const has = (wanted: string): boolean => read.some(({ text }) => text === wanted);
  const isData = read[0]?.text === 'data' || read[0]?.text === 'newtype';
  switch (found?.text) {
    case '.':
      return has('forall') ? problem(found, 'A type takes no `forall`. Its variables need no declaration.') : undefined;
    case '->':
      return isData ? problem(found, 'A field of function type needs brackets, as in `C (a -> b)`.') : undefined;
    case '=>':
      return isData ? problem(found, 'A data type takes no constraints. Put them on its functions.') : undefined;
    case '|':
    case 'where':
      return isData && !has('=') ? problem(found, 'The constructors follow `=`, as in `data T = A | B`.') : undefined;
    default:
      return undefined;
  }
}
