import { type GlobalSymbol, isGlobal, namespaceOf, type ResolvedItem } from '../names/index.js';
import type { Item, ParsedFile } from '../syntax/index.js';
import { instanceName } from '../types/facts.js';
import type { TypedModule } from '../types/index.js';
import { globalOf } from '../types/source.js';
import { builtInPartsOf } from './built-in-instances.js';
import { defaultMethodName } from './instances.js';
import type { Locate } from './lowering.js';
import { lowerPart, type Part, type PartCode } from './parts.js';

/** One version of a module. */
export interface SourceModule {
  readonly typed: TypedModule;
  readonly parsed: ParsedFile;
  /** Whether any check found an error in the item. */
  hasError(item: Item): boolean;
}

const known = new WeakMap<TypedModule, ModuleCode>();

/** The parts of one version of a module, each lowered when it is first asked for. */
export class ModuleCode {
  readonly parts: Part[] = [];
  private readonly partsByKey = new Map<string, Part>();
  private readonly codes = new Map<Part, PartCode>();
  private readonly offsets: Map<Item, number>;

  static of({ typed, parsed }: SourceModule): ModuleCode {
    if (known.get(typed)?.parsed !== parsed) known.set(typed, new ModuleCode(typed, parsed));
    return known.get(typed)!;
  }

  private constructor(readonly typed: TypedModule, private readonly parsed: ParsedFile) {
    this.offsets = new Map(parsed.items.map(({ item, offset }) => [item, offset]));
    for (const item of typed.resolved.items) this.addDeclaration(item);
    for (const [name, { derived, item, info }] of typed.declarations.instances) {
      if (derived) this.add({ kind: 'derived', item, info }, [name]);
    }
    for (const part of builtInPartsOf(typed)) this.add(part, []);
    for (const unit of typed.units) {
      if (unit.kind === 'functions') this.add(unit, unit.functions.map(({ symbol }) => symbol.id));
      if (unit.kind === 'assumption') this.add(unit, []);
      if (unit.kind === 'instance' && unit.declared)
        this.add(unit, [instanceName(unit.declared.info.class, unit.declared.info.type)]);
      if (unit.kind === 'class') {
        this.add(unit, [
          ...declaredKeys(unit.item),
          ...unit.item.methods.map(({ symbol }) => defaultMethodName(symbol.id)),
        ]);
      }
    }
  }

  readonly locate: Locate = (item, offset) => {
    const start = this.offsets.get(item.syntax);
    if (start === undefined) return undefined;
    return { module: this.typed.resolved.name, ...this.parsed.lines.lineAndColumnAt(start + offset) };
  };

  /** Takes the name of an instance or a default method, or the result of `keyOf`. */
  partFor(key: string): Part | undefined {
    return this.partsByKey.get(key);
  }

  codeOf(part: Part): PartCode {
    if (!this.codes.has(part)) this.codes.set(part, lowerPart(part, this.typed.environment, this.locate));
    return this.codes.get(part)!;
  }

  private addDeclaration(item: ResolvedItem): void {
    const { declaration } = item.syntax;
    if (declaration.kind !== 'data' && declaration.kind !== 'type-synonym' && declaration.kind !== 'broken') return;
    const type = declaration.kind === 'data' && this.typed.environment.type(globalOf(item, declaration.name)?.id ?? '');
    this.add(type ? { kind: 'data', item, type } : { kind: 'no-code', item }, declaredKeys(item));
  }

  private add(part: Part, keys: readonly string[]): void {
    this.parts.push(part);
    for (const key of keys) this.partsByKey.set(key, part);
  }
}

/** Stands for the part that declares a symbol. A constructor, field or method belongs to its type or class. */
export function keyOf(symbol: GlobalSymbol): string {
  if (namespaceOf(symbol) === 'type') return `type ${symbol.id}`;
  return symbol.parent === undefined || symbol.broken ? symbol.id : `type ${symbol.parent}`;
}

function declaredKeys({ syntax: { declaration }, symbols }: ResolvedItem): string[] {
  const isBroken = declaration.kind === 'broken';
  const names = isBroken
    ? [...declaration.values, ...declaration.types]
    : 'name' in declaration
      ? [declaration.name]
      : [];
  return names.flatMap((name) => {
    const symbol = symbols.get(name);
    return symbol && isGlobal(symbol) && (!isBroken || symbol.broken) ? [keyOf(symbol)] : [];
  });
}
