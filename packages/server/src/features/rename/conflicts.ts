import { type Analysis, type CurrySymbol, isGlobal, namespaceOf, type Occurrence, walk } from '@cocurry/language';

/** Why a renaming would change what a file means, and the offset in its old text where that shows. */
export interface Conflict {
  readonly reason: string;
  readonly line: number;
}

/**
 * Compares a file before and after a renaming. It is safe if the declarations have the same shape, the names that
 * meant the same thing still do, no others do, and no error has come up.
 */
export function findConflict(before: Analysis, after: Analysis, newName: string): Conflict | undefined {
  return findNewError(before, after) ?? findCapture(before, after, newName) ?? findChangeOfShape(before, after);
}

function findNewError(before: Analysis, after: Analysis): Conflict | undefined {
  const known = new Set(before.diagnostics.map(({ code, range }) => `${code} ${range.start.line}`));
  const error = after.diagnostics
    .find(({ severity, code, range }) => severity === 'error' && !known.has(`${code} ${range.start.line}`));
  return error && { reason: `it would cause an error. ${error.message}`, line: error.range.start.line };
}

function findCapture(before: Analysis, after: Analysis, newName: string): Conflict | undefined {
  const [olds, news] = [before.occurrences(), after.occurrences()];
  const [oldGroups, newGroups] = [groupsOf(olds), groupsOf(news)];
  for (let index = 0; index < Math.max(olds.length, news.length); index++) {
    const [old, current] = [olds.at(index)?.symbol, news.at(index)?.symbol];
    if (old && current && oldGroups[index] === newGroups[index] && originOf(old) === originOf(current)) continue;
    const [{ parsed }, { start }] = old ? [before, olds[index]] : [after, news[index]];
    const reason = `it would be confused with another \`${newName}\`.`;
    return { reason, line: parsed.lines.positionAt(start).line };
  }
  return undefined;
}

/** For each occurrence, the index of the first one of its symbol. */
function groupsOf(occurrences: readonly Occurrence[]): number[] {
  const firsts = new Map<CurrySymbol | string, number>();
  return occurrences.map(({ symbol }, index) => {
    const key = isGlobal(symbol) ? `${namespaceOf(symbol)} ${symbol.id}` : symbol;
    if (!firsts.has(key)) firsts.set(key, index);
    return firsts.get(key) ?? index;
  });
}

function originOf(symbol: CurrySymbol): string {
  return isGlobal(symbol) ? `${symbol.kind} ${symbol.module}` : symbol.kind;
}

/** Finds where the layout, or an operator that runs into its neighbour, would be read in another way. */
function findChangeOfShape(before: Analysis, after: Analysis): Conflict | undefined {
  const index = before.parsed.items.findIndex(({ item }, position) => (
    item !== after.parsed.items.at(position)?.item && shapeOf(before, position) !== shapeOf(after, position)
  ));
  if (index < 0) return undefined;
  const { line } = before.parsed.lines.positionAt(before.parsed.items[index].offset);
  return { reason: 'the declaration would be read in another way.', line };
}

function shapeOf({ parsed }: Analysis, index: number): string {
  const kinds: string[] = [];
  const placed = parsed.items.at(index);
  if (placed) walk(placed.item.declaration, ({ kind }) => void kinds.push(kind));
  return kinds.join();
}
