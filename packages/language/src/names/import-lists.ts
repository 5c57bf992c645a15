import { quoted } from '../diagnostics/index.js';
import type { Entity, Import, Name } from '../syntax/index.js';
import type { ImportedModule, ImportScope } from './import-scope.js';
import { explainLack } from './lacking-names.js';
import { respellings, similarNames } from './spelling.js';
import { type GlobalSymbol, namespaceOf } from './symbols.js';

/** What an import takes of its module's exports. What the names in its list mean, or lack, goes into `findings`. */
export function selectImports(
  { name: module, item, interface: found }: ImportedModule,
  { entities, hiding }: Import,
  findings: Pick<ImportScope, 'listed' | 'problems'>,
): readonly GlobalSymbol[] {
  const { exports, incomplete } = found!;
  if (!entities) return exports;

  const pick = (name: Name, candidates: readonly GlobalSymbol[], what: string): GlobalSymbol[] => {
    const matches = candidates.filter((symbol) => symbol.name === name.text);
    if (matches.length > 0) findings.listed.set(name, matches.find(isType) ?? matches[0]);
    else if (!incomplete) {
      const place = { item, span: name };
      const similar = similarNames(name.text, candidates.map((symbol) => symbol.name));
      const lack = explainLack(module, name.text);
      const complaint = `${quoted(module)} exports no ${what}${quoted(name.text)}.`;
      const advice = lack ? { message: lack } : respellings(complaint, place, similar);
      findings.problems.push({ code: 'not-exported', severity: hiding ? 'warning' : 'error', ...place, ...advice });
    }
    return matches;
  };
  const symbolsOf = ({ name, members }: Entity): GlobalSymbol[] => {
    if (!members) {
      const matches = pick(name, exports, '');
      // `T` alone imports the type and not a constructor of that name, but hides both.
      return hiding || !matches.some(isType) ? matches : matches.filter(({ kind }) => kind !== 'constructor');
    }
    const [parent] = pick(name, exports.filter(isType), 'type or class ');
    if (!parent) return [];
    const children = exports.filter((symbol) => symbol.parent === parent.id);
    if (members === 'all') return [parent, ...children];
    return [parent, ...members.flatMap((member) => pick(member, children, `member of ${quoted(name.text)} named `))];
  };

  const named = new Set(entities.flatMap(symbolsOf));
  return exports.filter((symbol) => named.has(symbol) !== hiding);
}

function isType(symbol: GlobalSymbol): boolean {
  return namespaceOf(symbol) === 'type';
}
