import type { ResolvedItem } from '../names/index.js';
import { builtInClasses, builtInInstance, isLargeTuple, largestSmallTuple } from '../types/built-in.js';
import type { TypedModule } from '../types/index.js';
import { tupleName } from '../types/type.js';
import type { Part } from './parts.js';

/** None for another module, or for a Prelude that lacks the class. */
export function builtInPartsOf({ resolved, environment }: TypedModule): Part[] {
  if (resolved.name !== 'Prelude') return [];
  const [item] = resolved.items;
  const sizes = Array.from({ length: largestSmallTuple + 1 }, (_, size) => size).filter((size) => size !== 1);
  return ['[]', ...sizes.map(tupleName)].flatMap((type) =>
    builtInClasses(type).filter((name) => environment.class(name))
      .map((name): Part => ({ kind: 'derived', item, info: builtInInstance(name, type)! })));
}

/** The part for the instance of this name, if that is a derived one of a large tuple. */
export function largeTuplePart(instance: string, item: ResolvedItem): Part | undefined {
  const [className, type = ''] = instance.split(' ');
  const info = isLargeTuple(type) ? builtInInstance(className, type) : undefined;
  return info && { kind: 'derived', item, info };
}
