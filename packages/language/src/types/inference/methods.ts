import { quoted } from '../../diagnostics/index.js';
import type { Method, ResolvedItem } from '../../names/index.js';
import type { Span } from '../../syntax/index.js';
import type { DeclaredInstance } from '../declarations/declared.js';
import type { Environment } from '../environment.js';
import { type InstanceInfo, schemeOfInstance, type TypeInfo } from '../facts.js';
import { shortName } from '../prelude.js';
import { substitute } from '../traversal.js';
import { parameter, type Scheme, type Type, unknownScheme } from '../type.js';
import { checkTopRules } from './functions.js';
import { checkAgainst } from './generalisation.js';
import { Inference } from './inference.js';

/** A default method takes the class's dictionary, and then those of its own context. */
export function checkDefaultMethods(inference: Inference, item: ResolvedItem): void {
  for (const method of item.methods) {
    const owner = `the signature of ${quoted(method.symbol.name)}`;
    checkMethod(inference, method, inference.environment.value(method.symbol.id), owner);
  }
}

/**
 * A method of an instance takes the dictionaries of the instance's context, and then those of its own.
 * There is no `declared` if its head has an error.
 */
export function checkInstance(inference: Inference, item: ResolvedItem, declared: DeclaredInstance | undefined): void {
  const { environment } = inference;
  if (declared) checkHead(inference, declared.info, declared.span);
  for (const method of item.methods) {
    const scheme = declared ? schemeInInstance(environment.value(method.symbol.id), declared.info) : unknownScheme;
    checkMethod(inference, method, scheme, 'the instance');
  }
}

/** Each constructor gets the evidence for its fields. The instance's context is known to cover them. */
export function inferDerivedInstance(
  environment: Environment,
  item: ResolvedItem,
  info: InstanceInfo,
  { constructors }: TypeInfo,
): Inference {
  const inference = new Inference(environment, item);
  const span = item.syntax.declaration;
  checkHead(inference, info, span, (args) => {
    for (const constructor of constructors) {
      const needs = constructor.fields.map((field) => inference.need(info.class, substitute(field, args), span));
      inference.evidence.set(constructor, needs);
    }
  });
  return inference;
}

/** The instance gets its dictionary parameters, and the evidence for its superclasses. */
function checkHead(
  inference: Inference,
  info: InstanceInfo,
  span: Span,
  checkMore?: (args: readonly Type[]) => void,
): void {
  const { dictionaries } = checkAgainst(
    inference,
    { scheme: schemeOfInstance(info), owner: 'the instance' },
    (type, args) => {
      const subject = `an instance of ${quoted(shortName(info.class))}`;
      const superclasses = inference.environment.class(info.class)?.superclasses ?? [];
      inference.evidence.set(
        info,
        superclasses.map((superclass) => inference.need(superclass, type, span, subject)),
      );
      checkMore?.(args);
    },
  );
  inference.dictionaryParameters.set(info, dictionaries);
}

function checkMethod(inference: Inference, { symbol, rules }: Method, scheme: Scheme, owner: string): void {
  const { dictionaries } = checkAgainst(inference, { scheme, owner }, (type) => checkTopRules(inference, rules, type));
  inference.dictionaryParameters.set(symbol, dictionaries);
}

/** The scheme of a method, with the instance's type for the class's variable. */
function schemeInInstance(method: Scheme, instance: InstanceInfo): Scheme {
  const ownParameters = method.parameters.slice(1);
  const args = [
    schemeOfInstance(instance).type,
    ...ownParameters.map((_, index) => parameter(instance.parameters.length + index)),
  ];
  const ownContext = method.context
    .slice(1)
    .map(({ class: name, type }) => ({ class: name, type: substitute(type, args) }));
  return {
    parameters: [...instance.parameters, ...ownParameters],
    context: [...instance.context, ...ownContext],
    type: substitute(method.type, args),
  };
}
