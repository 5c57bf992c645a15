import { parseItem } from '../parsing/parse-item.js';
import type { Item, ParsedFile } from '../tree/index.js';
import type { Extent } from './split.js';

export interface Piece {
  readonly extent: Extent;
  readonly item: Item;
}

export function isBroken(item?: Item): boolean {
  return item?.declaration.kind === 'broken';
}

/** By variant, start column and text. A text that occurs several times has an item for each. */
type Items = Map<string, Item[]>;

const itemsOfFile = new WeakMap<ParsedFile, Items>();

/** Parses the items of one version of a file, and takes from the version before those that are unchanged. */
export class ItemCache {
  private readonly before?: Items;
  private readonly now: Items = new Map();

  constructor(
    private readonly code: string,
    previous?: ParsedFile,
  ) {
    this.before = previous && itemsOfFile.get(previous);
  }

  /** `amend` is applied to a newly parsed item. `variant` must name all that it depends on but the item. */
  get(extent: Extent, variant = '', amend = (item: Item) => item): Piece {
    const { first, end } = extent;
    const prefix = `${variant} ${first.column} `;
    const key = prefix + this.code.slice(first.start, end);
    const taken = this.now.get(key);
    // The text is cut from the key, which is a copy: a slice of the file would keep this version of it in memory.
    const item = this.before?.get(key)?.[taken?.length ?? 0]
      ?? amend(parseItem(key.slice(prefix.length), first.column));
    if (taken) taken.push(item);
    else this.now.set(key, [item]);
    return { extent, item };
  }

  keepFor(file: ParsedFile): void {
    itemsOfFile.set(file, this.now);
  }
}
