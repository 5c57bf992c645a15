import type { SyntaxProblem } from '../tree/index.js';
import { letAndProblem, startsBinding } from './let-and.js';
import { CLOSING_BRACKETS, type Token } from './token.js';

export interface LaidOut {
  /** With zero-width `{`, `;` and `}` where indentation implies them. */
  readonly tokens: Token[];
  readonly problems: SyntaxProblem[];
}

/** What is open at a point: a block that layout will close, a bracket, or a keyword that awaits its partner. */
type Context = Block | { readonly kind: '(' | '[' | '{' | 'if' | 'then' | 'case' | 'let' };

interface Block {
  readonly kind: 'block';
  readonly keyword: string;
  readonly column: number;
  /** How far its current entry has come. */
  stage: 'head' | 'guarded' | 'body' | 'where';
}

export const BLOCK_KEYWORDS: ReadonlySet<string> = new Set(['let', 'where', 'do', 'of']);
/** At the column of a block's entries, these go on with the current entry. */
const CONTINUING_KEYWORDS = new Set(['then', 'else', 'of', 'in', 'where']);

/**
 * Applies the offside rule to the tokens of one item, which must hold no comment. A block also ends at a token that
 * cannot belong to it, such as the `)` in `(do a)`; the open brackets and keywords tell which those are.
 */
export function layOut(tokens: readonly Token[]): LaidOut {
  return new Layout(tokens).run();
}

class Layout {
  private readonly output: Token[] = [];
  private readonly problems: SyntaxProblem[] = [];
  private readonly contexts: Context[] = [];
  /** For each kind, the depths at which it is open, so that no token has to search the stack. */
  private readonly depths = new Map<Context['kind'], number[]>();

  constructor(private readonly input: readonly Token[]) {}

  run(): LaidOut {
    const { input } = this;
    for (let index = 0; index < input.length; index++) {
      const token = input[index];
      const before = index > 0 ? input[index - 1].text : '';
      const opensBlock = BLOCK_KEYWORDS.has(before) && token.text !== '{' && this.openBlock(before, token);
      if (token.text === 'and' && this.repairLetAnd(index)) continue;
      if (token.startsLine && !opensBlock) this.startLine(token);
      if (token.kind === 'keyword' || token.kind === 'punctuation') this.follow(token);
      this.output.push(token);
    }
    const last = input.at(-1);
    if (last && BLOCK_KEYWORDS.has(last.text) && input[0].text !== 'module') this.emit('{', '}');
    this.closeTo(this.bracketDepth() + 1);
    return { tokens: this.output, problems: this.problems };
  }

  /** Returns false if the block is empty, because `first` is not indented enough to start it. */
  private openBlock(keyword: string, first: Token): boolean {
    const outer = this.governingBlock();
    if (first.startsLine && outer && first.column <= outer.column) {
      this.emit('{', '}');
      return false;
    }
    this.emit('{');
    this.push({ kind: 'block', keyword, column: first.column, stage: 'head' });
    return true;
  }

  private startLine(token: Token): void {
    for (let block = this.governingBlock(); block && token.column <= block.column; block = this.governingBlock()) {
      if (token.column < block.column) {
        this.closeTo(this.depthOf('block'));
        continue;
      }
      if (!CONTINUING_KEYWORDS.has(token.text)) this.separate(block);
      return;
    }
  }

  /** Closes the blocks that `token` ends, and notes what it opens. */
  private follow({ text }: Token): void {
    switch (text) {
      case '(':
      case '[':
      case '{':
      case 'if':
      case 'let':
        return this.push({ kind: text });
      case 'case':
      case 'fcase':
        return this.push({ kind: 'case' });
      case ')':
      case ']':
      case '}':
        return this.closeBracket(text);
      case 'then':
        if (this.closePartner('if')) this.push({ kind: 'then' });
        return;
      case 'else':
        return void this.closePartner('then');
      case 'of':
        return void this.closePartner('case');
      case 'in':
        return void this.closePartner('let');
      default:
        return this.advanceEntry(text);
    }
  }

