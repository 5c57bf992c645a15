import type { Problem } from '../diagnostics/index.js';
import type { GlobalSymbol, LocalSymbol, ResolvedItem } from '../names/index.js';
import type { TypedModule } from './check-module.js';
import type { Inference } from './inference/inference.js';
import { printedParts, printScheme, TypePrinter } from './printing.js';
import { hasUnknownPart } from './traversal.js';
import { inferUnit, itemsOf, type Unit } from './units.js';

// Types here are printed. They are absent where an error hides them, and a huge one is cut short with `…`.

/** Checks a goal in the scope of a module, which need not hold it. The type is the one before defaulting. */
export function checkGoal(typed: TypedModule, item: ResolvedItem): { problems: readonly Problem[]; type?: string } {
  const { problems, goal } = inferUnit({ kind: 'goal', item }, typed.environment);
  return { problems, type: goal?.generalType };
}

/** The type of a function, constructor, field or method. */
export function typeOfGlobal({ environment }: TypedModule, symbol: GlobalSymbol): string | undefined {
  const scheme = environment.value(symbol.id);
  return hasUnknownPart(scheme.type) ? undefined : printScheme(scheme);
}

/** Its type variables have the names that they have in the type of the function around it. */
export function typeOfLocal(typed: TypedModule, item: ResolvedItem, symbol: LocalSymbol): string | undefined {
  return viewOf(typed, item)?.printLocal(symbol);
}

/** The types inside one unit, with one name for each variable. */
class UnitView {
  private readonly printer: TypePrinter;

  constructor(private readonly inference: Inference) {
    const topTypes = [...inference.typings].flatMap(
      ([key, { shown }]) => (typeof key === 'string' && shown?.type) || [],
    );
    const localTypes = [...inference.typings.values()].map(({ shown, scheme }) => (shown ?? scheme).type);
    this.printer = new TypePrinter([...topTypes, ...localTypes], printedParts.inEditor);
    for (const type of topTypes) this.printer.print(type);
  }

  printLocal(symbol: LocalSymbol): string | undefined {
    const typing = this.inference.typings.get(symbol);
    if (!typing || hasUnknownPart(typing.scheme.type)) return undefined;
    if (symbol.signature) return printScheme(typing.scheme);
    const { type, context } = typing.shown ?? typing.scheme;
    return hasUnknownPart(type) ? undefined : this.printer.printQualified(context, type);
  }
}

/** For each module, the unit of each item, and the view of the unit that was last asked about. */
const lookups = new WeakMap<TypedModule, { units: Map<ResolvedItem, Unit>; last?: { unit: Unit; view: UnitView } }>();

function viewOf(typed: TypedModule, item: ResolvedItem): UnitView | undefined {
  let lookup = lookups.get(typed);
  if (!lookup) {
    lookup = { units: new Map(typed.units.flatMap((unit) => itemsOf(unit).map((own) => [own, unit] as const))) };
    lookups.set(typed, lookup);
  }
  const unit = lookup.units.get(item) ?? (item.syntax.declaration.kind === 'goal' ? { kind: 'goal', item } : undefined);
  if (!unit) return undefined;
  if (lookup.last?.unit !== unit) lookup.last = { unit, view: new UnitView(inferUnit(unit, typed.environment)) };
  return lookup.last.view;
}
