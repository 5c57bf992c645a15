import { type Place, type Problem, quoted } from '../diagnostics/index.js';
import type { Name } from '../syntax/index.js';
import { adviseOnImport, explainHiddenMember, type ImportAdvisor } from './import-advice.js';
import { explainLack } from './lacking-names.js';
import { andSlipsIn } from './let-and.js';
import { alphabetFor, isLetter } from './letters.js';
import type { ModuleScope } from './module-scope.js';
import type { ResolvedItem, UnknownName } from './resolved.js';
import { type Advice, isSymbolic, looksLikeConstructor, respellings, similarNames, spell } from './spelling.js';
import { kindNames, type Role, suits } from './symbols.js';

/** The problems of the unknown names in items. A name that a failed import might have brought gets none. */
export function unknownNameProblems(
  items: readonly ResolvedItem[],
  scope: ModuleScope,
  advisor: ImportAdvisor,
): Problem[] {
  const all = items.filter(({ unknown }) => unknown.length > 0).flatMap((item) => {
    const explained = new Set(andSlipsIn(item).map(({ meant }) => meant.text));
    return item.unknown.filter(({ name }) => !explained.has(name.text)).map((unknown) => ({ item, ...unknown }));
  }).filter(({ name }) => !scope.imports.mayProvide(name.text, name.qualifier));
  const letters = new Set(all.filter(mayBeSymbol).map(({ name }) => name.text).sort());
  return all.map(({ item, ...unknown }, index) => {
    const { name, role } = unknown;
    const advice = index < mostAdvised
      ? advise(item, unknown, scope, advisor)
      : { message: complaintAbout(name, role) };
    const offersAlphabet = index < mostAdvised && advisor.addImport && !advice.fixes && mayBeSymbol(unknown);
    const fixes = offersAlphabet ? [alphabetFor([...letters], item.syntax, scope).fix] : advice.fixes;
    return { code: 'unknown-name', item: item.syntax, span: name, message: advice.message, fixes };
  });
}

function mayBeSymbol({ name, role }: UnknownName): boolean {
  return role === 'value' && !name.qualifier && isLetter(name.text);
}

/** The local names that can be seen at a name, innermost first. */
export function localNamesAt(item: ResolvedItem, { start }: Name): string[] {
  const visible = item.locals.filter(({ kind, scope }) =>
    kind !== 'type-variable' && scope.start <= start && start <= scope.end);
  return visible.reverse().map(({ name }) => name);
}

/** Each piece of advice searches the whole scope, so a file full of unknown names gets it for the first ones only. */
const mostAdvised = 50;

function advise(item: ResolvedItem, { name, role }: UnknownName, scope: ModuleScope, advisor: ImportAdvisor): Advice {
  const namespace = role === 'type' || role === 'class' ? 'type' : 'value';
  const place = { item: item.syntax, span: name };
  const complaint = complaintAbout(name, role);
  const [misused] = scope.lookUp(name, namespace);
  if (misused) {
    const needed = `a ${roleNames[role]} is needed here`;
    return { message: `${quoted(spell(name))} is a ${kindNames[misused.kind]}, but ${needed}.` };
  }
  if (name.qualifier && name.qualifier !== scope.module && !scope.imports.qualifiers().includes(name.qualifier)) {
    return adviseOnQualifier(name, place, scope);
  }
  const qualified = scope.imports.qualifiers().filter((qualifier) =>
    scope.imports.lookUp(name.text, namespace, qualifier).some((symbol) => suits(symbol, role)));
  if (qualified.length > 0) return respellings(complaint, place, qualified.map((prefix) => `${prefix}.${name.text}`));

  const [lack] = scope.imports.imports.flatMap((imported) => explainLack(imported.name, name.text) ?? []);
  if (lack) return { message: lack };
  const counterpart = foreignNames.get(name.text);
  if (counterpart) return respellings(complaint, place, [counterpart]);

  const globals = scope.symbols(name.qualifier).filter((symbol) => suits(symbol, role)).map((symbol) => symbol.name);
  const locals = !name.qualifier && (role === 'value' || role === 'function') ? localNamesAt(item, name) : [];
  const similar = similarNames(name.text, [...locals, ...globals]).map((text) => spell({ ...name, text }));
  const exporters = scope.imports.exporters(name.text, namespace);
  const hidden = exporters.length === 0 && namespace === 'value' ? explainHiddenMember(name.text, scope) : undefined;
  if (hidden) return { message: `${complaint} ${hidden}` };
  const modules = name.qualifier ? [] : [...exporters, ...advisor.exporters(name.text, namespace)];
  if (modules.length > 0) {
    const { message, fixes = [] } = adviseOnImport(name.text, modules, scope, advisor);
    return { message: `${complaint} ${message}`, fixes: [...fixes, ...(respellings('', place, similar).fixes ?? [])] };
  }
  if (similar.length > 0) return respellings(complaint, place, similar);
  return { message: complaint + hintFor(name, role, scope) };
}

/** Names of other languages and of earlier Curry, with what Curry has in their place. */
const foreignNames = new Map([
  ['Integer', 'Int'], ['Double', 'Float'], ['undefined', 'failed'], ['fromInteger', 'fromInt'],
  ['liftM', 'fmap'], ['mapIO', 'mapM'], ['mapIO_', 'mapM_'], ['!=', '/='], ['<>', '/='],
]);

const roleNames: Record<Role, string> = { ...kindNames, value: 'value', type: 'type' };

function complaintAbout(name: Name, role: Role): string {
  const subject = role === 'value' || role === 'function' ? '' : `The ${roleNames[role]} `;
  return `${subject}${quoted(spell(name))} is not defined.`;
}

function adviseOnQualifier(name: Name, place: Place, scope: ModuleScope): Advice {
  const qualifier = name.qualifier!;
  const complaint = `No module is imported as ${quoted(qualifier)}.`;
  const isComposition = scope.lookUp({ text: qualifier }, 'value').length > 0;
  if (isComposition) return respellings(complaint, place, [`${qualifier} . ${name.text}`]);
  const similar = similarNames(qualifier, scope.imports.qualifiers());
  return respellings(complaint, place, similar.map((prefix) => `${prefix}.${name.text}`));
}

function hintFor(name: Name, role: Role, scope: ModuleScope): string {
  if (name.qualifier || isSymbolic(name.text) || role === 'type' || role === 'class' || role === 'field') return '';
  const [type] = scope.lookUp(name, 'type');
  if (type) return ` There is a ${kindNames[type.kind]} of that name, but no value.`;
  if (looksLikeConstructor(name.text)) return ' A constructor needs a `data` declaration.';
  if (role !== 'value' || name.text.length > 2) return '';
  return ` A free variable needs ${quoted(`where ${name.text} free`)}, and a symbol a \`data\` declaration.`;
}
