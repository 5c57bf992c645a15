import { type ProblemFix, quoted } from '../diagnostics/index.js';
import type { Item } from '../syntax/index.js';
import type { ModuleScope } from './module-scope.js';

/** Whether the name is one that textbooks give to the symbols of an alphabet. */
export function isLetter(name: string): boolean {
  return /^[a-e]$/.test(name);
}

/** A `data` declaration that makes the names constructors, and the fix that puts it above an item. */
export function alphabetFor(
  names: readonly string[],
  above: Item,
  scope: ModuleScope,
): { declaration: string; fix: ProblemFix } {
  let text = 'Letter';
  for (let count = 2; scope.lookUp({ text }, 'type').length > 0; count++) text = `Letter${count}`;
  const declaration = `data ${text} = ${names.join(' | ')}`;
  const edit = { item: above, span: { start: 0, end: 0 }, text: `${declaration}\n\n`, aboveLeadIn: true };
  return { declaration, fix: { title: `Declare ${quoted(declaration)}`, edits: [edit] } };
}
