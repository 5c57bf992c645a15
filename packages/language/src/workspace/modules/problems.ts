import { checkLoneGoal, runChecks } from '../../checks/check-module.js';
import { blameUndeclaredFunctions } from '../../checks/goal-variables.js';
import { applyOptions } from '../../checks/options.js';
import { counted, type Diagnostic, isError, type Problem, type ProblemEdit, quoted } from '../../diagnostics/index.js';
import type { ImportAdvisor } from '../../names/import-advice.js';
import type { ResolvedItem } from '../../names/index.js';
import { unknownNameProblems } from '../../names/unknown-names.js';
import type { Item, SyntaxProblem } from '../../syntax/index.js';
import { inSourceOrder } from './locator.js';
import type { SourceModule } from './source-module.js';

/** What every pass has found in a module itself, in source order. */
export interface Findings {
  readonly all: readonly Diagnostic[];
  readonly errors: readonly Diagnostic[];
  readonly errorsByItem: ReadonlyMap<Item | undefined, readonly Diagnostic[]>;
}

export function findingsOf(module: SourceModule): Findings {
  const errorsByItem = new Map<Item | undefined, Diagnostic[]>();
  const all = inSourceOrder(problemsOfModule(module).map((problem) => {
    const diagnostic = module.locator.diagnostic(problem);
    const { item } = problem;
    if (isError(problem) && !errorsByItem.get(item)?.push(diagnostic)) errorsByItem.set(item, [diagnostic]);
    return diagnostic;
  }));
  return { all, errors: all.filter(({ severity }) => severity === 'error'), errorsByItem };
}

function problemsOfModule(module: SourceModule): Problem[] {
  const { source: { parsed, options }, resolved, links } = module;
  const advisor = importAdvisor(module);
  const findings = runChecks(
    resolved,
    module.callGraph,
    options,
    (symbol) => module.moduleNamed(symbol.module)?.shapeOf(symbol),
  );
  return applyOptions([
    ...parsed.problems.map((problem) => fromSyntax(problem)),
    ...links.imports.flatMap(({ problem }) => problem ?? []),
    ...resolved.items.filter(({ syntax, problems }) => syntax.problems.length + problems.length > 0)
      .flatMap(problemsOfItem),
    ...resolved.problems,
    ...unknownNameProblems(resolved.items, resolved.scope, advisor),
    ...blameUndeclaredFunctions([...module.typed.problems, ...findings], resolved.items, resolved.scope, advisor),
  ], options);
}

/** Those of a goal that is not in the file. */
export function problemsOfLoneGoal(
  module: SourceModule,
  goal: ResolvedItem,
  typeProblems: readonly Problem[],
): Problem[] {
  const { resolved: { scope }, source: { options } } = module;
  const advisor = { exporters: importAdvisor(module).exporters };
  return [
    ...problemsOfItem(goal),
    ...unknownNameProblems([goal], scope, advisor),
    ...blameUndeclaredFunctions([...typeProblems, ...checkLoneGoal(goal, scope)], [goal], scope, advisor),
  ].filter((problem) => isError(problem) || options.warnsOf(problem.code));
}

/** One error at each import that leads to a module with errors, unless an earlier import leads to it too. */
export function importsWithErrors({ links, locator }: SourceModule): Diagnostic[] {
  const seen = new Set<string>();
  return links.imports.flatMap(({ item, written, module }) => {
    if (!module || !written) return [];
    const culprit = [module, ...module.dependencies].find((other) => !seen.has(other.name) && other.errors.length > 0);
    if (!culprit) return [];
    seen.add(culprit.name);
    const { errors } = culprit;
    const subject = quoted(culprit.name) + (culprit === module ? '' : `, which ${quoted(module.name)} needs,`);
    const message = `${subject} has ${counted(errors.length, 'error')}. In its line ${errors[0].range.start.line + 1}: `
      + errors[0].message;
    const related = errors.slice(0, 5)
      .map(({ file, start, end, range, message }) => ({ file, start, end, range, message }));
    return { ...locator.diagnostic({ code: 'broken-import', item, span: written, message }), related };
  });
}

function problemsOfItem({ syntax, problems }: ResolvedItem): Problem[] {
  return [...syntax.problems.map((problem) => fromSyntax(problem, syntax)), ...problems];
}

function fromSyntax({ code, message, start, end, fix }: SyntaxProblem, item?: Item): Problem {
  const fixes = fix && [{ title: fix.title, edits: fix.edits.map((edit) => ({ item, span: edit, text: edit.text })) }];
  return { code, message, item, span: { start, end }, fixes };
}

function importAdvisor(module: SourceModule): ImportAdvisor {
  return {
    exporters: (name, namespace) => module.library.exporters(name, namespace),
    addImport: (name) => importEdit(module, `import ${name}`),
  };
}

/** Puts the line after the last import, or else above the first declaration. */
function importEdit({ links, source: { parsed } }: SourceModule, line: string): ProblemEdit {
  const last = links.imports.at(-1)?.item;
  if (last) return { item: last, span: { start: last.text.length, end: last.text.length }, text: `\n${line}` };
  const { item } = parsed.items.find((placed) => placed.item.declaration.kind !== 'module-header') ?? parsed.items[0];
  return { item, span: { start: 0, end: 0 }, text: `${line}\n\n`, aboveLeadIn: true };
}
