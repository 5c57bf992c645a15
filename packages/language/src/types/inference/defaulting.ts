import { classes, ioTypeName } from '../prelude.js';
import { variablesOf } from '../traversal.js';
import {
  constructed,
  floatType,
  headOf,
  intType,
  resolve,
  stringType,
  type Type,
  type TypeVariable,
  unitType,
} from '../type.js';
import type { Inference } from './inference.js';
import { describeAmbiguity } from '../messages/constraints.js';
import type { Need } from './needs.js';

/** The types to try, in order, for a variable with these needs. */
export type Candidates = (inference: Inference, needs: readonly Need[]) => readonly Type[];

/** A number takes one of the module's defaults. Where only `Data` is asked for, the type makes no difference. */
export const programCandidates: Candidates = ({ environment }, needs) => {
  if (needs.some((need) => environment.isNumberClass(need.class))) return environment.defaults();
  return needs.every((need) => need.class === classes.data) ? [unitType] : [];
};

export const goalCandidates: Candidates = () => (
  [intType, floatType, unitType, stringType, constructed(ioTypeName), constructed('[]')]
);

/** Chooses a type for each ambiguous variable of the needs, or reports that there is none. Says if there were any. */
export function applyDefaults(
  inference: Inference,
  needs: readonly Need[],
  isAmbiguous: (variable: TypeVariable) => boolean,
  candidates: Candidates,
): boolean {
  const needsByVariable = new Map<TypeVariable, Need[]>();
  for (const need of needs) {
    const head = headOf(need.type);
    const variables = head.kind === 'variable' && isAmbiguous(head) ? [head] : variablesOf(need.type);
    for (const variable of variables) {
      if (isAmbiguous(variable)) needsByVariable.set(variable, [...(needsByVariable.get(variable) ?? []), need]);
    }
  }
  for (const [variable, ownNeeds] of needsByVariable) {
    const direct = ownNeeds.filter((need) => resolve(need.type) === variable);
    const choice = direct.length === 0 ? undefined : candidates(inference, direct).find(meets(inference, direct));
    if (!choice && !inference.unifier.metUnknown && !ownNeeds.some(({ scope }) => scope.failed)) {
      const { problem, gist } = describeAmbiguity(ownNeeds);
      inference.report(problem, gist, ownNeeds[0].scope);
    }
    if (choice) inference.fits(variable, choice);
    else inference.unifier.giveUp(variable);
  }
  return needsByVariable.size > 0;
}

function meets({ environment }: Inference, needs: readonly Need[]): (type: Type) => boolean {
  return (type) => needs.every((need) => {
    if (type.kind !== 'constructor') return true;
    const instance = environment.instance(need.class, type.name);
    return instance
      ? instance.parameters.length === type.args.length
      : environment.excusesInstance(need.class, type.name);
  });
}
