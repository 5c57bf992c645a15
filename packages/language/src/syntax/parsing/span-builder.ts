import type { CstNodeBuilder, LangiumParser } from 'langium';

/** All that conversion reads of a node's `$cstNode`. */
class Extent {
  offset = -1;
  end = -1;
  /** Langium sets this. */
  astNode: unknown = undefined;

  get length(): number {
    return this.end - this.offset;
  }

  include({ offset, end }: Extent): void {
    if (offset < 0) return;
    if (this.offset < 0) this.offset = offset;
    this.end = end;
  }
}

/**
 * Makes `parser` record where each node starts and ends, and build no concrete syntax tree. Langium's own builder takes
 * time quadratic in the length of a list and in the depth of blocks, and has no service to replace it by.
 */
export function recordSpansOnly(parser: LangiumParser): void {
  let open: Extent[] = [];
  const nodeBuilder = {
    buildRootNode(): void {
      open = [new Extent()];
    },
    buildCompositeNode(): Extent {
      const extent = new Extent();
      open.push(extent);
      return extent;
    },
    buildLeafNode(token: { startOffset: number; endOffset: number }): Extent {
      const extent = open[open.length - 1];
      if (extent.offset < 0) extent.offset = token.startOffset;
      extent.end = token.endOffset + 1;
      return extent;
    },
    addHiddenNodes(): void {},
    construct(node: { $cstNode?: Extent }): void {
      node.$cstNode = open.pop();
      if (node.$cstNode) open.at(-1)?.include(node.$cstNode);
    },
  } satisfies Partial<Record<keyof CstNodeBuilder, unknown>>;
  Object.assign(parser, { nodeBuilder });
}
