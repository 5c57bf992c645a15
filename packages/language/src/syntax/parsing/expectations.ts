import type { LangiumCoreServices } from 'langium';
import { quote } from '../lexing/look-alikes.js';

export const DECLARATION_SIGN = '`=` or `::`';
export const DECLARATION = 'a declaration';

const BY_RULE = new Map([
  ['Item', DECLARATION],
  ['Definition', DECLARATION_SIGN],
  ['RightSide', '`->`'],
  ['Sign', '`=`'],
  ['Expression', 'an expression'],
  ['Row', 'a pattern or a condition'],
  ['TypeRow', 'a type'],
  ['Constructor', 'a constructor'],
  ['Data', 'a class'],
  ['Fixity', 'an operator'],
  ['Variable', 'a name'],
]);

const BY_TOKEN = new Map([
  ['NAME', 'a name'],
  ['`', 'a backquote'],
  ['OPERATOR', 'an operator'],
]);

/** Makes the parser's message just what it expected, such as "a type", or empty. `explain` makes a sentence of it. */
export const expectations: LangiumCoreServices['parser']['ParserErrorMessageProvider'] = {
  buildMismatchTokenMessage: ({ expected }) => BY_TOKEN.get(expected.name) ?? quote(expected.name),
  buildNotAllInputParsedMessage: () => '',
  buildNoViableAltMessage: ({ ruleName }) => expectedIn(ruleName),
  buildEarlyExitMessage: ({ ruleName }) => expectedIn(ruleName),
};

function expectedIn(rule: string): string {
  return BY_RULE.get(rule.replace(/\W/g, '')) ?? '';
}
