import type { ResolvedItem } from '../../names/index.js';
import type { Span } from '../../syntax/index.js';
import { ioTypeName } from '../prelude.js';
import type { TypePrinter } from '../printing.js';
import {
  argumentOf,
  arityOf,
  arrow,
  charType,
  floatType,
  intType,
  isConstructed,
  isNumber,
  resolve,
  stringType,
  type Type,
} from '../type.js';
import type { Clash } from '../unification.js';

/** An expression or pattern that does not have the type that its place needs. */
export interface Mismatch {
  readonly span: Span & { readonly kind?: string };
  readonly place: 'pattern' | 'value';
  readonly expected: Type;
  readonly actual: Type;
  readonly clash: Clash;
  /** Whether two types could be made equal. It binds nothing. */
  wouldFit(first: Type, second: Type): boolean;
}

/** The likely cause of a mismatch, or its cure, where the types suggest one. */
export function adviceFor(item: ResolvedItem, mismatch: Mismatch, printer: TypePrinter): string | undefined {
  const slip = mismatch.place === 'value' ? slipInValue(item, mismatch) : slipInPattern(item, mismatch);
  const reason = reasonFor(mismatch.clash, printer);
  return reason && slip ? `${reason} ${slip}` : reason ?? slip;
}

function reasonFor(clash: Clash, printer: TypePrinter): string | undefined {
  if (clash.reason === 'infinite') return 'The two are equal only if a type contains itself.';
  const [rigid, other] =
    clash.reason === 'escape' ? [clash.rigid] : clash.parts.filter((part) => part.kind === 'rigid');
  if (!rigid) return undefined;
  const name = `\`${printer.print(rigid)}\``;
  if (other?.name === rigid.name && other.owner !== rigid.owner) {
    return `The \`${rigid.name}\` in ${rigid.owner} is not the one in ${other.owner}. Leave out the inner type.`;
  }
  const contrast = clash.reason === 'escape' ? ', not for one that is fixed outside' : '';
  return `In ${rigid.owner}, ${name} stands for any type${contrast}.`;
}

function slipInValue({ syntax }: ResolvedItem, mismatch: Mismatch): string | undefined {
  const { span, expected, actual, clash, wouldFit } = mismatch;
  const after = syntax.text.slice(span.end, span.end + 20);
  const missing = arityOf(actual) - arityOf(expected);
  if (missing > 0 && span.kind === 'lambda') return 'The lambda has too many parameters.';
  if (missing > 0 && /^ +-[\w(]/.test(after)) return 'A negative argument needs brackets, as in `f (-1)`.';
  if (missing > 0 && clash.reason === 'different' && clash.parts.some((part) => isConstructed(part, arrow))) {
    return missing === 1 ? 'Is an argument missing?' : `Are ${missing} arguments missing?`;
  }
  if (isConstructed(expected, floatType.name) && isConstructed(actual, intType.name))
    return 'Convert it with `fromIntegral`.';
  if (isConstructed(expected, intType.name) && isConstructed(actual, floatType.name)) {
    return 'Convert it with `round` or `truncate`.';
  }
  if (isString(expected) && isAnyNumber(actual)) return 'Turn it into text with `show`.';
  if (isString(expected) && isConstructed(actual, charType.name) && span.kind === 'literal') {
    return 'A string is written in double quotes.';
  }
  if (isConstructed(expected, charType.name) && isString(actual) && span.kind === 'literal') {
    return 'A character is written in single quotes.';
  }
  if (isNumber(expected) && wouldFit(actual, stringType) && /^\s*\+\s/.test(after))
    return 'Lists are joined with `++`.';
  const result = argumentOf(actual, ioTypeName);
  if (result && !isConstructed(result, '()') && wouldFit(expected, result)) {
    return 'It is an action: get its result with `<-` in a `do` block.';
  }
  return wrapping(mismatch);
}

/** Only where the type inside is known, since anything would fit a variable. */
function wrapping({ expected, actual, wouldFit }: Mismatch): string | undefined {
  const cures = [
    [ioTypeName, 'Make it an action with `return`.'],
    ['Prelude.Maybe', 'Wrap it in `Just`.'],
    ['[]', 'Is it meant as a list of one element?'],
  ];
  return cures.find(([name]) => {
    const inside = argumentOf(expected, name);
    return inside && resolve(inside).kind !== 'variable' && wouldFit(inside, actual);
  })?.[1];
}

function slipInPattern({ syntax }: ResolvedItem, { span, actual }: Mismatch): string | undefined {
  const isInSquareBrackets = syntax.text[span.start - 1] === '[' && syntax.text[span.end] === ']';
  return isInSquareBrackets && span.kind === 'operation' && isConstructed(actual, '[]')
    ? 'A list is taken apart in round brackets, as in `(x:xs)`.'
    : undefined;
}

function isString(type: Type): boolean {
  const element = argumentOf(type, '[]');
  return element !== undefined && isConstructed(element, charType.name);
}

function isAnyNumber(type: Type): boolean {
  return isNumber(type) || isConstructed(type, intType.name) || isConstructed(type, floatType.name);
}
