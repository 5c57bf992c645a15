import { stronglyConnectedComponents } from '@cocurry/core';
import { listed, quoted } from '../../diagnostics/index.js';
import { type ConstructorDeclaration, type DataDeclaration, isOperator, type TypeSynonym } from '../../syntax/index.js';
import { keys } from '../environment.js';
import {
  appliedToParameters,
  type ConstructorInfo,
  type Kind,
  schemeOfConstructor,
  star,
  type TypeInfo,
} from '../facts.js';
import { globalOf } from '../source.js';
import { isTooLarge } from '../traversal.js';
import { freshVariable, functionType, type Type, unknownType } from '../type.js';
import { Unifier } from '../unification.js';
import type { Declared, Declaring } from './declared.js';
import { TypeReader } from './type-reader.js';

/** A data type or synonym of which only the name and the parameters are known so far. */
export interface OpenType<Declaration> extends Declared<Declaration> {
  readonly reader: TypeReader;
  readonly resultKind: Kind;
  readonly info: TypeInfo;
}

/** Makes the type known with an open kind, so that the declarations of its group can refer to it. */
export function openType<Declaration extends DataDeclaration | TypeSynonym>(
  declaring: Declaring,
  declared: Declared<Declaration>,
): OpenType<Declaration> {
  const { id, item, declaration } = declared;
  const reader = new TypeReader(declaring.environment, item, declaring.problems);
  for (const name of declaration.parameters) reader.declare(name.text);
  reader.closedFor = quoted(declaration.name.text);
  const resultKind = declaration.kind === 'data' ? star : freshVariable(0);
  const kind = functionType(reader.kinds, resultKind);
  const info: TypeInfo = { name: id, kind, parameters: reader.parameters, constructors: [] };
  declaring.environment.own.set(keys.type(id), info);
  return { ...declared, reader, resultKind, info };
}

/** Expands each synonym after those that it uses. */
export function defineSynonyms(declaring: Declaring, synonyms: readonly OpenType<TypeSynonym>[]): void {
  const byId = new Map(synonyms.map((synonym) => [synonym.id, synonym]));
  const usedBy = ({ item }: OpenType<TypeSynonym>): OpenType<TypeSynonym>[] =>
    item.uses.flatMap((symbol) => (symbol.kind === 'synonym' ? (byId.get(symbol.id) ?? []) : []));
  for (const component of stronglyConnectedComponents(synonyms, usedBy)) {
    const [first] = component;
    const cyclic = component.length > 1 || usedBy(first).includes(first);
    if (cyclic) {
      const names = listed(component.slice(0, 5).map(({ declaration }) => quoted(declaration.name.text)));
      const fault =
        component.length > 1 ? `synonyms ${names} stand for each other` : `synonym ${names} stands for itself`;
      const message = `The ${fault}. Declare a recursive type with \`data\` or \`newtype\`.`;
      declaring.report('cyclic-declaration', first.item, first.declaration.name, message);
    }
    for (const synonym of component) {
      const expansion = cyclic ? unknownType : readExpansion(synonym);
      if (expansion.kind === 'unknown') new Unifier().unify(synonym.resultKind, unknownType);
      declaring.environment.own.set(keys.type(synonym.id), { ...synonym.info, expansion });
    }
  }
}

/** Declares the constructors and field selectors. */
export function defineDataType(declaring: Declaring, type: OpenType<DataDeclaration>): void {
  const { own } = declaring.environment;
  const labelTypes = new Map<string, Type>();
  const constructors = type.declaration.constructors.flatMap((constructor) =>
    readConstructor(type, constructor, labelTypes),
  );
  const info: TypeInfo = {
    ...type.info,
    constructors,
    ...(type.declaration.form === 'newtype' && { isNewtype: true }),
  };
  own.set(keys.type(type.id), info);
  for (const constructor of constructors) own.set(constructor.id, schemeOfConstructor(info, constructor));
  const record = appliedToParameters(info.name, info.parameters);
  for (const [id, field] of labelTypes) {
    own.set(id, { parameters: info.parameters, context: [], type: functionType([record], field) });
  }
}

function readExpansion({ reader, declaration, resultKind }: OpenType<TypeSynonym>): Type {
  const expansion = reader.read(declaration.type, resultKind);
  if (!isTooLarge(expansion)) return expansion;
  const message = `The type that ${quoted(declaration.name.text)} stands for is too large to check.`;
  return reader.report('too-complex', declaration.name, message);
}

function readConstructor(
  { id: typeId, item, reader }: OpenType<DataDeclaration>,
  declaration: ConstructorDeclaration,
  labelTypes: Map<string, Type>,
): ConstructorInfo[] {
  const fields: Type[] = [];
  const labels: { id: string; name: string }[] = [];
  for (const field of declaration.fields) {
    const type = reader.read(field.type);
    if (field.labels.length === 0) fields.push(type);
    for (const label of field.labels) {
      const symbol = globalOf(item, label);
      const id = symbol?.kind === 'field' && symbol.parent === typeId ? symbol.id : '';
      fields.push(type);
      labels.push({ id, name: label.text });
      if (id && !labelTypes.has(id)) labelTypes.set(id, type);
      if (id && new Unifier().unify(labelTypes.get(id)!, type)) {
        const message = `The field ${quoted(label.text)} has another type in an earlier constructor.`;
        reader.report('type-mismatch', field.type, message);
      }
    }
  }
  const symbol = globalOf(item, declaration.name);
  if (symbol?.kind !== 'constructor' || symbol.parent !== typeId) return [];
  const constructor = { id: symbol.id, name: symbol.name, fields };
  if (declaration.form === 'record') return [{ ...constructor, labels }];
  return [
    isOperator(symbol.name) && fields.length === 2
      ? { ...constructor, precedence: symbol.fixity?.precedence ?? 9 }
      : constructor,
  ];
}
