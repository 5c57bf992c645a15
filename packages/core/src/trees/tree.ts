import type { Literal } from '../program/program.js';

/** The index of an argument, then of a field at each level below it, from 0. */
export type Position = readonly number[];

/** A position as a step from its parent. Within one tree, equal positions are one object. */
export interface Place {
  /** Absent for an argument. */
  readonly parent?: Place;
  readonly index: number;
}

/** What a branch compares a value's root with. */
export type Head =
  | { kind: 'constructor'; name: string; arity: number }
  | { kind: 'literal'; literal: Literal };

/** Evaluates one position and goes on by its head. */
export interface BranchNode<Tree> {
  kind: 'branch';
  place: Place;
  /** The same as `place`. It is computed on each use, in time proportional to its depth. */
  readonly position: Position;
  /** In the order of their first rules. */
  cases: { head: Head; tree: Tree }[];
}

/** How rules are matched: every rule that matches applies. */
export type DefinitionalTree =
  | BranchNode<DefinitionalTree>
  /** Rules that overlap stay in their order. */
  | { kind: 'choice'; alternatives: DefinitionalTree[] }
  | { kind: 'rule'; index: number };

/** How a rigid case is matched: the first branch that matches applies. Its subject is argument 0. */
export type CaseTree =
  | BranchNode<CaseTree> & { otherwise: CaseTree }
  /** `next` is where matching goes on if the branch has guards and they all fail. */
  | { kind: 'rule'; index: number; next?: CaseTree }
  | { kind: 'no-match' };
