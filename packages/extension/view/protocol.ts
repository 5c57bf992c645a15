import type { AnswerDerivation } from '@cocurry/server/messages';

/** What the view is told by whatever hosts it. */
export type ToView =
  | { kind: 'loading' }
  | { kind: 'derivation'; derivation: AnswerDerivation }
  | { kind: 'problem'; problem: string }
  /** The program has been edited since. */
  | { kind: 'outdated' };

/** What the view asks of its host. A place is an index into the derivation's `places`. */
export type FromView =
  | { kind: 'ready' }
  | { kind: 'derive'; answer: number }
  /** The user has stepped to a step that uses this rule, or none. */
  | { kind: 'point'; place?: number }
  | { kind: 'open'; place: number };
