import { parseItem } from '../parsing/parse-item.js';
import type { Item, ParsedFile } from '../tree/index.js';
import type { Extent } from './split.js';

/** By start column and text. A text that occurs several times has an item for each. */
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

  /** `finish` is applied to a newly parsed item. */
  get({ first, last }: Extent, finish = (item: Item) => item): Item {
    const prefix = `${first.column} `;
    const key = prefix + this.code.slice(first.start, last.end);
    const taken = this.now.get(key) ?? [];
    // The text is cut from the key, which is a copy: a slice of the file would keep this version of it in memory.
    const item = this.before?.get(key)?.[taken.length] ?? finish(parseItem(key.slice(prefix.length), first.column));
    taken.push(item);
    this.now.set(key, taken);
    return item;
  }

  keepFor(file: ParsedFile): void {
    itemsOfFile.set(file, this.now);
  }
}
