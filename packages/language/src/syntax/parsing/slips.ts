import type { Token } from '../lexing/token.js';

/** A token near a syntax error, with what surrounds it. */
export interface Suspect {
  readonly token: Token;
  readonly previous?: Token;
  readonly next?: Token;
  /** The text of the item's first token. */
  readonly opening: string;
  /** Whether a token with this text comes earlier in the item. */
  follows(text: string): boolean;
  /** Whether there is one anywhere in the item. */
  has(text: string): boolean;
}

/** A common mistake that replacing one token mends. Most are habits from other languages. */
export interface Slip {
  readonly written: RegExp;
  readonly where: (suspect: Suspect) => boolean;
  /** What the part that `written` matches should be. */
  readonly meant: string;
  readonly message: string;
}

const atStart = ({ previous }: Suspect): boolean => !previous;
const beforeAnySign = ({ follows }: Suspect): boolean => !['=', '|', '::', '?-'].some(follows);

/** The likelier ones come first. */
export const SLIPS: readonly Slip[] = [
  slip(/^(\/\/+|\/\*+|#+|%+)$/, atStart, '--', 'A comment starts with `--`, or stands between `{-` and `-}`.'),
  slip(/^>$/, atStart, '', 'Lines of code start with `>` only in a literate file, whose name ends in `.lcurry`.'),
  slip(/^(\?|:-)$/, atStart, '?-', 'A goal starts with `?-`.'),
  slip(/^let$/, atStart, '', 'A top-level definition takes no `let`.'),
  slip(/^(Data|type)$/, ({ previous, has }) => !previous && has('='), 'data', 'A type with constructors is declared with `data`.'),
  slip(/^:$/, (suspect) => beforeAnySign(suspect) || suspect.opening === 'data', '::', 'A type follows `::`, not `:`.'),
  slip(/^[-=]>$/, ({ next }) => next?.text === '{', '~>', 'An assumption takes `~>`, as in `f _ ~> {True}`.'),
  slip(/^(:=|==|<-)$/, beforeAnySign, '=', 'A rule takes `=` between its two sides.'),
  slip(/^=$/, ({ next }) => next?.text === '|', '', 'No `=` comes before the guards. Each guard has its own.'),
  slip(/^λ/, () => true, '\\', 'The letter `λ` (U+03BB) starts no lambda. Write a backslash, as in `\\x -> x`.'),
  slip(/^(\.|=|=>)$/, ({ follows }) => follows('\\'), '->', 'A lambda takes `->`, as in `\\x -> x`.'),
  slip(/^=$/, ({ follows }) => follows('|'), '==', 'This `=` ends the guard. To compare, write `==`.'),
  slip(/^,$/, ({ next }) => /^[)\]},]$/.test(next?.text ?? ''), '', 'Nothing follows this comma.'),
  slip(/^,$/, ({ opening, follows }) => opening === 'data' && !follows('deriving'), ' |', 'Put `|` between constructors.'),
  slip(/^,$/, ({ follows }) => follows('|') || follows('?-'), ' &&', 'Conditions are joined by `&&`, not by a comma.'),
  slip(/^;$/, ({ follows }) => follows('{'), ',', 'The entries between these braces are separated by commas.'),
  slip(/^\.$/, ({ next }) => !next, '', 'No full stop ends a rule or a goal.'),
  slip(/^(elif|elsif|elseif)$/, ({ follows }) => follows('then'), 'else if', 'Write `else if`.'),
  slip(/^in$/, ({ follows }) => follows('[') && !follows('let'), '<-', 'A generator takes `<-`, as in `[x | x <- xs]`.'),
];

function slip(written: RegExp, where: Slip['where'], meant: string, message: string): Slip {
  return { written, where, meant, message };
}
