/** An immutable list, which branches of the search can share. */
export type List<Item> = { readonly first: Item; readonly rest: List<Item> } | undefined;

export function prepend<Item>(first: Item, rest: List<Item>): List<Item> {
  return { first, rest };
}

export function toArray<Item>(list: List<Item>): Item[] {
  const items: Item[] = [];
  for (let node = list; node !== undefined; node = node.rest) items.push(node.first);
  return items;
}

export function prependAll<Item>(items: readonly Item[], rest: List<Item>): List<Item> {
  return items.reduceRight((list: List<Item>, item) => prepend(item, list), rest);
}
