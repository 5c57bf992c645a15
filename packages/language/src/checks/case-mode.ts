import { type Problem, quoted } from '../diagnostics/index.js';
import type { CurrySymbol } from '../names/index.js';
import type { Resolution } from '../names/resolve-module.js';
import { startsUpperCase } from '../names/spelling.js';
import type { Item, Name } from '../syntax/index.js';
import type { CaseMode } from './options.js';

/** Checks the first letter of each declared name against the case mode that the module selects. */
export function checkCaseMode({ scope, items }: Resolution, mode: CaseMode | undefined): Problem[] {
  if (mode === undefined || mode === 'free') return [];
  const check = ({ kind }: CurrySymbol, item: Item, name: Name): Problem[] => {
    const category = categories[kind];
    const wantsUpperCase = capitalised[mode].includes(category);
    if (!/^[\p{Lu}\p{Ll}]/u.test(name.text) || startsUpperCase(name.text) === wantsUpperCase) return [];
    const message = `In the case mode \`${mode}\`, the name of a ${category} starts with `
      + `${wantsUpperCase ? 'a capital' : 'a small'} letter. Rename ${quoted(name.text)}.`;
    return [{ code: 'case-mode', severity: mode === 'curry' ? 'warning' : undefined, item, span: name, message }];
  };
  return [
    ...[...scope.own.type.values(), ...scope.own.value.values()]
      .flatMap(({ symbol, item, name }) => check(symbol, item, name)),
    ...items.flatMap(({ locals }) => locals.flatMap((local) => check(local, local.item, local.declaration))),
  ];
}

type Category = 'variable' | 'function' | 'constructor' | 'type';

const capitalised: Record<Exclude<CaseMode, 'free'>, Category[]> = {
  curry: ['constructor', 'type'],
  haskell: ['constructor', 'type'],
  prolog: ['variable'],
  goedel: ['function', 'constructor', 'type'],
};

const categories: Record<CurrySymbol['kind'], Category> = {
  'variable': 'variable',
  'free-variable': 'variable',
  'label': 'variable',
  'type-variable': 'variable',
  'function': 'function',
  'local-function': 'function',
  'field': 'function',
  'method': 'function',
  'constructor': 'constructor',
  'data': 'type',
  'synonym': 'type',
  'class': 'type',
};
