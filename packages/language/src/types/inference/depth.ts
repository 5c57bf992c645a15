import type { Problem } from '../../diagnostics/index.js';
import type { ResolvedItem } from '../../names/index.js';

/**
 * How deep core code may be. Each operator of a chain, statement, guard and element of a list pattern adds a level,
 * though the syntax tree holds those side by side. The elements of a list expression add none.
 */
const depthLimit = 5_000;

/** Counts the levels around the code being checked. Past the limit it throws what a full stack would. */
export class Depth {
  private levels = 0;

  /** Gives the mark for `leave`. */
  enter(levels: number): number {
    const before = this.levels;
    this.levels += levels;
    if (this.levels > depthLimit) throw new RangeError('The code is nested too deeply.');
    return before;
  }

  leave(mark: number): void {
    this.levels = mark;
  }
}

export function tooDeep({ syntax }: ResolvedItem): Problem {
  const message = 'This declaration or its type is nested too deeply: operators, statements and guards may follow each '
    + `other ${depthLimit.toLocaleString('en')} times. Split it into smaller functions.`;
  return { code: 'too-complex', item: syntax, span: { start: 0, end: syntax.text.search(/\s|$/) }, message };
}
