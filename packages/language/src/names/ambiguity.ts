import { listed, type Problem, quoted } from '../diagnostics/index.js';
import type { Item, Name } from '../syntax/index.js';
import type { ImportScope } from './import-scope.js';
import { spell } from './spelling.js';
import { type GlobalSymbol, namespaceOf } from './symbols.js';

/** For a name that several imports bring. Each meaning that a qualifier singles out gets a fix. */
export function ambiguity(item: Item, name: Name, meanings: readonly GlobalSymbol[], imports: ImportScope): Problem {
  const spellings = meanings.flatMap((symbol) => {
    const qualifier = imports.qualifiers().find((candidate) => {
      const found = imports.lookUp(name.text, namespaceOf(symbol), candidate);
      return found.length === 1 && found[0].id === symbol.id;
    });
    return qualifier ? [`${qualifier}.${name.text}`] : [];
  });
  const message = `${quoted(spell(name))} could mean ${listed(meanings.map(({ id }) => quoted(id)), 'or')}. `
    + 'Qualify it, or hide one in its import.';
  const fixes = spellings.map((text) => ({ title: `Change to ${quoted(text)}`, edits: [{ item, span: name, text }] }));
  return { code: 'ambiguous-name', item, span: name, message, fixes };
}
