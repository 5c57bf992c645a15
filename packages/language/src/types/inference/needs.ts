import type { Dictionary } from '@cocurry/core';
import type { ResolvedItem } from '../../names/index.js';
import type { QualifiedType, Span } from '../../syntax/index.js';
import type { Constraint } from '../type.js';

/** A constraint that some piece of code relies on, and in the end how it is met. */
export interface Need extends Constraint {
  readonly scope: ErrorScope;
  readonly span: Span;
  /** What has the need, for messages, where its text would not say it. */
  readonly subject?: string;
  /** The need that this one serves, through an instance's context. */
  readonly parent?: Need;
  solution?: Solution;
}

export type Solution =
  | { readonly kind: 'instance'; readonly name: string; readonly args: readonly Need[] }
  | { readonly kind: 'given'; readonly dictionary: Dictionary }
  | { readonly kind: 'same'; readonly as: Need }
  /** The instance is missing, perhaps through an error elsewhere. */
  | { readonly kind: 'excused' };

/** A constraint that holds, by a signature or an inferred context. */
export interface Given extends Constraint {
  readonly dictionary: Dictionary;
}

/** What is known of a variable of a signature. */
export interface RigidFacts {
  readonly givens: Given[];
  /** Where a missing constraint could be added. */
  readonly signature?: { readonly item: ResolvedItem; readonly type: QualifiedType };
}

/** A top-level rule, an assumption or a goal. It gets one error at most, since the next may follow from the first. */
export interface ErrorScope {
  readonly item: ResolvedItem;
  failed: boolean;
  /** The errors of all rules of the function: a wrong signature or first rule makes the others fail alike. */
  readonly reported: Set<string>;
}
