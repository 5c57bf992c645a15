import type { Expression } from '@cocurry/core';
import { isOperator } from '../../syntax/index.js';
import { tupleSize } from '../../types/type.js';
import {
  apply,
  callMethod,
  callPrelude,
  construct,
  integer,
  lambda,
  named,
  text,
  variable,
  wildcard,
} from '../build.js';
import { type Methods, rule, takeApart, type Variant } from './variant.js';

/** How the values of a constructor are written. `Show` and `Read` both follow it. */
interface Notation {
  /** It needs brackets at a higher precedence. Without one, never. */
  readonly precedence?: number;
  /** A string is a token, with the spaces that are shown around it. */
  readonly pieces: readonly (string | { readonly field: number; readonly precedence: number })[];
}

const applicationPrecedence = 10;
const [precedence, rest] = [variable('%precedence'), variable('%rest')];

export function deriveShow(variants: readonly Variant[]): Methods {
  return {
    showsPrec: variants.map((variant) => {
      const { pattern, values } = takeApart(variant, 'x');
      const notation = notationOf(variant);
      const shown = notation.pieces.reduceRight((after: Expression, piece) => {
        if (typeof piece === 'string') return callPrelude('++', text(piece), after);
        const { field } = piece;
        return callMethod('showsPrec', variant.dictionaries[field], integer(piece.precedence), values[field], after);
      }, rest);
      const bracketed = callPrelude('showParen', needsBrackets(notation), lambda([named('%rest')], shown), rest);
      return rule(
        [named('%precedence'), pattern, named('%rest')],
        notation.precedence === undefined ? shown : bracketed,
      );
    }),
  };
}

export function deriveRead(variants: readonly Variant[]): Methods {
  const readings = variants.map((variant) => {
    const notation = notationOf(variant);
    const reader = notation.pieces.reduceRight((after: Expression, piece) => {
      if (typeof piece !== 'string') {
        const field = callMethod('readsPrec', variant.dictionaries[piece.field], integer(piece.precedence));
        return callPrelude('andThen', field, lambda([named(`%x${piece.field + 1}`)], after));
      }
      if (piece === ' ') return after;
      return callPrelude('andThen', callPrelude('readToken', text(piece.trim())), lambda([wildcard], after));
    }, callPrelude('readNothing', construct(variant.id, takeApart(variant, 'x').values)));
    return apply(callPrelude('readParen', needsBrackets(notation), reader), [rest]);
  });
  const all = readings.reduceRight((later, reading) => callPrelude('++', reading, later));
  return { readsPrec: [rule([named('%precedence'), named('%rest')], all)] };
}

function needsBrackets(notation: Notation): Expression {
  if (notation.precedence === undefined) return construct('Prelude.False');
  return callPrelude('primIntLess', integer(notation.precedence), precedence);
}

function notationOf({ name, fields, labels, precedence: infix }: Variant): Notation {
  if (tupleSize(name) !== undefined) {
    const components = fields.flatMap((_, field) => [',', { field, precedence: 0 }]);
    return { pieces: ['(', ...components.slice(1), ')'] };
  }
  if (fields.length === 0) return { pieces: prefixForm(name) };
  if (labels) {
    const entries = labels.flatMap((label, field) => [
      ', ',
      ...prefixForm(label.name),
      ' = ',
      { field, precedence: 0 },
    ]);
    return { precedence: applicationPrecedence, pieces: [...prefixForm(name), ' {', ...entries.slice(1), '}'] };
  }
  if (infix !== undefined) {
    return {
      precedence: infix,
      pieces: [{ field: 0, precedence: infix + 1 }, ` ${name} `, { field: 1, precedence: infix + 1 }],
    };
  }
  const args = fields.flatMap((_, field) => [' ', { field, precedence: applicationPrecedence + 1 }]);
  return { precedence: applicationPrecedence, pieces: [...prefixForm(name), ...args] };
}

function prefixForm(name: string): string[] {
  return isOperator(name) ? ['(', name, ')'] : [name];
}
