import { replacement } from '../conversion/fault.js';
import { quote } from '../lexing/look-alikes.js';
import { isVirtual, type Token } from '../lexing/token.js';
import type { SyntaxProblem } from '../tree/index.js';
import { DECLARATION, DECLARATION_SIGN } from './expectations.js';
import { unmatchedBracket } from './explain-brackets.js';
import { misshapenDeclaration } from './explain-declarations.js';
import { problem, type Stop } from './stop.js';

/** Where a line starts with one of these, what is missing belongs at the end of the line before. */
const LINE_STARTERS = new Set(['|', 'where', 'in', 'then', 'else', 'of', 'deriving']);
const PARTNERS = new Map([
  ['then', 'if'],
  ['else', 'if'],
  ['of', 'case'],
  ['in', 'let'],
]);
const MISALIGNED = 'This line does not line up with the lines of the block above.';
const TOP_LEVEL_KEYWORDS = new Set(['data', 'newtype', 'type', 'class', 'instance', 'import', 'module', 'default']);

/** Says in the user's terms why the parser stopped at `tokens[index]`, and points at the likely cause. */
export function explain(tokens: readonly Token[], index: number, expected: string): SyntaxProblem {
  const read = tokens.slice(0, index).filter((token) => !isVirtual(token));
  const rest = tokens.slice(index).filter((token) => !isVirtual(token));
  const stop = { read, rest, found: rest[0] === tokens[index] ? rest.at(0) : undefined, expected };
  return (
    unmatchedBracket(stop) ?? misshapenDeclaration(stop) ?? misplacedKeyword(stop) ?? secondSign(stop) ?? general(stop)
  );
}

function misplacedKeyword({ read, rest, found, expected }: Stop): SyntaxProblem | undefined {
  if (found?.kind !== 'keyword') return undefined;
  const partner = PARTNERS.get(found.text);
  if (partner && !read.some(({ text }) => text === partner || text === `f${partner}`)) {
    if (rest[1]?.text === '=') return keywordAsName(found);
    return problem(found, `This \`${found.text}\` has no \`${partner}\` before it.`);
  }
  const isDeclaration = TOP_LEVEL_KEYWORDS.has(found.text) && found.startsLine && rest[1]?.kind === 'name';
  if (isDeclaration && found.column > 0) {
    return problem(found, `\`${found.text}\` starts a top-level declaration, so it must not be indented.`);
  }
  const isMisused = TOP_LEVEL_KEYWORDS.has(found.text) || ['free', 'external'].includes(found.text);
  if (!isMisused && expected !== 'a name') return undefined;
  return keywordAsName(found);
}

function keywordAsName(keyword: Token): SyntaxProblem {
  return problem(keyword, `\`${keyword.text}\` is a keyword, so it cannot be a name.`);
}

/** Explains an `=`, `::` or `->` where what came before is complete. */
function secondSign({ read, found, expected }: Stop): SyntaxProblem | undefined {
  if (!found || !['=', '::', '->', '<-'].includes(found.text) || /^an? /.test(expected)) return undefined;
  const lineStart = read.findLastIndex((token) => token.startsLine);
  const line = read.slice(lineStart);
  const endsBlock = expected === '' || expected === quote('}');
  const isFirstSign = !line.some(({ kind, text }) => kind === 'keyword' || ['=', '->', '|'].includes(text));
  if (endsBlock && isFirstSign && lineStart > 0 && !found.startsLine && !(found.text === '=' && inDo(read, line[0]))) {
    const message = 'This line reads as part of the one above. If it is a new one, line it up with those before it.';
    return problem({ start: line[0].start, end: found.end }, message);
  }
  if (found.text !== '=') return undefined;
  if (found.startsLine) return problem(found, 'This `=` has no left side.');
  const previous = read[read.length - 1];
  if (previous?.kind === 'keyword') return keywordAsName(previous);
  if (read[1]?.text === '::') return problem(found, 'A signature and its rule are two declarations, on two lines.');
  if (endsBlock && inDo(read, line[0])) return problem(found, 'In `do`, bind a name with `let x = …` or `x <- …`.');
  return problem(found, 'Unexpected `=`. To compare, write `==`.', replacement('Replace with `==`', found, '=='));
}

/** Whether the line that starts with `first` is a statement of a `do`. */
function inDo(read: readonly Token[], first: Token): boolean {
  return read.some(({ text }, index) => {
    return text === 'do' && (read[index].start >= first.start || read[index + 1]?.column === first.column);
  });
}

function general({ read, found, expected }: Stop): SyntaxProblem {
  const previous = read.at(-1);
  const wanted = expected === quote('}') ? '' : expected;
  if (found && !(previous && wanted && found.startsLine && LINE_STARTERS.has(found.text))) {
    const shown = quote(found.text);
    if (expected === DECLARATION) return problem(found, `A declaration cannot start with ${shown}.`);
    if (!wanted && found.startsLine && found.kind === 'name') return problem(found, MISALIGNED);
    return problem(found, wanted ? `Expected ${wanted} here, not ${shown}.` : `Unexpected ${shown}.`);
  }
  if (!previous) return problem({ start: 0, end: 0 }, 'Expected an expression.');
  if (!wanted) return problem(previous, `What follows ${quote(previous.text)} does not line up with the lines before.`);
  return problem(previous, `Expected ${wanted} after ${quote(previous.text)}.${adviceOn(wanted, read)}`);
}

function adviceOn(wanted: string, read: readonly Token[]): string {
  if (wanted === quote('else')) return ' Every `if` has one.';
  if (wanted !== DECLARATION_SIGN) return '';
  const isLocal = read.some(({ text }) => text === 'where' || text === 'let');
  return isLocal ? '' : ' To evaluate an expression, put `?-` before it.';
}
