/** Finds the recursion groups, and what the evaluator needs to know of each routine. */
import { stronglyConnectedComponents } from '../program/components.js';
import { walk } from './code.js';
import { Use, type Group, type Routine } from './routine.js';
import { analyseUses, mostCalls } from './uses.js';

/** What a routine's own code does. */
interface Summary {
  /** Outside encapsulated searches. */
  readonly callees: Routine[];
  readonly encapsulated: Routine[];
  readonly partials: Routine[];
  chooses: boolean;
}

export interface Findings {
  /** Callees first. */
  readonly groups: Routine[][];
  /** Whether a function value may choose when it is applied. */
  readonly hasChoosingClosures: boolean;
}

/** Every routine that these refer to is among them, or has been analysed. */
export function analyse(routines: readonly Routine[]): Findings {
  const summaries = new Map(routines.map(routine => [routine, summarise(routine)]));
  const groups = stronglyConnectedComponents(routines, routine => {
    const { callees, encapsulated } = summaries.get(routine)!;
    return [...callees, ...encapsulated, ...guessesOf(routine)].filter(each => summaries.has(each));
  });
  for (const members of groups) {
    describeRecursion(members);
    describeChoices(members, summaries);
  }
  const hasChoosingClosures = [...summaries.values()].some(({ partials }) => partials.some(each => each.chooses));
  return { groups, hasChoosingClosures };
}

function summarise({ body, callees }: Routine): Summary {
  const summary: Summary = { callees: [...callees], encapsulated: [], partials: [], chooses: false };
  if (body === undefined) return summary;
  walk(body, code => {
    if (code.kind === 'choice' || code.kind === 'free') summary.chooses = true;
    if (code.kind !== 'call' && code.kind !== 'partial') return;
    const isEncapsulated = code.kind === 'partial' && code.args.length === code.routine.arity;
    (isEncapsulated ? summary.encapsulated : summary.callees).push(code.routine);
    if (code.kind === 'partial' && !isEncapsulated) summary.partials.push(code.routine);
  });
  return summary;
}

function describeRecursion(members: readonly Routine[]): void {
  const recursions = analyseUses(members);
  if (recursions.length === 0) return;
  const assumptions = members.flatMap(routine => routine.assumptions);
  const memberSet = new Set(members);
  const group: Group = {
    members,
    isTracked: assumptions.length > 0,
    isTailRecursive: recursions.every(({ use }) => use === Use.tail),
    isBranching: recursions.some(({ isPartial }) => isPartial)
      || members.some(({ body }) => body !== undefined && mostCalls(body, memberSet) > 1),
    hasFixedGuesses: assumptions.every(({ fixedKey: key }) => key !== undefined && key === assumptions[0].fixedKey),
  };
  const producer = recursions.some(({ use, isPartial }) => use === Use.lazy && !isPartial);
  for (const routine of members) Object.assign(routine, { group, producer });
}

function describeChoices(members: readonly Routine[], summaries: ReadonlyMap<Routine, Summary>): void {
  for (let changed = true; changed;) {
    changed = false;
    for (const routine of members) {
      const { callees, chooses } = summaries.get(routine)!;
      if (routine.rulesChoose || !chooses && !callees.some(each => each.chooses || each.rulesChoose)) continue;
      routine.rulesChoose = changed = true;
    }
  }
  const { group } = members[0];
  const assumptions = group === undefined ? [] : members.flatMap(routine => routine.assumptions);
  const guessesChoose = assumptions.some(({ guesses }) =>
    guesses.length > 1 || guesses.some(guess => !guess.isKnot && guess.routine.chooses));
  const forks = group?.hasFixedGuesses === false
    || members.some(routine => summaries.get(routine)!.callees.some(each => each.forks && !each.chooses));
  for (const routine of members) {
    routine.chooses = routine.rulesChoose || guessesChoose;
    routine.forks = routine.chooses || forks;
  }
}

function guessesOf({ assumptions }: Routine): Routine[] {
  return assumptions.flatMap(({ guesses }) => guesses.map(guess => guess.routine));
}
