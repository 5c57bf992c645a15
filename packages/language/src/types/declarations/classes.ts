import { stronglyConnectedComponents } from '@cocurry/core';
import { listed, quoted } from '../../diagnostics/index.js';
import type { ClassDeclaration, Signature } from '../../syntax/index.js';
import { keys } from '../environment.js';
import type { ClassInfo, Kind } from '../facts.js';
import { classes } from '../prelude.js';
import { globalOf } from '../source.js';
import { hasUnknownPart, parametersOf } from '../traversal.js';
import { freshVariable, headOf, parameter, type Scheme, unknownScheme } from '../type.js';
import type { Declared, Declaring } from './declared.js';
import { TypeReader } from './type-reader.js';

type DeclaredClass = Declared<ClassDeclaration>;

/** Makes the class known with an open kind, so that the declarations of its group can refer to it. */
export function openClass({ environment }: Declaring, { id }: DeclaredClass): void {
  environment.own.set(keys.class(id), { name: id, kind: freshVariable(0), superclasses: [], methods: [] });
}

/** Declares the superclasses and methods of a group of open classes. */
export function defineClasses(declaring: Declaring, group: readonly DeclaredClass[]): void {
  const { environment } = declaring;
  const byId = new Map(group.map((declared) => [declared.id, declared]));
  const superclasses = new Map(group.map((declared) => [declared, readSuperclasses(declaring, declared)]));
  const above = (declared: DeclaredClass): DeclaredClass[] =>
    superclasses.get(declared)!.flatMap((id) => byId.get(id) ?? []);
  for (const component of stronglyConnectedComponents(group, above)) {
    const [first] = component;
    const cyclic = component.length > 1 || above(first).includes(first);
    if (cyclic) {
      const names = listed(component.slice(0, 5).map(({ declaration }) => quoted(declaration.name.text)));
      const message = `${names} ${component.length > 1 ? 'are superclasses of each other' : 'is its own superclass'}.`;
      declaring.report('cyclic-declaration', first.item, first.declaration.name, message);
    }
    for (const declared of component) {
      const info = environment.class(declared.id)!;
      environment.own.set(keys.class(declared.id), {
        ...info,
        superclasses: cyclic ? [classes.unknown] : superclasses.get(declared)!,
        methods: declareMethods(declaring, declared, info.kind),
      });
    }
  }
}

function readSuperclasses(declaring: Declaring, declared: DeclaredClass): string[] {
  const { id, declaration } = declared;
  const reader = readerFor(declaring, declared, declaring.environment.class(id)!.kind);
  reader.closedFor = `the class ${quoted(declaration.name.text)}`;
  const names = declaration.context.flatMap((written) =>
    reader.readConstraint(written).map((constraint) => {
      if (constraint.type.kind === 'parameter') return constraint.class;
      const message = `A superclass must be on the class's variable ${quoted(declaration.parameter.text)} alone.`;
      reader.report('invalid-constraint', written, message);
      return classes.unknown;
    }),
  );
  return [...new Set(names)];
}

function declareMethods(declaring: Declaring, declared: DeclaredClass, kind: Kind): ClassInfo['methods'] {
  const { id, item, declaration } = declared;
  const defaults = new Set(item.methods.map(({ symbol }) => symbol.id));
  const methods = new Map<string, ClassInfo['methods'][number]>();
  for (const member of declaration.members) {
    if (member.kind !== 'signature') continue;
    const scheme = readMethodScheme(readerFor(declaring, declared, kind), declared, member);
    for (const name of member.names) {
      const symbol = globalOf(item, name);
      if (symbol?.kind !== 'method' || symbol.parent !== id || methods.has(symbol.id)) continue;
      methods.set(symbol.id, { id: symbol.id, name: symbol.name, hasDefault: defaults.has(symbol.id) });
      declaring.environment.own.set(symbol.id, scheme);
    }
  }
  return [...methods.values()];
}

function readMethodScheme(reader: TypeReader, { id, declaration }: DeclaredClass, signature: Signature): Scheme {
  const scheme = reader.readScheme(signature.type);
  const variable = quoted(declaration.parameter.text);
  if (!parametersOf(scheme.type).has(0)) {
    const message = `The type of a method must mention the class's variable ${variable}, or no use can decide it.`;
    if (!hasUnknownPart(scheme.type)) reader.report('ambiguous-type', signature.type.type, message);
    return unknownScheme;
  }
  const onClassVariable = scheme.context.some(
    ({ class: name, type }) => name !== classes.unknown && type === headOf(type) && parametersOf(type).has(0),
  );
  if (onClassVariable) {
    const written = signature.type.context.find(
      ({ type }) => type.kind === 'name' && type.text === declaration.parameter.text,
    );
    const message = `A method cannot constrain the class's variable ${variable}. Make the constraint a superclass.`;
    reader.report('invalid-constraint', written ?? signature.type, message);
  }
  return { ...scheme, context: [{ class: id, type: parameter(0) }, ...scheme.context] };
}

function readerFor(declaring: Declaring, { item, declaration }: DeclaredClass, kind: Kind): TypeReader {
  const reader = new TypeReader(declaring.environment, item, declaring.problems);
  reader.declare(declaration.parameter.text, kind);
  return reader;
}
