import type { SyntaxProblem } from '../tree/index.js';
import { followToken, startEntry } from './block-ends.js';
import { blockJoinedBy, letAndProblem } from './let-and.js';
import { type Block, OpenContexts } from './open-contexts.js';
import type { Token } from './token.js';

export interface LaidOut {
  /** With zero-width `{`, `;` and `}` where indentation implies them. */
  readonly tokens: Token[];
  readonly problems: SyntaxProblem[];
}

export const BLOCK_KEYWORDS: ReadonlySet<string> = new Set(['let', 'where', 'do', 'of']);
/** At the column of a block's entries, these go on with the current entry. */
const CONTINUING_KEYWORDS = new Set(['then', 'else', 'of', 'in', 'where']);

/** Applies the offside rule to the tokens of one item, which must hold no comment. */
export function layOut(tokens: readonly Token[]): LaidOut {
  return new Layout(tokens).run();
}

class Layout {
  private readonly output: Token[] = [];
  private readonly problems: SyntaxProblem[] = [];
  private readonly open = new OpenContexts(() => this.emit('}'));

  constructor(private readonly input: readonly Token[]) {}

  run(): LaidOut {
    const { input, open } = this;
    for (let index = 0; index < input.length; index++) {
      const token = input[index];
      const before = index > 0 ? input[index - 1].text : '';
      const opensBlock = BLOCK_KEYWORDS.has(before) && token.text !== '{' && this.openBlock(before, token);
      if (token.text === 'and' && this.repairLetAnd(index)) continue;
      if (token.startsLine && !opensBlock) this.startLine(token);
      if (token.kind === 'keyword' || token.kind === 'punctuation') followToken(open, token.text);
      this.output.push(token);
    }
    const last = input.at(-1);
    if (last && BLOCK_KEYWORDS.has(last.text) && input[0].text !== 'module') this.emit('{', '}');
    open.closeTo(open.bracketDepth() + 1);
    return { tokens: this.output, problems: this.problems };
  }

  /** Returns false if the block is empty, because `first` is not indented enough to start it. */
  private openBlock(keyword: string, first: Token): boolean {
    const outer = this.open.governingBlock();
    if (first.startsLine && outer && first.column <= outer.column) {
      this.emit('{', '}');
      return false;
    }
    this.emit('{');
    this.open.push({ kind: 'block', keyword, column: first.column, stage: 'head' });
    return true;
  }

  private startLine({ text, column }: Token): void {
    let block = this.open.governingBlock();
    for (; block && column < block.column; block = this.open.governingBlock()) {
      this.open.closeTo(this.open.depthOf('block'));
    }
    if (block?.column === column && !CONTINUING_KEYWORDS.has(text)) this.separate(block);
  }

  /** Reads the `and` of `let a = 1 and b = 2` as a separator, and reports it. */
  private repairLetAnd(index: number): boolean {
    const { input, open } = this;
    const block = blockJoinedBy(input, index, open);
    if (!block) return false;
    this.problems.push(letAndProblem(input[index - 1], input[index], input[index + 1], block.column));
    open.closeTo(open.depthOf('let') + 2);
    this.separate(block);
    return true;
  }

  private separate(block: Block): void {
    this.emit(';');
    startEntry(this.open, block);
  }

  private emit(...texts: string[]): void {
    const end = this.output.at(-1)?.end ?? 0;
    for (const text of texts) {
      this.output.push({ kind: 'punctuation', text, start: end, end, column: 0, startsLine: false });
    }
  }
}
