import { type Problem, quoted } from '../diagnostics/index.js';
import type { Rule } from '../names/index.js';
import { isLetter } from '../names/letters.js';
import { RowReader, visitPositions } from './pattern-rows.js';

/** With `data Letter = a | b`, the `c` in `trans 2 c` is a variable. That other rules have `a` there gives it away. */
export function checkStraySymbols(rules: readonly Rule[]): Problem[] {
  const hasUnusedLetter = rules.some(({ item }) => item.locals.some(({ name, used }) => !used && isLetter(name)));
  const rows = (hasUnusedLetter && rules.length > 1 && new RowReader().readRules(rules)) || [];
  const letters = new Map<string, string>();
  for (const row of rows) {
    visitPositions(row, (pattern, position) => {
      const name = pattern.kind === 'constructor' ? pattern.name.slice(pattern.name.lastIndexOf('.') + 1) : '';
      if (isLetter(name)) letters.set(position, name);
    });
  }
  const problems: Problem[] = [];
  for (const [index, row] of letters.size > 0 ? rows.entries() : []) {
    const { item, equation } = rules[index];
    visitPositions(row, (pattern, position) => {
      if (pattern.kind !== 'variable' || pattern.pattern || !isLetter(pattern.name) || !letters.has(position)) return;
      const variable = item.locals.find(({ name, scope }) => name === pattern.name && scope === equation);
      if (!variable || variable.used) return;
      const place = { item: item.syntax, span: variable.declaration };
      const message = `${quoted(variable.name)} is a variable here and matches any symbol, unlike the constructor `
        + `${quoted(letters.get(position)!)}. Add it to the \`data\` declaration, or write \`_\`.`;
      problems.push({
        code: 'undeclared-symbol',
        ...place,
        message,
        fixes: [{ title: 'Change to `_`', edits: [{ ...place, text: '_' }] }],
      });
    });
  }
  return problems;
}
