import { getHeapSpaceStatistics, getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** This thread's memory outside the young generation, garbage included. */
export function megabytesInUse(): number {
  const spaces = getHeapSpaceStatistics().filter(space => space.space_name !== 'new_space');
  const bytes = spaces.reduce((sum, space) => sum + space.space_used_size, getHeapStatistics().external_memory);
  return bytes / 2 ** 20;
}

/** Whether so little of the limit is free, once the garbage is gone, that going on would mostly be collecting. */
export function isExhausted(megabytes: number): boolean {
  setFlagsFromString('--expose-gc');
  (runInNewContext('gc') as () => void)();
  return megabytesInUse() > 0.9 * megabytes;
}
