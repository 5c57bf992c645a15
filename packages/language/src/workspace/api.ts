import type { CoreModule, Goal } from '@cocurry/core';
import type { Diagnostic, Location } from '../diagnostics/index.js';
import type { CurrySymbol, Fixity, Namespace, ResolvedItem } from '../names/index.js';
import type { ParsedFile, Span } from '../syntax/index.js';

export interface WorkspaceOptions {
  /** The text of a file that is not open, or undefined if there is none. By default it reads and decodes the disk. */
  readonly readFile?: (file: string) => string | undefined;
  /** Folders in which imports are looked for, after the importing module's own root and before the library. */
  readonly searchPath?: readonly string[];
}

/** All that is known of one version of a file. It never changes; after an edit, ask the workspace again. */
export interface Analysis {
  readonly file: string;
  readonly moduleName: string;
  /** Has the text, its `lines` and its items. */
  readonly parsed: ParsedFile;
  /** Parallel to `parsed.items`. */
  readonly items: readonly ResolvedItem[];
  /** In source order. */
  readonly diagnostics: readonly Diagnostic[];
  /** The `?-` goals, also broken ones, `main` and the properties without parameters, in source order. */
  readonly goals: readonly GoalSite[];

  locate(span: Span): Location;
  /** The file of this module or of one that it imports, however indirectly. That of a library module is its source. */
  fileOfModule(name: string): string | undefined;

  /** The name that holds or ends at the offset. */
  occurrenceAt(offset: number): Occurrence | undefined;
  /** Every resolved name, in source order; with `within`, those of the items that it touches. */
  occurrences(within?: Span): Occurrence[];
  /** Innermost first, without what is hidden. With a qualifier, what may follow `Qualifier.`. */
  namesInScope(offset: number, qualifier?: string): ScopeEntry[];
  /** The module names and aliases that can qualify a name here. */
  qualifiers(): string[];
  /** The global that a name would mean in this module, as for a name in a broken item. */
  lookUp(name: string, namespace: Namespace, qualifier?: string): CurrySymbol | undefined;

  /** A value's type, without its name, such as `Eq a => a -> Bool`. */
  typeOf(symbol: CurrySymbol): string | undefined;
  describe(symbol: CurrySymbol): SymbolDescription;
  /** Whether an assumption of this module or of an imported one is about the symbol. */
  hasAssumptions(symbol: CurrySymbol): boolean;

  /** Takes one of `goals`, or an expression in this module's scope. Errors that it does not reach are no obstacle. */
  prepareGoal(goal: GoalSite | string): PreparedGoal | Blocked;
  /** The type of an expression in this module's scope, before defaulting. */
  typeOfExpression(text: string): { readonly ok: true; readonly type: string } | Blocked;
}

/** The location is the whole of a `?-` item, or the first rule of `main` or of a property of `Test.Prop`. */
export interface GoalSite extends Location {
  readonly kind: 'goal' | 'main' | 'property';
  /** What follows `?-`, with its `where`; or the function's name. */
  readonly text: string;
  readonly item: ResolvedItem;
}

/** The span, in the file, is that of the name without its qualifier, brackets or backquotes. */
export interface Occurrence extends Span {
  readonly symbol: CurrySymbol;
  /** `definition` binds the name or heads a rule; `mention` is in a signature, fixity, export or import list. */
  readonly role: 'definition' | 'mention' | 'use';
}

export interface ScopeEntry {
  readonly name: string;
  readonly symbol: CurrySymbol;
}

export interface SymbolDescription {
  readonly type?: string;
  /** For a type or class: the source of its declaration, cut short where it is long. */
  readonly declaration?: string;
  readonly documentation?: string;
  readonly fixity?: Fixity;
  /** The name in its first rule or its declaration. Absent for what is built in. */
  readonly location?: Location;
  readonly library: boolean;
  /** Those that hold in this module. */
  readonly assumptions: readonly { readonly text: string; readonly location: Location }[];
  /** A drawing, for a code block, of the tree that the function runs by. Absent for a single rule that needs none. */
  readonly definitionalTree?: string;
}

/** The program is `modules` and the modules in `libraryFiles`. */
export interface PreparedGoal {
  readonly ok: true;
  readonly goal: Goal;
  /** Of the user's modules, what the goal reaches. */
  readonly modules: CoreModule[];
  /** Absolute paths of JSON files, each of one `CoreModule`. */
  readonly libraryFiles: string[];
  readonly isIO: boolean;
  /** For a goal given as text, its own warnings. */
  readonly diagnostics: readonly Diagnostic[];
}

export interface Blocked {
  readonly ok: false;
  /** At least one error. Those in a goal given as text have `goalFile` as their file, and offsets into that text. */
  readonly diagnostics: readonly Diagnostic[];
}

export const goalFile = '<goal>';
