import { replacement } from '../conversion/fault.js';
import { quote } from '../lexing/look-alikes.js';
import { CLOSING_BRACKETS, depthChange, type Token } from '../lexing/token.js';
import type { SyntaxProblem } from '../tree/index.js';
import { problem, type Stop } from './stop.js';

/** Explains a stop by a bracket that lacks its partner. */
export function unmatchedBracket({ read, rest, found, expected }: Stop): SyntaxProblem | undefined {
  const open = unclosed(read);
  const opener = open.at(-1);
  const closer = CLOSING_BRACKETS.get(opener?.text ?? '') ?? '';
  if (found && depthChange(found) < 0 && found.text !== closer) {
    const removal = replacement(`Remove \`${found.text}\``, found, '');
    if (!opener) return problem(found, `This \`${found.text}\` closes nothing.`, removal);
    if (!open.some(({ text }) => CLOSING_BRACKETS.get(text) === found.text)) {
      const message = `This \`${found.text}\` does not match the open \`${opener.text}\`, which needs \`${closer}\`.`;
      const isSurplus = !unclosed([opener, ...rest.slice(1)]).includes(opener);
      return problem(found, message, isSurplus ? removal : replacement(`Replace with \`${closer}\``, found, closer));
    }
  }
  if (!opener) return undefined;
  const isClosed = !unclosed([opener, ...rest]).includes(opener) && unclosed([...open, ...rest]).length === 0;
  if (isClosed) {
    if (found || !rest[0]?.startsLine) return undefined;
    return problem(rest[0], `This line is inside a \`${opener.text}\`, so it must be indented further.`);
  }
  if (found && expected !== quote(closer) && depthChange(found) >= 0) return undefined;
  const { end } = read[read.length - 1];
  const fix = expected === quote(closer) ? replacement(`Add \`${closer}\``, { start: end, end }, closer) : undefined;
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
