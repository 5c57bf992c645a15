import { type Problem, quoted } from '../../diagnostics/index.js';
import type { LocalBinding, LocalSymbol } from '../../names/index.js';
import type { LocalDeclaration, QualifiedType, Span } from '../../syntax/index.js';
import { TypeReader } from '../declarations/type-reader.js';
import { classes } from '../prelude.js';
import { isTooLarge, variablesOf } from '../traversal.js';
import { monomorphic, type Type, unknownScheme, unknownType } from '../type.js';
import { checkAgainst, generalise, type Promised } from './generalisation.js';
import type { Inference, Typing } from './inference.js';
import type { Need } from './needs.js';
import { checkPattern } from './patterns.js';
import { checkRightSide, checkRule, freshFunctionType } from './rules.js';

type LocalFunction = LocalBinding & { kind: 'function' };

/** Checks the declarations of a `let` or `where`. Functions are generalised; a variable has one type. */
export function checkBlock(inference: Inference, declarations: readonly LocalDeclaration[]): void {
  const groups = inference.item.blocks.get(declarations);
  if (!groups) return;
  const signatures = new Map<LocalBinding, Promised>();
  for (const binding of groups.flat()) {
    for (const symbol of symbolsOf(binding)) {
      if (!symbol.signature) continue;
      const promised = readSignature(inference, symbol.signature.type, `the signature of ${quoted(symbol.name)}`);
      if (isFunction(binding)) signatures.set(binding, promised);
      const scheme = isFunction(binding) ? promised.scheme : monomorphic(variableType(inference, symbol, promised));
      inference.typings.set(symbol, { scheme });
    }
  }
  for (const group of groups) {
    inferGroup(inference, group.filter((binding) => !signatures.has(binding)));
    for (const binding of group.filter(isFunction)) {
      const promised = signatures.get(binding);
      if (!promised) continue;
      const { typing, dictionaries } = checkAgainst(inference, promised, (type) =>
        checkRules(inference, binding, type),
      );
      inference.typings.set(binding.symbol, typing);
      inference.dictionaryParameters.set(binding.symbol, dictionaries);
    }
  }
}

/** Reads a signature or annotation inside the current item. */
export function readSignature(inference: Inference, type: QualifiedType, owner: string): Promised {
  const problems: Problem[] = [];
  const scheme = new TypeReader(inference.environment, inference.item, problems).readScheme(type);
  for (const problem of problems) inference.report(problem);
  return { scheme, owner, signature: { item: inference.item, type } };
}

/** Reports a type that is too large to use, and gives the unknown type in its place. */
export function limitSize(inference: Inference, typing: Typing, name: string, span: Span): Typing {
  if (!isTooLarge(typing.scheme.type)) return typing;
  inference.report({ code: 'too-complex', span, message: `The type of ${quoted(name)} is too large to check.` });
  return { scheme: unknownScheme };
}

export function declareFreeVariable(inference: Inference, symbol: LocalSymbol): void {
  const type = declareVariable(inference, symbol);
  inference.need(classes.data, type, symbol.declaration, 'the free variable');
}

function inferGroup(inference: Inference, group: readonly LocalBinding[]): void {
  const functions = group.filter(isFunction);
  const variables = group.filter((binding) => !isFunction(binding));
  const recursion: Need[] = [];
  const infer = (): { general: Type[]; monomorphic: Type[]; recursion: Need[] } => {
    const fixed = variables.flatMap(symbolsOf).map((symbol) => declareVariable(inference, symbol));
    const general = functions.map(({ symbol, rules }) => {
      const type = freshFunctionType(inference, rules);
      inference.typings.set(symbol, { scheme: monomorphic(type), recursion });
      return type;
    });
    for (const binding of variables) checkVariables(inference, binding);
    functions.forEach((binding, index) => checkRules(inference, binding, general[index]));
    return { general, monomorphic: fixed, recursion };
  };
  if (functions.length === 0) return keepMonomorphic(inference, variables, infer);
  const { typings, dictionaries } = generalise(inference, infer);
  functions.forEach(({ symbol }, index) => {
    inference.typings.set(symbol, limitSize(inference, typings[index], symbol.name, symbol.declaration));
    inference.dictionaryParameters.set(symbol, dictionaries);
  });
}

/** Runs `infer` one level deeper only to learn which variables a function's rules would have left general. */
function keepMonomorphic(inference: Inference, variables: readonly LocalBinding[], infer: () => void): void {
  inference.level++;
  infer();
  inference.level--;
  for (const binding of variables) {
    for (const symbol of symbolsOf(binding)) {
      const { scheme } = inference.typings.get(symbol)!;
      const own = [...variablesOf(scheme.type)].filter(({ level }) => level > inference.level);
      for (const variable of own) variable.level = inference.level;
      if (own.length > 0 && binding.kind === 'function')
        inference.typings.set(symbol, { scheme, sharing: { uses: 0 } });
    }
  }
}

function checkRules(inference: Inference, { rules }: LocalFunction, type: Type): void {
  for (const rule of rules) checkRule(inference, rule, type);
}

function checkVariables(inference: Inference, binding: LocalBinding): void {
  if (binding.kind === 'free') return declareFreeVariable(inference, binding.symbol);
  if (binding.kind === 'function') return checkRules(inference, binding, declareVariable(inference, binding.symbol));
  const type = inference.fresh();
  checkPattern(inference, binding.equation.left, type);
  checkRightSide(inference, binding.equation.right, type);
}

function declareVariable(inference: Inference, symbol: LocalSymbol): Type {
  if (!inference.typings.has(symbol)) inference.typings.set(symbol, { scheme: monomorphic(inference.fresh()) });
  return inference.typings.get(symbol)!.scheme.type;
}

function variableType(inference: Inference, { name, signature }: LocalSymbol, { scheme }: Promised): Type {
  if (scheme.parameters.length === 0) return scheme.type;
  const message = `${quoted(name)} stands for one value, so its type cannot have variables. `
    + 'Remove the signature, or give the definition an argument.';
  inference.report({ code: 'polymorphic-variable', span: signature!.type, message });
  return unknownType;
}

function symbolsOf(binding: LocalBinding): readonly LocalSymbol[] {
  return binding.kind === 'pattern' ? binding.symbols : [binding.symbol];
}

/** `x = e` is a variable, whatever `e` is. */
function isFunction(binding: LocalBinding): binding is LocalFunction {
  return binding.kind === 'function' && binding.rules[0].head.parameters.length > 0;
}
