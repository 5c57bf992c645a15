import type { Literal, Pattern } from '../program/program.js';
import type { BranchNode, Head, Place, Position } from './tree.js';

/** A rule, with what it still demands of the arguments, from left to right. */
export interface Row {
  index: number;
  demands: readonly Demand[];
}

/** A constructor or literal that a rule expects at some place. */
export interface Demand {
  place: SharedPlace;
  pattern: RigidPattern;
}

export type RigidPattern = Extract<Pattern, { kind: 'constructor' | 'literal' }>;

/** The rows that are left once a place is known to have this head. */
export interface RowGroup {
  head: Head;
  rows: Row[];
}

/** A place that all rows of one matrix share, so that places compare by identity. */
export class SharedPlace implements Place {
  private readonly children: SharedPlace[] = [];
  readonly id: number;

  constructor(
    readonly parent: SharedPlace | undefined,
    readonly index: number,
    private readonly ids: { next: number },
  ) {
    this.id = ids.next++;
  }

  child(index: number): SharedPlace {
    return this.children[index] ??= new SharedPlace(this, index, this.ids);
  }
}

export function toRows(matrix: readonly (readonly Pattern[])[]): Row[] {
  const ids = { next: 0 };
  const argumentPlaces: SharedPlace[] = [];
  const placeOf = (index: number): SharedPlace => argumentPlaces[index] ??= new SharedPlace(undefined, index, ids);
  return matrix.map((patterns, index) => ({ index, demands: demandsOf(patterns, placeOf) }));
}

export function demandAt(row: Row, place: Place): Demand | undefined {
  return row.demands.find(demand => demand.place === place);
}

/**
 * Sorts rows by the head that they demand at a place, keeping their order. Rows that demand nothing there are in every
 * group, and in `others`. The groups are keyed by `headKey`.
 */
export function splitRows(rows: readonly Row[], place: SharedPlace): { groups: Map<string, RowGroup>; others: Row[] } {
  const groups = new Map<string, RowGroup>();
  const others: Row[] = [];
  for (const row of rows) {
    const demand = demandAt(row, place);
    if (demand === undefined) {
      others.push(row);
      for (const group of groups.values()) group.rows.push(row);
      continue;
    }
    const key = headKey(demand.pattern);
    if (!groups.has(key)) groups.set(key, { head: headOf(demand.pattern), rows: others.slice() });
    groups.get(key)!.rows.push(meetDemand(row, demand));
  }
  return { groups, others };
}

/** What a pattern demands at its root, if anything. */
export function rigidPart(pattern: Pattern): RigidPattern | undefined {
  while (pattern.kind === 'variable' && pattern.pattern !== undefined) pattern = pattern.pattern;
  return pattern.kind === 'constructor' || pattern.kind === 'literal' ? pattern : undefined;
}

export function argumentsOf(pattern: RigidPattern): readonly Pattern[] {
  return pattern.kind === 'constructor' ? pattern.args : [];
}

/** Equal for heads that match the same values. */
export function headKey(head: RigidPattern | Head): string {
  return head.kind === 'constructor' ? head.name : literalKey(head.literal);
}

/** A branch with no cases yet. */
export function branchAt<Tree>(place: Place): BranchNode<Tree> {
  return { kind: 'branch', place, cases: [], get position() { return positionOf(place); } };
}

function positionOf(place: Place): Position {
  const position: number[] = [];
  for (let step: Place | undefined = place; step !== undefined; step = step.parent) position.push(step.index);
  return position.reverse();
}

function literalKey(literal: Literal): string {
  if (literal.kind === 'character') return `'${literal.code}`;
  if (literal.kind === 'integer') return literal.digits;
  return String(Number.isInteger(literal.value) ? BigInt(literal.value) : literal.value);
}

function headOf(pattern: RigidPattern): Head {
  if (pattern.kind === 'literal') return { kind: 'literal', literal: pattern.literal };
  return { kind: 'constructor', name: pattern.name, arity: pattern.args.length };
}

function meetDemand({ index, demands }: Row, met: Demand): Row {
  const at = demands.indexOf(met);
  const inner = demandsOf(argumentsOf(met.pattern), field => met.place.child(field));
  return { index, demands: demands.slice(0, at).concat(inner, demands.slice(at + 1)) };
}

function demandsOf(patterns: readonly Pattern[], placeOf: (index: number) => SharedPlace): Demand[] {
  const demands: Demand[] = [];
  patterns.forEach((each, index) => {
    const pattern = rigidPart(each);
    if (pattern !== undefined) demands.push({ place: placeOf(index), pattern });
  });
  return demands;
}
