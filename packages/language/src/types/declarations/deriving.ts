import { quoted } from '../../diagnostics/index.js';
import type { DataDeclaration, Name } from '../../syntax/index.js';
import { type Environment, keys } from '../environment.js';
import { appliedToParameters, type InstanceInfo, type TypeInfo } from '../facts.js';
import { classes, shortName } from '../prelude.js';
import { printedParts, TypePrinter } from '../printing.js';
import { globalOf } from '../source.js';
import { sameData, substitute } from '../traversal.js';
import { type Constraint, isConstructed, type Type } from '../type.js';
import type { Declared, DeclaredInstance, Declaring } from './declared.js';
import { addInstance, excuseInstances } from './instances.js';

/** An instance whose context grows until it covers what the fields need. */
interface Derivation extends DeclaredInstance {
  readonly info: InstanceInfo & { readonly context: Constraint[] };
  readonly type: TypeInfo;
}

const derivable: readonly string[] = [
  classes.eq,
  classes.ord,
  classes.show,
  classes.read,
  classes.enum,
  classes.bounded,
];

/** Declares `Data` and the derived instances for types that refer to each other, with the least contexts that do. */
export function deriveInstances(declaring: Declaring, group: readonly Declared<DataDeclaration>[]): void {
  const { environment } = declaring;
  const pending = new Set(group.flatMap((declared) => startDerivations(declaring, declared)));
  const dependents = new Map<InstanceInfo, Set<Derivation>>([...pending].map(({ info }) => [info, new Set()]));
  const failed = new Set<Derivation>();
  // A set that is added to while it is walked serves as the queue.
  for (const derivation of pending) {
    pending.delete(derivation);
    const size = derivation.info.context.length;
    const lacking = extendContext(environment, derivation, (used) => dependents.get(used)?.add(derivation));
    if (!lacking && derivation.info.context.length === size) continue;
    if (lacking) {
      failed.add(derivation);
      giveUp(declaring, derivation, lacking);
    }
    for (const dependent of dependents.get(derivation.info)!) if (!failed.has(dependent)) pending.add(dependent);
  }
}

function startDerivations(declaring: Declaring, { id, item, declaration }: Declared<DataDeclaration>): Derivation[] {
  const { environment } = declaring;
  const type = environment.type(id)!;
  const start = (className: string, span: Name): Derivation[] => {
    const info = { class: className, type: id, parameters: type.parameters, context: [] };
    const derivation = { info, item, span, derived: true, type };
    return addInstance(declaring, derivation) ? [derivation] : [];
  };
  const getsData = declaration.form !== 'external' && !environment.instance(classes.data, id);
  const derivations = getsData ? start(classes.data, declaration.name) : [];
  for (const name of declaration.deriving) {
    const className = environment.class(globalOf(item, name)?.id ?? '')?.name;
    if (className === classes.data) continue;
    const obstacle = className && obstacleTo(className, type);
    if (obstacle) declaring.report('cannot-derive', item, name, `${quoted(name.text)} cannot be derived${obstacle}.`);
    if (!className || obstacle) excuseInstances(declaring, declaration.name.text, item);
    else derivations.push(...start(className, name));
  }
  return derivations;
}

function obstacleTo(className: string, { constructors }: TypeInfo): string | undefined {
  if (!derivable.includes(className)) return ': only `Eq`, `Ord`, `Show`, `Read`, `Enum` and `Bounded` can';
  if (constructors.length === 0) return ' for a type without constructors';
  if (constructors.every(({ fields }) => fields.length === 0)) return undefined;
  if (className === classes.enum) return ' for a type whose constructors have fields';
  if (className === classes.bounded && constructors.length > 1) return ' for several constructors that have fields';
  return undefined;
}

/** Adds the constraints on parameters that the fields and superclasses come down to. Gives one that cannot hold. */
function extendContext(
  environment: Environment,
  { info, type }: Derivation,
  onUse: (instance: InstanceInfo) => void,
): Constraint | undefined {
  const self = appliedToParameters(type.name, type.parameters);
  const pending: Constraint[] = [
    ...type.constructors.flatMap(({ fields }) => fields.map((field) => ({ class: info.class, type: field }))),
    ...(environment.class(info.class)?.superclasses ?? []).map((superclass) => ({ class: superclass, type: self })),
  ];
  const seen = new Map<Type, Set<string>>();
  for (const constraint of pending) {
    const { class: className, type: subject } = constraint;
    if (subject.kind === 'unknown' || seen.get(subject)?.has(className)) continue;
    seen.set(subject, (seen.get(subject) ?? new Set<string>()).add(className));
    if (subject.kind !== 'constructor') {
      if (!isMadeOfParameters(subject)) return constraint;
      if (!info.context.some((known) => sameData(known, constraint))) info.context.push(constraint);
      continue;
    }
    const instance = environment.instance(className, subject.name);
    if (!instance && className !== classes.unknown && !environment.excusesInstance(className, subject.name)) {
      return constraint;
    }
    if (!instance) continue;
    onUse(instance);
    for (const needed of instance.context) {
      pending.push({ class: needed.class, type: substitute(needed.type, subject.args) });
    }
  }
  return undefined;
}

/** True of `a` and `f a b`. There are only so many of those, so a context cannot grow for ever. */
function isMadeOfParameters(type: Type): boolean {
  if (type.kind !== 'application') return type.kind === 'parameter';
  return type.argument.kind === 'parameter' && isMadeOfParameters(type.callee);
}

/** A type that cannot have `Data` goes without. An instance that was asked for stays, so that its users are spared. */
function giveUp(declaring: Declaring, { info, item, span, type }: Derivation, lacking: Constraint): void {
  if (info.class === classes.data) {
    declaring.instances.delete(keys.instance(info.class, info.type));
    declaring.environment.own.delete(keys.instance(info.class, info.type));
    return;
  }
  const [derived, needed] = [info.class, lacking.class].map((name) => quoted(shortName(name)));
  const printed = new TypePrinter([lacking.type], printedParts.inMessage, type.parameters).print(lacking.type);
  const message = lacking.class !== info.class && isConstructed(lacking.type, type.name)
    ? `${derived} needs its superclass ${needed}. Derive that too, or write an instance.`
    : `${derived} cannot be derived: a field holds \`${printed}\`, which is not an instance of ${needed}.`;
  declaring.report('missing-instance', item, span, message);
  excuseInstances(declaring, shortName(info.type), item);
}
