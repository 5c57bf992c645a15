import { labelCycles } from './labels.js';
import { ellipsis } from './spelling.js';
import { TermWriter } from './term-writer.js';
import type { Term } from './term.js';

export interface PrintOptions {
  /** Names that labels must not take, besides those in the term. */
  avoid?: Iterable<string>;
  /** About how many characters to print before the rest becomes `…`. The default is 10,000. */
  maxLength?: number;
  /** A term whose symbols, written out, have no more characters than this is printed in full all the same. */
  fullSize?: number;
}

/** A value with the bindings of a goal's variables, as terms or as text. */
export interface BoundValue<T> {
  value: T;
  bindings: readonly { name: string; value: T }[];
}

/** Prints the graph as it is, as Curry source. Minimise it first for the smallest form. */
export function printTerm(term: Term, options?: PrintOptions): string {
  return writeCyclicTerm(term, options).text;
}

/** As `printTerm`, with the offsets at which the node `marked` was first printed, if it was, inside its brackets. */
export function printMarkedTerm(
  term: Term, marked: Term, options?: PrintOptions,
): { text: string; span?: { start: number; end: number } } {
  const { text, span } = writeCyclicTerm(term, options, marked);
  return { text, span };
}

/** `{x = a:y {y -> b:y}} True`. The length limit is for each term. */
export function printAnswer({ value, bindings }: BoundValue<Term>, options?: PrintOptions): string {
  const avoid = [...options?.avoid ?? [], ...bindings.map(binding => binding.name)];
  const print = (term: Term): string => printTerm(term, { ...options, avoid });
  return joinAnswer({ value: print(value), bindings: bindings.map(each => ({ ...each, value: print(each.value) })) });
}

/** As `printAnswer`, for terms that are printed already. */
export function joinAnswer({ value, bindings }: BoundValue<string>): string {
  if (bindings.length === 0) return value;
  return `{${bindings.map(binding => `${binding.name} = ${binding.value}`).join(', ')}} ${value}`;
}

function writeCyclicTerm(term: Term, options: PrintOptions = {}, marked?: Term): TermWriter {
  const { avoid, maxLength = 10_000, fullSize = -1 } = options;
  const { labels, size } = labelCycles(term, avoid);
  const writer = new TermWriter(labels, size <= fullSize ? Infinity : maxLength, marked);
  writer.writeTerm(term);
  if (labels.size === 0) return writer;
  let separator = ' {';
  for (const [node, label] of labels) {
    writer.write(separator);
    separator = ', ';
    if (writer.isFull) {
      writer.write(ellipsis);
      break;
    }
    writer.write(`${label} -> `);
    writer.writeDefinition(node);
  }
  writer.write('}');
  return writer;
}
