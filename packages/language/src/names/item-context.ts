import { type DiagnosticCode, isError, type Problem } from '../diagnostics/index.js';
import type { Item, LocalDeclaration, Name, OperatorChain, PatternChain, Span } from '../syntax/index.js';
import { ambiguity } from './ambiguity.js';
import type { ModuleScope } from './module-scope.js';
import type { ExpressionTree, LocalBinding, PatternTree, ResolvedItem, UnknownName } from './resolved.js';
import { looksLikeConstructor } from './spelling.js';
import {
  type CurrySymbol,
  defaultFixity,
  type Fixity,
  type GlobalSymbol,
  type LocalSymbol,
  type Role,
  suits,
} from './symbols.js';

type Mutable<Value> = { -readonly [Key in keyof Value]: Value[Key] };
export type OpenSymbol = Mutable<LocalSymbol>;

/** The tables of an item while it is being resolved, and the local names that are visible at the moment. */
export class ItemContext {
  readonly symbols = new Map<Name, CurrySymbol>();
  readonly expressionTrees = new Map<OperatorChain, ExpressionTree>();
  readonly patternTrees = new Map<PatternChain, PatternTree>();
  readonly blocks = new Map<readonly LocalDeclaration[], LocalBinding[][]>();
  readonly landmarks: ResolvedItem['landmarks'][number][] = [];
  readonly patternFunctions: Name[] = [];
  /** Told of each use of a local name. */
  readonly watchers = new Map<LocalSymbol, () => void>();
  /** Set in a goal, where an undeclared name is a free variable. */
  goalVariables?: Map<string, OpenSymbol>;
  /** Becomes what `finish` returns, so that rules can point at it beforehand. */
  readonly result: Mutable<ResolvedItem>;

  private readonly locals: LocalSymbol[] = [];
  private readonly uses = new Set<GlobalSymbol>();
  private readonly unknown: UnknownName[] = [];
  private readonly problems: Problem[] = [];
  private readonly visible = new Map<string, OpenSymbol | undefined>();
  private readonly hidden: [name: string, outer: OpenSymbol | undefined][] = [];

  constructor(readonly item: Item, readonly scope: ModuleScope) {
    this.result = {
      syntax: item, symbols: this.symbols, expressionTrees: noEntries, patternTrees: noEntries, blocks: noEntries,
      head: undefined, methods: none, goalVariables: none, locals: none, landmarks: none, patternFunctions: none,
      uses: none, unknown: none, problems: none, faulty: false,
    };
  }

  finish(): ResolvedItem {
    const { result } = this;
    if (this.expressionTrees.size > 0) result.expressionTrees = this.expressionTrees;
    if (this.patternTrees.size > 0) result.patternTrees = this.patternTrees;
    if (this.blocks.size > 0) result.blocks = this.blocks;
    result.locals = compact(this.locals);
    result.landmarks = compact(this.landmarks);
    result.patternFunctions = compact(this.patternFunctions);
    result.uses = compact([...this.uses]);
    result.unknown = compact(this.unknown);
    result.problems = compact(this.problems);
    result.faulty = this.unknown.length > 0 || this.problems.some(isError);
    return result;
  }

  add(problem: Problem): void {
    this.problems.push(problem);
  }

  report(code: DiagnosticCode, span: Span, message: string, more?: Partial<Problem>): void {
    this.problems.push({ code, item: this.item, span, message, ...more });
  }

  reportDuplicate(name: Name, first: Span, message: string): void {
    const related = [{ item: this.item, span: first, message: 'The first one.' }];
    this.report('duplicate-definition', name, message, { related });
  }

  reportUnknown(name: Name, role: Role): void {
    this.unknown.push({ name, role });
  }

  /** Makes a symbol for the name, which is not yet visible. */
  createLocal(kind: LocalSymbol['kind'], name: Name, scope: Span): OpenSymbol {
    const symbol = { kind, name: name.text, item: this.item, declaration: name, scope, used: false };
    this.locals.push(symbol);
    this.symbols.set(name, symbol);
    return symbol;
  }

  /** Makes a symbol for the name, visible until `leave`. */
  bind(kind: LocalSymbol['kind'], name: Name, scope: Span): OpenSymbol {
    const symbol = this.createLocal(kind, name, scope);
    this.hidden.push([name.text, this.visible.get(name.text)]);
    this.visible.set(name.text, symbol);
    return symbol;
  }

  /** Gives a mark for `leave`, which ends the scope of all that was bound since. */
  enter(): number {
    return this.hidden.length;
  }

  leave(mark: number): void {
    while (this.hidden.length > mark) this.visible.set(...this.hidden.pop()!);
  }

  local(name: Name): OpenSymbol | undefined {
    return name.qualifier ? undefined : this.visible.get(name.text);
  }

  useLocal(name: Name, symbol: OpenSymbol): void {
    symbol.used = true;
    this.symbols.set(name, symbol);
    this.watchers.get(symbol)?.();
  }

  /** Resolves a name among the globals, and reports it where that fails. */
  useGlobal(name: Name, role: Role): GlobalSymbol | undefined {
    const found = this.scope.lookUp(name, role === 'type' || role === 'class' ? 'type' : 'value');
    if (found.length > 1) this.add(ambiguity(this.item, name, found, this.scope.imports));
    else if (found.length === 0 || !suits(found[0], role)) this.reportUnknown(name, role);
    else {
      this.symbols.set(name, found[0]);
      this.uses.add(found[0]);
      return found[0];
    }
    return undefined;
  }

  /** After a failed import, convention has to tell. */
  isConstructor(name: Name): boolean {
    return !this.local(name) && (this.scope.isConstructor(name) || this.mayBeImportedConstructor(name));
  }

  /** The fixity of an operator that has been resolved, or undefined if it could not be. */
  fixityOf(operator: Name): Fixity | undefined {
    const symbol = this.symbols.get(operator);
    return symbol && (symbol.fixity ?? defaultFixity);
  }

  private mayBeImportedConstructor(name: Name): boolean {
    const { imports } = this.scope;
    return imports.incomplete && looksLikeConstructor(name.text) && imports.mayProvide(name.text, name.qualifier)
      && this.scope.lookUp(name, 'value').length === 0;
  }
}

// Most tables of most items are empty, and share these.
const none: readonly never[] = [];
const noEntries: ReadonlyMap<never, never> = new Map<never, never>();

/** A copy has no room to grow, which an array that was pushed to has. */
function compact<Element>(elements: Element[]): readonly Element[] {
  return elements.length === 0 ? none : elements.slice();
}
