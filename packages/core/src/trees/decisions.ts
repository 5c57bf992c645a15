import type { Pattern } from '../program/program.js';
import type { Head, Place } from './tree.js';

/** What is known of the arguments on the way down a tree: the latest head, and those before it. */
export interface Decision {
  place: Place;
  head: Head;
  previous?: Decision;
}

/** The most general arguments that agree with the decisions. `open`, if given, is put at its place. */
export function patternsFor(
  arity: number, latest: Decision | undefined, open?: { place: Place; pattern: Pattern },
): Pattern[] {
  const decisions: Decision[] = [];
  for (let decision = latest; decision !== undefined; decision = decision.previous) decisions.push(decision);
  const fields = new Map<Place | undefined, Pattern[]>([[undefined, wildcards(arity)]]);
  for (const { place, head } of decisions.reverse()) {
    const pattern: Pattern = head.kind === 'literal'
      ? head
      : { kind: 'constructor', name: head.name, args: wildcards(head.arity) };
    if (pattern.kind === 'constructor') fields.set(place, pattern.args);
    fields.get(place.parent)![place.index] = pattern;
  }
  if (open !== undefined) fields.get(open.place.parent)![open.place.index] = open.pattern;
  return fields.get(undefined)!;
}

function wildcards(count: number): Pattern[] {
  return Array.from({ length: count }, () => ({ kind: 'wildcard' }));
}
