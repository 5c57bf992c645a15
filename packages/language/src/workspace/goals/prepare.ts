import type { Diagnostic } from '../../diagnostics/index.js';
import { linkGoal } from '../../lowering/index.js';
import type { ResolvedItem } from '../../names/index.js';
import { resolveItem } from '../../names/resolve-item.js';
import { type Item, LineMap, parseGoal } from '../../syntax/index.js';
import { checkGoal } from '../../types/index.js';
import { type Blocked, goalFile, type GoalSite, type PreparedGoal } from '../api.js';
import { LibraryModule } from '../library/library.js';
import { inSourceOrder, Locator } from '../modules/locator.js';
import { problemsOfLoneGoal } from '../modules/problems.js';
import { isUnusable, SourceModule } from '../modules/source-module.js';

export function prepareGoal(module: SourceModule, goal: GoalSite | string): PreparedGoal | Blocked {
  const isInFile = typeof goal !== 'string' && goal.kind === 'goal' && module.resolvedItem(goal.item.syntax) === goal.item;
  const { item, diagnostics } = isInFile
    ? { item: goal.item, diagnostics: module.errorsIn(goal.item.syntax) }
    : readGoal(module, typeof goal === 'string' ? goal : goal.text);
  if (diagnostics.some(({ severity }) => severity === 'error')) return { ok: false, diagnostics };
  if (isUnusable(item)) return { ok: false, diagnostics: causesIn(module) };

  const sources = [module, ...module.dependencies.filter((other) => other instanceof SourceModule)];
  const linked = linkGoal(item, sources.map(({ forLowering }) => forLowering));
  if (!linked.ok) return { ok: false, diagnostics: explain(linked.blockers, sources) };
  const libraryFiles = module.dependencies.filter((other) => other instanceof LibraryModule)
    .map(({ coreFile }) => coreFile);
  return { ...linked, libraryFiles, diagnostics };
}

export function typeOfExpression(
  module: SourceModule,
  text: string,
): { readonly ok: true; readonly type: string } | Blocked {
  const { item, diagnostics, type } = readGoal(module, text);
  // That no instance can be chosen keeps an expression from running, but not from having a type.
  const errors = diagnostics.filter(({ severity, code }) =>
    severity === 'error' && !(type && code === 'ambiguous-type'));
  if (errors.length > 0) return { ok: false, diagnostics: errors };
  if (type !== undefined && !isUnusable(item)) return { ok: true, type };
  const prepared = prepareGoal(module, text);
  return prepared.ok ? { ok: false, diagnostics: causesIn(module) } : prepared;
}

function readGoal(
  module: SourceModule,
  text: string,
): { item: ResolvedItem; diagnostics: Diagnostic[]; type?: string } {
  const syntax = parseGoal(text);
  const item = resolveItem(syntax, module.resolved.scope);
  const typed = syntax.declaration.kind === 'goal' ? checkGoal(module.typed, item) : undefined;
  const problems = problemsOfLoneGoal(module, item, typed?.problems ?? []);
  const items = [{ item: syntax, offset: 0 }];
  const locator = new Locator(
    goalFile,
    { text, code: text, lines: new LineMap(text), items, pragmas: [], problems: [] },
  );
  const diagnostics = problems.map((problem) =>
    locator.diagnostic({ ...problem, related: problem.related?.filter((other) => other.item === syntax) }));
  return { item, diagnostics: inSourceOrder(diagnostics), type: typed?.type };
}

function explain(blockers: readonly { module: string; item: Item }[], sources: readonly SourceModule[]): Diagnostic[] {
  const errors = blockers.flatMap(({ module: name, item }) => {
    const module = sources.find((source) => source.name === name)!;
    const own = module.errorsIn(item);
    return own.length > 0 ? own : causesIn(module);
  });
  return [...new Set(errors.length > 0 ? errors : causesIn(sources[0]))];
}

/** The errors that can spoil code elsewhere without a word: those of imports and pragmas or, failing that, all. */
function causesIn(module: SourceModule): readonly Diagnostic[] {
  const imports = module.links.imports.flatMap(({ item }) => (item ? module.errorsIn(item) : []));
  const causes = [...module.errorsIn(undefined), ...imports];
  return causes.length > 0 ? causes : module.diagnostics.filter(({ severity }) => severity === 'error');
}
