import { listed, quoted } from '../../diagnostics/index.js';
import type { ResolvedItem } from '../../names/index.js';
import type { InstanceDeclaration } from '../../syntax/index.js';
import { isLargeTuple } from '../built-in.js';
import { keys } from '../environment.js';
import type { ClassInfo } from '../facts.js';
import { classes, shortName } from '../prelude.js';
import { excerpt, globalOf } from '../source.js';
import { hasUnknownPart } from '../traversal.js';
import { freshVariable } from '../type.js';
import type { DeclaredInstance, Declaring } from './declared.js';
import { TypeReader } from './type-reader.js';

/** Checks the head of an instance and makes the instance known. Its methods are checked with the functions. */
export function declareInstance(declaring: Declaring, item: ResolvedItem, declaration: InstanceDeclaration): void {
  const { environment } = declaring;
  const classInfo = environment.class(globalOf(item, declaration.class)?.id ?? '');
  const reader = new TypeReader(environment, item, declaring.problems);
  const type = reader.read(declaration.type, classInfo?.kind ?? freshVariable(0));
  if (!classInfo) {
    if (type.kind === 'constructor') excuseInstances(declaring, shortName(type.name), item);
    return;
  }
  if (type.kind !== 'constructor' || !type.args.every((arg, at) => arg.kind === 'parameter' && arg.index === at)) {
    const message = 'An instance must be for a type constructor and distinct type variables, such as `Maybe a`. '
      + `Wrap ${excerpt(item, declaration.type, 'this type')} in a \`newtype\`.`;
    if (!hasUnknownPart(type)) reader.report('invalid-instance', declaration.type, message);
    excuseInstances(declaring, type.kind === 'constructor' ? shortName(type.name) : declaration.class.text, item);
    return;
  }
  if (classInfo.name === classes.data && environment.module !== 'Prelude') {
    const message = 'Instances of `Data` cannot be written. Every type that holds no function has one.';
    reader.report('invalid-instance', declaration.class, message);
    excuseInstances(declaring, shortName(type.name), item);
    return;
  }
  reader.closedFor = excerpt(item, declaration.type, "the instance's type");
  const context = declaration.context.flatMap((constraint) => reader.readConstraint(constraint));
  const info = { class: classInfo.name, type: type.name, parameters: reader.parameters, context };
  if (addInstance(declaring, { info, item, span: declaration.class, derived: false })) {
    warnOfMissingMethods(declaring, item, declaration, classInfo);
  }
}

/** Gives false, and reports it, if there is such an instance already. */
export function addInstance(declaring: Declaring, instance: DeclaredInstance): boolean {
  const { info, item, span } = instance;
  const key = keys.instance(info.class, info.type);
  const { environment } = declaring;
  if (!(isLargeTuple(info.type) ? environment.fact(key) : environment.instance(info.class, info.type))) {
    declaring.instances.set(key, instance);
    environment.own.set(key, info);
    return true;
  }
  const other = declaring.instances.get(key);
  const where = other ? '' : environment.fact(key) ? ', which is imported' : ', which is built in';
  declaring.problems.push({
    code: 'duplicate-instance',
    item: item.syntax,
    span,
    message: `${quoted(shortName(info.type))} already has an instance of ${quoted(shortName(info.class))}${where}.`,
    related: other && [{ item: other.item.syntax, span: other.span, message: 'The other instance' }],
  });
  return false;
}

/** Keeps the lack of instances of the class or type with this short name from being reported. */
export function excuseInstances(declaring: Declaring, name: string, item: ResolvedItem): void {
  declaring.environment.own.set(keys.excuse(name), true);
  declaring.excuses.push(item);
}

function warnOfMissingMethods(
  declaring: Declaring,
  item: ResolvedItem,
  declaration: InstanceDeclaration,
  { methods }: ClassInfo,
): void {
  const defined = new Set(item.methods.map(({ symbol }) => symbol.id));
  const missing = methods.filter(({ id, hasDefault }) => !hasDefault && !defined.has(id));
  if (missing.length === 0 || item.faulty) return;
  const names = listed(missing.map(({ name }) => quoted(name)), 'or');
  const message = `This instance does not define ${names}, for which the class has no default.`;
  declaring.report('missing-method', item, declaration.class, message);
}