  private advanceEntry(text: string): void {
    let block = this.innermostBlock();
    for (; block && this.ends(block, text); block = this.innermostBlock()) this.closeTo(this.depthOf('block'));
    if (!block) return;
    if (text === ';') this.restart(block);
    else if (text === 'where') block.stage = 'where';
    else if (block.stage === 'head' && text === '|') block.stage = 'guarded';
    else if (block.stage === 'head' && ['=', '->', '::', 'free'].includes(text)) block.stage = 'body';
  }

  private ends({ keyword, stage }: Block, text: string): boolean {
    switch (text) {
      case ',':
        // In a head, the comma is that of `x, y free` or `f, g :: T`.
        return this.bracketDepth() >= 0 && (keyword === 'do' || stage !== 'head');
      case '..':
        return true;
      case '|':
        return keyword === 'do' || stage === 'body' || stage === 'where';
      case '=':
        return keyword === 'do' || (keyword === 'of' && stage === 'body');
      case 'where':
        return keyword === 'do' || stage === 'where';
      default:
        return false;
    }
  }

  /** Reads the `and` of `let a = 1 and b = 2` as a separator, and reports it. */
  private repairLetAnd(index: number): boolean {
    const token = this.input[index];
    const depth = this.depthOf('let') + 1;
    const block = this.contexts[depth];
    if (depth <= this.bracketDepth() + 1 || block?.kind !== 'block' || block.keyword !== 'let') return false;
    const startsOwnEntry = token.startsLine && token.column >= block.column && this.startsEntry(token);
    if (block.stage === 'head' || startsOwnEntry || !startsBinding(this.input, index + 1)) return false;
    if (!token.startsLine && depth !== this.depthOf('block') && this.innermostBlock()?.stage === 'head') return false;
    this.problems.push(letAndProblem(this.input[index - 1], token, this.input[index + 1], block.column));
    this.closeTo(depth + 1);
    this.separate(block);
    return true;
  }

  private startsEntry(token: Token): boolean {
    const depths = this.depths.get('block') ?? [];
    return depths.some((depth) => (this.contexts[depth] as Block).column === token.column);
  }

  private separate(block: Block): void {
    this.emit(';');
    this.restart(block);
  }

  /** Starts a new entry of the innermost block. A `let` statement before it no longer awaits `in`. */
  private restart(block: Block): void {
    this.closeTo(this.depthOf('block') + 1);
    block.stage = 'head';
  }

  private closeBracket(text: string): void {
    const depth = this.bracketDepth();
    if (depth >= 0 && CLOSING_BRACKETS.get(this.contexts[depth].kind) === text) this.closeTo(depth);
  }

  private closePartner(kind: Context['kind']): boolean {
    const depth = this.depthOf(kind);
    const isOpen = depth > this.bracketDepth();
    if (isOpen) this.closeTo(depth);
    return isOpen;
  }

  /** The block that indentation is measured against. Within braces there is none. */
  private governingBlock(): Block | undefined {
    const depth = this.depthOf('block');
    return depth > this.depthOf('{') ? (this.contexts[depth] as Block) : undefined;
  }

  /** The innermost block, unless a bracket has been opened in it. */
  private innermostBlock(): Block | undefined {
    const depth = this.depthOf('block');
    return depth > this.bracketDepth() ? (this.contexts[depth] as Block) : undefined;
  }

  private bracketDepth(): number {
    return Math.max(this.depthOf('('), this.depthOf('['), this.depthOf('{'));
  }

  private depthOf(kind: Context['kind']): number {
    return this.depths.get(kind)?.at(-1) ?? -1;
  }

  private push(context: Context): void {
    const depths = this.depths.get(context.kind);
    if (depths) depths.push(this.contexts.length);
    else this.depths.set(context.kind, [this.contexts.length]);
    this.contexts.push(context);
  }

  /** Closes contexts until `depth` of them are left. */
  private closeTo(depth: number): void {
    while (this.contexts.length > depth) {
      const { kind } = this.contexts.pop() as Context;
      this.depths.get(kind)?.pop();
      if (kind === 'block') this.emit('}');
    }
  }

  private emit(...texts: string[]): void {
    const end = this.output.at(-1)?.end ?? 0;
    for (const text of texts) this.output.push({ kind: 'punctuation', text, start: end, end, column: 0, startsLine: false });
  }
}
