import { type DiagnosticCode, type Problem, severityOf } from '../diagnostics/index.js';
import type { Name, Pragma } from '../syntax/index.js';

export type CaseMode = 'free' | 'curry' | 'haskell' | 'prolog' | 'goedel';

/** What the pragmas at the top of a module ask for. */
export interface ModuleOptions {
  readonly implicitPrelude: boolean;
  /** Absent unless it is selected. */
  readonly caseMode?: CaseMode;
  /** `-Werror`, where it is written. */
  readonly warningsAreErrors?: Name;
  /** Whether a warning, info or hint of this code is wanted. */
  warnsOf(code: DiagnosticCode): boolean;
}

/** Options for other tools, and those that CoCurry has no use for, are ignored. */
export function readOptions(pragmas: readonly Pragma[]): ModuleOptions {
  const argumentsOf = (...names: string[]): Name[] =>
    pragmas.flatMap((pragma) => (names.includes(pragma.name) ? pragma.arguments : []));
  const extensions = argumentsOf('LANGUAGE');
  const options = joinValues(argumentsOf('OPTIONS_FRONTEND', 'OPTIONS_CYMAKE', 'OPTIONS'));
  const warningsAreErrors = options.find(({ text }) => text === '-Werror');

  // Other Curry systems warn of a missing signature by default, so `-Werror` counts on it.
  const wanted = new Map<DiagnosticCode, boolean>([['missing-signature', warningsAreErrors !== undefined]]);
  let byDefault = true;
  let caseMode: CaseMode | undefined;
  for (const { text } of options) {
    caseMode = (/^(?:--case-mode=|-c)(free|curry|haskell|prolog|goedel)$/.exec(text)?.[1] as CaseMode) ?? caseMode;
    const [, negated, flag] = /^-W(no-)?(.+)$/.exec(text === '--no-warn' ? '-Wnone' : text) ?? [];
    if (flag === 'all' || flag === 'none') {
      byDefault = flag === 'all';
      wanted.clear();
    } else if (flag) for (const code of codesByFlag.get(flag) ?? [flag as DiagnosticCode]) wanted.set(code, !negated);
  }
  return {
    implicitPrelude: !extensions.some(({ text }) => text === 'NoImplicitPrelude'),
    caseMode,
    warningsAreErrors,
    warnsOf: (code) => wanted.get(code) ?? byDefault,
  };
}

/** Drops the problems that the module does not want to hear of, and adds the error that `-Werror` asks for. */
export function applyOptions(problems: readonly Problem[], options: ModuleOptions): Problem[] {
  const kept = problems.filter((problem) => severityOf(problem) === 'error' || options.warnsOf(problem.code));
  if (options.warningsAreErrors && kept.some((problem) => severityOf(problem) === 'warning')) {
    const message = 'This module has warnings, and `-Werror` makes that an error. Mend them, or remove the option.';
    kept.push({ code: 'warnings-as-errors', span: options.warningsAreErrors, message });
  }
  return kept;
}

/** The flags of other Curry systems. Any code is a flag too. */
const codesByFlag = new Map<string, DiagnosticCode[]>([
  ['incomplete-patterns', ['missing-patterns']],
  ['overlapping', ['overlapping-rules', 'not-inductively-sequential', 'unreachable-branch']],
  ['disjoined-rules', ['separated-rules']],
  ['missing-signatures', ['missing-signature']],
]);

/** Makes one word of `-W none` and of `--case-mode haskell`. */
function joinValues(words: readonly Name[]): Name[] {
  const prefixes = new Map([['-W', '-W'], ['-c', '-c'], ['--case-mode', '-c']]);
  return words.map((word, index) => ({ ...word, text: (prefixes.get(words[index - 1]?.text) ?? '') + word.text }));
}
