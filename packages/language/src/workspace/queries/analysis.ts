import type { Diagnostic, Location } from '../../diagnostics/index.js';
import {
  type CurrySymbol,
  isGlobal,
  type LocalSymbol,
  type Namespace,
  namespaceOf,
  type ResolvedItem,
} from '../../names/index.js';
import { itemAt, type ParsedFile, type Span } from '../../syntax/index.js';
import { typeOfGlobal, typeOfLocal } from '../../types/index.js';
import type { Analysis, Blocked, GoalSite, Occurrence, PreparedGoal, ScopeEntry, SymbolDescription } from '../api.js';
import { prepareGoal, typeOfExpression } from '../goals/prepare.js';
import { goalSitesOf } from '../goals/sites.js';
import type { StatedAssumption } from '../modules/module.js';
import type { SourceModule } from '../modules/source-module.js';
import { describeLocal } from './declarations.js';
import { occurrencesIn } from './occurrences.js';

/** Answers the questions of the editor and the CLI about one version of a module. */
export class ModuleAnalysis implements Analysis {
  readonly file: string;
  readonly moduleName: string;
  readonly parsed: ParsedFile;
  readonly items: readonly ResolvedItem[];
  private knownGoals?: readonly GoalSite[];
  private assumptionsByFunction?: Map<string, StatedAssumption[]>;

  constructor(private readonly module: SourceModule) {
    this.file = module.file;
    this.moduleName = module.name;
    this.parsed = module.source.parsed;
    this.items = module.resolved.items;
  }

  get diagnostics(): readonly Diagnostic[] {
    return this.module.diagnostics;
  }

  get goals(): readonly GoalSite[] {
    return (this.knownGoals ??= goalSitesOf(this.module));
  }

  locate(span: Span): Location {
    return this.module.locator.span(span);
  }

  fileOfModule(name: string): string | undefined {
    const { module } = this;
    return (module.moduleNamed(name) ?? module.links.imports.find((link) => link.name === name)?.module)?.file;
  }

  occurrenceAt(offset: number): Occurrence | undefined {
    return this.occurrences({ start: offset, end: offset })
      .findLast(({ start, end }) => start <= offset && offset <= end);
  }

  occurrences(within: Span = { start: 0, end: Infinity }): Occurrence[] {
    const occurrences: Occurrence[] = [];
    for (let index = Math.max(0, this.indexAt(within.start)); index < this.items.length; index++) {
      const { offset, item } = this.parsed.items[index];
      if (offset > within.end) break;
      if (offset + item.text.length < within.start) continue;
      for (const occurrence of occurrencesIn(this.items[index], offset)) occurrences.push(occurrence);
    }
    return occurrences;
  }

  namesInScope(offset: number, qualifier?: string): ScopeEntry[] {
    const locals = qualifier === undefined ? this.localsAt(offset) : [];
    const seen = { value: new Set<string>(), type: new Set<string>() };
    const visibleLocals = locals.filter((local) =>
      !seen[namespaceOf(local)].has(local.name) && seen[namespaceOf(local)].add(local.name));
    const globals = this.module.resolved.scope.symbols(qualifier)
      .filter((symbol) => !seen[namespaceOf(symbol)].has(symbol.name));
    return [...visibleLocals, ...globals].map((symbol) => ({ name: symbol.name, symbol }));
  }

  qualifiers(): string[] {
    return [...new Set([...this.module.resolved.scope.imports.qualifiers(), this.moduleName])].filter(Boolean);
  }

  lookUp(name: string, namespace: Namespace, qualifier?: string): CurrySymbol | undefined {
    const found = this.module.resolved.scope.lookUp({ text: name, qualifier }, namespace);
    return found.length === 1 ? found[0] : undefined;
  }

  typeOf(symbol: CurrySymbol): string | undefined {
    if (namespaceOf(symbol) === 'type') return undefined;
    if (isGlobal(symbol)) return typeOfGlobal(this.module.typed, symbol);
    const item = this.module.resolvedItem(symbol.item);
    return item && typeOfLocal(this.module.typed, item, symbol);
  }

  describe(symbol: CurrySymbol): SymbolDescription {
    const { module } = this;
    const common = { type: this.typeOf(symbol), fixity: symbol.fixity, assumptions: this.assumptionsAbout(symbol) };
    if (!isGlobal(symbol)) {
      const item = this.module.resolvedItem(symbol.item);
      return { ...common, ...(item && describeLocal(module, item, symbol)), library: module.library.holds(this.file) };
    }
    const owner = module.moduleNamed(symbol.module);
    return { ...common, ...owner?.declarationOf(symbol), library: !owner || module.library.holds(owner.file) };
  }

  hasAssumptions(symbol: CurrySymbol): boolean {
    return this.assumptionsAbout(symbol).length > 0;
  }

  prepareGoal(goal: GoalSite | string): PreparedGoal | Blocked {
    return prepareGoal(this.module, goal);
  }

  typeOfExpression(text: string): { readonly ok: true; readonly type: string } | Blocked {
    return typeOfExpression(this.module, text);
  }

  private assumptionsAbout(symbol: CurrySymbol): readonly StatedAssumption[] {
    if (symbol.kind !== 'function') return [];
    if (!this.assumptionsByFunction) {
      const byFunction = (this.assumptionsByFunction = new Map<string, StatedAssumption[]>());
      for (const assumption of [...this.module.dependencies, this.module].flatMap(({ assumptions }) => assumptions)) {
        if (!byFunction.get(assumption.function)?.push(assumption)) byFunction.set(assumption.function, [assumption]);
      }
    }
    return this.assumptionsByFunction.get(symbol.id) ?? [];
  }

  /** Innermost first, also those that are hidden. */
  private localsAt(offset: number): LocalSymbol[] {
    const index = this.indexAt(offset);
    if (index < 0) return [];
    const inItem = offset - this.parsed.items[index].offset;
    const locals = this.items[index].locals.filter(({ scope }) => scope.start <= inItem && inItem <= scope.end);
    return locals.reverse().sort((first, second) => second.scope.start - first.scope.start);
  }

  /** That of the last item that starts at or before the offset, or -1. */
  private indexAt(offset: number): number {
    const placed = itemAt(this.parsed, offset);
    return placed ? this.module.locator.indexOf(placed.item)! : -1;
  }
}
