import { buildDefinitionalTree, renderDefinitionalTree } from '@cocurry/core';
import { RowReader } from '../../checks/pattern-rows.js';
import { type GlobalSymbol, type LocalSymbol, namespaceOf, type ResolvedItem, type Rule } from '../../names/index.js';
import { documentationAt, type Item, type Span } from '../../syntax/index.js';
import type { DeclarationFacts } from '../modules/module.js';
import type { SourceModule } from '../modules/source-module.js';

export function describeGlobal(module: SourceModule, symbol: GlobalSymbol): DeclarationFacts | undefined {
  const { scope, definitions } = module.resolved;
  const declared = scope.own[namespaceOf(symbol)].get(symbol.name);
  if (!declared) return undefined;
  const { item, name } = declared;
  const location = module.locator.place({ item, span: name });
  if (namespaceOf(symbol) === 'type') {
    return { location, documentation: module.locator.placed(item).documentation, declaration: abridged(item.text) };
  }
  const definition = definitions.get(symbol.id);
  if (!definition) return { location, documentation: documentationOfPart(module, item, name) };
  const [signature, rule] = [definition.signature?.item.syntax, item]
    .map((one) => one && module.locator.placed(one).documentation);
  return { location, documentation: signature ?? rule, definitionalTree: drawTree(definition.rules) };
}

export function describeLocal(module: SourceModule, item: ResolvedItem, symbol: LocalSymbol): DeclarationFacts {
  const location = module.locator.place({ item: item.syntax, span: symbol.declaration });
  const binding = [...item.blocks.values()].flat(2).find((one) => one.kind !== 'pattern' && one.symbol === symbol);
  if (!binding) return { location };
  const rules = binding.kind === 'function' ? binding.rules : [];
  const documentation = [symbol.signature, rules[0]?.equation ?? symbol.declaration]
    .map((part) => part && documentationOfPart(module, item.syntax, part)).find(Boolean);
  return { location, documentation, definitionalTree: drawTree(rules) };
}

function documentationOfPart({ source, locator }: SourceModule, item: Item, part: Span): string | undefined {
  return documentationAt(source.parsed.code, locator.placed(item).offset + part.start);
}

function drawTree(rules: readonly Rule[]): string | undefined {
  const rows = rules.length > 0 ? new RowReader().readRules(rules) : undefined;
  const tree = rows && buildDefinitionalTree(rows);
  if (!tree || tree.kind === 'rule') return undefined;
  return renderDefinitionalTree(rules[0].head.name.text, rows[0].length, tree);
}

const longestDeclaration = { lines: 16, columns: 160 };

function abridged(text: string): string {
  const { lines, columns } = longestDeclaration;
  const all = text.split(/\r\n?|\n/, lines * 4).filter((line) => line.trim() !== '');
  const shown = all.slice(0, lines)
    .map((line) => (line.length > columns ? `${line.slice(0, columns)}…` : line.trimEnd()));
  return [...shown, ...(all.length > lines ? ['  …'] : [])].join('\n');
}
