/** What is open at a point: a block that layout will close, a bracket, or a keyword that awaits its partner. */
export type Context = Block | { readonly kind: '(' | '[' | '{' | 'if' | 'then' | 'case' | 'let' };

export interface Block {
  readonly kind: 'block';
  readonly keyword: string;
  readonly column: number;
  /** How far its current entry has come. */
  stage: 'head' | 'guarded' | 'body' | 'where';
}

/** The stack of what is open. A depth is an index into it, or -1 for what is not open. */
export class OpenContexts {
  private readonly contexts: Context[] = [];
  /** For each kind, the depths at which it is open, so that no token has to search the stack. */
  private readonly depths = new Map<Context['kind'], number[]>();

  constructor(private readonly onBlockEnd: () => void) {}

  at(depth: number): Context | undefined {
    return depth < 0 ? undefined : this.contexts[depth];
  }

  depthOf(kind: Context['kind']): number {
    return this.depths.get(kind)?.at(-1) ?? -1;
  }

  bracketDepth(): number {
    return Math.max(this.depthOf('('), this.depthOf('['), this.depthOf('{'));
  }

  /** The block that indentation is measured against. Within braces there is none. */
  governingBlock(): Block | undefined {
    const depth = this.depthOf('block');
    return depth > this.depthOf('{') ? (this.contexts[depth] as Block) : undefined;
  }

  /** The innermost block, unless a bracket has been opened in it. */
  innermostBlock(): Block | undefined {
    const depth = this.depthOf('block');
    return depth > this.bracketDepth() ? (this.contexts[depth] as Block) : undefined;
  }

  hasBlockAt(column: number): boolean {
    return this.contexts.some((context) => context.kind === 'block' && context.column === column);
  }

  push(context: Context): void {
    const depths = this.depths.get(context.kind);
    if (depths) depths.push(this.contexts.length);
    else this.depths.set(context.kind, [this.contexts.length]);
    this.contexts.push(context);
  }

  /** Closes the innermost `kind` and all in it. Returns false, and does nothing, if a bracket is open in it. */
  close(kind: Context['kind']): boolean {
    const depth = this.depthOf(kind);
    const isOpen = depth >= 0 && depth >= this.bracketDepth();
    if (isOpen) this.closeTo(depth);
    return isOpen;
  }

  /** Closes contexts until `depth` of them are left. */
  closeTo(depth: number): void {
    while (this.contexts.length > depth) {
      const { kind } = this.contexts.pop() as Context;
      this.depths.get(kind)?.pop();
      if (kind === 'block') this.onBlockEnd();
    }
  }
}
