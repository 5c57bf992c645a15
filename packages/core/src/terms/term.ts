/** A regular term, as a node of a graph that may have cycles. It stands for the tree that the graph unfolds to. */
export interface Term {
  readonly kind: TermKind;
  /**
   * As it is printed, unqualified and without brackets: `Just`, `:`, `[]`, `(,)`, `-3`, `1.5`, `_a`. A character's name
   * is the character itself. The empty list of characters is the constructor `""`.
   */
  readonly name: string;
  readonly args: Term[];
}

export type TermKind =
  | 'constructor'
  | 'number'
  | 'character'
  /** Two variables of one name are the same variable. */
  | 'variable'
  /** A partial application, or a call that is not yet evaluated. */
  | 'function'
  /** A part that is left out, printed `…`. */
  | 'elided';
