import type { FunctionShape } from '../../checks/assumptions.js';
import { CallGraph } from '../../checks/call-graph.js';
import { shapeOf } from '../../checks/functions.js';
import type { Diagnostic } from '../../diagnostics/index.js';
import type { SourceModule as LoweringInput } from '../../lowering/index.js';
import { assumptionsOf, type GlobalSymbol, type ModuleInterface, type ResolvedItem } from '../../names/index.js';
import { type Resolution, resolveModule } from '../../names/resolve-module.js';
import type { Item } from '../../syntax/index.js';
import { checkModule, type TypedModule, type TypeInterface } from '../../types/index.js';
import type { Library } from '../library/library.js';
import { describeGlobal } from '../queries/declarations.js';
import type { Links } from './links.js';
import { inSourceOrder, Locator } from './locator.js';
import type { DeclarationFacts, Module, StatedAssumption } from './module.js';
import { type Findings, findingsOf, importsWithErrors } from './problems.js';
import type { SourceFile } from './source-file.js';

/** One version of a module's source. Names are resolved at once; types and checks wait until they are asked for. */
export class SourceModule implements Module {
  readonly name: string;
  readonly file: string;
  readonly dependencies: readonly Module[];
  readonly resolved: Resolution;
  readonly interface: ModuleInterface;
  readonly locator: Locator;
  readonly callGraph: CallGraph;

  private knownTypes?: TypedModule;
  /** The latest types of an earlier version, until this one has its own. Nothing else of earlier versions is kept. */
  private earlierTypes?: TypedModule;
  private loweringInput?: LoweringInput;
  private knownFindings?: Findings;
  private knownDiagnostics?: readonly Diagnostic[];
  private knownAssumptions?: readonly StatedAssumption[];

  constructor(readonly source: SourceFile, readonly links: Links, readonly library: Library, previous?: SourceModule) {
    const { name, file, parsed, options } = source;
    this.name = name;
    this.file = file;
    this.dependencies = links.dependencies;
    this.resolved = resolveModule({
      name,
      items: parsed.items.map(({ item }) => item),
      imports: links.imports.map(({ name, item, module }) => ({ name, item, interface: module?.interface })),
      capitalisedVariables: ['free', 'prolog', 'goedel'].includes(options.caseMode ?? ''),
    }, previous?.resolved);
    this.interface = this.resolved.interface;
    this.locator = new Locator(file, parsed);
    this.callGraph = new CallGraph(this.resolved);
    this.earlierTypes = previous?.knownTypes ?? previous?.earlierTypes;
  }

  get typed(): TypedModule {
    // Dependencies come after their own, so a long chain of imports takes no stack.
    this.knownTypes ??= checkModule(this.resolved, this.dependencies.map(({ types }) => types), this.earlierTypes);
    this.earlierTypes = undefined;
    return this.knownTypes;
  }

  get types(): TypeInterface {
    return this.typed.interface;
  }

  /** In source order. */
  get diagnostics(): readonly Diagnostic[] {
    return (this.knownDiagnostics ??= inSourceOrder([...importsWithErrors(this), ...this.findings.all]));
  }

  get errors(): readonly Diagnostic[] {
    return this.findings.errors;
  }

  /** Without an item, those that belong to none. */
  errorsIn(item: Item | undefined): readonly Diagnostic[] {
    return this.findings.errorsByItem.get(item) ?? [];
  }

  get assumptions(): readonly StatedAssumption[] {
    return (this.knownAssumptions ??= assumptionsOf(this.resolved)
      .map(({ item: { syntax }, declaration, function: { id } }) =>
      ({ function: id, text: syntax.text, location: this.locator.place({ item: syntax, span: declaration }) })));
  }

  get forLowering(): LoweringInput {
    return (this.loweringInput ??= {
      typed: this.typed,
      parsed: this.source.parsed,
      hasError: (item) => {
        const resolved = this.resolvedItem(item);
        return this.errorsIn(item).length > 0 || (resolved !== undefined && isUnusable(resolved));
      },
    });
  }

  /** Undefined for an item of another file or version. */
  resolvedItem(item: Item): ResolvedItem | undefined {
    const index = this.locator.indexOf(item);
    return index === undefined ? undefined : this.resolved.items[index];
  }

  shapeOf({ id }: GlobalSymbol): FunctionShape | undefined {
    const definition = this.resolved.definitions.get(id);
    return definition && shapeOf(definition, this.callGraph);
  }

  declarationOf(symbol: GlobalSymbol): DeclarationFacts | undefined {
    return describeGlobal(this, symbol);
  }

  /** This module or one of its dependencies. */
  moduleNamed(name: string): Module | undefined {
    return name === this.name ? this : this.dependencies.find((module) => module.name === name);
  }

  private get findings(): Findings {
    return (this.knownFindings ??= findingsOf(this));
  }
}

/** Such an item may have no error of its own, where a failed import or a missing extension is to blame. */
export function isUnusable({ faulty, syntax }: ResolvedItem): boolean {
  return faulty || syntax.declaration.kind === 'broken';
}
