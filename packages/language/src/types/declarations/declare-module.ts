import { stronglyConnectedComponents } from '@cocurry/core';
import type { Problem } from '../../diagnostics/index.js';
import { namespaceOf, type ResolvedItem, type ResolvedModule } from '../../names/index.js';
import type { ClassDeclaration, DataDeclaration, DefaultDeclaration, TypeSynonym } from '../../syntax/index.js';
import { Environment, keys } from '../environment.js';
import type { Fact } from '../facts.js';
import { classes } from '../prelude.js';
import { capitalized, excerpt, globalOf } from '../source.js';
import { defineClasses, openClass } from './classes.js';
import { defineDataType, defineSynonyms, openType } from './data-types.js';
import { type Declared, type DeclaredInstance, Declaring } from './declared.js';
import { deriveInstances } from './deriving.js';
import { declareInstance, excuseInstances } from './instances.js';
import { defaultKind, TypeReader } from './type-reader.js';

/** What the `data`, `type`, `class`, `instance` and `default` declarations of a module say, without their code. */
export interface Declarations {
  readonly facts: ReadonlyMap<string, Fact>;
  readonly problems: readonly Problem[];
  /** By name. */
  readonly instances: ReadonlyMap<string, DeclaredInstance>;
  readonly excuses: Declaring['excuses'];
}

type TypeLevel = DataDeclaration | TypeSynonym | ClassDeclaration;

const declaringKinds = new Set(['data', 'type-synonym', 'class', 'instance', 'default']);

/** Whether `declareModule` looks at the item. */
export function declaresTypes({ syntax: { declaration } }: ResolvedItem): boolean {
  return declaringKinds.has(declaration.kind === 'broken' ? declaration.resembles : declaration.kind);
}

export function declareModule(
  module: ResolvedModule,
  items: readonly ResolvedItem[],
  imported: ReadonlyMap<string, Fact>,
): Declarations {
  const declaring = new Declaring(new Environment(module.name, imported));
  if (module.incomplete) declaring.environment.own.set(keys.excuse(), true);
  const groups = recursiveGroups(items);
  for (const group of groups) declareGroup(declaring, group);
  for (const item of items) {
    const { declaration } = item.syntax;
    if (declaration.kind === 'instance') declareInstance(declaring, item, declaration);
    if (declaration.kind === 'broken' && declaration.resembles === 'instance') {
      excuseInstances(declaring, declaration.types[0]?.text ?? '', item);
    }
  }
  for (const group of groups) deriveInstances(declaring, ofKind(group, 'data'));
  for (const item of items) {
    if (item.syntax.declaration.kind === 'default') declareDefaults(declaring, item, item.syntax.declaration);
  }
  const { environment, problems, instances, excuses } = declaring;
  return { facts: environment.own, problems, instances, excuses };
}

function recursiveGroups(items: readonly ResolvedItem[]): Declared<TypeLevel>[][] {
  const byId = new Map<string, Declared<TypeLevel>>();
  for (const item of items) {
    const { declaration } = item.syntax;
    if (declaration.kind !== 'data' && declaration.kind !== 'type-synonym' && declaration.kind !== 'class') continue;
    const id = globalOf(item, declaration.name)?.id;
    if (id !== undefined && !byId.has(id)) byId.set(id, { id, item, declaration });
  }
  return stronglyConnectedComponents([...byId.values()], ({ item }) =>
    item.uses.flatMap((symbol) => (namespaceOf(symbol) === 'type' ? (byId.get(symbol.id) ?? []) : [])),
  );
}

/** Infers the kinds of declarations that refer to each other. */
function declareGroup(declaring: Declaring, group: readonly Declared<TypeLevel>[]): void {
  const { environment } = declaring;
  const synonyms = ofKind(group, 'type-synonym').map((declared) => openType(declaring, declared));
  const dataTypes = ofKind(group, 'data').map((declared) => openType(declaring, declared));
  const declaredClasses = ofKind(group, 'class');
  for (const declared of declaredClasses) openClass(declaring, declared);
  defineSynonyms(declaring, synonyms);
  for (const dataType of dataTypes) defineDataType(declaring, dataType);
  defineClasses(declaring, declaredClasses);
  for (const { id, declaration } of group) {
    const isClass = declaration.kind === 'class';
    const info = isClass ? environment.class(id)! : environment.type(id)!;
    environment.own.set(isClass ? keys.class(id) : keys.type(id), { ...info, kind: defaultKind(info.kind) });
  }
}

function declareDefaults(declaring: Declaring, item: ResolvedItem, declaration: DefaultDeclaration): void {
  const { environment } = declaring;
  const key = keys.defaults(environment.module);
  if (environment.own.has(key)) {
    declaring.report('duplicate-definition', item, declaration, 'A module can have only one `default` declaration.');
    return;
  }
  const reader = new TypeReader(environment, item, declaring.problems);
  reader.closedFor = 'a `default` declaration';
  const types = declaration.types.map((written) => {
    const type = reader.read(written);
    if (type.kind !== 'constructor' || environment.instance(classes.num, type.name)) return type;
    const message = `${capitalized(excerpt(item, written, 'this type'))} cannot be a default: it is not an instance of \`Num\`.`;
    return reader.report('missing-instance', written, message);
  });
  environment.own.set(key, types);
}

function ofKind<Kind extends TypeLevel['kind']>(
  group: readonly Declared<TypeLevel>[],
  kind: Kind,
): Declared<TypeLevel & { kind: Kind }>[] {
  return group.filter(
    (declared): declared is Declared<TypeLevel & { kind: Kind }> => declared.declaration.kind === kind,
  );
}
