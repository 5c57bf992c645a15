import type * as ast from '../../generated/ast.js';
import { quote } from '../lexing/look-alikes.js';
import type { Name, Span } from '../tree/index.js';
import { endOf, reject, spanOf, startOf } from './fault.js';

export type OperatorPart = ast.Symbolic | ast.Backquoted;

const QUALIFIER = /^(?:[\p{L}_][\p{L}\p{N}\p{M}_']*\.)+/u;

export function isOperatorPart(part: { $type: string }): part is OperatorPart {
  return part.$type === 'Symbolic' || part.$type === 'Backquoted';
}

export function toName(node: ast.Word | OperatorPart): Name {
  if (node.$type === 'Backquoted') return toName(node.word);
  return nameAt(node.text, startOf(node), endOf(node));
}

/** The name that is written as `text`, with any qualifier split off. */
export function nameAt(text: string, start: number, end: number): Name {
  const qualifier = text.includes('.') ? QUALIFIER.exec(text)?.[0] : undefined;
  if (!qualifier) return { kind: 'name', text, start, end };
  return { kind: 'name', text: text.slice(qualifier.length), qualifier: qualifier.slice(0, -1), start, end };
}

/** A name that is being declared. */
export function toBinder(node: ast.Word | OperatorPart): Name {
  return unqualified(toName(node));
}

export function unqualified(name: Name): Name {
  if (name.qualifier === undefined) return name;
  return reject(name, `A name that is being declared takes no module in front. Write ${quote(name.text)}.`);
}

export function toModuleName(word: ast.Word): Name {
  return { kind: 'name', text: word.text, ...spanOf(word) };
}

/** `(,)`, `(,,)` and so on. */
export function tupleName(commas: readonly string[], span: Span): Name {
  return { kind: 'name', text: `(${commas.join('')})`, ...span };
}

/** The name that `part` is, if it is `x`, `(+)` or `(,)`. */
export function nameIn(part: ast.Part): Name | undefined {
  if (part.$type === 'Word') return toName(part);
  if (part.$type !== 'Round') return undefined;
  if (part.commas.length > 0) return tupleName(part.commas, spanOf(part));
  const [only] = part.elements;
  if (part.elements.length !== 1 || only.parts.length !== 1 || only.type) return undefined;
  return only.parts[0].$type === 'Symbolic' ? toName(only.parts[0]) : undefined;
}
