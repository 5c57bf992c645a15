import { quote } from '../lexing/look-alikes.js';
import { ASSUMPTION_ARROWS, CLOSING_BRACKETS, isVirtual, type Token } from '../lexing/token.js';
import type { Span, SyntaxFix, SyntaxProblem } from '../tree/index.js';
import { DECLARATION, DECLARATION_SIGN } from './expectations.js';

/** Where the parser gave up. */
interface Stop {
  /** The written tokens that it read, and those after. */
  readonly read: readonly Token[];
  readonly rest: readonly Token[];
  /** Absent where the item, or a line of a block, ended. */
  readonly found?: Token;
  /** Such as "a type", or empty. */
  readonly expected: string;
}

const CLOSERS = new Set(CLOSING_BRACKETS.values());
/** Where a line starts with one of these, what is missing belongs at the end of the line before. */
const LINE_STARTERS = new Set(['|', 'where', 'in', 'then', 'else', 'of', 'deriving']);
const PARTNERS = new Map([
  ['then', 'if'],
  ['else', 'if'],
  ['of', 'case'],
  ['in', 'let'],
]);
const TOP_LEVEL_KEYWORDS = new Set(['data', 'newtype', 'type', 'class', 'instance', 'import', 'module', 'default']);

/** Says in the user's terms why the parser stopped at `tokens[index]`, and points at the likely cause. */
export function explain(tokens: readonly Token[], index: number, expected: string): SyntaxProblem {
  const read = tokens.slice(0, index).filter((token) => !isVirtual(token));
  const rest = tokens.slice(index).filter((token) => !isVirtual(token));
  const stop = { read, rest, found: rest[0] === tokens[index] ? rest.at(0) : undefined, expected };
  return (
    unmatchedBracket(stop) ?? guessesWithoutBraces(stop) ?? misplacedKeyword(stop) ?? secondSign(stop) ?? general(stop)
  );
}

function unmatchedBracket({ read, rest, found, expected }: Stop): SyntaxProblem | undefined {
  const open = unclosed(read);
  const opener = open.at(-1);
  const closer = CLOSING_BRACKETS.get(opener?.text ?? '') ?? '';
  if (found && CLOSERS.has(found.text) && found.text !== closer) {
    const removal = edit(`Remove \`${found.text}\``, found, '');
    if (!opener) return problem(found, `This \`${found.text}\` closes nothing.`, removal);
    if (!open.some(({ text }) => CLOSING_BRACKETS.get(text) === found.text)) {
      const message = `This \`${found.text}\` does not match the open \`${opener.text}\`, which needs \`${closer}\`.`;
      const isSurplus = !unclosed([opener, ...rest.slice(1)]).includes(opener);
      return problem(found, message, isSurplus ? removal : edit(`Replace with \`${closer}\``, found, closer));
    }
  }
  if (!opener) return undefined;
  const isClosed = !unclosed([opener, ...rest]).includes(opener) && unclosed([...open, ...rest]).length === 0;
  if (isClosed) {
    if (found || !rest[0].startsLine) return undefined;
    return problem(rest[0], `This line is inside a \`${opener.text}\`, so it must be indented further.`);
  }
  if (found && expected !== quote(closer) && !CLOSERS.has(found.text)) return undefined;
  const { end } = read[read.length - 1];
  const fix = expected === quote(closer) ? edit(`Add \`${closer}\``, { start: end, end }, closer) : undefined;
  return problem(opener, `This \`${opener.text}\` is never closed. Add \`${closer}\`.`, fix);
}

/** The opening brackets among `tokens` that nothing after them closes. */
function unclosed(tokens: readonly Token[]): Token[] {
  const open: Token[] = [];
  for (const token of tokens) {
    if (CLOSING_BRACKETS.has(token.text)) open.push(token);
    else if (token.text === CLOSING_BRACKETS.get(open.at(-1)?.text ?? '')) open.pop();
  }
  return open;
}

function guessesWithoutBraces({ read, rest, expected }: Stop): SyntaxProblem | undefined {
  if (expected !== DECLARATION_SIGN && expected !== quote('{')) return undefined;
  const tokens = [...read, ...rest];
  const arrow = tokens.findIndex(({ text }) => ASSUMPTION_ARROWS.has(text) || text === '=');
  if (arrow < 0 || tokens[arrow].text === '=') return undefined;
  const message = 'The guesses of an assumption go in braces, as in `f _ ~> {True}`.';
  if (arrow === tokens.length - 1) return problem(tokens[arrow], message);
  const { start } = tokens[arrow + 1];
  const { end } = tokens[tokens.length - 1];
  const edits = [
    { start, end: start, text: '{' },
    { start: end, end, text: '}' },
  ];
  return problem({ start, end }, message, { title: 'Put the guesses in braces', edits });
}

function misplacedKeyword({ read, rest, found, expected }: Stop): SyntaxProblem | undefined {
  if (found?.kind !== 'keyword') return undefined;
  const partner = PARTNERS.get(found.text);
  if (partner && !read.some(({ text }) => text === partner || text === `f${partner}`)) {
    return problem(found, `This \`${found.text}\` has no \`${partner}\` before it.`);
  }
  const isDeclaration = TOP_LEVEL_KEYWORDS.has(found.text) && found.startsLine && rest[1]?.kind === 'name';
  if (isDeclaration) return problem(found, `\`${found.text}\` starts a top-level declaration, so it must not be indented.`);
  const isMisused = TOP_LEVEL_KEYWORDS.has(found.text) || ['free', 'external'].includes(found.text);
  if (!isMisused && expected !== 'a name') return undefined;
  return problem(found, `\`${found.text}\` is a keyword, so it cannot be a name.`);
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
  if (endsBlock && inDo(read, line[0])) return problem(found, 'In `do`, bind a name with `let x = …` or `x <- …`.');
  return problem(found, 'Unexpected `=`. To compare, write `==`.', edit('Replace with `==`', found, '=='));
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
    return problem(found, wanted ? `Expected ${wanted} here, not ${shown}.` : `Unexpected ${shown}.`);
  }
  if (!previous) return problem({ start: 0, end: 0 }, 'Expected an expression.');
  if (!wanted) return problem(previous, `What follows ${quote(previous.text)} does not line up with the lines before.`);
  return problem(previous, `Expected ${wanted} after ${quote(previous.text)}.`);
}

function problem({ start, end }: Span, message: string, fix?: SyntaxFix): SyntaxProblem {
  return { code: 'syntax', start, end, message, ...(fix && { fix }) };
}

function edit(title: string, { start, end }: Span, text: string): SyntaxFix {
  return { title, edits: [{ start, end, text }] };
}
