import { getHeapSpaceStatistics, getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Below this, a full collection is about as cheap as one of the young generation. */
const SMALL_HEAP_MEGABYTES = 24;
/** So much growth of the old generation is looked into. */
const SUSPECT_MEGABYTES = 16;

let collect: (() => void) | undefined;

/** This thread's memory outside the young generation, garbage included. */
export function megabytesInUse(): number {
  const spaces = getHeapSpaceStatistics().filter(space => space.space_name !== 'new_space');
  const bytes = spaces.reduce((sum, space) => sum + space.space_used_size, getHeapStatistics().external_memory);
  return bytes / 2 ** 20;
}

/** Whether so little of the limit is free, once the garbage is gone, that going on would mostly be collecting. */
export function isExhausted(megabytes: number): boolean {
  return liveMegabytes() > 0.9 * megabytes;
}

/**
 * A lazy list that is consumed as it is produced defeats a generational collector. Once one of its cells is old, that
 * cell keeps all later ones alive, and each is copied twice before it is found dead. So when the old generation fills
 * with garbage although little is alive, this collects everything before the young generation is full.
 */
export class StreamCollector {
  private state: 'watching' | 'collecting' | 'off' = 'watching';
  private readonly start = megabytesInUse();

  /** `used` is what `megabytesInUse` gave lately. */
  poll(used: number): void {
    if (this.state === 'off') return;
    if (this.state === 'watching' ? used < this.start + SUSPECT_MEGABYTES : !isYoungHalfFull()) return;
    const mostAtFirst = this.start + SUSPECT_MEGABYTES / 2;
    const most = Math.min(SMALL_HEAP_MEGABYTES, this.state === 'watching' ? mostAtFirst : Infinity);
    // A collection that V8 had begun by itself keeps what has died since, so it may take two.
    this.state = liveMegabytes() < most || liveMegabytes() < most ? 'collecting' : 'off';
  }
}

function isYoungHalfFull(): boolean {
  const young = getHeapSpaceStatistics().find(space => space.space_name === 'new_space')!;
  return young.space_used_size > young.space_available_size;
}

function liveMegabytes(): number {
  if (collect === undefined) {
    setFlagsFromString('--expose-gc');
    collect = runInNewContext('gc') as () => void;
  }
  collect();
  return megabytesInUse();
}
