import {
  type Analysis, type CurrySymbol, isGlobal, itemAt, type Name, pathTo, type SyntaxNode,
} from '@cocurry/language';
import type { Word } from './place.js';

export type SymbolTest = (symbol: CurrySymbol) => boolean;

/**
 * The test for a place where only some values may stand: a method of an instance, a field of a record, or a
 * constructor in a pattern. `analysis` has the item finished, so that the word is a name in its tree.
 */
export function narrowingAt(analysis: Analysis, word: Word): SymbolTest | undefined {
  const placed = itemAt(analysis.parsed, word.start);
  const path = placed ? pathTo(placed.item.declaration, word.start - placed.offset + 1) : [];
  const [name, parent, grandparent, owner] = path.toReversed() as (SyntaxNode | undefined)[];
  if (name?.kind !== 'name') return undefined;
  const global = (written: Name, namespace: 'value' | 'type'): CurrySymbol | undefined => (
    analysis.lookUp(written.text, namespace, written.qualifier)
  );

  if (parent?.kind === 'field' && parent.name === name) {
    const subject = grandparent?.kind === 'record' ? grandparent.subject
      : grandparent?.kind === 'record-pattern' ? grandparent.name : undefined;
    const constructor = subject?.kind === 'name' ? global(subject, 'value') : undefined;
    const fields = constructor?.kind === 'constructor' ? constructor.fields : undefined;
    return (symbol) => symbol.kind === 'field' && (fields?.includes(symbol.id) ?? true);
  }
  if (parent?.kind !== 'name-pattern' || path[0].kind === 'assumption') return undefined;
  if (grandparent?.kind === 'equation' && grandparent.left === parent) {
    const type = owner?.kind === 'instance' ? global(owner.class, 'type') : undefined;
    return type && isGlobal(type) ? (symbol) => symbol.kind === 'method' && symbol.parent === type.id : undefined;
  }
  // Within the parameters of a rule, it may be the function of a functional pattern.
  const mayBeFunction = path.findLast(({ kind }) => BINDERS.has(kind))?.kind === 'equation' && owner?.kind !== 'equation';
  return mayBeFunction ? undefined : ({ kind }) => kind === 'constructor';
}

const BINDERS = new Set<SyntaxNode['kind']>(['equation', 'branch', 'lambda', 'bind-statement']);
